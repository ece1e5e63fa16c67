format: 1
formats:
  # A figure is a row's code, and the name of its column unless that is `value`. A list is a sum.
  filing:
    title: Figures of the templates in a solvency and financial condition report
    source: {at: "EIOPA's Data Point Model 2.8.2, row and column codes", confirmed: text}
    reader: filings
    codes:
      template: '\b([A-Z]{1,2})[._](\d\d)[._](\d\d)(?!\d)'
      row: 'R\d{4}'
      column: 'C\d{4}'
      flat: '([a-z]+\d+)_(R\d{4})(_\w+)?'
    templates:
      S.25.01:
        prefix: s25
        columns: {value: [C0040, C0100, C0110]}
        gives: scr
        inputs:
          market: R0010
          default: R0020
          life: R0030
          health: R0040
          non_life: R0050
          intangibles: R0070
          operational: R0130
          adjustment.technical_provisions: R0140
          adjustment.deferred_taxes: R0150
          capital_add_on: R0210
        totals:
          R0100: [R0010, R0020, R0030, R0040, R0050, R0060, R0070]
          R0200: [R0100, R0130, R0140, R0150]
          R0220: [R0200, R0210]
      S.28.01:
        prefix: s28
        columns: {value: [C0050, C0060, C0070], tp: C0020, prem: C0030}
        inputs:
          mcr.life.guaranteed: R0210
          mcr.life.discretionary: R0220
          mcr.life.unit_linked: R0230
          mcr.life.other: R0240
          mcr.life.capital_at_risk: R0250
          mcr.absolute_floor: R0350
        otherwise: {scr: R0310}  # unless another template of the filing gives it
        tables:
          mcr.volumes:
            label: line
            columns: {tp: provisions, prem: premiums}
            rows: &lines
              R0020: medical_expense
              R0030: income_protection
              R0040: workers_compensation
              R0050: motor_liability
              R0060: other_motor
              R0070: marine_aviation_transport
              R0080: fire
              R0090: general_liability
              R0100: credit
              R0110: legal_expenses
              R0120: assistance
              R0130: miscellaneous
              R0140: np_health
              R0150: np_casualty
              R0160: np_marine_aviation_transport
              R0170: np_property
      S.28.02:
        prefix: s2802
        columns:
          value: C0130
          tp: C0030
          prem: C0040
          life_tp: C0050
          life_prem: C0060
          non_life: [C0090, C0100]
          life: [C0110, C0120]
        inputs:
          mcr.life.guaranteed: [R0210_non_life, R0210_life]
          mcr.life.discretionary: [R0220_non_life, R0220_life]
          mcr.life.unit_linked: [R0230_non_life, R0230_life]
          mcr.life.other: [R0240_non_life, R0240_life]
          mcr.life.capital_at_risk: [R0250_non_life, R0250_life]
          mcr.non_life_activity.guaranteed: R0210_non_life
          mcr.non_life_activity.discretionary: R0220_non_life
          mcr.non_life_activity.unit_linked: R0230_non_life
          mcr.non_life_activity.other: R0240_non_life
          mcr.non_life_activity.capital_at_risk: R0250_non_life
          mcr.absolute_floor: R0350
        otherwise: {scr: R0310}
        tables:
          mcr.volumes:
            - {label: line, columns: {tp: provisions, prem: premiums}, rows: *lines, set: {activity: non_life}}
            - {label: line, columns: {life_tp: provisions, life_prem: premiums}, rows: *lines, set: {activity: life}}
      S.23.01:
        prefix: s23
        columns: {t1u: C0020, t1r: C0030, t2: C0040, t3: C0050}
        inputs:
          own_funds.tier1_unrestricted: R0500_t1u
          own_funds.tier1_restricted: R0500_t1r
          own_funds.tier2: R0510_t2
          own_funds.ancillary_tier2: [R0500_t2, -R0510_t2]
          own_funds.tier3: R0500_t3
