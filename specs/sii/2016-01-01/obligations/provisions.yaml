format: 1
# What the obligations' cash flows give, where the case does not.

inputs:
  provisions.non_life:
    methods:
      valued:
        title: From the obligations' cash flows
        when: obligations.are_given
        formula: obligations.non_life
        source: &best {act: directive, at: Art. 77(2), confirmed: text}
        checks:
          - require: >
              not (given(health) and health == 0) or sum(obligations.best_estimate, where=obligations.is_health) == 0
            message: Health risk is given as 0, but `obligations` has health lines. Leave it out to have it worked out.
            level: warn
        examples:
          - given: &book
              obligations:
                - {line: fire, provision: claims, maturity: 1, amount: 102}
                - {line: with_profit, maturity: 1, amount: 510}
                - {line: discretionary, maturity: 1, amount: 51}
                - {line: other_life, maturity: 1, amount: 204, ceded: 20.4}
              curve: [{maturity: 1, rate: 2%}]
            expect: 100
            working: 102 / 1.02
  provisions.life:
    methods:
      valued:
        title: From the obligations' cash flows
        when: obligations.are_given
        formula: obligations.life + provisions.unit_linked
        source: *best
        checks:
          - require: provisions.life != 0 or life == 0
            message: Life risk is {life}, but `obligations` has no life line. Add its cash flows, or give provisions.life.
            level: warn
        examples:
          - {given: *book, expect: 750, working: (510 + 51 + 204) / 1.02}
  provisions.unit_linked:
    methods:
      valued:
        title: None, as the obligations' cash flows are all the life business
        when: &all_life obligations.are_given and not (given(provisions.life) or given(life.elsewhere.provisions))
        formula: 0
        source: {act: valuation, at: Obligations, confirmed: convention}
        examples:
          - {given: *book, expect: 0, working: None is given}
  provisions.discretionary:
    methods:
      valued:
        title: From the obligations' cash flows
        when: *all_life
        formula: max(obligations.best_estimate['discretionary'], 0)
        source: {act: delegated_regulation, at: Art. 206(1), confirmed: text}
        examples:
          - {given: *book, expect: 50, working: 51 / 1.02}
  mcr.life.guaranteed:
    methods:
      valued:
        title: From the obligations' cash flows
        when: *all_life
        formula: obligations.net_best_estimate['with_profit']
        source: &mcr {act: delegated_regulation, at: Art. 251(1), confirmed: text}
        examples:
          - {given: *book, expect: 500, working: 510 / 1.02}
  mcr.life.discretionary:
    methods:
      valued:
        title: From the obligations' cash flows
        when: *all_life
        formula: obligations.net_best_estimate['discretionary']
        source: *mcr
        examples:
          - {given: *book, expect: 50, working: 51 / 1.02}
  mcr.life.unit_linked:
    methods:
      valued:
        title: The unit-linked provisions, with no reinsurance
        when: *all_life
        formula: provisions.unit_linked
        source: *mcr
        examples:
          - {given: {obligations: [{line: fire}], provisions.unit_linked: 70}, expect: 70, working: As given}
  mcr.life.other:
    methods:
      valued:
        title: From the obligations' cash flows
        when: *all_life
        formula: obligations.net_best_estimate['other_life'] + obligations.net_best_estimate['health_slt']
        source: *mcr
        examples:
          - {given: *book, expect: 180, working: (204 - 20.4) / 1.02}
  non_life.credit.premium:
    methods:
      by_line:
        title: From the premiums by line
        when: given(premium_income)
        formula: sum(premium_income.earned_next, over=premium_income, where=premium_income.line == 'credit')
        source: {act: delegated_regulation, at: Art. 134(4), confirmed: text}
        examples:
          - given:
              premium_income:
                - {line: credit, region: western_europe, earned_next: 7}
                - {line: fire, region: western_europe, earned_next: 50}
            expect: 7
            working: The credit line alone
  premiums.non_life:
    methods:
      by_line:
        title: From the premiums by line
        when: given(premium_income)
        formula: premium_income.total_earned
        source: &premiums {act: delegated_regulation, at: Art. 204(3), confirmed: text}
        examples:
          - given: &income
              premium_income:
                - {line: fire, region: western_europe, earned: 300, earned_prior: 280}
                - {line: medical_expense, region: western_europe, earned: 50, earned_prior: 40}
            expect: 350
            working: 300 + 50
  premiums.prior.non_life:
    methods:
      by_line:
        title: From the premiums by line
        when: given(premium_income)
        formula: premium_income.total_earned_prior
        source: *premiums
        examples:
          - {given: *income, expect: 320, working: 280 + 40}
  adjustment.deferred_taxes.future_profits:
    title: Taxable profits that are shown to be probable after the loss
    description: Beyond those that support a deferred tax asset in the balance sheet.
    unit: money
    min: 0
    default: 0
    source: &taxes {act: delegated_regulation, at: Art. 207(2), confirmed: text}
  adjustment.deferred_taxes.recoverable:
    methods:
      balance_sheet:
        title: The deferred tax liability, and the tax on future profits
        when: given(balance_sheet.tax_base) or given(balance_sheet.deferred_tax)
        formula: max(-balance_sheet.deferred_tax, 0) + tax_rate * adjustment.deferred_taxes.future_profits
        source: *taxes
        examples:
          - given:
              tax_rate: 25%
              balance_sheet.tax_base: 200
              balance_sheet.excess_before_tax: 320
              adjustment.deferred_taxes.future_profits: 60
            expect: 45
            working: 0.25 x (320 - 200) + 0.25 x 60
