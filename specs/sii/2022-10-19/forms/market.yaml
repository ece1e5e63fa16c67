format: 1
forms:
  S.26.01.01.01:
    title: "Market risk, the listed assets before and after each shock"
    needs: [market]
    source: &codes
      at: EIOPA taxonomy 2.8.2
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes and labels
      unread: The taxonomy itself was not available. The cells were not checked against the instructions for filling them.
    notice: &notice >
      EIOPA owns the copyright in the taxonomy that these codes come from. It is free of charge at
      https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en
    columns: {C0020: Assets before, C0040: Assets after}
    rows:
      R0210:
        title: Type 1 equities
        C0020: "sum(assets.exposure, over=assets, where=assets.class_of_kind[assets.kind] == 'type1')"
        C0040: "sum(assets.exposure - assets.exposure * market.equity.sign * market.equity.stress, over=assets, where=assets.class_of_kind[assets.kind] == 'type1')"
      R0250:
        title: Type 2 equities
        C0020: "sum(assets.exposure, over=assets, where=assets.class_of_kind[assets.kind] == 'type2')"
        C0040: "sum(assets.exposure - assets.exposure * market.equity.sign * market.equity.stress, over=assets, where=assets.class_of_kind[assets.kind] == 'type2')"
      R0291:
        title: Infrastructure corporate equities
        C0020: "sum(assets.exposure, over=assets, where=assets.class_of_kind[assets.kind] == 'infrastructure_corporate')"
        C0040: "sum(assets.exposure - assets.exposure * market.equity.sign * market.equity.stress, over=assets, where=assets.class_of_kind[assets.kind] == 'infrastructure_corporate')"
      R0292:
        title: Infrastructure project equities
        C0020: "sum(assets.exposure, over=assets, where=assets.class_of_kind[assets.kind] == 'infrastructure')"
        C0040: "sum(assets.exposure - assets.exposure * market.equity.sign * market.equity.stress, over=assets, where=assets.class_of_kind[assets.kind] == 'infrastructure')"
      R0300:
        title: Property
        C0020: "sum(assets.exposure, over=assets, where=assets.class_of_kind[assets.kind] == 'property')"
        C0040: "sum(assets.exposure * (1 - market.property.shock), over=assets, where=assets.class_of_kind[assets.kind] == 'property')"
      R0410:
        title: Bonds and loans
        C0020: "sum(assets.exposure, over=assets, where=assets.class_of_kind[assets.kind] == 'bonds')"
        C0040: "sum(assets.exposure * (1 - market.spread.stress), over=assets, where=assets.class_of_kind[assets.kind] == 'bonds')"
      R0450:
        title: Securitisations
        C0020: "sum(assets.exposure, over=assets, where=assets.class_of_kind[assets.kind] == 'securitisation')"
        C0040: "sum(assets.exposure * (1 - market.spread.stress), over=assets, where=assets.class_of_kind[assets.kind] == 'securitisation')"
      R0500: {title: Base of concentration risk, C0020: market.concentration.base}
  S.26.01.01.02:
    title: Market risk
    needs: [market]
    source: *codes
    notice: *notice
    columns: {C0060: Net of profit sharing, C0080: Gross}
    rows:
      R0100: {title: Interest rate risk, C0060: "evaluate(market.interest, net)", C0080: market.interest}
      R0110: {title: Rates fall, C0060: "evaluate(market.interest.down, net)", C0080: market.interest.down}
      R0120: {title: Rates rise, C0060: "evaluate(market.interest.up, net)", C0080: market.interest.up}
      R0200: {title: Equity risk, C0060: "evaluate(market.equity, net)", C0080: market.equity}
      R0210: {title: Type 1 equities, C0060: "evaluate(market.equity.type1, net)", C0080: market.equity.type1}
      R0250: {title: Type 2 equities, C0060: "evaluate(market.equity.type2, net)", C0080: market.equity.type2}
      R0291:
        title: Infrastructure corporate equities
        C0060: "evaluate(market.equity.infrastructure_corporate, net)"
        C0080: market.equity.infrastructure_corporate
      R0292:
        title: Infrastructure project equities
        C0060: "evaluate(market.equity.infrastructure, net)"
        C0080: market.equity.infrastructure
      R0300: {title: Property risk, C0060: "evaluate(market.property, net)", C0080: market.property}
      R0400: {title: Spread risk, C0060: "evaluate(market.spread, net)", C0080: market.spread}
      R0410: {title: Bonds and loans, C0060: "evaluate(market.spread.bonds, net)", C0080: market.spread.bonds}
      R0420:
        title: Credit derivatives
        C0060: "evaluate(market.spread.credit_derivatives, net)"
        C0080: market.spread.credit_derivatives
      R0430:
        title: "Credit derivatives, spreads fall"
        C0060: "evaluate(market.spread.credit_derivatives.down, net)"
        C0080: market.spread.credit_derivatives.down
      R0440:
        title: "Credit derivatives, spreads rise"
        C0060: "evaluate(market.spread.credit_derivatives.up, net)"
        C0080: market.spread.credit_derivatives.up
      R0450: {title: Securitisations, C0060: "evaluate(market.spread.securitisation, net)", C0080: market.spread.securitisation}
      R0500: {title: Concentration risk, C0060: "evaluate(market.concentration, net)", C0080: market.concentration}
      R0600: {title: Currency risk, C0060: "evaluate(market.currency, net)", C0080: market.currency}
      R0700:
        title: Diversification
        C0060: "market.net - evaluate(market.interest, net) - evaluate(market.equity, net) - evaluate(market.property, net) - evaluate(market.spread, net) - evaluate(market.concentration, net) - evaluate(market.currency, net)"
        C0080: market - market.interest - market.equity - market.property - market.spread - market.concentration - market.currency
      R0800: {title: Market risk, C0060: market.net, C0080: market}
  S.26.02.01.01:
    title: Counterparty default risk
    needs: [default]
    ranked_by: default.name.lgd
    source: *codes
    notice: *notice
    columns: {C0020: Name, C0050: Loss given default, C0060: Probability of default, C0070: Net of profit sharing, C0080: Gross}
    rows:
      R0100: {title: Type 1 exposures, C0080: default.type1}
      R0110: {title: Single name 1, rank: 1, C0020: counterparty_name, C0050: default.name.lgd, C0060: default.name.pd}
      R0120: {title: Single name 2, rank: 2, C0020: counterparty_name, C0050: default.name.lgd, C0060: default.name.pd}
      R0130: {title: Single name 3, rank: 3, C0020: counterparty_name, C0050: default.name.lgd, C0060: default.name.pd}
      R0140: {title: Single name 4, rank: 4, C0020: counterparty_name, C0050: default.name.lgd, C0060: default.name.pd}
      R0150: {title: Single name 5, rank: 5, C0020: counterparty_name, C0050: default.name.lgd, C0060: default.name.pd}
      R0160: {title: Single name 6, rank: 6, C0020: counterparty_name, C0050: default.name.lgd, C0060: default.name.pd}
      R0170: {title: Single name 7, rank: 7, C0020: counterparty_name, C0050: default.name.lgd, C0060: default.name.pd}
      R0180: {title: Single name 8, rank: 8, C0020: counterparty_name, C0050: default.name.lgd, C0060: default.name.pd}
      R0190: {title: Single name 9, rank: 9, C0020: counterparty_name, C0050: default.name.lgd, C0060: default.name.pd}
      R0200: {title: Single name 10, rank: 10, C0020: counterparty_name, C0050: default.name.lgd, C0060: default.name.pd}
      R0300: {title: Type 2 exposures, C0080: default.type2}
      R0310: {title: Overdue from intermediaries, C0050: default.type2.overdue_lgd}
      R0320: {title: Other type 2 exposures, C0050: default.type2.other_lgd}
      R0330: {title: Diversification, C0080: default - default.type1 - default.type2}
      R0400: {title: Counterparty default risk, C0070: default.net, C0080: default}
  S.26.07.01.01:
    title: Simplified spread risk
    needs: [market]
    source: *codes
    notice: *notice
    columns: {C0010: Step 0, C0020: Step 1, C0030: Step 2, C0040: Step 3, C0050: Step 4, C0060: Step 5, C0070: Step 6, C0080: Unrated}
    rows:
      R0010:
        title: Market value
        C0010: "market.spread.simplified_value['0']"
        C0020: "market.spread.simplified_value['1']"
        C0030: "market.spread.simplified_value['2']"
        C0040: "market.spread.simplified_value['3']"
        C0050: "market.spread.simplified_value['4']"
        C0060: "market.spread.simplified_value['5']"
        C0070: "market.spread.simplified_value['6']"
        C0080: "market.spread.simplified_value['unrated']"
  S.26.07.01.02:
    title: "Simplified spread risk, unit-linked guarantees"
    needs: [market]
    source: *codes
    notice: *notice
    columns: {C0090: Amount}
    rows:
      R0030: {title: Rise in unit-linked provisions, C0090: market.spread.unit_linked_guarantees}
