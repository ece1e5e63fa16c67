format: 1
forms:
  S.28.01.01.01:
    title: Linear MCR for non-life obligations
    needs: [mcr]
    when: "not (given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness'])"
    source: &codes
      at: EIOPA taxonomies 2.8.2 and 2.10.0
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes, and Annex II of Implementing Regulation (EU) 2023/894, for what each cell holds
      unread: The taxonomy itself was not available.
    notice: &notice >
      EIOPA owns the copyright in the taxonomy that these codes come from. It is free of charge at
      https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en
    columns: {C0010: Amount}
    rows:
      R0010: {title: Result, C0010: mcr.linear.non_life}
  S.28.01.01.02:
    title: Non-life volumes for the MCR
    needs: [mcr]
    when: "not (given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness'])"
    source: *codes
    notice: *notice
    columns: {C0020: Net best estimate, C0030: Net written premiums}
    rows:
      R0020: {title: Medical expense, C0020: "mcr.provisions['medical_expense']", C0030: "mcr.premiums['medical_expense']"}
      R0030: {title: Income protection, C0020: "mcr.provisions['income_protection']", C0030: "mcr.premiums['income_protection']"}
      R0040:
        title: "Workers' compensation"
        C0020: "mcr.provisions['workers_compensation']"
        C0030: "mcr.premiums['workers_compensation']"
      R0050: {title: Motor liability, C0020: "mcr.provisions['motor_liability']", C0030: "mcr.premiums['motor_liability']"}
      R0060: {title: Other motor, C0020: "mcr.provisions['other_motor']", C0030: "mcr.premiums['other_motor']"}
      R0070:
        title: "Marine, aviation and transport"
        C0020: "mcr.provisions['marine_aviation_transport']"
        C0030: "mcr.premiums['marine_aviation_transport']"
      R0080: {title: Fire and other property damage, C0020: "mcr.provisions['fire']", C0030: "mcr.premiums['fire']"}
      R0090: {title: General liability, C0020: "mcr.provisions['general_liability']", C0030: "mcr.premiums['general_liability']"}
      R0100: {title: Credit and suretyship, C0020: "mcr.provisions['credit']", C0030: "mcr.premiums['credit']"}
      R0110: {title: Legal expenses, C0020: "mcr.provisions['legal_expenses']", C0030: "mcr.premiums['legal_expenses']"}
      R0120: {title: Assistance, C0020: "mcr.provisions['assistance']", C0030: "mcr.premiums['assistance']"}
      R0130: {title: Miscellaneous, C0020: "mcr.provisions['miscellaneous']", C0030: "mcr.premiums['miscellaneous']"}
      R0140: {title: Non-proportional health, C0020: "mcr.provisions['np_health']", C0030: "mcr.premiums['np_health']"}
      R0150: {title: Non-proportional casualty, C0020: "mcr.provisions['np_casualty']", C0030: "mcr.premiums['np_casualty']"}
      R0160:
        title: "Non-proportional marine, aviation and transport"
        C0020: "mcr.provisions['np_marine_aviation_transport']"
        C0030: "mcr.premiums['np_marine_aviation_transport']"
      R0170: {title: Non-proportional property, C0020: "mcr.provisions['np_property']", C0030: "mcr.premiums['np_property']"}
  S.28.01.01.03:
    title: Linear MCR for life obligations
    needs: [mcr]
    when: "not (given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness'])"
    source: *codes
    notice: *notice
    columns: {C0040: Amount}
    rows:
      R0200: {title: Result, C0040: mcr.linear.life}
  S.28.01.01.04:
    title: Life volumes for the MCR
    needs: [mcr]
    when: "not (given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness'])"
    source: *codes
    notice: *notice
    columns: {C0050: Net best estimate, C0060: Net capital at risk}
    rows:
      R0210: {title: "Profit sharing, guaranteed benefits", C0050: "max(mcr.life.guaranteed, 0)"}
      R0220: {title: "Profit sharing, discretionary benefits", C0050: "max(mcr.life.discretionary, 0)"}
      R0230: {title: Index-linked and unit-linked, C0050: "max(mcr.life.unit_linked, 0)"}
      R0240: {title: Other life and health, C0050: "max(mcr.life.other, 0)"}
      R0250: {title: All life obligations, C0060: mcr.life.capital_at_risk}
  S.28.01.01.05:
    title: MCR
    needs: [mcr]
    when: "not (given(mcr.undertaking) and mcr.undertaking in ['composite', 'life_accident_sickness'])"
    source: *codes
    notice: *notice
    columns: {C0070: Amount}
    rows:
      R0300: {title: Linear MCR, C0070: mcr.linear}
      R0310: {title: SCR, C0070: scr}
      R0320: {title: Cap, C0070: mcr.cap}
      R0330: {title: Floor, C0070: mcr.floor}
      R0340: {title: Combined MCR, C0070: mcr.combined}
      R0350: {title: Absolute floor, C0070: mcr.absolute_floor}
      R0400: {title: MCR, C0070: mcr}
