format: 1
title: Solvency II standard formula, with the rating scales of 2024/1820
