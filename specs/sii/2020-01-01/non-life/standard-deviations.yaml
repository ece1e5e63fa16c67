format: 1
title: New standard deviations for credit, legal expenses and assistance
parameters:
  non_life.standard.gross_premium_sigma:
    values: {credit: 19%, legal_expenses: 8.3%, assistance: 6.4%}
    source: {act: r2019_981, at: Annex II, confirmed: text}
  non_life.standard.reserve_sigma:
    values: {credit: 17.2%, legal_expenses: 5.5%, assistance: 22%}
    source: {act: r2019_981, at: Annex II, confirmed: text}
