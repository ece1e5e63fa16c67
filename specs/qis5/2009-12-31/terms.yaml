format: 1
# A bond that has terms needs no duration.
tables:
  assets:
    columns:
      duration:
        hint: Give it, or the bond's `nominal`, `coupon` and `maturity`.
        methods:
          from_terms:
            title: At the bond's own yield
            when: assets.has_terms
            formula: assets.modified_duration
            source: {act: valuation, at: Bonds, confirmed: convention}
            examples:
              - given: {assets: [{id: B, nominal: 100}], assets.modified_duration: [4.2]}
                expect: [4.2]
                working: That of its terms
        checks:
          - require: >
              abs(assets.duration - assets.modified_duration) <= market.interest.tolerance * max(assets.modified_duration, 1)
              if assets.has_terms and given(assets.duration) else true
            message: >-
              The `duration` that is given is used, but the bond's terms give {assets.modified_duration} years. Leave it
              blank, or correct the terms.
            level: warn
