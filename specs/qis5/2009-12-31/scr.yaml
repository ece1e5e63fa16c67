# The SCR, and the loss absorbency of technical provisions and deferred taxes.
format: 1

inputs:
  intangibles.value:
    title: Value of intangible assets
    symbol: IA
    unit: money
    min: 0
    source: {act: qis5, at: Intangible assets, confirmed: recalled}
  provisions.discretionary:
    title: Technical provisions for future discretionary benefits
    symbol: FDB
    unit: money
    min: 0
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  tax_rate:
    title: Tax rate
    symbol: t
    unit: rate
    min: 0
    max: 1
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  adjustment.deferred_taxes.recoverable:
    title: Tax on the loss that can be recovered
    symbol: DT
    unit: money
    min: 0
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}

parameters:
  bscr.correlation:
    title: Correlation of the modules
    symbol: Corr
    matrix:
      market: [1]
      default: [0.25, 1]
      life: [0.25, 0.25, 1]
      health: [0.25, 0.25, 0.25, 1]
      non_life: [0.25, 0.5, 0, 0, 1]
    source:
      act: qis5
      at: Overall structure
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
  intangibles.factor:
    title: Factor on intangible assets
    symbol: f_{IA}
    value: 80%
    unit: rate
    source: {act: qis5, at: Intangible assets, confirmed: recalled}

contexts:
  net_modules:
    title: Each module net of profit sharing
    set: {market: market.net, default: default.net, life: life.net, health: health.net}
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  net:
    title: Net of profit sharing
    set:
      market.interest: market.interest.net
      market.equity: market.equity.net
      market.property: market.property.net
      market.spread: market.spread.net
      market.currency: market.currency.net
      market.concentration: market.concentration.net
      market.illiquidity: market.illiquidity.net
      market.interest.up: market.interest.up.net
      market.interest.down: market.interest.down.net
      default.type1: default.type1.net
      default.type2: default.type2.net
      life.lapse: life.lapse.net
      life.lapse.up: life.lapse.up.net
      life.lapse.down: life.lapse.down.net
      life.lapse.mass: life.lapse.mass.net
      life.mortality: life.mortality.net
      life.longevity: life.longevity.net
      life.disability: life.disability.net
      life.expense: life.expense.net
      life.revision: life.revision.net
      life.catastrophe: life.catastrophe.net
      health.catastrophe: health.catastrophe.net
      health.slt.mortality: health.slt.mortality.net
      health.slt.longevity: health.slt.longevity.net
      health.slt.expense: health.slt.expense.net
      health.slt.revision: health.slt.revision.net
      health.slt.income: health.slt.income.net
      health.slt: health.slt.net
      health.slt.medical: health.slt.medical.net
      health.slt.medical.up: health.slt.medical.up.net
      health.slt.medical.down: health.slt.medical.down.net
      health.slt.disability: health.slt.disability.net
      health.slt.lapse: health.slt.lapse.net
      health.slt.lapse.up: health.slt.lapse.up.net
      health.slt.lapse.down: health.slt.lapse.down.net
      health.slt.lapse.mass: health.slt.lapse.mass.net
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}

rules:
  scr:
    title: Solvency capital requirement
    symbol: SCR
    unit: money
    parts: [bscr, operational, adjustment]
    remainder: none
    note: The Slovak paper subtracts a positive adjustment. Here it is negative, and added, as under Solvency II.
    checks:
      - require: bscr + operational + adjustment >= 0
        message: The adjustment exceeds the loss that it absorbs.
        level: stop
    formula: bscr + operational + adjustment
    source:
      act: qis5
      at: Overall structure
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
    examples:
      - {given: {bscr: 100, operational: 8, adjustment: -15}, expect: 93, working: 100 + 8 - 15 = 93}

  bscr:
    title: Basic solvency capital requirement
    symbol: BSCR
    unit: money
    charge: true
    parts: [market, default, life, health, non_life, intangibles]
    formula: aggregate(bscr.correlation) + intangibles
    source:
      act: qis5
      at: Overall structure
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
    examples:
      - given: {market: 30, default: 10, life: 20, health: 5, non_life: 40, intangibles: 4}
        expect: 72.7386354243
        working: >-
          sqrt(30^2 + 10^2 + 20^2 + 5^2 + 40^2 + 2 x (0.25 x 10 x 30 + 0.25 x 20 x 30 + 0.25 x 20 x 10 + 0.25 x 5 x 30
          + 0.25 x 5 x 10 + 0.25 x 5 x 20 + 0.25 x 40 x 30 + 0.5 x 40 x 10)) + 4 = 72.7386354243

  intangibles:
    title: Intangible asset risk
    symbol: SCR_{intang}
    unit: money
    charge: true
    formula: intangibles.factor * intangibles.value
    source: {act: qis5, at: Intangible assets, confirmed: recalled}
    examples:
      - {given: {intangibles.value: 50}, expect: 40, working: 0.8 x 50 = 40}

  adjustment:
    title: Adjustment for loss absorbency
    symbol: Adj
    unit: money
    max: 0
    parts: [adjustment.technical_provisions, adjustment.deferred_taxes]
    remainder: none
    formula: adjustment.technical_provisions + adjustment.deferred_taxes
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
    examples:
      - given: {adjustment.technical_provisions: -10, adjustment.deferred_taxes: -5}
        expect: -15
        working: -10 - 5 = -15

  adjustment.technical_provisions:
    title: Loss absorbency of technical provisions
    symbol: Adj_{TP}
    unit: money
    max: 0
    source: {act: qis5, at: Loss absorbency, confirmed: secondary, via: a report of EIOPA's hearing of March 2011}
    methods:
      modular:
        title: Module by module
        checks:
          - require: provisions.discretionary == 0 or bscr == 0 or bscr.net != bscr
            message: There are discretionary benefits, but no charge is given net of them, so they absorb nothing.
            level: warn
        formula: -max(min(bscr - bscr.net, provisions.discretionary), 0)
        source: {act: qis5, at: Loss absorbency, confirmed: recalled}
        examples:
          - given: {bscr: 100, bscr.net: 70, provisions.discretionary: 20}
            expect: -20
            working: -min(100 - 70, 20) = -20
      equivalent_scenario:
        title: By the equivalent scenario, which the insurer works out
        source: {act: qis5, at: Loss absorbency, confirmed: secondary, via: a report of EIOPA's hearing of March 2011}

  adjustment.deferred_taxes:
    title: Loss absorbency of deferred taxes
    symbol: Adj_{DT}
    unit: money
    max: 0
    description: The tax on an instant loss of this size, as far as it can be recovered.
    formula: >-
      -min(tax_rate * max(bscr + adjustment.technical_provisions + operational, 0),
      adjustment.deferred_taxes.recoverable)
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
    examples:
      - given:
          bscr: 100
          adjustment.technical_provisions: -20
          operational: 10
          tax_rate: 25%
          adjustment.deferred_taxes.recoverable: 30
        expect: -22.5
        working: -min(0.25 x 90, 30) = -22.5

  bscr.net:
    title: Basic SCR, net of profit sharing
    symbol: nBSCR
    unit: money
    charge: true
    formula: evaluate(bscr, net_modules)
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
    examples:
      - given:
          market: 50
          market.net: 30
          default: 0
          life: 60
          life.net: 40
          health: 0
          non_life: 0
          intangibles: 0
        expect: 55.6776436283
        working: sqrt(30^2 + 40^2 + 2 x 0.25 x 30 x 40) = 55.6776436283

  market.net:
    title: Market risk, net of profit sharing
    symbol: nSCR_{market}
    unit: money
    charge: true
    formula: evaluate(market, net)
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
    examples:
      - given:
          market.interest: 0
          market.equity: 50
          market.property: 0
          market.spread: 0
          market.currency: 0
          market.concentration: 0
          market.illiquidity: 0
          market.interest.direction: up
          market.equity.net: 30
        expect: 30
        working: Only one risk is charged, at its net amount

  default.net:
    title: Default risk, net of profit sharing
    symbol: nSCR_{default}
    unit: money
    charge: true
    formula: evaluate(default, net)
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
    examples:
      - given: {default.type1: 50, default.type1.net: 30, default.type2: 0}
        expect: 30
        working: Only one risk is charged, at its net amount

  life.net:
    title: Life risk, net of profit sharing
    symbol: nSCR_{life}
    unit: money
    charge: true
    formula: evaluate(life, net)
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
    examples:
      - given:
          life.mortality: 50
          life.longevity: 0
          life.disability: 0
          life.expense: 0
          life.revision: 0
          life.lapse: 0
          life.catastrophe: 0
          life.mortality.net: 30
        expect: 30
        working: Only one risk is charged, at its net amount

  health.net:
    title: Health risk, net of profit sharing
    symbol: nSCR_{health}
    unit: money
    charge: true
    formula: evaluate(health, net)
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
    examples:
      - given: {health.nslt: 0, health.slt: 0, health.catastrophe: 50, health.catastrophe.net: 30}
        expect: 30
        working: Only one risk is charged, at its net amount
