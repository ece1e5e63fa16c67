format: 1
title: Non-life premium volume counts part of new multi-year contracts
uses:
  multi_year_premiums: # see health/future-premiums.yaml
    non_life: {article: 116, volumes: non_life.volumes}
