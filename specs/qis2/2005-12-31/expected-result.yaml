# The expected profit or loss of next year's non-life business.
format: 1

inputs:
  non_life.claims_margin:
    title: Risk margin in the net provision for claims outstanding
    symbol: RM_{lob}
    unit: money
    min: 0
    over: line
    optional: true
    source: {act: qis2, at: Para. 5.27, confirmed: text}
  non_life.claims_duration:
    title: Mean term of the provision for claims outstanding
    symbol: D
    unit: years
    min: 0
    over: line
    optional: true
    source: {act: qis2, at: Para. 5.28, confirmed: text}

parameters:
  non_life.expected_result.most_years:
    title: Most years of history in the expected combined ratio
    symbol: Y_{max}
    value: 5
    unit: count
    source: {act: qis2, at: Para. 5.25, confirmed: text}
  non_life.expected_result.least_years:
    title: Fewest years of history in the expected combined ratio
    symbol: Y_{min}
    value: 3
    unit: count
    source: {act: qis2, at: Para. 5.25, confirmed: text}
  non_life.expected_result.default_ratio:
    title: Combined ratio of a line with too short a history
    symbol: \mu_{0}
    value: 100%
    unit: rate
    source: {act: qis2, at: Para. 5.25, confirmed: text}

rules:
  non_life.expected_result:
    title: Expected non-life result
    symbol: NL_{PL}
    unit: money
    description: A profit is positive, and lowers the SCR.
    hint: With no non-life business, set non_life.expected_result to 0.
    source: {act: qis2, at: "Para. 5.20, Para. 5.29", confirmed: text}
    methods:
      separate:
        title: Premiums and run-off apart
        formula: non_life.expected_result.premium + non_life.expected_result.reserve
        source: {act: qis2, at: Para. 5.29, confirmed: text}
        examples:
          - given: {non_life.expected_result.premium: 12, non_life.expected_result.reserve: 3}
            expect: 15
            working: 12 + 3 = 15
      full_ratio:
        title: From combined ratios that include the run-off result
        formula: sum((1 - non_life.expected_result.full_ratio) * non_life.premium.volume, over=line)
        source: {act: qis2, at: Para. 5.29, confirmed: text}
        examples:
          - given:
              non_life.expected_result.full_ratio:
                accident_health: 1
                motor_liability: 1
                other_motor: 1
                marine_aviation_transport: 1
                fire: 92%
                general_liability: 1
                credit: 1
                legal_expenses: 1
                assistance: 1
                miscellaneous: 1
                reinsurance: 1
              non_life.premium.volume:
                accident_health: 0
                motor_liability: 0
                other_motor: 0
                marine_aviation_transport: 0
                fire: 200
                general_liability: 0
                credit: 50
                legal_expenses: 0
                assistance: 0
                miscellaneous: 0
                reinsurance: 0
            expect: 16
            working: 0.08 x 200 + 0 x 50 = 16

  non_life.expected_result.ratio:
    title: Expected combined ratio of a line
    symbol: \mu_{prem,lob}
    unit: rate
    over: line
    formula: >-
      sum(non_life.history.premium * non_life.history.combined_ratio, over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.expected_result.most_years) / sum(non_life.history.premium,
      over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.expected_result.most_years)
      if count(over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.expected_result.most_years) >= non_life.expected_result.least_years
      else non_life.expected_result.default_ratio
    source: {act: qis2, at: Para. 5.25, confirmed: text}
    examples:
      - given:
          non_life.history:
            - {line: fire, year: 1990, premium: 500, combined_ratio: 200%, full_combined_ratio: 200%}
            - {line: fire, year: 2003, premium: 100, combined_ratio: 90%, full_combined_ratio: 80%}
            - {line: fire, year: 2004, premium: 100, combined_ratio: 100%, full_combined_ratio: 90%}
            - {line: fire, year: 2005, premium: 200, combined_ratio: 95%, full_combined_ratio: 100%}
            - {line: credit, year: 2005, premium: 50, combined_ratio: 60%, full_combined_ratio: 60%}
        expect: {fire: 0.95, credit: 1}
        working: "1990 is too old, and credit has too few years. fire: (90 + 100 + 190) / 400; credit: 1"

  non_life.expected_result.full_ratio:
    title: Expected combined ratio of a line, with the run-off result
    symbol: \mu_{full,lob}
    unit: rate
    over: line
    formula: >-
      sum(non_life.history.premium * non_life.history.full_combined_ratio, over=non_life.history,
      by=non_life.history.line, where=non_life.years_back < non_life.expected_result.most_years)
      / sum(non_life.history.premium, over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.expected_result.most_years)
      if count(over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.expected_result.most_years) >= non_life.expected_result.least_years
      else non_life.expected_result.default_ratio
    source: {act: qis2, at: Para. 5.29, confirmed: text}
    examples:
      - given:
          non_life.history:
            - {line: fire, year: 1990, premium: 500, combined_ratio: 200%, full_combined_ratio: 200%}
            - {line: fire, year: 2003, premium: 100, combined_ratio: 90%, full_combined_ratio: 80%}
            - {line: fire, year: 2004, premium: 100, combined_ratio: 100%, full_combined_ratio: 90%}
            - {line: fire, year: 2005, premium: 200, combined_ratio: 95%, full_combined_ratio: 100%}
            - {line: credit, year: 2005, premium: 50, combined_ratio: 60%, full_combined_ratio: 60%}
        expect: {fire: 0.925, credit: 1}
        working: "1990 is too old, and credit has too few years. fire: (80 + 90 + 200) / 400; credit: 1"

  non_life.expected_result.premium:
    title: Expected result of next year's premiums
    symbol: NL_{PL,prem}
    unit: money
    note: >-
      The printed form weights the ratios by premiums, and multiplies by the total premium again. The total cancels.
    formula: sum((1 - non_life.expected_result.ratio) * non_life.premium.volume, over=line)
    source: {act: qis2, at: "Para. 5.24, Para. 5.25", confirmed: text}
    examples:
      - given:
          non_life.expected_result.ratio:
            accident_health: 1
            motor_liability: 1
            other_motor: 1
            marine_aviation_transport: 1
            fire: 90%
            general_liability: 1
            credit: 110%
            legal_expenses: 1
            assistance: 1
            miscellaneous: 1
            reinsurance: 1
          non_life.premium.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 200
            general_liability: 0
            credit: 50
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: 15
        working: (1 - (0.9 x 200 + 1.1 x 50) / 250) x 250 = 15

  non_life.expected_result.paid_share:
    title: Share of the claims provision paid next year
    symbol: \alpha
    unit: rate
    over: line
    description: Supply it where a better estimate is at hand.
    formula: 1 / non_life.claims_duration if non_life.reserve.volume > 0 else 0
    source: {act: qis2, at: Para. 5.28, confirmed: text}
    examples:
      - given:
          non_life.claims_duration: {fire: 4}
          non_life.reserve.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 0.25, credit: 0}
        working: "fire: 1 / 4; credit: 0"

  non_life.expected_result.run_off_rate:
    title: Expected run-off result of a line, relative to its provision
    symbol: \mu_{res,lob}
    unit: rate
    over: line
    checks:
      - require: non_life.expected_result.paid_share <= 1
        message: >-
          A duration below one year releases more than the whole risk margin. Supply
          non_life.expected_result.paid_share.
        level: warn
    formula: >-
      non_life.expected_result.paid_share * non_life.claims_margin / non_life.reserve.volume
      if non_life.reserve.volume > 0 else 0
    source: {act: qis2, at: Para. 5.27, confirmed: text}
    examples:
      - given:
          non_life.expected_result.paid_share:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 25%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.claims_margin: {fire: 8}
          non_life.reserve.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 0.02}
        working: "fire: 0.25 x 8 / 100"

  non_life.expected_result.reserve:
    title: Expected run-off result
    symbol: NL_{PL,res}
    unit: money
    hint: >-
      Give non_life.claims_margin and non_life.claims_duration for each line, or supply
      non_life.expected_result.reserve or non_life.expected_result.
    source: {act: qis2, at: Para. 5.26, confirmed: text}
    methods:
      by_line:
        title: From each line's risk margin
        when: any(given(non_life.claims_margin)) or given(non_life.expected_result.run_off_rate)
        formula: sum(non_life.expected_result.run_off_rate * non_life.reserve.volume, over=line)
        source: {act: qis2, at: Para. 5.26, confirmed: text}
        examples:
          - given:
              non_life.expected_result.run_off_rate:
                accident_health: 0
                motor_liability: 0
                other_motor: 0
                marine_aviation_transport: 0
                fire: 2%
                general_liability: 0
                credit: 1%
                legal_expenses: 0
                assistance: 0
                miscellaneous: 0
                reinsurance: 0
              non_life.reserve.volume:
                accident_health: 0
                motor_liability: 0
                other_motor: 0
                marine_aviation_transport: 0
                fire: 100
                general_liability: 0
                credit: 300
                legal_expenses: 0
                assistance: 0
                miscellaneous: 0
                reinsurance: 0
            expect: 5
            working: 0.02 x 100 + 0.01 x 300 = 5
      supplied: {}
