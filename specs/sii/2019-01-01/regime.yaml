format: 1
title: Solvency II standard formula, with STS securitisations (2018/1221)
