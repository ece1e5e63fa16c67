format: 1
title: Solvency II standard formula, with infrastructure projects (2016/467)
