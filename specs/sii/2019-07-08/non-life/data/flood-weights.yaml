format: 1
# Annex X: for each region, the weights of zones 1, 2, 3 and so on.
values:
  HU: [0.6, 4.2, 4.9, 0.5, 0.3, 0.1, 0.3, 1, 1.2, 3.4, 0.8, 0.1, 0.2, 1.4, 3.2, 2.3, 0.4, 0.6, 4.9, 4.8, 3.1, 2.8,
    0.3, 4]
