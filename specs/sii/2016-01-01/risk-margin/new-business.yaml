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

contexts:
  transferred_non_life:
    title: Only the non-life premiums that are transferred
    source: *new
    set:
      non_life.volumes.future_new: 0
      non_life.volumes.future_new_multi_year: 0
      non_life.volumes.premium_last: >
        non_life.volumes.premium_last
        if reference.premiums == 'no_new_contracts' and given(non_life.volumes.premium_last) else 0
  transferred_health:
    title: Only the health premiums that are transferred
    source: *new
    set:
      health.volumes.future_new: 0
      health.volumes.future_new_multi_year: 0
      health.volumes.premium_last: >
        health.volumes.premium_last
        if reference.premiums == 'no_new_contracts' and given(health.volumes.premium_last) else 0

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

  reference.limits_non_life:
    title: Whether the non-life premiums of the reference undertaking differ from the insurer's
    type: flag
    formula: reference.premiums != 'as_insurer' and given(non_life.volumes)
    source: *new
    checks:
      - require: reference.premiums == 'as_insurer' or given(non_life.volumes) or not given(non_life) or non_life == 0
        message: >-
          non_life is supplied as {non_life}, so its new business cannot be left out of the risk margin. Give
          non_life.volumes instead.
        level: warn
    examples:
      - {given: {non_life.volumes: [{segment: fire}]}, expect: false, working: The default reading keeps them}

  reference.limits_health:
    title: Whether the health premiums of the reference undertaking differ from the insurer's
    type: flag
    formula: reference.premiums != 'as_insurer' and given(health.volumes)
    source: *new
    checks:
      - require: reference.premiums == 'as_insurer' or given(health.volumes) or not given(health) or health == 0
        message: >-
          health is supplied as {health}, so its new business cannot be left out of the risk margin. Give
          health.volumes instead.
        level: warn
    examples:
      - {given: {health.volumes: [{segment: medical_expense}]}, expect: false, working: The default reading keeps them}
