format: 1
sensitivities:
  A hard winter: {shock.claims_by_line: {fire: 30%, other_motor: 15%}}
  Stagflation: {shock.rates: 2%, shock.equity: -30%, shock.claims: 10%}
