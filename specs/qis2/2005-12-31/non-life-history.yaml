# The insurer's own standard deviation of premium risk.
format: 1

tables:
  non_life.history:
    title: Past years by line
    key: [line, year]
    optional: true
    source: {act: qis2, at: "Para. 5.21, Para. 5.23, Para. 5.154, Para. 5.156", confirmed: text}
    columns:
      line: {title: Line of business, type: line}
      year: {title: Year, unit: count, whole: true}
      premium: {title: Net earned premiums, unit: money, min: 0}
      combined_ratio: {title: "Net combined ratio, without the run-off result", unit: rate, min: 0, max: 20}
      full_combined_ratio: {title: "Net combined ratio, with the run-off result", unit: rate, min: -20, max: 20}

parameters:
  non_life.premium.history_years:
    title: Most years of history used for the standard deviation
    symbol: J_{max}
    value: 15
    unit: count
    source: {act: qis2, at: "Para. 5.154, Para. 5.164", confirmed: text}
  non_life.premium.credibility_start:
    title: Years of history that earn no credibility
    symbol: J_{0}
    value: 10
    unit: count
    source: {act: qis2, at: Para. 5.164, confirmed: text}
  non_life.premium.credibility_step:
    title: Credibility of each further year
    symbol: c
    value: 0.2
    unit: factor
    source: {act: qis2, at: Para. 5.164, confirmed: text}

rules:
  non_life.premium.own_sigma:
    title: The insurer's own standard deviation of premium risk
    symbol: \sigma_{U}
    unit: rate
    formula: >-
      aggregate(non_life.premium.correlation, non_life.premium.volume * non_life.premium.own_line_sigma)
      / non_life.premium.total_volume if non_life.premium.total_volume > 0 else 0
    source: {act: qis2, at: Para. 5.159, confirmed: text}
    examples:
      - given:
          non_life.premium.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 200
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.premium.own_line_sigma:
            accident_health: 0
            motor_liability: 0
            other_motor: 15%
            marine_aviation_transport: 0
            fire: 50%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: 0.233333333333
        working: sqrt(30^2 + 50^2 + 2 x 0.5 x 30 x 50) / 300 = 0.233333333333

  non_life.years_back:
    title: Years before the latest one in the history
    symbol: age
    unit: count
    over: non_life.history
    formula: max(non_life.history.year, over=non_life.history, empty=0) - non_life.history.year
    source: {act: qis2, at: "Para. 5.21, Para. 5.154", confirmed: text}
    examples:
      - given:
          non_life.history:
            - {line: fire, year: 1990, premium: 500, combined_ratio: 200%, full_combined_ratio: 200%}
            - {line: fire, year: 2003, premium: 100, combined_ratio: 90%, full_combined_ratio: 80%}
            - {line: fire, year: 2004, premium: 100, combined_ratio: 100%, full_combined_ratio: 90%}
            - {line: fire, year: 2005, premium: 200, combined_ratio: 95%, full_combined_ratio: 100%}
            - {line: credit, year: 2005, premium: 50, combined_ratio: 60%, full_combined_ratio: 60%}
        expect: [15, 2, 1, 0, 0]
        working: 2005 - 1990; 2005 - 2003; 2005 - 2004; 0; 0

  non_life.premium.years:
    title: Number of past combined ratios
    symbol: J_{lob}
    unit: count
    over: line
    formula: >-
      count(over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.premium.history_years)
    source: {act: qis2, at: Para. 5.164, confirmed: text}
    examples:
      - given:
          non_life.history:
            - {line: fire, year: 1990, premium: 500, combined_ratio: 200%, full_combined_ratio: 200%}
            - {line: fire, year: 2003, premium: 100, combined_ratio: 90%, full_combined_ratio: 80%}
            - {line: fire, year: 2004, premium: 100, combined_ratio: 100%, full_combined_ratio: 90%}
            - {line: fire, year: 2005, premium: 200, combined_ratio: 95%, full_combined_ratio: 100%}
            - {line: credit, year: 2005, premium: 50, combined_ratio: 60%, full_combined_ratio: 60%}
        expect: {fire: 3, credit: 1, assistance: 0}
        working: "1990 is too old. fire: 3; credit: 1; assistance: 0"

  non_life.premium.credibility:
    title: Credibility of the insurer's history
    symbol: c_{lob}
    unit: factor
    over: line
    formula: non_life.premium.credibility_step * max(0, non_life.premium.years - non_life.premium.credibility_start)
    source: {act: qis2, at: Para. 5.164, confirmed: text}
    examples:
      - given:
          non_life.premium.years:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 13
            general_liability: 0
            credit: 8
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 0.6, credit: 0}
        working: "fire: 0.2 x (13 - 10); credit: 0"

  non_life.premium.mean_ratio:
    title: Mean combined ratio over the long history
    symbol: \mu_{lob}
    unit: rate
    over: line
    description: A line with too short a history shows 100%, which is not used.
    formula: >-
      sum(non_life.history.premium * non_life.history.combined_ratio, over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.premium.history_years) / sum(non_life.history.premium,
      over=non_life.history, by=non_life.history.line, where=non_life.years_back < non_life.premium.history_years)
      if non_life.premium.years > non_life.premium.credibility_start else 1
    source: {act: qis2, at: Para. 5.165, confirmed: text}
    examples:
      - given:
          non_life.history:
            - {line: fire, year: 1995, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 1996, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 1997, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 1998, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 1999, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2000, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2001, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2002, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2003, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2004, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2005, premium: 100, combined_ratio: 90%}
        expect: {fire: 0.990909090909}
        working: "fire: (6 x 90 + 5 x 110) / 1100"

  non_life.premium.observed_sigma:
    title: Standard deviation of past combined ratios
    symbol: \sigma_{CR,lob}
    unit: rate
    over: line
    formula: >-
      sqrt(sum(non_life.history.premium * (non_life.history.combined_ratio
      - non_life.premium.mean_ratio[non_life.history.line])**2, over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.premium.history_years)
      / ((non_life.premium.years - 1) * non_life.premium.volume))
      if non_life.premium.years > non_life.premium.credibility_start and non_life.premium.volume > 0 else 0
    source: {act: qis2, at: Para. 5.165, confirmed: text}
    examples:
      - given:
          non_life.history:
            - {line: fire, year: 1994, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 1995, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 1996, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 1997, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 1998, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 1999, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2000, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2001, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2002, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2003, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2004, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2005, premium: 100, combined_ratio: 110%}
          non_life.premium.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 120
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 0.0953462589246, credit: 0}
        working: "The mean is 100%. fire: sqrt(12 x 100 x 0.1^2 / (11 x 120)); credit: 0"

  non_life.premium.own_line_sigma:
    title: The insurer's own standard deviation of a line's premium risk
    symbol: \sigma_{U,lob}
    unit: rate
    over: line
    formula: >-
      sqrt(non_life.premium.credibility * non_life.premium.observed_sigma**2 + (1 - non_life.premium.credibility)
      * non_life.premium.line_sigma**2)
    source: {act: qis2, at: Para. 5.163, confirmed: text}
    examples:
      - given:
          non_life.premium.credibility:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 0.6
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.premium.observed_sigma:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 5%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.premium.line_sigma:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 10%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 0.074161984871}
        working: "fire: sqrt(0.6 x 0.05^2 + 0.4 x 0.1^2)"
