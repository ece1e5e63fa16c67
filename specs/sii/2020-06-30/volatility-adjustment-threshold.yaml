format: 1
title: Lower threshold for the country part of the volatility adjustment
parameters:
  volatility_adjustment.country_threshold:
    value: 0.85%
    note: >-
      The figure was read in the consolidated text of 17 January 2025. The date is that by which Member States had to
      transpose it. EIOPA's published rates are reported to have used it for the first quarter of 2020 already: for
      that quarter, give the adjustment as published.
    source:
      act: d2019_2177
      at: Art. 77d(4)
      confirmed: secondary
      via: A note of Studio Candian, for the date; a circular of the Slovak insurers' association, for the first quarter
      unread: No copy of the amending Directive's articles was available.
