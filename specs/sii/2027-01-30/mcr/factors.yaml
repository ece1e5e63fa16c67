format: 1
title: MCR factors for non-life and health business
parameters:
  mcr.alpha:
    values: {
      medical_expense: 5.4%, workers_compensation: 10.3%, credit: 16%, legal_expenses: 5.2%, assistance: 20.3%,
      np_health: 15.9%}
    source: {act: r2026_269, at: Annex XIX, confirmed: text}
  mcr.beta:
    values: {income_protection: 8%, workers_compensation: 9%, credit: 17.7%, legal_expenses: 7.8%, assistance: 6%}
    source: {act: r2026_269, at: Annex XIX, confirmed: text}
