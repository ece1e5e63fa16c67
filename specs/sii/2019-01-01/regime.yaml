format: 1
folders: true
title: Solvency II standard formula, with STS securitisations (2018/1221)
