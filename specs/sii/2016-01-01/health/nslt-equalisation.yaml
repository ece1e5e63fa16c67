format: 1

templates:
  equalised_sigma:
    title: A standard deviation that allows for a health risk equalisation system
    arguments: [paragraph, standard]
    inputs:
      health.nslt.equalised.$(name)_sigma:
        title: Standard deviation for $name risk under a risk equalisation system
        description: As the implementing act for that system sets it.
        unit: rate
        over: health_segment
        optional: true
        min: 0
        max: 1
        source: &paragraph {act: delegated_regulation, at: Art. 149($paragraph), confirmed: text}
    rules:
      health.nslt.mixed_$(name)_sigma:
        title: Standard deviation for $name risk, allowing for risk equalisation
        over: health_segment
        unit: rate
        min: 0
        max: 1
        let:
          sigma: $standard
          sigma_HRES: health.nslt.equalised.$(name)_sigma
          V_HRES: health.nslt.equalised.$(name)_volume
          V_nHRES: health.nslt.unequalised.$(name)_volume
        formula: >
          (sigma * V_nHRES + sigma_HRES * V_HRES) / (V_nHRES + V_HRES) if given(health.volumes) and V_HRES > 0 else sigma
        source: *paragraph
        checks:
          - require: >
              not given(sigma_HRES) or (health_segment != 'np_health'
              and sigma_HRES <= sigma and sigma_HRES >= health.nslt.equalised.least_share * sigma)
            message: >
              Under risk equalisation a standard deviation lies between a third of the standard one and all of it, and
              non-proportional reinsurance has none (Article 149(2)).
            level: stop
          - require: >
              not given(sigma_HRES) or (given(health.volumes) and any(health.volumes.equalised, by=health.volumes.segment))
            message: "health.nslt.equalised.$(name)_sigma is not used: no row of the segment is marked `equalised`."
            level: warn

  equalised_volumes:
    title: The volume measures of the business on one side of a risk equalisation system
    arguments: [side, rows, premium, premium_working, reserve, reserve_working]
    rules:
      health.nslt.$name.premium_volume:
        title: Volume measure for premium risk $side a risk equalisation system
        unit: money
        let:
          P: sum(health.volumes.premium_next, by=health.volumes.segment, where=$rows)
          P_last: sum(health.nslt.last_premiums, by=health.volumes.segment, where=$rows)
          FP: sum(health.nslt.future_premiums, by=health.volumes.segment, where=$rows)
        formula: max(max(P, P_last) + FP, 0)
        source: {act: delegated_regulation, at: Art. 149(3), confirmed: text}
        examples:
          - given:
              health.volumes: &rows
                - {segment: medical_expense, premium_next: 300, premium_last: 200, claims_provision: 10, equalised: true}
                - {segment: medical_expense, premium_next: 50, premium_last: 100, claims_provision: 30}
            expect: {medical_expense: $premium}
            working: $premium_working
      health.nslt.$name.reserve_volume:
        title: Volume measure for reserve risk $side a risk equalisation system
        unit: money
        formula: max(sum(health.volumes.claims_provision, by=health.volumes.segment, where=$rows), 0)
        source: {act: delegated_regulation, at: Art. 149(4), confirmed: text}
        examples:
          - {given: {health.volumes: *rows}, expect: {medical_expense: $reserve}, working: $reserve_working}

uses:
  equalised_sigma:
    premium: {paragraph: 3, standard: health.nslt.standard.gross_premium_sigma}
    reserve: {paragraph: 4, standard: health.nslt.standard.reserve_sigma}
  equalised_volumes:
    equalised:
      side: under
      rows: health.volumes.equalised
      premium: 300
      premium_working: max(300, 200)
      reserve: 10
      reserve_working: The first row
    unequalised:
      side: outside
      rows: not health.volumes.equalised
      premium: 100
      premium_working: max(50, 100)
      reserve: 30
      reserve_working: The second row

parameters:
  health.nslt.equalised.least_share:
    title: Least share of the standard figure that a risk equalisation system may leave
    unit: factor
    value: 1/3
    source: {act: delegated_regulation, at: Art. 149(2), confirmed: text}

rules:
  health.nslt.mixed_premium_sigma:
    examples:
      - given: {health.nslt.equalised.premium_sigma: {medical_expense: 3%}, health.volumes: *rows}
        expect: {medical_expense: 0.035}
        working: (5% x 100 + 3% x 300) / 400
  health.nslt.mixed_reserve_sigma:
    examples:
      - given: {health.nslt.equalised.reserve_sigma: {medical_expense: 3%}, health.volumes: *rows}
        expect: {medical_expense: 0.045}
        working: (5% x 30 + 3% x 10) / 40

coverage:
  Art. 149:
    title: Health risk equalisation systems
    status: computed
    note: The standard deviations of the implementing act are supplied.
