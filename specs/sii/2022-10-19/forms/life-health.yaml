format: 1
forms:
  S.26.03.01.04:
    title: Life underwriting risk
    needs: [life]
    source: &codes
      at: EIOPA taxonomies 2.8.2 and 2.10.0
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes, and Annex II of Implementing Regulation (EU) 2023/894, for what each cell holds
      unread: The taxonomy itself was not available.
    notice: &notice >
      EIOPA owns the copyright in the taxonomy that these codes come from. It is free of charge at
      https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en
    columns: {C0060: Net of profit sharing, C0080: Gross}
    rows:
      R0100: {title: Mortality, C0060: "evaluate(life.mortality, net)", C0080: life.mortality}
      R0200: {title: Longevity, C0060: "evaluate(life.longevity, net)", C0080: life.longevity}
      R0300: {title: Disability and morbidity, C0060: "evaluate(life.disability, net)", C0080: life.disability}
      R0400: {title: Lapse, C0060: "evaluate(life.lapse, net)", C0080: life.lapse}
      R0410: {title: Lapse rates rise, C0060: "evaluate(life.lapse.up, net)", C0080: life.lapse.up}
      R0420: {title: Lapse rates fall, C0060: "evaluate(life.lapse.down, net)", C0080: life.lapse.down}
      R0430: {title: Mass lapse, C0060: "evaluate(life.lapse.mass, net)", C0080: life.lapse.mass}
      R0500: {title: Expense, C0060: "evaluate(life.expense, net)", C0080: life.expense}
      R0600: {title: Revision, C0060: "evaluate(life.revision, net)", C0080: life.revision}
      R0700: {title: Catastrophe, C0060: "evaluate(life.catastrophe, net)", C0080: life.catastrophe}
      R0800:
        title: Diversification
        C0060: "life.net - evaluate(life.mortality, net) - evaluate(life.longevity, net) - evaluate(life.disability, net) - evaluate(life.lapse, net) - evaluate(life.expense, net) - evaluate(life.revision, net) - evaluate(life.catastrophe, net)"
        C0080: life - life.mortality - life.longevity - life.disability - life.lapse - life.expense - life.revision - life.catastrophe
      R0900: {title: Life underwriting risk, C0060: life.net, C0080: life}
  S.26.04.01.01:
    title: SLT health underwriting risk
    needs: [health, obligations.net_best_estimate]
    source: *codes
    notice: *notice
    let: {before: "obligations.net_best_estimate['health_slt']"}
    omits:
      - {methods: {health.slt.mortality: simplified}, rows: [R0100], columns: &values [C0030, C0050, C0070]}
      - {methods: {health.slt.longevity: simplified}, rows: [R0200], columns: *values}
      - {methods: {health.slt.income: simplified}, rows: [R0340], columns: *values}
      - {methods: {health.slt.expense: simplified}, rows: [R0500], columns: *values}
      - {methods: {health.slt.lapse.up: simplified, health.slt.lapse.down: simplified}, rows: [R0410, R0420], columns: *values}
    columns:
      {C0030: Liabilities before, C0050: "Liabilities after, net of profit sharing", C0060: Net charge,
       C0070: "Liabilities after, gross", C0080: Gross charge}
    rows:
      R0100:
        title: Mortality
        C0030: before
        C0050: "before + evaluate(health.slt.mortality, net)"
        C0060: "evaluate(health.slt.mortality, net)"
        C0070: before + health.slt.mortality
        C0080: health.slt.mortality
      R0200:
        title: Longevity
        C0030: before
        C0050: "before + evaluate(health.slt.longevity, net)"
        C0060: "evaluate(health.slt.longevity, net)"
        C0070: before + health.slt.longevity
        C0080: health.slt.longevity
      R0300: {title: Disability and morbidity, C0060: "evaluate(health.slt.disability, net)", C0080: health.slt.disability}
      R0310: {title: Medical expense, C0060: "evaluate(health.slt.medical, net)", C0080: health.slt.medical}
      R0320:
        title: Medical payments rise
        C0030: before
        C0050: "before + evaluate(health.slt.medical.up, net)"
        C0060: "evaluate(health.slt.medical.up, net)"
        C0070: before + health.slt.medical.up
        C0080: health.slt.medical.up
      R0330:
        title: Medical payments fall
        C0030: before
        C0050: "before + evaluate(health.slt.medical.down, net)"
        C0060: "evaluate(health.slt.medical.down, net)"
        C0070: before + health.slt.medical.down
        C0080: health.slt.medical.down
      R0340:
        title: Income protection
        C0030: before
        C0050: "before + evaluate(health.slt.income, net)"
        C0060: "evaluate(health.slt.income, net)"
        C0070: before + health.slt.income
        C0080: health.slt.income
      R0400: {title: Lapse, C0060: "evaluate(health.slt.lapse, net)", C0080: health.slt.lapse}
      R0410:
        title: Lapse rates rise
        C0030: before
        C0050: "before + evaluate(health.slt.lapse.up, net)"
        C0060: "evaluate(health.slt.lapse.up, net)"
        C0070: before + health.slt.lapse.up
        C0080: health.slt.lapse.up
      R0420:
        title: Lapse rates fall
        C0030: before
        C0050: "before + evaluate(health.slt.lapse.down, net)"
        C0060: "evaluate(health.slt.lapse.down, net)"
        C0070: before + health.slt.lapse.down
        C0080: health.slt.lapse.down
      R0430:
        title: Mass lapse
        C0030: before
        C0050: "before + evaluate(health.slt.lapse.mass, net)"
        C0060: "evaluate(health.slt.lapse.mass, net)"
        C0070: before + health.slt.lapse.mass
        C0080: health.slt.lapse.mass
      R0500:
        title: Expense
        C0030: before
        C0050: "before + evaluate(health.slt.expense, net)"
        C0060: "evaluate(health.slt.expense, net)"
        C0070: before + health.slt.expense
        C0080: health.slt.expense
      R0600:
        title: Revision
        C0030: before
        C0050: "before + evaluate(health.slt.revision, net)"
        C0060: "evaluate(health.slt.revision, net)"
        C0070: before + health.slt.revision
        C0080: health.slt.revision
      R0700:
        title: Diversification
        C0060: "evaluate(health.slt, net) - evaluate(health.slt.mortality, net) - evaluate(health.slt.longevity, net) - evaluate(health.slt.disability, net) - evaluate(health.slt.lapse, net) - evaluate(health.slt.expense, net) - evaluate(health.slt.revision, net)"
        C0080: health.slt - health.slt.mortality - health.slt.longevity - health.slt.disability - health.slt.lapse - health.slt.expense - health.slt.revision
      R0800: {title: SLT health underwriting risk, C0060: "evaluate(health.slt, net)", C0080: health.slt}
  S.26.04.01.03:
    title: NSLT health premium and reserve volumes
    needs: [health]
    source: *codes
    notice: *notice
    columns: {C0100: Standard deviation, C0140: Premium volume, C0150: Reserve volume, C0160: Geographical diversification, C0170: Volume}
    rows:
      R1000:
        title: Medical expense
        C0140: "health.nslt.premium_volume['medical_expense']"
        C0150: "health.nslt.reserve_volume['medical_expense']"
        C0160: "health.nslt.diversification['medical_expense']"
        C0170: "health.nslt.segment_volume['medical_expense']"
      R1010:
        title: Income protection
        C0140: "health.nslt.premium_volume['income_protection']"
        C0150: "health.nslt.reserve_volume['income_protection']"
        C0160: "health.nslt.diversification['income_protection']"
        C0170: "health.nslt.segment_volume['income_protection']"
      R1020:
        title: "Workers' compensation"
        C0140: "health.nslt.premium_volume['workers_compensation']"
        C0150: "health.nslt.reserve_volume['workers_compensation']"
        C0160: "health.nslt.diversification['workers_compensation']"
        C0170: "health.nslt.segment_volume['workers_compensation']"
      R1030:
        title: Non-proportional health
        C0140: "health.nslt.premium_volume['np_health']"
        C0150: "health.nslt.reserve_volume['np_health']"
        C0160: "health.nslt.diversification['np_health']"
        C0170: "health.nslt.segment_volume['np_health']"
      R1040: {title: All segments, C0170: health.nslt.volume}
      R1050: {title: Combined standard deviation, C0100: health.nslt.sigma}
  S.26.04.01.04:
    title: NSLT health premium and reserve risk
    needs: [health]
    source: *codes
    notice: *notice
    columns: {C0180: Charge}
    rows:
      R1100: {title: Premium and reserve risk, C0180: health.nslt.premium_reserve}
  S.26.04.01.05:
    title: NSLT health lapse risk
    needs: [health, obligations.net_best_estimate, obligations.net_claims]
    source: *codes
    notice: *notice
    let:
      before: sum(obligations.net_best_estimate - obligations.net_claims, where=obligation_line in ['medical_expense', 'income_protection', 'workers_compensation', 'np_health'])
    columns: {C0200: Liabilities before, C0220: Liabilities after, C0230: Charge}
    rows:
      R1200: {title: Lapse risk, C0200: before, C0220: before + health.nslt.lapse, C0230: health.nslt.lapse}
  S.26.04.01.06:
    title: NSLT health underwriting risk
    needs: [health]
    source: *codes
    notice: *notice
    columns: {C0240: Charge}
    rows:
      R1300: {title: Diversification, C0240: health.nslt - health.nslt.premium_reserve - health.nslt.lapse}
      R1400: {title: NSLT health underwriting risk, C0240: health.nslt}
  S.26.04.01.07:
    title: Health catastrophe risk
    needs: [health]
    source: *codes
    notice: *notice
    columns: {C0250: Net of profit sharing, C0260: Gross}
    rows:
      R1500:
        title: Mass accident
        C0250: "evaluate(health.catastrophe.mass_accident, net)"
        C0260: health.catastrophe.mass_accident
      R1510:
        title: Accident concentration
        C0250: "evaluate(health.catastrophe.concentration, net)"
        C0260: health.catastrophe.concentration
      R1520: {title: Pandemic, C0250: "evaluate(health.catastrophe.pandemic, net)", C0260: health.catastrophe.pandemic}
      R1530:
        title: Diversification
        C0250: "evaluate(health.catastrophe, net) - evaluate(health.catastrophe.mass_accident, net) - evaluate(health.catastrophe.concentration, net) - evaluate(health.catastrophe.pandemic, net)"
        C0260: health.catastrophe - health.catastrophe.mass_accident - health.catastrophe.concentration - health.catastrophe.pandemic
      R1540: {title: Health catastrophe risk, C0250: "evaluate(health.catastrophe, net)", C0260: health.catastrophe}
  S.26.04.01.08:
    title: Health underwriting risk
    needs: [health]
    source: *codes
    notice: *notice
    columns: {C0270: Net of profit sharing, C0280: Gross}
    rows:
      R1600:
        title: Diversification
        C0270: "health.net - evaluate(health.slt, net) - evaluate(health.nslt, net) - evaluate(health.catastrophe, net)"
        C0280: health - health.slt - health.nslt - health.catastrophe
      R1700: {title: Health underwriting risk, C0270: health.net, C0280: health}
  S.26.07.01.04:
    title: Inputs of the life and health simplifications
    needs: [bscr]
    source: *codes
    notice: *notice
    columns: {C0120: Capital at risk, C0130: Capital at risk a year on, C0140: Surrender strain, C0150: Best estimate, C0160: Rate, C0170: Rate a year on, C0180: Modified duration, C0190: Run-off period, C0200: Termination rate, C0210: Payments, C0220: Inflation}
    rows:
      R0100: {title: Mortality, C0120: life.mortality.capital_at_risk, C0160: life.mortality.rate, C0180: life.mortality.duration}
      R0110: {title: Longevity, C0150: life.longevity.best_estimate, C0160: life.longevity.rate, C0180: life.longevity.duration}
      R0120:
        title: Disability and morbidity
        C0120: life.disability.capital_at_risk
        C0130: life.disability.next_capital_at_risk
        C0150: life.disability.best_estimate
        C0160: life.disability.rate
        C0170: life.disability.next_rate
        C0180: life.disability.duration
        C0200: life.disability.termination_rate
      R0130: {title: Lapse rates rise, C0140: life.lapse.up.strain, C0160: life.lapse.up.rate, C0190: life.lapse.up.run_off}
      R0140: {title: Lapse rates fall, C0140: life.lapse.down.strain, C0160: life.lapse.down.rate, C0190: life.lapse.down.run_off}
      R0150: {title: Expense, C0180: life.expense.duration, C0210: life.expense.amount, C0220: life.expense.inflation}
      R0160: {title: Catastrophe, C0120: life.catastrophe.capital_at_risk}
      R0200:
        title: Health mortality
        C0120: health.slt.mortality.capital_at_risk
        C0160: health.slt.mortality.rate
        C0180: health.slt.mortality.duration
      R0210:
        title: Health longevity
        C0150: health.slt.longevity.best_estimate
        C0160: health.slt.longevity.rate
        C0180: health.slt.longevity.duration
      R0220:
        title: Medical expense
        C0180: health.slt.medical.duration
        C0210: health.slt.medical.amount
        C0220: health.slt.medical.inflation
      R0230:
        title: Income protection
        C0120: health.slt.income.capital_at_risk
        C0130: health.slt.income.next_capital_at_risk
        C0150: health.slt.income.best_estimate
        C0160: health.slt.income.rate
        C0170: health.slt.income.next_rate
        C0180: health.slt.income.duration
        C0200: health.slt.income.termination_rate
      R0240:
        title: Health lapse rates rise
        C0140: health.slt.lapse.up.strain
        C0160: health.slt.lapse.up.rate
        C0190: health.slt.lapse.up.run_off
      R0250:
        title: Health lapse rates fall
        C0140: health.slt.lapse.down.strain
        C0160: health.slt.lapse.down.rate
        C0190: health.slt.lapse.down.run_off
      R0260:
        title: Health expense
        C0180: health.slt.expense.duration
        C0210: health.slt.expense.amount
        C0220: health.slt.expense.inflation
  S.26.03.01.01:
    title: "Life underwriting risk, before and after each stress"
    needs: [life, obligations.net_best_estimate, mcr.life.guaranteed, mcr.life.discretionary, mcr.life.unit_linked, mcr.life.other]
    source: *codes
    when: not given(life)
    notice: >
      Under an underwriting stress, the liabilities before are the best estimate of all business of that kind, net
      of reinsurance, and those after are higher by the loss. The instructions ask only for the contracts that are
      sensitive to it. Without obligations by line, SLT health and lapses outside life start from nil.
    let:
      before: "mcr.life.guaranteed + mcr.life.discretionary + mcr.life.unit_linked + mcr.life.other - obligations.net_best_estimate['health_slt']"
    omits:
      - {methods: {life.mortality: simplified}, rows: [R0100]}
      - {methods: {life.longevity: simplified}, rows: [R0200]}
      - {methods: {life.disability: simplified}, rows: [R0300]}
      - {methods: {life.expense: simplified}, rows: [R0500]}
      - {methods: {life.catastrophe: simplified}, rows: [R0700]}
      - {methods: {life.lapse.up: simplified, life.lapse.down: simplified}, rows: [R0410, R0420]}
    columns: {C0030: Liabilities before, C0050: "Liabilities after, net of profit sharing", C0070: "Liabilities after, gross"}
    rows:
      R0100: {title: Mortality, C0030: before, C0050: "before + evaluate(life.mortality, net)", C0070: before + life.mortality}
      R0200: {title: Longevity, C0030: before, C0050: "before + evaluate(life.longevity, net)", C0070: before + life.longevity}
      R0300: {title: Disability and morbidity, C0030: before, C0050: "before + evaluate(life.disability, net)", C0070: before + life.disability}
      R0410: {title: Lapse rates rise, C0030: before, C0050: "before + evaluate(life.lapse.up, net)", C0070: before + life.lapse.up}
      R0420: {title: Lapse rates fall, C0030: before, C0050: "before + evaluate(life.lapse.down, net)", C0070: before + life.lapse.down}
      R0430: {title: Mass lapse, C0030: before, C0050: "before + evaluate(life.lapse.mass, net)", C0070: before + life.lapse.mass}
      R0500: {title: Expense, C0030: before, C0050: "before + evaluate(life.expense, net)", C0070: before + life.expense}
      R0600: {title: Revision, C0030: before, C0050: "before + evaluate(life.revision, net)", C0070: before + life.revision}
      R0700: {title: Catastrophe, C0030: before, C0050: "before + evaluate(life.catastrophe, net)", C0070: before + life.catastrophe}
