format: 1
folders: true
title: Solvency II standard formula, with infrastructure corporates (2017/1542)
