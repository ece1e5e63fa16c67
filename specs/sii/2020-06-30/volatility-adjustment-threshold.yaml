format: 1
title: Lower threshold for the country part of the volatility adjustment
parameters:
  volatility_adjustment.country_threshold:
    value: 0.85%
    note: The figure was read in the consolidated text of 17 January 2025. The amending act and its date are recalled.
    source:
      act: d2019_2177
      at: Art. 77d(4)
      confirmed: recalled
      unread: No copy of the amending Directive was available, so its date could not be confirmed.
