# What becomes of each paragraph.
format: 1

coverage:
  Para. 1.1: {title: Purpose, status: not_a_calculation}
  Para. 1.2: {title: Matters tested, status: not_a_calculation}
  Para. 1.3: {title: Not a final proposal, status: not_a_calculation}
  Para. 1.4: {title: Request for further information, status: not_a_calculation}
  Para. 1.5: {title: Effort involved, status: not_a_calculation}
  Para. 1.6: {title: Comparing approaches, status: not_a_calculation}
  Para. 1.7: {title: Best efforts, status: not_a_calculation}
  Para. 1.8: {title: Order of priority, status: not_a_calculation}
  Para. 1.9: {title: Target calibration, status: not_a_calculation}
  Para. 1.10: {title: Consistent calibration, status: not_a_calculation}
  Para. 1.11: {title: Publication of results, status: not_a_calculation}
  Para. 1.12: {title: Further studies, status: not_a_calculation}
  Para. 1.13: {title: Further consultation, status: not_a_calculation}
  Para. 2.1: {title: Scope of valuation, status: not_a_calculation}
  Para. 2.2: {title: Further information on provisions, status: not_a_calculation}
  Para. 2.3: {title: Reference date, status: not_a_calculation}
  Para. 2.4: {title: Assets at market value, status: computed}
  Para. 2.5: {title: Hedgeable and other risks, status: computed}
  Para. 2.6: {title: Gross and net provisions, status: not_a_calculation}
  Para. 2.7: {title: Non-life lines, status: computed}
  Para. 2.8: {title: Life segments, status: not_a_calculation}
  Para. 2.9: {title: Health shown apart, status: not_a_calculation}
  Para. 2.10: {title: Allocation to segments, status: not_a_calculation}
  Para. 2.11: {title: Total provisions, status: not_a_calculation}
  Para. 2.12:
    title: Options and guarantees
    status: not_covered
    note: Their value is part of the best estimate, which is an input.
  Para. 2.13: {title: Best estimate, status: supplied}
  Para. 2.14: {title: Actuarial assumptions, status: not_a_calculation}
  Para. 2.15: {title: Expected developments, status: not_a_calculation}
  Para. 2.16: {title: Discounting, status: computed}
  Para. 2.17: {title: Inflation, status: not_a_calculation}
  Para. 2.18: {title: Expenses, status: not_a_calculation}
  Para. 2.19: {title: Tax, status: not_a_calculation}
  Para. 2.20: {title: Timing of reinsurance, status: not_a_calculation}
  Para. 2.21: {title: Other recoveries, status: not_a_calculation}
  Para. 2.22: {title: Own credit standing, status: not_a_calculation}
  Para. 2.23: {title: Life risk factors, status: not_a_calculation}
  Para. 2.24: {title: Risk groups, status: not_a_calculation}
  Para. 2.25: {title: Policyholder options, status: not_a_calculation}
  Para. 2.26: {title: Surrenders, status: not_a_calculation}
  Para. 2.27: {title: Management actions, status: not_a_calculation}
  Para. 2.28: {title: Duties to policyholders, status: not_a_calculation}
  Para. 2.29: {title: Bonuses, status: not_a_calculation}
  Para. 2.30: {title: With-profit disclosure, status: not_a_calculation}
  Para. 2.31: {title: Bonuses that cover general losses, status: not_a_calculation}
  Para. 2.32: {title: Unit-linked business, status: not_a_calculation}
  Para. 2.33: {title: Non-life provisions, status: not_a_calculation}
  Para. 2.34: {title: Claims and premiums apart, status: not_a_calculation}
  Para. 2.35: {title: Premium provision, status: not_a_calculation}
  Para. 2.36: {title: Statistical methods, status: not_a_calculation}
  Para. 2.37: {title: Salvage, status: not_a_calculation}
  Para. 2.38: {title: Percentile margin, status: computed}
  Para. 2.39: {title: Finding the percentile, status: computed}
  Para. 2.40: {title: Half the standard deviation, status: computed}
  Para. 2.41: {title: Undiscounted provisions, status: not_covered, note: Undiscounted provisions are a disclosure.}
  Para. 2.42: {title: Surrender values, status: not_covered, note: Surrender values are a disclosure.}
  Para. 2.43: {title: Other liabilities, status: not_a_calculation}
  Para. 3.1: {title: Two working hypotheses, status: computed}
  Para. 3.2: {title: Supplementary estimates, status: not_a_calculation}
  Para. 3.3: {title: Benchmark assumptions, status: computed}
  Para. 3.4: {title: Two cost-of-capital methods, status: computed}
  Para. 3.5:
    title: Swiss workbooks
    status: computed
    note: The workbooks are not held. The discounting is a reading.
  Para. 3.6:
    title: Own assumptions
    status: not_covered
    note: Override risk_margin.cost_of_capital to try another rate.
  Para. 3.7: {title: An industry example, status: not_a_calculation}
  Para. 3.8: {title: Segmentation, status: not_covered, note: Run one case for each segment.}
  Para. 4.1: {title: Basis of capital, status: not_a_calculation}
  Para. 4.2: {title: Available capital, status: computed}
  Para. 4.3: {title: Restricted bonus reserves, status: supplied}
  Para. 4.4: {title: Bonuses as capital, status: supplied}
  Para. 5.1: {title: Modules, status: not_a_calculation}
  Para. 5.2: {title: Several methods, status: not_a_calculation}
  Para. 5.3: {title: Placeholder results, status: not_a_calculation}
  Para. 5.4: {title: Calibration, status: not_a_calculation}
  Para. 5.5: {title: Risk mitigation, status: not_a_calculation}
  Para. 5.6: {title: Hedging instruments, status: not_a_calculation}
  Para. 5.7: {title: Three steps for profit sharing, status: computed}
  Para. 5.8: {title: Valuation basis, status: not_a_calculation}
  Para. 5.9: {title: SCR for the cost of capital, status: computed}
  Para. 5.10: {title: The SCR, status: computed}
  Para. 5.11: {title: Inputs of the SCR, status: computed}
  Para. 5.12: {title: Formula of the SCR, status: computed}
  Para. 5.13: {title: SCR without non-life business, status: computed}
  Para. 5.14: {title: Inputs for profit sharing, status: supplied}
  Para. 5.15: {title: The factor k, status: supplied}
  Para. 5.16: {title: Setting k, status: supplied}
  Para. 5.17: {title: Several funds, status: supplied}
  Para. 5.18: {title: No double counting, status: supplied}
  Para. 5.19: {title: Reduction for profit sharing, status: computed}
  Para. 5.20: {title: Expected non-life result, status: computed}
  Para. 5.21: {title: Inputs of the expected result, status: computed}
  Para. 5.22: {title: Next year's premiums, status: computed}
  Para. 5.23: {title: Combined ratio, status: supplied}
  Para. 5.24: {title: Result of premiums, status: computed}
  Para. 5.25: {title: Expected combined ratio, status: computed}
  Para. 5.26: {title: Run-off result, status: computed}
  Para. 5.27: {title: Run-off rate, status: computed}
  Para. 5.28: {title: Share paid next year, status: computed}
  Para. 5.29: {title: Total expected result, status: computed}
  Para. 5.30: {title: Basic SCR, status: computed}
  Para. 5.31: {title: Inputs of the basic SCR, status: computed}
  Para. 5.32: {title: Aggregation by matrix, status: computed}
  Para. 5.33: {title: Matrix of the modules, status: computed}
  Para. 5.34: {title: Independent modules, status: computed}
  Para. 5.35: {title: No diversification, status: computed}
  Para. 5.36: {title: Placeholder basic SCR, status: computed}
  Para. 5.37: {title: Market risk, status: not_a_calculation}
  Para. 5.38: {title: Inputs of market risk, status: computed}
  Para. 5.39: {title: Market matrix, status: computed}
  Para. 5.40: {title: Market result, status: computed}
  Para. 5.41: {title: Interest rate risk, status: computed}
  Para. 5.42: {title: Interest inputs, status: computed}
  Para. 5.43: {title: Interest factor method, status: computed}
  Para. 5.44: {title: Generalised duration, status: computed}
  Para. 5.45: {title: Modified duration, status: computed}
  Para. 5.46: {title: Maturity bands, status: computed}
  Para. 5.47: {title: One duration, status: computed}
  Para. 5.48: {title: Bands on best estimates, status: computed}
  Para. 5.49: {title: Interest scenario, status: computed}
  Para. 5.50: {title: Interest result, status: computed}
  Para. 5.51: {title: Equity risk, status: not_a_calculation}
  Para. 5.52: {title: Equity inputs, status: computed}
  Para. 5.53: {title: Equity factor method, status: computed}
  Para. 5.54: {title: Equity scenario, status: supplied}
  Para. 5.55: {title: Equity result, status: computed}
  Para. 5.56: {title: Property risk, status: not_a_calculation}
  Para. 5.57: {title: Types of property, status: not_a_calculation}
  Para. 5.58: {title: Property inputs, status: computed}
  Para. 5.59: {title: Property factor method, status: computed}
  Para. 5.60: {title: Property scenario, status: supplied}
  Para. 5.61: {title: Property result, status: computed}
  Para. 5.62: {title: Currency risk, status: not_a_calculation}
  Para. 5.63: {title: Currency inputs, status: computed}
  Para. 5.64: {title: Currency position, status: computed}
  Para. 5.65: {title: Currency factor method, status: computed}
  Para. 5.66: {title: Currency scenario, status: supplied}
  Para. 5.67: {title: Currency result, status: computed}
  Para. 5.68: {title: Credit risk, status: computed}
  Para. 5.69: {title: Credit inputs, status: computed}
  Para. 5.70: {title: Exposures without a market value, status: supplied}
  Para. 5.71:
    title: Credit spread equivalent
    status: not_covered
    note: No formula uses it, and the final English text dropped it.
  Para. 5.72: {title: Risk weights, status: computed}
  Para. 5.73: {title: Reinsurers and collateral, status: computed}
  Para. 5.74: {title: Risks of collateral, status: not_a_calculation}
  Para. 5.75: {title: Credit result, status: computed}
  Para. 5.76: {title: Life risk, status: not_a_calculation}
  Para. 5.77: {title: Kinds of life risk, status: not_a_calculation}
  Para. 5.78: {title: Life inputs, status: computed}
  Para. 5.79: {title: Life matrix, status: computed}
  Para. 5.80: {title: Life result, status: computed}
  Para. 5.81: {title: Mortality risk, status: not_a_calculation}
  Para. 5.82: {title: Mortality inputs, status: supplied}
  Para. 5.83: {title: Average mortality, status: supplied}
  Para. 5.84: {title: Mortality factor method, status: computed}
  Para. 5.85: {title: Mortality scenario method, status: computed}
  Para. 5.86: {title: Mortality volatility scenario, status: supplied}
  Para. 5.87: {title: Mortality trend scenario, status: supplied}
  Para. 5.88: {title: Mortality volatility, status: computed}
  Para. 5.89: {title: Mortality trend, status: computed}
  Para. 5.90: {title: Mortality catastrophe, status: computed}
  Para. 5.91: {title: Mortality result, status: computed}
  Para. 5.92: {title: Longevity risk, status: not_a_calculation}
  Para. 5.93: {title: Longevity inputs, status: supplied}
  Para. 5.94: {title: Average mortality of annuitants, status: supplied}
  Para. 5.95: {title: Longevity factor method, status: computed}
  Para. 5.96: {title: Longevity scenario method, status: computed}
  Para. 5.97: {title: Longevity volatility scenario, status: supplied}
  Para. 5.98: {title: Longevity trend scenario, status: supplied}
  Para. 5.99: {title: Longevity volatility, status: computed}
  Para. 5.100: {title: Longevity trend, status: computed}
  Para. 5.101: {title: Longevity result, status: computed}
  Para. 5.102: {title: Morbidity risk, status: not_a_calculation}
  Para. 5.103: {title: Morbidity inputs, status: supplied}
  Para. 5.104: {title: Morbidity factor method, status: computed}
  Para. 5.105: {title: Morbidity scenario method, status: computed}
  Para. 5.106: {title: Morbidity volatility scenario, status: supplied}
  Para. 5.107: {title: Morbidity trend scenario, status: supplied}
  Para. 5.108: {title: Morbidity volatility, status: computed}
  Para. 5.109: {title: Morbidity trend, status: computed}
  Para. 5.110: {title: Morbidity catastrophe, status: computed}
  Para. 5.111: {title: Morbidity result, status: computed}
  Para. 5.112: {title: Disability risk, status: not_a_calculation}
  Para. 5.113: {title: Disability inputs, status: supplied}
  Para. 5.114: {title: Disability factor method, status: computed}
  Para. 5.115: {title: Disability scenario method, status: computed}
  Para. 5.116: {title: Disability volatility scenario, status: supplied}
  Para. 5.117: {title: Disability trend scenario, status: supplied}
  Para. 5.118: {title: Disability volatility, status: computed}
  Para. 5.119: {title: Disability trend, status: computed}
  Para. 5.120: {title: Disability catastrophe, status: computed}
  Para. 5.121: {title: Disability result, status: computed}
  Para. 5.122: {title: Lapse risk, status: not_a_calculation}
  Para. 5.123: {title: Lapse inputs, status: supplied}
  Para. 5.124: {title: Lapse factor method, status: computed}
  Para. 5.125: {title: Lapse scenario, status: supplied}
  Para. 5.126: {title: Lapse result, status: computed}
  Para. 5.127: {title: Expense risk, status: not_a_calculation}
  Para. 5.128: {title: Expense inputs, status: supplied}
  Para. 5.129: {title: Expense factor method, status: computed}
  Para. 5.130: {title: Expense scenario, status: supplied}
  Para. 5.131: {title: Expense result, status: computed}
  Para. 5.132: {title: Health risk, status: not_a_calculation}
  Para. 5.133: {title: Kinds of health risk, status: not_a_calculation}
  Para. 5.134: {title: Health inputs, status: computed}
  Para. 5.135: {title: Health formula, status: computed}
  Para. 5.136: {title: Health result, status: computed}
  Para. 5.137: {title: Health expense risk, status: not_a_calculation}
  Para. 5.138: {title: Health expense inputs, status: supplied}
  Para. 5.139: {title: Health expense formula, status: computed}
  Para. 5.140: {title: Health expense result, status: computed}
  Para. 5.141: {title: Excess loss risk, status: not_a_calculation}
  Para. 5.142: {title: Excess loss inputs, status: supplied}
  Para. 5.143: {title: Excess loss formula, status: computed}
  Para. 5.144: {title: Excess loss result, status: computed}
  Para. 5.145: {title: Epidemic inputs, status: supplied}
  Para. 5.146: {title: Epidemic formula, status: computed}
  Para. 5.147: {title: Epidemic result, status: computed}
  Para. 5.148: {title: Non-life risk, status: not_a_calculation}
  Para. 5.149: {title: Kinds of non-life risk, status: not_a_calculation}
  Para. 5.150: {title: Non-life inputs, status: computed}
  Para. 5.151: {title: Non-life matrix, status: computed}
  Para. 5.152: {title: Non-life result, status: computed}
  Para. 5.153: {title: Premium risk, status: not_a_calculation}
  Para. 5.154: {title: Premium inputs, status: computed}
  Para. 5.155: {title: Premium estimates, status: computed}
  Para. 5.156: {title: Combined ratios, status: supplied}
  Para. 5.157: {title: Two premium methods, status: computed}
  Para. 5.158: {title: Total premiums, status: computed}
  Para. 5.159: {title: Premium matrix, status: computed}
  Para. 5.160: {title: Market-wide deviation, status: computed}
  Para. 5.161: {title: Premium volatility factors, status: computed}
  Para. 5.162: {title: Premium size factor, status: computed}
  Para. 5.163: {title: Own deviation, status: computed}
  Para. 5.164: {title: Credibility, status: computed}
  Para. 5.165: {title: Observed deviation, status: computed}
  Para. 5.166: {title: Tail value at risk, status: computed}
  Para. 5.167: {title: Premium result, status: computed}
  Para. 5.168: {title: Premium risk of reinsurers, status: computed}
  Para. 5.169: {title: Reserve risk, status: not_a_calculation}
  Para. 5.170: {title: Reserve inputs, status: computed}
  Para. 5.171: {title: Reserve formula, status: computed}
  Para. 5.172: {title: Reserve matrix, status: computed}
  Para. 5.173: {title: Reserve deviation, status: computed}
  Para. 5.174: {title: Reserve volatility factors, status: computed}
  Para. 5.175: {title: Reserve size factor, status: computed}
  Para. 5.176: {title: Reserve result, status: computed}
  Para. 5.177: {title: Reserve risk of reinsurers, status: computed}
  Para. 5.178: {title: Catastrophe risk, status: not_a_calculation}
  Para. 5.179: {title: National events, status: supplied}
  Para. 5.180: {title: Catastrophe inputs, status: supplied}
  Para. 5.181: {title: Market loss method, status: computed}
  Para. 5.182: {title: Market share, status: computed}
  Para. 5.183: {title: National variants, status: supplied}
  Para. 5.184: {title: Catastrophe scenario, status: supplied}
  Para. 5.185: {title: Mitigation in the scenario, status: supplied}
  Para. 5.186: {title: Reinsurer default in the scenario, status: supplied}
  Para. 5.187: {title: Catastrophe result, status: computed}
  Para. 5.188: {title: Catastrophe risk of reinsurers, status: supplied}
  Para. 5.189: {title: Operational risk, status: not_a_calculation}
  Para. 5.190: {title: Operational inputs, status: computed}
  Para. 5.191: {title: Operational formula, status: computed}
  Para. 5.192: {title: Operational result, status: computed}
  Para. 6.1: {title: Internal estimates, status: not_covered, note: Internal models are outside the standard formula.}
  Para. 6.2: {title: Level of detail, status: not_covered, note: Internal models are outside the standard formula.}
  Para. 6.3: {title: Partial models, status: not_covered, note: Internal models are outside the standard formula.}
  Para. 6.4: {title: Other criteria, status: not_a_calculation}
  Para. 6.5: {title: Use of the estimates, status: not_a_calculation}
  Para. 7.1:
    title: What is asked for
    status: not_covered
    note: The text that was read has no formula for run-off expenses.
  Para. 7.2: {title: Absolute floor, status: not_a_calculation}
  Para. 7.3: {title: Transitional MCR, status: not_a_calculation}
  Para. 7.4: {title: Non-life valuation, status: not_a_calculation}
  Para. 7.5: {title: Gross life figures, status: supplied}
  Para. 7.6: {title: Solvency I inputs, status: supplied}
  Para. 7.7: {title: Restated inputs, status: supplied}
  Para. 7.8: {title: Transitional life MCR, status: computed}
  Para. 7.9: {title: Non-life input, status: supplied}
  Para. 7.10: {title: Transitional non-life MCR, status: computed}
  Para. 7.11: {title: Separate results, status: computed}
  Para. 7.12: {title: Alternative results, status: computed}
  Para. 7.13: {title: Working hypothesis, status: not_a_calculation}
  Para. 7.14: {title: Design of the target MCR, status: not_a_calculation}
  Para. 7.15: {title: Modules of the MCR, status: computed}
  Para. 7.16: {title: MCR by matrix, status: computed}
  Para. 7.17: {title: MCR with independent modules, status: computed}
  Para. 7.18: {title: MCR without diversification, status: computed}
  Para. 7.19: {title: Placeholder MCR, status: computed}
  Para. 7.20: {title: Market risk in the MCR, status: computed}
  Para. 7.21: {title: Interest rate risk in the MCR, status: computed}
  Para. 7.22: {title: Other market risks in the MCR, status: computed}
  Para. 7.23: {title: Credit risk in the MCR, status: computed}
  Para. 7.24: {title: Life risks in the MCR, status: computed}
  Para. 7.25: {title: Life aggregation in the MCR, status: computed}
  Para. 7.26: {title: Health risk in the MCR, status: computed}
  Para. 7.27: {title: Non-life risk in the MCR, status: computed}
  Para. 7.28: {title: Premiums in the MCR, status: computed}
  Para. 7.29: {title: Tail value at risk in the MCR, status: computed}
