format: 1
title: Non-proportional property reinsurance diversifies across regions
parameters:
  non_life.never_diversified:
    values: {np_property: false}
    source: {act: r2026_269, at: Annex III(5), confirmed: secondary, via: solvency2 0.5.0}
