format: 1
# Which of the insurer's premiums the reference undertaking's premium risk rests on.

axes:
  reference_premiums:
    title: Premiums of the reference undertaking
    labels:
      as_insurer: Those of the insurer
      no_new_contracts: Without the future premiums of contracts that are not yet recognised
      transferred_only: Without those, and without last year's premiums
    source: &new {act: delegated_regulation, at: "Art. 38(1)(d), Art. 38(1)(e)", confirmed: text}

templates:
  transferred_premiums:
    title: The premiums of one module that are transferred
    arguments: [title, segment]
    contexts:
      transferred_$name:
        title: Only the $title premiums that are transferred
        source: *new
        set:
          $name.volumes.future_new: 0
          $name.volumes.future_new_multi_year: 0
          $name.volumes.premium_last: >
            $name.volumes.premium_last
            if reference.premiums == 'no_new_contracts' and given($name.volumes.premium_last) else 0
    rules:
      reference.limits_$name:
        title: Whether the $title premiums of the reference undertaking differ from the insurer's
        type: flag
        formula: reference.premiums != 'as_insurer' and (given($name.volumes) or $name.volumes.are_read)
        source: *new
        checks:
          - require: reference.premiums == 'as_insurer' or reference.limits_$name or not given($name) or $name == 0
            message: >-
              $name is supplied as {$name}, so its new business cannot be left out of the risk margin. Give
              $name.volumes instead.
            level: warn
        examples:
          - {given: {$name.volumes: [{segment: $segment}]}, expect: false, working: The default reading keeps them}
  on_transferred_premiums:
    title: An SCR of the reference undertaking, on the premiums that are transferred
    arguments: [title, symbol, scr, source]
    defaults: {over: ~}
    rules:
      $name:
        title: $title
        symbol: $symbol
        unit: money
        over: $over
        source: $source
        branches:
          both:
            title: Without new non-life and health business
            if: reference.limits_non_life and reference.limits_health
            then: evaluate($scr, transferred_non_life, transferred_health)
          non_life:
            title: Without new non-life business
            if: reference.limits_non_life
            then: evaluate($scr, transferred_non_life)
          health:
            title: Without new health business
            if: reference.limits_health
            then: evaluate($scr, transferred_health)
          as_insurer: {title: On the insurer's own premiums, then: $scr}

uses:
  transferred_premiums:
    non_life: {title: non-life, segment: fire}
    health: {title: health, segment: medical_expense}

rules:
  reference.premiums:
    title: Premiums of the reference undertaking
    type: reference_premiums
    reading: The reference undertaking takes on no new obligations. Does that take new business out of its premium risk?
    note: >
      New business within `premium_next` and the catastrophe exposures cannot be told apart, and stays. To leave it out,
      give the charges as columns of the projection.
    source: *new
    methods:
      as_insurer:
        title: No, it starts from the insurer's own volumes
        formula: "'as_insurer'"
        source: {act: delegated_regulation, at: Art. 38(1)(i), confirmed: convention}
        examples:
          - {given: {}, expect: as_insurer, working: Nothing is left out}
      no_new_contracts:
        title: Yes, the future premiums of new contracts drop out
        formula: "'no_new_contracts'"
        source: {act: delegated_regulation, at: "Art. 38(1)(e), Art. 116(3)(d), Art. 147(3)(d)", confirmed: text}
        examples:
          - {given: {}, expect: no_new_contracts, working: Point (e)}
      transferred_only:
        title: Yes, and it has earned no premiums in the last year either
        formula: "'transferred_only'"
        source:
          act: delegated_regulation
          at: Art. 38(1)(d)
          confirmed: secondary
          via: EIOPA's Q&A 2144
          unread: The article does not mention premiums. The reading is EIOPA's.
        examples:
          - {given: {}, expect: transferred_only, working: Points (d) and (e)}
