format: 1
# What EIOPA has published with its curves.

axes:
  published_year: {title: Year of EIOPA's curves, range: [2016, 2026]}

parameters:
  extrapolation.published_rate:
    title: Ultimate forward rate that EIOPA used in each year
    unit: rate
    over: [currency, published_year]
    values:
      EUR: &most [4.2%, 4.2%, 4.05%, 3.9%, 3.75%, 3.6%, 3.45%, 3.45%, 3.3%, 3.3%, 3.3%]
      AUD: *most
      BGN: *most
      CAD: *most
      CZK: *most
      DKK: *most
      GBP: *most
      HKD: *most
      ISK: *most
      NOK: *most
      PLN: *most
      RON: *most
      SEK: *most
      TWD: *most
      USD: *most
      CHF: [3.2%, 3.2%, 3.05%, 2.9%, 2.75%, 2.6%, 2.45%, 2.45%, 2.3%, 2.3%, 2.3%]
      JPY: [3.2%, 3.2%, 3.35%, 3.5%, 3.5%, 3.5%, 3.5%, 3.5%, 3.35%, 3.2%, 3.2%]
      HUF: &higher [4.2%, 4.2%, 4.35%, 4.5%, 4.5%, 4.5%, 4.5%, 4.5%, 4.35%, 4.2%, 4.2%]
      CNY: *higher
      COP: *higher
    source: &published
      act: delegated_regulation
      at: Art. 47
      confirmed: secondary
      via: EIOPA's term structures of each January and December from 2016 to 2025, and of January and June 2026
      unread: The law leaves the figures to EIOPA.

inputs:
  extrapolation.ultimate_forward_rate:
    methods:
      published:
        title: As EIOPA published it for the case's year
        let:
          year: min(case.year, max(published_year, over=published_year))
        when: given(case.year) and given(extrapolation.published_rate[currency, year])
        formula: extrapolation.published_rate[currency, year]
        source: *published
        checks:
          - require: given(extrapolation.ultimate_forward_rate[case.currency]) or case.year == year
            message: >-
              EIOPA's rates for the case's year are not built in, so those of 2026 stand in. Give the published ones.
            level: warn
        examples:
          - {given: {}, expect: {PLN: 0.042, CHF: 0.032}, working: EIOPA's term structures of 31 January 2016}
