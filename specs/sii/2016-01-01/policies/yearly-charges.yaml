format: 1
# The risk margin in full: each future year's life charges, for the policies then in force.

templates:
  charge_in_full:
    title: A life charge in each year of the projection
    arguments: [title, own]
    defaults: {expect: 0, working: There is nothing for it to act on}
    contexts:
      future:
        set: {$name: $name.future if risk_margin.run_off.is_from_policies and not given($name) else $name}
      policies_running_off:
        set: {$name: $name.future}
    rules:
      $name.future:
        title: $Title in each future year
        description: It is valued on the basic curve, as the reference undertaking has no volatility adjustment.
        unit: money
        over: risk_margin.projection
        source: &each_year {act: delegated_regulation, at: Art. 38(2), confirmed: text}
        let:
          t: risk_margin.projection.year
          own: evaluate($own.by_year, on_basic_rates)[t] if risk_margin.run_off.has_policies else 0
          elsewhere: $name.elsewhere * risk_margin.run_off.life_share if given(life.groups) else 0
        branches:
          supplied:
            title: Supplied, and so in proportion to the payments
            if: given($name)
            then: $name * risk_margin.run_off.life_share
            source: &each_risk {act: delegated_regulation, at: Art. 58(a), confirmed: convention}
          projected: {title: For the policies then in force, then: "max(own + elsewhere, 0)"}
        examples:
          - given:
              policies:
                - {id: A, age: 90, term: 1, months_in_force: 0, sum_assured: 1000, premium: 300, frequency: 0}
                - {id: B, product: pure_endowment, age: 90, term: 1, months_in_force: 0, sum_assured: 500, premium: 0}
              life_basis.mortality: [{age: 90, rate: 20%}]
              life_basis.lapses: [{duration: 0, rate: 0}]
              life_basis.expense: 0
              life_basis.inflation: 0
              curve: [{maturity: 1, rate: 0}]
              risk_margin.projection: [{year: 0}, {year: 1}]
            expect: [$expect, 0]
            within: 1e-9
            working: $working. No policy is left after a year

uses:
  charge_in_full:
    life.mortality: {title: mortality risk, own: policies.mortality, expect: 30, working: 1000 x 0.2 x 0.15}
    life.longevity: {title: longevity risk, own: policies.longevity, expect: 20, working: 500 x 0.2 x 0.2}
    life.expense: {title: life expense risk, own: policies.expense_risk}
    life.lapse.up: {title: a rise in lapses, own: policies.lapse_up}
    life.lapse.down: {title: a fall in lapses, own: policies.lapse_down}
    life.lapse.mass: {title: mass lapse, own: policies.lapse_mass, expect: 40, working: 0.4 x (300 - 1000 x 0.2)}
    life.catastrophe: {title: life catastrophe risk, own: policies.catastrophe, expect: 1.5, working: 1000 x 0.0015}
