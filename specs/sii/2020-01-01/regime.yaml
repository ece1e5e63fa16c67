format: 1
folders: true
title: Solvency II standard formula, with the 2019 review in full (2019/981)
