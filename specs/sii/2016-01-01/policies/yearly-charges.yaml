format: 1
# The risk margin in full: each future year's life charges, for the policies then in force.

templates:
  charge_in_full:
    title: A life charge in each year of the projection
    arguments: [title, own]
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
              policies: &two_years [{id: A, term: 2, months_in_force: 0}]
              risk_margin.projection: [{year: 0}, {year: 1}, {year: 2}]
              $own.by_year: [9, 4]
            expect: [9, 4, 0]
            working: No policy is left after two years

uses:
  charge_in_full:
    life.mortality: {title: mortality risk, own: policies.mortality}
    life.longevity: {title: longevity risk, own: policies.longevity}
    life.expense: {title: life expense risk, own: policies.expense_risk}
    life.lapse.up: {title: a rise in lapses, own: policies.lapse_up}
    life.lapse.down: {title: a fall in lapses, own: policies.lapse_down}
    life.lapse.mass: {title: mass lapse, own: policies.lapse_mass}
    life.catastrophe: {title: life catastrophe risk, own: policies.catastrophe}
