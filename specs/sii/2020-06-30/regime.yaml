format: 1
title: Solvency II standard formula, with the lower country threshold (2019/2177)
