# Health underwriting risk. SLT health is run like life insurance, and NSLT health like non-life.
format: 1

axes:
  health_segment:
    title: NSLT health line of business
    labels: [medical_expense, income_protection, workers_compensation, np_health]

tables:
  health.volumes:
    title: Premiums and claims provisions (NSLT health)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    columns:
      segment: {title: Line of business, type: health_segment}
      region: {title: Region, type: region}
      premium_next: {title: Net premiums of the next 12 months, unit: money}
      premium_last: {title: Net premiums of the last 12 months, unit: money}
      future_existing:
        title: Present value of later net premiums of existing contracts
        unit: money
        default: 0
        default_warning: No later premiums of existing NSLT health contracts are given. This lowers the charge.
      claims_provision: {title: Net best estimate of claims outstanding, unit: money}

inputs:
  health.catastrophe.net:
    title: Health catastrophe risk, net of profit sharing
    unit: money
    charge: true
    default: health.catastrophe
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}

parameters:
  health.correlation:
    title: Correlation of health risks
    symbol: CorrHealth
    matrix:
      health.nslt: [1]
      health.slt: [0.5, 1]
      health.catastrophe: [0.25, 0.25, 1]
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.nslt.correlation:
    title: Correlation of NSLT health risks
    matrix:
      health.nslt.premium_reserve: [1]
      health.nslt.lapse: [0, 1]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
  health.nslt.segment_correlation:
    title: Correlation of NSLT health lines
    symbol: CorrLob
    matrix:
      medical_expense: [1]
      income_protection: [0.5, 1]
      workers_compensation: [0.5, 0.5, 1]
      np_health: [0.5, 0.5, 0.5, 1]
    over: health_segment
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.nslt.sigma_is_reported:
    title: Lines whose standard deviations a secondary source reports (NSLT health)
    type: flag
    over: health_segment
    values: {medical_expense: true, income_protection: true}
    otherwise: false
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.nslt.reported.premium_sigma:
    title: Reported standard deviations of premium risk (NSLT health)
    unit: rate
    over: health_segment
    values: {medical_expense: 4%, income_protection: 8.5%}
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.nslt.recalled.premium_sigma:
    title: Recalled standard deviations of premium risk (NSLT health)
    unit: rate
    over: health_segment
    values: {workers_compensation: 5.5%, np_health: 17%}
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
  health.nslt.reported.reserve_sigma:
    title: Reported standard deviations of reserve risk (NSLT health)
    unit: rate
    over: health_segment
    values: {medical_expense: 10%, income_protection: 14%}
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.nslt.recalled.reserve_sigma:
    title: Recalled standard deviations of reserve risk (NSLT health)
    unit: rate
    over: health_segment
    values: {workers_compensation: 11%, np_health: 20%}
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
  health.nslt.lapse.up.shock:
    title: Relative rise in lapse rates (NSLT health)
    value: 50%
    unit: rate
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.nslt.lapse.down.shock:
    title: Relative fall in lapse rates (NSLT health)
    value: 50%
    unit: rate
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.nslt.lapse.mass.shock:
    title: Share of policies that lapse at once (NSLT health)
    value: 30%
    unit: rate
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters

rules:
  health:
    title: Health underwriting risk
    symbol: SCR_{health}
    unit: money
    charge: true
    formula: aggregate(health.correlation)
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    examples:
      - given: {health.nslt: 30, health.slt: 20, health.catastrophe: 10}
        expect: 47.4341649025
        working: sqrt(30^2 + 20^2 + 10^2 + 2 x (0.5 x 20 x 30 + 0.25 x 10 x 30 + 0.25 x 10 x 20)) = 47.4341649025

  health.catastrophe:
    title: Health catastrophe risk
    symbol: Health_{CAT}
    unit: money
    charge: true
    description: >-
      The loss in the arena, concentration and pandemic scenarios. Their figures are unknown, so the charge is an
      input.
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  health.nslt:
    title: NSLT health risk
    symbol: Health_{NSLT}
    unit: money
    charge: true
    formula: aggregate(health.nslt.correlation)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - {given: {health.nslt.premium_reserve: 40, health.nslt.lapse: 30}, expect: 50, working: sqrt(40^2 + 30^2) = 50}

  health.nslt.premium_sigma:
    title: Standard deviation of premium risk (NSLT health)
    symbol: \sigma_{prem}
    unit: rate
    over: health_segment
    formula: >-
      health.nslt.reported.premium_sigma if health.nslt.sigma_is_reported else health.nslt.recalled.premium_sigma
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given: {}
        expect: {medical_expense: 0.04, workers_compensation: 0.055}
        working: "medical_expense: 0.04; workers_compensation: 0.055"

  health.nslt.reserve_sigma:
    title: Standard deviation of reserve risk (NSLT health)
    symbol: \sigma_{res}
    unit: rate
    over: health_segment
    formula: >-
      health.nslt.reported.reserve_sigma if health.nslt.sigma_is_reported else health.nslt.recalled.reserve_sigma
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given: {}
        expect: {medical_expense: 0.1, workers_compensation: 0.11}
        working: "medical_expense: 0.1; workers_compensation: 0.11"

  health.nslt.premium_reserve:
    title: Premium and reserve risk (NSLT health)
    unit: money
    charge: true
    description: >-
      The {underwriting.confidence} quantile of a lognormal loss, less its mean. Solvency II takes three standard
      deviations.
    depends_on: [
      underwriting.confidence, health.nslt.reported.premium_sigma, health.nslt.recalled.premium_sigma,
      health.nslt.reported.reserve_sigma, health.nslt.recalled.reserve_sigma]
    formula: >-
      (exp(normal_quantile(underwriting.confidence) * sqrt(log(health.nslt.sigma**2 + 1)))
      / sqrt(health.nslt.sigma**2 + 1) - 1) * health.nslt.volume
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: the pricing workbooks, and Solvency II kompakt
    examples:
      - given: {health.nslt.sigma: 10%, health.nslt.volume: 1000}
        expect: 286.553930775
        working: (exp(N(0.995) x sqrt(ln(1.01))) / sqrt(1.01) - 1) x 1000 = 286.553930775

  health.nslt.volume:
    title: Total volume (NSLT health)
    symbol: V
    unit: money
    formula: sum(health.nslt.segment_volume, over=health_segment)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given:
          health.nslt.segment_volume:
            medical_expense: 100
            income_protection: 50
            workers_compensation: 0
            np_health: 0
        expect: 150
        working: 100 + 50 = 150

  health.nslt.sigma:
    title: Overall standard deviation (NSLT health)
    symbol: \sigma
    unit: rate
    formula: >-
      aggregate(health.nslt.segment_correlation, health.nslt.segment_sigma * health.nslt.segment_volume)
      / health.nslt.volume if health.nslt.volume > 0 else 0
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given:
          health.nslt.segment_volume:
            medical_expense: 300
            income_protection: 500
            workers_compensation: 0
            np_health: 0
          health.nslt.segment_sigma:
            medical_expense: 10%
            income_protection: 10%
            workers_compensation: 0
            np_health: 0
        expect: 0.0875
        working: sqrt(30^2 + 50^2 + 2 x 0.5 x 30 x 50) / 800 = 0.0875

  health.nslt.premium_volume:
    title: Premium volume of a line (NSLT health)
    symbol: V_{prem}
    unit: money
    over: health_segment
    note: QIS5 is recalled to compare written premiums too. Where they are higher than earned ones, give those.
    checks:
      - {require: health.nslt.premium_volume >= 0, message: A premium volume is negative., level: stop}
    formula: >-
      max(sum(health.volumes.premium_next, by=health.volumes.segment),
      sum(health.volumes.premium_last, by=health.volumes.segment), 0) + sum(health.volumes.future_existing,
      by=health.volumes.segment)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given:
          health.volumes:
            - segment: medical_expense
              region: northern_europe
              premium_next: 100
              premium_last: 20
              future_existing: 5
              claims_provision: 40
            - segment: medical_expense
              region: western_europe
              premium_next: 30
              premium_last: 90
              future_existing: 0
              claims_provision: 60
        expect: {medical_expense: 135}
        working: "medical_expense: max(130, 110) + 5"

  health.nslt.reserve_volume:
    title: Reserve volume of a line (NSLT health)
    symbol: V_{res}
    unit: money
    over: health_segment
    formula: max(sum(health.volumes.claims_provision, by=health.volumes.segment), 0)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given:
          health.volumes:
            - segment: medical_expense
              region: northern_europe
              premium_next: 100
              premium_last: 20
              future_existing: 5
              claims_provision: 40
            - segment: medical_expense
              region: western_europe
              premium_next: 30
              premium_last: 90
              future_existing: 0
              claims_provision: 60
        expect: {medical_expense: 100}
        working: "medical_expense: 40 + 60"

  health.nslt.regional_volume:
    title: Volume of a line in a region (NSLT health)
    symbol: V_{j}
    unit: money
    over: [health_segment, region]
    formula: >-
      max(sum(health.volumes.premium_next, by=[health.volumes.segment, health.volumes.region]),
      sum(health.volumes.premium_last, by=[health.volumes.segment, health.volumes.region]), 0)
      + sum(health.volumes.future_existing, by=[health.volumes.segment, health.volumes.region])
      + max(sum(health.volumes.claims_provision, by=[health.volumes.segment, health.volumes.region]), 0)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given:
          health.volumes:
            - segment: medical_expense
              region: northern_europe
              premium_next: 100
              premium_last: 20
              future_existing: 5
              claims_provision: 40
            - segment: medical_expense
              region: western_europe
              premium_next: 30
              premium_last: 90
              future_existing: 0
              claims_provision: 60
        expect: {medical_expense: {northern_europe: 145, western_europe: 150}}
        working: 100 + 5 + 40; 90 + 60

  health.nslt.diversification:
    title: Geographical concentration of a line (NSLT health)
    symbol: DIV
    unit: factor
    over: health_segment
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods:
      by_region:
        title: By region
        formula: >-
          1 if sum(health.nslt.regional_volume, over=region) == 0
          else sum(health.nslt.regional_volume**2, over=region) / sum(health.nslt.regional_volume, over=region)**2
        source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
        examples:
          - given:
              health.volumes:
                - segment: medical_expense
                  region: northern_europe
                  premium_next: 100
                  premium_last: 20
                  future_existing: 5
                  claims_provision: 40
                - segment: medical_expense
                  region: western_europe
                  premium_next: 30
                  premium_last: 90
                  future_existing: 0
                  claims_provision: 60
            expect: {medical_expense: 0.500143636886, income_protection: 1}
            working: "medical_expense: (145^2 + 150^2) / 295^2; income_protection: 1"
      none:
        title: Without geographical diversification
        formula: 1
        source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
        examples:
          - {given: {}, expect: {medical_expense: 1}, working: "medical_expense: 1"}

  health.nslt.segment_volume:
    title: Volume of a line (NSLT health)
    symbol: V_{lob}
    unit: money
    over: health_segment
    formula: >-
      (health.nslt.premium_volume + health.nslt.reserve_volume)
      * (underwriting.fixed_share + (1 - underwriting.fixed_share) * health.nslt.diversification)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given:
          health.nslt.premium_volume:
            medical_expense: 200
            income_protection: 0
            workers_compensation: 0
            np_health: 0
          health.nslt.reserve_volume:
            medical_expense: 100
            income_protection: 0
            workers_compensation: 0
            np_health: 0
          health.nslt.diversification:
            medical_expense: 0.6
            income_protection: 1
            workers_compensation: 1
            np_health: 1
        expect: {medical_expense: 270}
        working: "medical_expense: 300 x (0.75 + 0.25 x 0.6)"

  health.nslt.segment_sigma:
    title: Standard deviation of a line (NSLT health)
    symbol: \sigma_{lob}
    unit: rate
    over: health_segment
    formula: >-
      sqrt((health.nslt.premium_sigma * health.nslt.premium_volume)**2 + 2 * underwriting.correlation
      * health.nslt.premium_sigma * health.nslt.premium_volume * health.nslt.reserve_sigma
      * health.nslt.reserve_volume + (health.nslt.reserve_sigma * health.nslt.reserve_volume)**2)
      / (health.nslt.premium_volume + health.nslt.reserve_volume) if health.nslt.premium_volume
      + health.nslt.reserve_volume > 0 else 0
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given:
          health.nslt.premium_volume:
            medical_expense: 200
            income_protection: 0
            workers_compensation: 0
            np_health: 0
          health.nslt.reserve_volume:
            medical_expense: 100
            income_protection: 0
            workers_compensation: 0
            np_health: 0
        expect: {medical_expense: 0.0520683311727}
        working: "medical_expense: sqrt((0.04 x 200)^2 + 0.04 x 200 x 0.1 x 100 + (0.1 x 100)^2) / 300"

  health.nslt.lapse:
    title: Lapse risk (NSLT health)
    unit: money
    charge: true
    depends_on: [health.nslt.lapse.up.shock, health.nslt.lapse.down.shock, health.nslt.lapse.mass.shock]
    description: >-
      The worst of a rise and a fall of {health.nslt.lapse.up.shock} in lapse rates, and a mass lapse of
      {health.nslt.lapse.mass.shock}.
    formula: max(health.nslt.lapse.up, health.nslt.lapse.down, health.nslt.lapse.mass)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given: {health.nslt.lapse.up: 10, health.nslt.lapse.down: 6, health.nslt.lapse.mass: 14}
        expect: 14
        working: max(10, 6, 14) = 14

  health.nslt.lapse.up:
    title: Rise in lapses (NSLT health)
    unit: money
    charge: true
    description: The loss if lapse rates rise by {health.nslt.lapse.up.shock} for good, where a lapse is a loss.
    depends_on: [health.nslt.lapse.up.shock]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  health.nslt.lapse.down:
    title: Fall in lapses (NSLT health)
    unit: money
    charge: true
    description: The loss if lapse rates fall by {health.nslt.lapse.down.shock} for good, where a lapse is a gain.
    depends_on: [health.nslt.lapse.down.shock]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  health.nslt.lapse.mass:
    title: Mass lapse (NSLT health)
    unit: money
    charge: true
    description: The loss if {health.nslt.lapse.mass.shock} of the policies on which a lapse is a loss end at once.
    depends_on: [health.nslt.lapse.mass.shock]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}
