format: 1
title: The simplified mortality charge follows the capital at risk year by year
uses:
  mortality_by_year: # see health/simplifications.yaml
    life.mortality: {article: 91, year: mortality_year}
coverage:
  Art. 95a:
    title: Life lapse risk on groups of policies
    status: not_a_calculation
    note: It lets the rows of life.groups stand for single policies.
