format: 1
title: Conditions and supplied amounts of the review
coverage:
  Art. 16: {title: Excluded valuation methods, status: supplied, note: Small insurers may give short deposits at cost.}
  Art. 31: {title: Expenses in the best estimate, status: not_covered, note: They are part of the cash flows given.}
  Art. 34a:
    title: Prudent deterministic valuation of immaterial options and guarantees
    status: supplied
    note: Include the add-on, 5% of the SCR unless another share is approved, in the best estimate. No stress moves it.
  Art. 54a: {title: Restructured assets in a matching portfolio, status: not_a_calculation}
  Art. 70a:
    title: Foreseeable dividends and distributions
    status: supplied
    note: Include them in own_funds.deductions, with the part that has accrued in the current year.
  Art. 70b: {title: Share buy-backs as repayments, status: not_a_calculation}
  Art. 212a:
    title: Contingent capital and convertible bonds
    status: not_a_calculation
    note: They transfer no risk, so no result that is supplied may allow for them.
  Art. 215a: {title: Public counter-guarantees, status: not_a_calculation, note: The user judges which guarantees count.}
