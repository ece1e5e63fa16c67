format: 1
# Annex X: for each region, the weights of zones 1, 2, 3 and so on.
values:
  BE: [0.4, 0.6, 1.7, 0.9, 1.1, 0.9, 1.5, 1.8, 1.2]
