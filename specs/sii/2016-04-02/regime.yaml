format: 1
folders: true
title: Solvency II standard formula, with infrastructure projects (2016/467)
