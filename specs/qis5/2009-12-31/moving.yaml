# This study is given its own funds, so no shock moves them: its sensitivities are those of the SCR.
format: 1

sensitivities:
  figures: [scr]

standing:
  own_funds.tier1_unrestricted: &own_funds
    follows: ["shock.*"]
    ignores: [shock.downgrade]
    refused_under: ["shock.*"]
    refused_for: [solvency_ratio]
    advice: The ratio misses the change in own funds. Give their value after the change.
  own_funds.eligible_scr: *own_funds
