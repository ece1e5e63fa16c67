format: 1
folders: true
title: Solvency II standard formula, with the MCR floors raised for inflation
