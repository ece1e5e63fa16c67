format: 1

templates:
  net_charge:
    title: A charge when the scenario may change the future discretionary benefits
    arguments: [title]
    inputs:
      $name.net:
        title: $title, net of profit sharing
        unit: money
        charge: true
        default: $name
        source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
    contexts:
      net: {set: {$name: $name.net}}
  net_module:
    title: A module when its scenarios may change the future discretionary benefits
    arguments: [title]
    rules:
      $name.net:
        title: $title, net of profit sharing
        unit: money
        charge: true
        formula: evaluate($name, net)
        source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}

uses:
  net_module:
    market: {title: Market risk}
    default: {title: Counterparty default risk}
    life: {title: Life underwriting risk}
    health: {title: Health underwriting risk}

inputs:
  provisions.discretionary:
    title: Future discretionary benefits
    description: The technical provisions for them, without the risk margin.
    symbol: FDB
    unit: money
    min: 0
    hint: An insurer with no profit sharing gives 0.
    source: &provisions {act: delegated_regulation, at: Art. 206(1), confirmed: text}
  tax_rate:
    title: Rate of tax on profits
    unit: rate
    min: 0
    max: 100%
    source: &taxes {act: delegated_regulation, at: Art. 207, confirmed: text}
  adjustment.deferred_taxes.recoverable:
    title: Most tax relief that can be justified after the loss
    description: Net deferred tax liabilities, plus the tax on the future profits that are shown to be probable.
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 207(2), confirmed: text}

contexts:
  net:
    title: Net of profit sharing
    description: Each scenario may change the future discretionary benefits.
    source: &net {act: delegated_regulation, at: Art. 206(2), confirmed: text}
    set: {}
  net_modules:
    title: Each module at its net charge
    source: *net
    set: {market: market.net, default: default.net, life: life.net, health: health.net, non_life: non_life.net}

rules:
  adjustment:
    title: Adjustment for loss absorbency
    symbol: Adj
    unit: money
    max: 0
    formula: adjustment.technical_provisions + adjustment.deferred_taxes
    parts: [adjustment.technical_provisions, adjustment.deferred_taxes]
    remainder: none
    source: {act: delegated_regulation, at: Art. 205, confirmed: text}
    examples:
      - given: {adjustment.technical_provisions: -20, adjustment.deferred_taxes: -5}
        expect: -25
        working: -20 - 5

  adjustment.technical_provisions:
    title: Loss absorbency of technical provisions
    symbol: Adj_{TP}
    unit: money
    max: 0
    formula: -max(min(bscr - bscr.net, provisions.discretionary), 0)
    source: *provisions
    checks:
      - require: provisions.discretionary == 0 or bscr == 0 or bscr.net != bscr
        message: >-
          There are future discretionary benefits, but they absorb no loss. Give the net results, such as
          life.mortality.net or market.net, to count them.
        level: warn
      - require: provisions.discretionary == 0 or round(bscr.net - bscr, 2) <= 0
        message: >-
          Net of profit sharing the BSCR is {bscr.net}, which is more than the gross {bscr}. Check the net results and
          their unit.
        level: warn
    examples:
      - {given: {bscr: 100, bscr.net: 60, provisions.discretionary: 90}, expect: -40, working: 100 - 60}
      - {given: {bscr: 100, bscr.net: 60, provisions.discretionary: 25}, expect: -25, working: The benefits cap it}

  bscr.net:
    title: Net Basic Solvency Capital Requirement
    symbol: nBSCR
    unit: money
    charge: true
    formula: evaluate(bscr, net_modules)
    source: *net
    examples:
      - given: {market: 100, market.net: 20, default: 0, life: 50, life.net: 10, health: 0, non_life: 0, intangibles: 1}
        expect: 25.4948974278318
        working: sqrt(400 + 100 + 2 x 0.25 x 200) + 1

  market.net:
    examples:
      - given: {market: 70}
        expect: 70
        working: With no net result given, it is the gross charge
  default.net:
    examples:
      - given: {default.type1: 40, default.type1.net: 30, default.type2: 0}
        expect: 30
        working: The net type 1 charge alone
  life.net:
    examples:
      - given: {life.mortality: 50, life.mortality.net: 30, life.longevity: 0, life.disability: 0, life.expense: 0,
                life.revision: 0, life.lapse: 40, life.catastrophe: 0}
        expect: 50
        working: sqrt(30^2 + 40^2), as mortality and lapse are not correlated
  health.net:
    examples:
      - given: {health: 20}
        expect: 20
        working: With no net result given, it is the gross charge

  adjustment.deferred_taxes.loss:
    title: Loss on which deferred taxes are revalued
    unit: money
    formula: bscr + adjustment.technical_provisions + operational
    source: {act: delegated_regulation, at: Art. 207(1), confirmed: text}
    examples:
      - {given: {bscr: 100, adjustment.technical_provisions: -30, operational: 10}, expect: 80, working: 100 - 30 + 10}

  adjustment.deferred_taxes:
    title: Loss absorbency of deferred taxes
    symbol: Adj_{DT}
    unit: money
    max: 0
    formula: -min(tax_rate * max(adjustment.deferred_taxes.loss, 0), adjustment.deferred_taxes.recoverable)
    note: One tax rate applies to the whole loss. Supply the adjustment if parts of it are taxed differently.
    source: *taxes
    examples:
      - given: {adjustment.deferred_taxes.loss: 80, tax_rate: 25%, adjustment.deferred_taxes.recoverable: 50}
        expect: -20
        working: 0.25 x 80
      - given: {adjustment.deferred_taxes.loss: 80, tax_rate: 25%, adjustment.deferred_taxes.recoverable: 12}
        expect: -12
        working: Only 12 of the 20 can be recovered

coverage:
  Art. 205: {title: The two adjustments, status: computed}
  Art. 206: {title: Loss absorbency of technical provisions, status: computed, note: Net stress results are supplied.}
  Art. 207:
    title: Loss absorbency of deferred taxes
    status: computed
    note: The recoverable limit is supplied. From 2020, the future profits in it must meet paragraphs 2a to 2d.
