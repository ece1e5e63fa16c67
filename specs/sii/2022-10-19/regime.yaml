format: 1
title: Solvency II standard formula, with the MCR floors raised for inflation
