format: 1
title: Last liquid points that have changed since 2016
description: EIOPA has used these since January 2023. They are no part of the implementing regulation of this date.

parameters:
  extrapolation.first_smoothing_point:
    values: {CAD: 30, CHF: 10, GBP: 50, ISK: 9, USD: 30}
    source:
      act: directive
      at: Art. 77a
      confirmed: secondary
      via: the last liquid points of EIOPA's term structures from January 2023 to June 2026
      unread: The law leaves the figures to EIOPA. Its first smoothing points for 2027 were not available, but for the euro's.
