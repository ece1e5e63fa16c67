format: 1
folders: true
title: Solvency II standard formula, after the 2019 review (2019/981)
