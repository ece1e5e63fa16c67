format: 1
forms:
  S.26.05.01.01:
    title: Non-life premium and reserve volumes
    needs: [non_life]
    source: &codes
      at: EIOPA taxonomies 2.8.2 and 2.10.0
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes, and Annex II of Implementing Regulation (EU) 2023/894, for what each cell holds
      unread: The taxonomy itself was not available.
    notice: &notice >
      EIOPA owns the copyright in the taxonomy that these codes come from. It is free of charge at
      https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en
    columns: {C0020: Standard deviation, C0060: Premium volume, C0070: Reserve volume, C0080: Geographical diversification, C0090: Volume}
    rows:
      R0100:
        title: Motor liability
        C0060: "non_life.premium_volume['motor_liability']"
        C0070: "non_life.reserve_volume['motor_liability']"
        C0080: "non_life.diversification['motor_liability']"
        C0090: "non_life.segment_volume['motor_liability']"
      R0110:
        title: Other motor
        C0060: "non_life.premium_volume['other_motor']"
        C0070: "non_life.reserve_volume['other_motor']"
        C0080: "non_life.diversification['other_motor']"
        C0090: "non_life.segment_volume['other_motor']"
      R0120:
        title: "Marine, aviation and transport"
        C0060: "non_life.premium_volume['marine_aviation_transport']"
        C0070: "non_life.reserve_volume['marine_aviation_transport']"
        C0080: "non_life.diversification['marine_aviation_transport']"
        C0090: "non_life.segment_volume['marine_aviation_transport']"
      R0130:
        title: Fire and other property damage
        C0060: "non_life.premium_volume['fire']"
        C0070: "non_life.reserve_volume['fire']"
        C0080: "non_life.diversification['fire']"
        C0090: "non_life.segment_volume['fire']"
      R0140:
        title: General liability
        C0060: "non_life.premium_volume['general_liability']"
        C0070: "non_life.reserve_volume['general_liability']"
        C0080: "non_life.diversification['general_liability']"
        C0090: "non_life.segment_volume['general_liability']"
      R0150:
        title: Credit and suretyship
        C0060: "non_life.premium_volume['credit']"
        C0070: "non_life.reserve_volume['credit']"
        C0080: "non_life.diversification['credit']"
        C0090: "non_life.segment_volume['credit']"
      R0160:
        title: Legal expenses
        C0060: "non_life.premium_volume['legal_expenses']"
        C0070: "non_life.reserve_volume['legal_expenses']"
        C0080: "non_life.diversification['legal_expenses']"
        C0090: "non_life.segment_volume['legal_expenses']"
      R0170:
        title: Assistance
        C0060: "non_life.premium_volume['assistance']"
        C0070: "non_life.reserve_volume['assistance']"
        C0080: "non_life.diversification['assistance']"
        C0090: "non_life.segment_volume['assistance']"
      R0180:
        title: Miscellaneous
        C0060: "non_life.premium_volume['miscellaneous']"
        C0070: "non_life.reserve_volume['miscellaneous']"
        C0080: "non_life.diversification['miscellaneous']"
        C0090: "non_life.segment_volume['miscellaneous']"
      R0190:
        title: Non-proportional property
        C0060: "non_life.premium_volume['np_property']"
        C0070: "non_life.reserve_volume['np_property']"
        C0080: "non_life.diversification['np_property']"
        C0090: "non_life.segment_volume['np_property']"
      R0200:
        title: Non-proportional casualty
        C0060: "non_life.premium_volume['np_casualty']"
        C0070: "non_life.reserve_volume['np_casualty']"
        C0080: "non_life.diversification['np_casualty']"
        C0090: "non_life.segment_volume['np_casualty']"
      R0210:
        title: "Non-proportional marine, aviation and transport"
        C0060: "non_life.premium_volume['np_marine_aviation_transport']"
        C0070: "non_life.reserve_volume['np_marine_aviation_transport']"
        C0080: "non_life.diversification['np_marine_aviation_transport']"
        C0090: "non_life.segment_volume['np_marine_aviation_transport']"
      R0220: {title: All segments, C0090: non_life.volume}
      R0230: {title: Combined standard deviation, C0020: non_life.sigma}
  S.26.05.01.02:
    title: Non-life premium and reserve risk
    needs: [non_life]
    source: *codes
    notice: *notice
    columns: {C0100: Charge}
    rows:
      R0300: {title: Premium and reserve risk, C0100: non_life.premium_reserve}
  S.26.05.01.03:
    title: Non-life lapse risk
    needs: [non_life, obligations.net_best_estimate, obligations.net_claims]
    source: *codes
    notice: *notice
    let:
      before: sum(obligations.net_best_estimate - obligations.net_claims, where=obligation_line not in ['medical_expense', 'income_protection', 'workers_compensation', 'np_health', 'with_profit', 'discretionary', 'other_life', 'health_slt'])
    columns: {C0120: Liabilities before, C0140: Liabilities after, C0150: Charge}
    rows:
      R0400: {title: Lapse risk, C0120: before, C0140: before + non_life.lapse, C0150: non_life.lapse}
  S.26.05.01.04:
    title: Non-life underwriting risk
    needs: [non_life]
    source: *codes
    notice: *notice
    columns: {C0160: Charge}
    rows:
      R0500: {title: Catastrophe risk, C0160: non_life.catastrophe}
      R0600: {title: Diversification, C0160: non_life - non_life.premium_reserve - non_life.lapse - non_life.catastrophe}
      R0700: {title: Non-life underwriting risk, C0160: non_life}
