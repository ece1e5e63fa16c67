format: 1
folders: true
title: Solvency II standard formula, after the 2027 review (2025/2 and 2026/269)
