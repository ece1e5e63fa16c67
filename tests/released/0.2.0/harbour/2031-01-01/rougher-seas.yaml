format: 1
title: Rougher seas
parameters:
  correlation: {cells: {storm: {piracy: 0.5}}, source: {act: code, at: Art. 2, confirmed: text}}
  storm.factor: {values: {steel: {old: 15%}}, source: {act: code, at: Art. 3(1), confirmed: text}}
  piracy.ransom: {value: 12%, source: {act: code, at: Art. 4, confirmed: text}}
