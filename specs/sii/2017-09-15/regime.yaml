format: 1
title: Solvency II standard formula, with infrastructure corporates (2017/1542)
