format: 1
title: Standard deviations for NSLT health
parameters:
  health.nslt.standard.gross_premium_sigma:
    values: {workers_compensation: 9.6%}
    source: {act: r2019_981, at: Annex XIV, confirmed: text}
  health.nslt.standard.reserve_sigma:
    values: {medical_expense: 5.7%, np_health: 17%}
    source: {act: r2019_981, at: Annex XIV, confirmed: text}
