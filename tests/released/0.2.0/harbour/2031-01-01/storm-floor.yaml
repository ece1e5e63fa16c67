format: 1
title: A floor under capital
parameters:
  capital.floor: {title: Least capital, value: 30, unit: money, source: {act: code, at: Art. 1(2), confirmed: text}}
rules:
  capital:
    formula: max(basic, capital.floor) + surcharge
    source: {act: code, at: Art. 1, confirmed: text}
    examples:
      - {given: {basic: 10, surcharge: 2}, expect: 32, working: 30 + 2}
