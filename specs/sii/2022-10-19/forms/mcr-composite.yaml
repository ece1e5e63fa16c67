format: 1
forms:
  S.28.02.01.01:
    title: Linear MCR for non-life obligations
    needs: [mcr, mcr.notional]
    when: "given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness']"
    source: &codes
      at: EIOPA taxonomies 2.8.2 and 2.10.0
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes, and Annex II of Implementing Regulation (EU) 2023/894, for what each cell holds
      unread: The taxonomy itself was not available.
    notice: &notice >
      EIOPA owns the copyright in the taxonomy that these codes come from. It is free of charge at
      https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en
    columns: {C0010: Non-life activities, C0020: Life activities}
    rows:
      R0010: {title: Result, C0010: "mcr.notional.linear.non_life['non_life']", C0020: "mcr.notional.linear.non_life['life']"}
  S.28.02.01.02:
    title: Non-life volumes for the MCR
    needs: [mcr, mcr.notional]
    when: "given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness']"
    source: *codes
    notice: *notice
    columns: {C0030: "Non-life activities, net best estimate", C0040: "Non-life activities, net written premiums", C0050: "Life activities, net best estimate", C0060: "Life activities, net written premiums"}
    rows:
      R0020:
        title: Medical expense
        C0030: "mcr.notional.provisions['non_life', 'medical_expense']"
        C0040: "mcr.notional.premiums['non_life', 'medical_expense']"
        C0050: "mcr.notional.provisions['life', 'medical_expense']"
        C0060: "mcr.notional.premiums['life', 'medical_expense']"
      R0030:
        title: Income protection
        C0030: "mcr.notional.provisions['non_life', 'income_protection']"
        C0040: "mcr.notional.premiums['non_life', 'income_protection']"
        C0050: "mcr.notional.provisions['life', 'income_protection']"
        C0060: "mcr.notional.premiums['life', 'income_protection']"
      R0040:
        title: "Workers' compensation"
        C0030: "mcr.notional.provisions['non_life', 'workers_compensation']"
        C0040: "mcr.notional.premiums['non_life', 'workers_compensation']"
        C0050: "mcr.notional.provisions['life', 'workers_compensation']"
        C0060: "mcr.notional.premiums['life', 'workers_compensation']"
      R0050:
        title: Motor liability
        C0030: "mcr.notional.provisions['non_life', 'motor_liability']"
        C0040: "mcr.notional.premiums['non_life', 'motor_liability']"
        C0050: "mcr.notional.provisions['life', 'motor_liability']"
        C0060: "mcr.notional.premiums['life', 'motor_liability']"
      R0060:
        title: Other motor
        C0030: "mcr.notional.provisions['non_life', 'other_motor']"
        C0040: "mcr.notional.premiums['non_life', 'other_motor']"
        C0050: "mcr.notional.provisions['life', 'other_motor']"
        C0060: "mcr.notional.premiums['life', 'other_motor']"
      R0070:
        title: "Marine, aviation and transport"
        C0030: "mcr.notional.provisions['non_life', 'marine_aviation_transport']"
        C0040: "mcr.notional.premiums['non_life', 'marine_aviation_transport']"
        C0050: "mcr.notional.provisions['life', 'marine_aviation_transport']"
        C0060: "mcr.notional.premiums['life', 'marine_aviation_transport']"
      R0080:
        title: Fire and other property damage
        C0030: "mcr.notional.provisions['non_life', 'fire']"
        C0040: "mcr.notional.premiums['non_life', 'fire']"
        C0050: "mcr.notional.provisions['life', 'fire']"
        C0060: "mcr.notional.premiums['life', 'fire']"
      R0090:
        title: General liability
        C0030: "mcr.notional.provisions['non_life', 'general_liability']"
        C0040: "mcr.notional.premiums['non_life', 'general_liability']"
        C0050: "mcr.notional.provisions['life', 'general_liability']"
        C0060: "mcr.notional.premiums['life', 'general_liability']"
      R0100:
        title: Credit and suretyship
        C0030: "mcr.notional.provisions['non_life', 'credit']"
        C0040: "mcr.notional.premiums['non_life', 'credit']"
        C0050: "mcr.notional.provisions['life', 'credit']"
        C0060: "mcr.notional.premiums['life', 'credit']"
      R0110:
        title: Legal expenses
        C0030: "mcr.notional.provisions['non_life', 'legal_expenses']"
        C0040: "mcr.notional.premiums['non_life', 'legal_expenses']"
        C0050: "mcr.notional.provisions['life', 'legal_expenses']"
        C0060: "mcr.notional.premiums['life', 'legal_expenses']"
      R0120:
        title: Assistance
        C0030: "mcr.notional.provisions['non_life', 'assistance']"
        C0040: "mcr.notional.premiums['non_life', 'assistance']"
        C0050: "mcr.notional.provisions['life', 'assistance']"
        C0060: "mcr.notional.premiums['life', 'assistance']"
      R0130:
        title: Miscellaneous
        C0030: "mcr.notional.provisions['non_life', 'miscellaneous']"
        C0040: "mcr.notional.premiums['non_life', 'miscellaneous']"
        C0050: "mcr.notional.provisions['life', 'miscellaneous']"
        C0060: "mcr.notional.premiums['life', 'miscellaneous']"
      R0140:
        title: Non-proportional health
        C0030: "mcr.notional.provisions['non_life', 'np_health']"
        C0040: "mcr.notional.premiums['non_life', 'np_health']"
        C0050: "mcr.notional.provisions['life', 'np_health']"
        C0060: "mcr.notional.premiums['life', 'np_health']"
      R0150:
        title: Non-proportional casualty
        C0030: "mcr.notional.provisions['non_life', 'np_casualty']"
        C0040: "mcr.notional.premiums['non_life', 'np_casualty']"
        C0050: "mcr.notional.provisions['life', 'np_casualty']"
        C0060: "mcr.notional.premiums['life', 'np_casualty']"
      R0160:
        title: "Non-proportional marine, aviation and transport"
        C0030: "mcr.notional.provisions['non_life', 'np_marine_aviation_transport']"
        C0040: "mcr.notional.premiums['non_life', 'np_marine_aviation_transport']"
        C0050: "mcr.notional.provisions['life', 'np_marine_aviation_transport']"
        C0060: "mcr.notional.premiums['life', 'np_marine_aviation_transport']"
      R0170:
        title: Non-proportional property
        C0030: "mcr.notional.provisions['non_life', 'np_property']"
        C0040: "mcr.notional.premiums['non_life', 'np_property']"
        C0050: "mcr.notional.provisions['life', 'np_property']"
        C0060: "mcr.notional.premiums['life', 'np_property']"
  S.28.02.01.03:
    title: Linear MCR for life obligations
    needs: [mcr, mcr.notional]
    when: "given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness']"
    source: *codes
    notice: *notice
    columns: {C0070: Non-life activities, C0080: Life activities}
    rows:
      R0200: {title: Result, C0070: "mcr.notional.linear.life['non_life']", C0080: "mcr.notional.linear.life['life']"}
  S.28.02.01.04:
    title: Life volumes for the MCR
    needs: [mcr, mcr.notional]
    when: "given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness']"
    source: *codes
    notice: *notice
    columns: {C0090: "Non-life activities, net best estimate", C0100: "Non-life activities, net capital at risk", C0110: "Life activities, net best estimate", C0120: "Life activities, net capital at risk"}
    rows:
      R0210:
        title: "Profit sharing, guaranteed benefits"
        C0090: "max(mcr.non_life_activity.guaranteed, 0)"
        C0110: "max(mcr.life.guaranteed - mcr.non_life_activity.guaranteed, 0)"
      R0220:
        title: "Profit sharing, discretionary benefits"
        C0090: "max(mcr.non_life_activity.discretionary, 0)"
        C0110: "max(mcr.life.discretionary - mcr.non_life_activity.discretionary, 0)"
      R0230:
        title: Index-linked and unit-linked
        C0090: "max(mcr.non_life_activity.unit_linked, 0)"
        C0110: "max(mcr.life.unit_linked - mcr.non_life_activity.unit_linked, 0)"
      R0240:
        title: Other life and health
        C0090: "max(mcr.non_life_activity.other, 0)"
        C0110: "max(mcr.life.other - mcr.non_life_activity.other, 0)"
      R0250:
        title: All life obligations
        C0100: mcr.non_life_activity.capital_at_risk
        C0120: mcr.life.capital_at_risk - mcr.non_life_activity.capital_at_risk
  S.28.02.01.05:
    title: MCR
    needs: [mcr, mcr.notional]
    when: "given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness']"
    source: *codes
    notice: *notice
    columns: {C0130: Amount}
    rows:
      R0300: {title: Linear MCR, C0130: mcr.linear}
      R0310: {title: SCR, C0130: scr}
      R0320: {title: Cap, C0130: mcr.cap}
      R0330: {title: Floor, C0130: mcr.floor}
      R0340: {title: Combined MCR, C0130: mcr.combined}
      R0350: {title: Absolute floor, C0130: mcr.absolute_floor}
      R0400: {title: MCR, C0130: mcr}
  S.28.02.01.06:
    title: Notional MCR of each activity
    needs: [mcr, mcr.notional]
    when: "given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness']"
    source: *codes
    notice: *notice
    columns: {C0140: Non-life activities, C0150: Life activities}
    rows:
      R0500: {title: Linear MCR, C0140: "mcr.notional.linear['non_life']", C0150: "mcr.notional.linear['life']"}
      R0510: {title: SCR before the add-on, C0140: "mcr.notional.scr['non_life']", C0150: "mcr.notional.scr['life']"}
      R0520: {title: Cap, C0140: "mcr.notional.cap['non_life']", C0150: "mcr.notional.cap['life']"}
      R0530: {title: Floor, C0140: "mcr.notional.floor['non_life']", C0150: "mcr.notional.floor['life']"}
      R0540: {title: Combined MCR, C0140: "mcr.notional.combined['non_life']", C0150: "mcr.notional.combined['life']"}
      R0550:
        title: Absolute floor
        C0140: "mcr.notional.absolute_floor['non_life']"
        C0150: "mcr.notional.absolute_floor['life']"
      R0560: {title: MCR, C0140: "mcr.notional['non_life']", C0150: "mcr.notional['life']"}
