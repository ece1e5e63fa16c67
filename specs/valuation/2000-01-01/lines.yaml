# Lines of business, and their premiums before and after reinsurance.
format: 1

axes:
  obligation_line:
    title: Line of business
    labels:
      medical_expense: Medical expense
      income_protection: Income protection
      workers_compensation: Workers' compensation
      motor_liability: Motor vehicle liability
      other_motor: Other motor
      marine_aviation_transport: Marine, aviation and transport
      fire: Fire and other damage to property
      general_liability: General liability
      credit: Credit and suretyship
      legal_expenses: Legal expenses
      assistance: Assistance
      miscellaneous: Miscellaneous financial loss
      np_casualty: Non-proportional casualty reinsurance
      np_marine_aviation_transport: Non-proportional marine, aviation and transport reinsurance
      np_property: Non-proportional property reinsurance
      np_health: Non-proportional health reinsurance
      with_profit: Guaranteed benefits of life business with profit sharing
      discretionary: Future discretionary benefits
      other_life: Other life insurance, and annuities from non-life contracts
      health_slt: Health insurance that is run like life insurance
    aliases: {life: other_life, annuities: other_life}
    source: &lines {act: valuation, at: Obligations, confirmed: convention}
  region:
    title: Geographical region
    labels: [
      northern_europe, western_europe, eastern_europe, southern_europe, central_western_asia, eastern_asia,
      south_south_eastern_asia, oceania, northern_africa, southern_africa, northern_america,
      caribbean_central_america, eastern_south_america, other_south_america, north_east_us, south_east_us,
      mid_west_us, western_us, other]

tables:
  premium_income:
    title: Premiums by line
    description: >-
      Non-life and NSLT health premiums, gross of the reinsurance in `treaties`. They give the volumes for premium risk,
      the MCR and operational risk. A line in run-off has a row of zeros.
    key: [line, region]
    source: *lines
    columns:
      line: {title: Line of business, type: obligation_line}
      region: {title: Region in which the risk lies, type: region}
      earned_next: {title: Premiums to be earned in the next 12 months, unit: money}
      earned: {title: Premiums earned in the last 12 months, unit: money}
      earned_prior: {title: Premiums earned in the 12 months before, unit: money}
      written: {title: Premiums written in the last 12 months, unit: money}
      future_existing:
        title: Present value of premiums that existing contracts earn after the next 12 months
        unit: money
        default: 0
        default_warning: No future premiums of existing contracts are given. This lowers the charge.
      future_new:
        title: Present value of premiums of the next 12 months' new contracts of up to a year
        description: Without the premiums earned in the 12 months after each contract is first recognised.
        unit: money
        default: 0
        default_warning: No future premiums of new contracts are given. This lowers the charge.
      future_new_multi_year:
        title: Present value of later premiums of the next 12 months' new contracts of more than a year
        unit: money
        default: 0
    checks:
      - require: not obligations.is_life[premium_income.line]
        message: This table is for non-life and NSLT health. Give life premiums as premiums.life.
        level: stop

parameters:
  obligations.is_life:
    title: Lines that are life business
    type: flag
    over: obligation_line
    values: {with_profit: true, discretionary: true, other_life: true, health_slt: true}
    otherwise: false
    source: *lines
  obligations.is_health:
    title: Lines that are health business, not run like life insurance
    type: flag
    over: obligation_line
    values: {medical_expense: true, income_protection: true, workers_compensation: true, np_health: true}
    otherwise: false
    source: *lines

rules:
  premium_income.retained:
    title: Share of the premiums that the quota shares leave
    unit: rate
    over: premium_income
    formula: 1 - treaties.quota[premium_income.line]
    source: *lines
    examples:
      - given: &income
          premium_income:
            - {line: fire, region: western_europe, earned_next: 330, earned: 300, earned_prior: 280, written: 310, future_existing: 40}
            - {line: fire, region: eastern_europe, earned_next: 110, earned: 100, earned_prior: 70, written: 90, future_new: 8, future_new_multi_year: 4}
          treaties.quota: {fire: 25%}
          treaties.layer_cost: {fire: 20}
        expect: [0.75, 0.75]
        working: 1 - 0.25
  premium_income.layer_cost:
    title: Yearly cost of the layers
    description: A line's regions share it by next year's premiums.
    unit: money
    over: premium_income
    let:
      cost: treaties.layer_cost[premium_income.line]
    formula: >
      cost * premium_income.earned_next / sum(premium_income.earned_next, by=premium_income.line)[premium_income.line]
      if cost != 0 else 0
    source: *lines
    checks:
      - require: treaties.layer_cost == 0 or sum(premium_income.earned_next, by=premium_income.line) > 0
        message: A layer in `treaties` costs {treaties.layer_cost} in this line, which earns no premium next year. Check its line.
        level: stop
    examples:
      - {given: *income, expect: [15, 5], working: 20 x 330 / 440; 20 x 110 / 440}
  premium_income.net_next:
    title: Net premiums to be earned in the next 12 months
    unit: money
    formula: premium_income.earned_next * premium_income.retained - premium_income.layer_cost
    source: *lines
    examples:
      - {given: *income, expect: [232.5, 77.5], working: 330 x 0.75 - 15; 110 x 0.75 - 5}
  premium_income.net_earned:
    title: Net premiums earned in the last 12 months
    description: Last year's reinsurance is taken to be that of `treaties`.
    unit: money
    formula: premium_income.earned * premium_income.retained - premium_income.layer_cost
    source: *lines
    examples:
      - {given: *income, expect: [210, 70], working: 300 x 0.75 - 15; 100 x 0.75 - 5}
  premium_income.net_written:
    title: Net premiums written in the last 12 months
    unit: money
    formula: premium_income.written * premium_income.retained - premium_income.layer_cost
    source: *lines
    examples:
      - {given: *income, expect: [217.5, 62.5], working: 310 x 0.75 - 15; 90 x 0.75 - 5}
  premium_income.net_future_existing:
    title: Later net premiums of existing contracts
    unit: money
    formula: premium_income.future_existing * premium_income.retained
    source: *lines
    examples:
      - {given: *income, expect: [30, 0], working: 40 x 0.75}
  premium_income.net_future_new:
    title: Later net premiums of new contracts of up to a year
    unit: money
    formula: premium_income.future_new * premium_income.retained
    source: *lines
    examples:
      - {given: *income, expect: [0, 6], working: 8 x 0.75}
  premium_income.net_future_new_multi_year:
    title: Later net premiums of new contracts of more than a year
    unit: money
    formula: premium_income.future_new_multi_year * premium_income.retained
    source: *lines
    examples:
      - {given: *income, expect: [0, 3], working: 4 x 0.75}
  premium_income.total_earned:
    title: Gross premiums earned in the last 12 months
    unit: money
    formula: sum(premium_income.earned, over=premium_income)
    source: *lines
    examples:
      - {given: *income, expect: 400, working: 300 + 100}
  premium_income.total_earned_prior:
    title: Gross premiums earned in the 12 months before
    unit: money
    formula: sum(premium_income.earned_prior, over=premium_income)
    source: *lines
    examples:
      - {given: *income, expect: 350, working: 280 + 70}
