format: 1
# The risks that life and SLT health business share. Each use gives its own articles and shocks.

templates:
  selective_stress:
    title: A stress of only those policies whose provisions it raises
    arguments: [title, at, groups, column]
    uses:
      net_charge: {$name: {title: $Title}}
    rules:
      $name:
        title: $Title
        unit: money
        charge: true
        source: {act: delegated_regulation, at: $at, confirmed: text}
        methods:
          by_group:
            title: From the results of risk groups
            when: given($groups)
            formula: sum(max($groups.$column, 0), over=$groups)
            examples:
              - given: {$groups: [{name: A, $column: 50}, {name: B, $column: -20}]}
                expect: 50
                working: Only the group that loses is stressed
          supplied: {}

  uniform_stress:
    title: A stress of all policies
    arguments: [title, at, groups, column]
    uses:
      net_charge: {$name: {title: $Title}}
    rules:
      $name:
        title: $Title
        unit: money
        charge: true
        source: {act: delegated_regulation, at: $at, confirmed: text}
        methods:
          by_group:
            title: From the results of risk groups
            when: given($groups)
            formula: max(sum($groups.$column, over=$groups), 0)
            examples:
              - given: {$groups: [{name: A, $column: 50}, {name: B, $column: -20}]}
                expect: 30
                working: The stress applies to every group, so 50 - 20
          supplied: {}

  mortality_risk:
    title: Mortality risk
    arguments: [title, article, groups, shock]
    uses:
      selective_stress: {$name: {title: $title, at: Art. $article, groups: $groups, column: mortality}}
    parameters:
      $name.shock:
        title: Rise in mortality rates
        value: $shock
        unit: rate
        source: {act: delegated_regulation, at: Art. $article(1), confirmed: text}
    rules:
      $name:
        description: >
          The loss in basic own funds if mortality rates rise for good by {$name.shock}, on the policies whose
          provisions this raises.
        depends_on: [$name.shock]
    coverage:
      Art. $article: &revalued
        title: $Title
        status: supplied
        note: The user revalues the policies under the stress.

  longevity_risk:
    title: Longevity risk
    arguments: [title, article, groups, shock]
    uses:
      selective_stress: {$name: {title: $title, at: Art. $article, groups: $groups, column: longevity}}
    parameters:
      $name.shock:
        title: Fall in mortality rates
        value: $shock
        unit: rate
        source: {act: delegated_regulation, at: Art. $article(1), confirmed: text}
    rules:
      $name:
        description: >
          The loss in basic own funds if mortality rates fall for good by {$name.shock}, on the policies whose
          provisions this raises.
        depends_on: [$name.shock]
    coverage:
      Art. $article: *revalued

  disability_risk:
    title: Disability-morbidity risk
    arguments: [title, article, groups, column, first_year_shock, later_shock, recovery_shock]
    defaults: {recovery_rates: recovery rates}
    uses:
      uniform_stress: {$name: {title: $title, at: Art. $article, groups: $groups, column: $column}}
    parameters:
      $name.first_year_shock:
        title: Rise in disability and morbidity rates in the next 12 months
        value: $first_year_shock
        unit: rate
        source: &article {act: delegated_regulation, at: Art. $article, confirmed: text}
      $name.later_shock:
        title: Rise in disability and morbidity rates after that
        value: $later_shock
        unit: rate
        source: *article
      $name.recovery_shock: {title: Fall in $recovery_rates, value: $recovery_shock, unit: rate, source: *article}
    coverage:
      Art. $article: *revalued

  expense_risk:
    title: Expense risk
    arguments: [title, article, groups, shock, inflation_shock]
    uses:
      uniform_stress: {$name: {title: $title, at: Art. $article, groups: $groups, column: expense}}
    parameters:
      $name.shock: {title: Rise in expenses, value: $shock, unit: rate, source: *article}
      $name.inflation_shock: {title: Addition to expense inflation, value: $inflation_shock, unit: rate, source: *article}
    rules:
      $name:
        description: >
          The loss in basic own funds if expenses rise for good by {$name.shock}, and {$name.inflation_shock} is added
          to their yearly inflation.
        depends_on: [$name.shock, $name.inflation_shock]
    coverage:
      Art. $article: *revalued

  revision_risk:
    title: Revision risk
    arguments: [title, article, groups, shock, causes]
    uses:
      uniform_stress: {$name: {title: $title, at: Art. $article, groups: $groups, column: revision}}
    parameters:
      $name.shock: {title: Rise in annuities open to revision, value: $shock, unit: rate, source: *article}
    rules:
      $name:
        description: >
          The loss in basic own funds if annuities rise for good by {$name.shock}, where $causes could raise them.
        depends_on: [$name.shock]
    coverage:
      Art. $article: *revalued

  lapse_risk:
    title: Lapse risk
    description: Each use adds the shocks of its mass lapse.
    arguments: [lapse, mass_lapse, article, groups, up_shock, down_shock, down_limit]
    uses:
      net_charge: {$name: {title: $Lapse risk}}
      selective_stress:
        $name.up: {title: Permanent rise in $lapse rates, at: Art. $article(2), groups: $groups, column: lapse_up}
        $name.down: {title: Permanent fall in $lapse rates, at: Art. $article(3), groups: $groups, column: lapse_down}
        $name.mass: {title: $mass_lapse, at: Art. $article(6), groups: $groups, column: lapse_mass}
    parameters:
      $name.up.shock:
        title: Rise in option exercise rates
        value: $up_shock
        unit: rate
        source: {act: delegated_regulation, at: Art. $article(2), confirmed: text}
      $name.down.shock:
        title: Fall in option exercise rates
        value: $down_shock
        unit: rate
        source: &down {act: delegated_regulation, at: Art. $article(3), confirmed: text}
      $name.down.limit:
        title: Largest fall in an option exercise rate, in points
        value: $down_limit
        unit: rate
        source: *down
    rules:
      $name:
        title: $Lapse risk
        unit: money
        charge: true
        description: The gross charge of the scenario that is worst net of profit sharing.
        let:
          Up: $name.up if $name.up.net == $name.worst_net else 0
          Down: $name.down if $name.down.net == $name.worst_net else 0
          Mass: $name.mass if $name.mass.net == $name.worst_net else 0
        formula: max(Up, Down, Mass)
        note: The law does not settle a tie between net charges. The larger gross charge is then taken.
        source: &choice {act: delegated_regulation, at: "Art. $article(1), Art. $article(7)", confirmed: text}
        examples:
          - {given: {$name.up: 100, $name.down: 60, $name.mass: 80}, expect: 100, working: The largest}
          - given: &net_lapses
              $name.up: 100
              $name.up.net: 20
              $name.down: 60
              $name.down.net: 50
              $name.mass: 80
              $name.mass.net: 30
            expect: 60
            working: The fall is worst net, so its gross charge counts
      $name.worst_net:
        title: Largest net $lapse charge
        unit: money
        formula: max($name.up.net, $name.down.net, $name.mass.net)
        source: *choice
        examples:
          - {given: *net_lapses, expect: 50, working: "The largest of 20, 50 and 30"}
      $name.up:
        description: >
          The loss in basic own funds if option exercise rates rise for good by {$name.up.shock} of themselves, to at
          most 100%, where exercise raises the provisions.
        depends_on: [$name.up.shock]
      $name.down:
        description: >
          The loss in basic own funds if option exercise rates fall for good by {$name.down.shock} of themselves, but
          by no more than {$name.down.limit} in points, where exercise lowers the provisions.
        depends_on: [$name.down.shock, $name.down.limit]
    coverage:
      Art. $article: {title: $Lapse risk, status: supplied, note: The user revalues the policies under the stress.}
