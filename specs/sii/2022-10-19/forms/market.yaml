format: 1
forms:
  S.26.01.01.02:
    title: Market risk
    needs: [market]
    source: &codes
      at: EIOPA taxonomies 2.8.2 and 2.10.0
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes, and Annex II of Implementing Regulation (EU) 2023/894, for what each cell holds
      unread: The taxonomy itself was not available.
    notice: &notice >
      EIOPA owns the copyright in the taxonomy that these codes come from. It is free of charge at
      https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en
    let:
      up: market.currency.up
      down: market.currency.down
      net_up: market.currency.up.net
      net_down: market.currency.down.net
      rises: net_up > net_down or net_up == net_down and up >= down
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
      R0610: {title: Currencies whose rise is worse, C0060: "sum(net_up, where=rises)", C0080: "sum(up, where=rises)"}
      R0620: {title: Currencies whose fall is worse, C0060: "sum(net_down, where=not rises)", C0080: "sum(down, where=not rises)"}
      R0700:
        title: Diversification
        C0060: "market.net - evaluate(market.interest, net) - evaluate(market.equity, net) - evaluate(market.property, net) - evaluate(market.spread, net) - evaluate(market.concentration, net) - evaluate(market.currency, net)"
        C0080: market - market.interest - market.equity - market.property - market.spread - market.concentration - market.currency
      R0800: {title: Market risk, C0060: market.net, C0080: market}
  S.26.02.01.01:
    title: Counterparty default risk
    needs: [default]
    ranked_by: default.name.lgd
    let: {code: "first(counterparties.id, over=counterparties, by=counterparty_name)"}
    source: *codes
    notice: *notice
    omits:
      - {methods: {default.name.pd: grouped, default.type1: simplified}, rows: [R0110, R0120, R0130, R0140, R0150, R0160, R0170, R0180, R0190, R0200]}
    columns: {C0020: Name, C0030: "Your code, to replace by the LEI", C0050: Loss given default, C0060: Probability of default, C0070: Net of profit sharing, C0080: Gross}
    rows:
      R0100: {title: Type 1 exposures, C0080: default.type1}
      R0110: {title: Single name 1, rank: 1, C0020: counterparty_name, C0030: code, C0050: default.name.lgd, C0060: default.name.pd}
      R0120: {title: Single name 2, rank: 2, C0020: counterparty_name, C0030: code, C0050: default.name.lgd, C0060: default.name.pd}
      R0130: {title: Single name 3, rank: 3, C0020: counterparty_name, C0030: code, C0050: default.name.lgd, C0060: default.name.pd}
      R0140: {title: Single name 4, rank: 4, C0020: counterparty_name, C0030: code, C0050: default.name.lgd, C0060: default.name.pd}
      R0150: {title: Single name 5, rank: 5, C0020: counterparty_name, C0030: code, C0050: default.name.lgd, C0060: default.name.pd}
      R0160: {title: Single name 6, rank: 6, C0020: counterparty_name, C0030: code, C0050: default.name.lgd, C0060: default.name.pd}
      R0170: {title: Single name 7, rank: 7, C0020: counterparty_name, C0030: code, C0050: default.name.lgd, C0060: default.name.pd}
      R0180: {title: Single name 8, rank: 8, C0020: counterparty_name, C0030: code, C0050: default.name.lgd, C0060: default.name.pd}
      R0190: {title: Single name 9, rank: 9, C0020: counterparty_name, C0030: code, C0050: default.name.lgd, C0060: default.name.pd}
      R0200: {title: Single name 10, rank: 10, C0020: counterparty_name, C0030: code, C0050: default.name.lgd, C0060: default.name.pd}
      R0300: {title: Type 2 exposures, C0080: default.type2}
      R0310: {title: Overdue from intermediaries, C0050: default.type2.overdue_lgd}
      R0320: {title: Other type 2 exposures, C0050: default.type2.other_lgd}
      R0330: {title: Diversification, C0080: default - default.type1 - default.type2}
      R0400: {title: Counterparty default risk, C0070: default.net, C0080: default}
  S.26.07.01.01:
    title: Simplified spread risk
    methods: {market.spread.bonds: simplified}
    needs: [market]
    source: *codes
    notice: *notice
    let:
      weighted: "sum(assets.at_risk * assets.duration, over=assets, by=market.spread.step, where=assets.class_of_kind[assets.kind] == 'bonds' and market.spread.needs_duration[assets.kind])"
      duration: weighted / market.spread.simplified_value if market.spread.simplified_value > 0 else 0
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
      R0020:
        title: Modified duration
        C0010: "sum(duration, where=cqs == '0')"
        C0020: "sum(duration, where=cqs == '1')"
        C0030: "sum(duration, where=cqs == '2')"
        C0040: "sum(duration, where=cqs == '3')"
        C0050: "sum(duration, where=cqs == '4')"
        C0060: "sum(duration, where=cqs == '5')"
        C0070: "sum(duration, where=cqs == '6')"
        C0080: "sum(duration, where=cqs == 'unrated')"
  S.26.07.01.02:
    title: "Simplified spread risk, unit-linked guarantees"
    methods: {market.spread.bonds: simplified}
    needs: [market]
    source: *codes
    notice: *notice
    columns: {C0090: Amount}
    rows:
      R0030: {title: Rise in unit-linked provisions, C0090: market.spread.unit_linked_guarantees}
  S.26.01.01.01:
    title: "Market risk, before and after each shock"
    needs: [market]
    source: *codes
    notice: >
      In S.26.01 the assets after a shock include the gain or loss on derivatives. The liabilities under an equity,
      property or spread shock are those of unit-linked contracts, and under a change of rates they are net of
      reinsurance. Every other effect is in the assets after the shock, such as a matching portfolio's relief. Where a
      change of rates is charged, a gain in another currency is shown only as far as it counts. Credit derivatives
      show only their loss.
    let:
      held: assets.exposure - assets.deducted  # what is deducted from own funds bears no shock
      fall: held * market.equity.sign * market.equity.stress
      class_of: "assets.class_of_kind[assets.kind]"
      sensitive: "sum(held, where=class_of in ['bonds', 'securitisation'] and not assets.linked)"
      owed: sum(valuation.liabilities)
      lost_down: "market.interest.down if market.interest.down > 0 else sum(market.interest.loss[currency, 'down'])"
      lost_up: "market.interest.up if market.interest.up > 0 else sum(market.interest.loss[currency, 'up'])"
      owed_abroad: "sum(market.currency.liabilities + valuation.liabilities, where=currency != case.currency)"
      move: sum(market.currency.shock * (market.currency.liabilities + valuation.liabilities))
      has_own: has_row(market.currency.results, currency)
      # A gain is not in the charge. It is the case's own result, or the shock on the position.
      lost_on_rise: "market.currency.up if market.currency.up > 0 else market.currency.results.up[currency] if has_own else min(-market.currency.shock * market.currency.position, 0)"
      lost_on_fall: "market.currency.down if market.currency.down > 0 else market.currency.results.down[currency] if has_own else min(market.currency.shock * market.currency.position, 0)"
      held_abroad: "sum(market.currency.position, where=currency != case.currency) + owed_abroad"
    omits:
      - {methods: {market.interest.loss: captive}, rows: [R0110, R0120]}
      - {methods: {market.spread.bonds: simplified}, rows: [R0410]}
      - {methods: {market.spread.bonds: captive}, rows: [R0410]}
    columns: {C0020: Assets before, C0030: Liabilities before, C0040: Assets after, C0050: "Liabilities after, net of profit sharing", C0070: "Liabilities after, gross"}
    rows:
      R0110:
        title: Rates fall
        C0020: sensitive
        C0030: owed
        C0040: "sensitive - owed + sum(evaluate(valuation.liabilities, curve_down)) - lost_down"
        C0050: "sum(evaluate(valuation.liabilities, curve_down)) - market.interest.down + evaluate(market.interest.down, net)"
        C0070: "sum(evaluate(valuation.liabilities, curve_down))"
      R0120:
        title: Rates rise
        C0020: sensitive
        C0030: owed
        C0040: "sensitive - owed + sum(evaluate(valuation.liabilities, curve_up)) - lost_up"
        C0050: "sum(evaluate(valuation.liabilities, curve_up)) - market.interest.up + evaluate(market.interest.up, net)"
        C0070: "sum(evaluate(valuation.liabilities, curve_up))"
      R0210:
        title: Type 1 equities
        C0020: "sum(held, where=class_of == 'type1')"
        C0030: "sum(held, where=class_of == 'type1' and assets.linked)"
        C0040: "sum(held, where=class_of == 'type1') - sum(fall, where=class_of == 'type1' and assets.linked) - market.equity.type1"
        C0050: "sum(held, where=class_of == 'type1' and assets.linked) - sum(fall, where=class_of == 'type1' and assets.linked) - market.equity.type1 + evaluate(market.equity.type1, net)"
        C0070: "sum(held, where=class_of == 'type1' and assets.linked) - sum(fall, where=class_of == 'type1' and assets.linked)"
      R0221:
        title: At the standard shock
        C0020: "sum(held, where=class_of == 'type1') - sum(held, where=assets.kind in ['strategic_equity_type1', 'long_term_equity_type1', 'duration_equity_type1'])"
        C0040: "sum(held, where=class_of == 'type1') - sum(fall, where=class_of == 'type1' and assets.linked) - market.equity.type1 - sum(held - fall, where=assets.kind in ['strategic_equity_type1', 'long_term_equity_type1', 'duration_equity_type1'])"
      R0230:
        title: Strategic
        C0020: "sum(held, where=assets.kind == 'strategic_equity_type1')"
        C0040: "sum(held - fall, where=assets.kind == 'strategic_equity_type1')"
      R0231:
        title: Long-term
        C0020: "sum(held, where=assets.kind == 'long_term_equity_type1')"
        C0040: "sum(held - fall, where=assets.kind == 'long_term_equity_type1')"
      R0240:
        title: Duration-based
        C0020: "sum(held, where=assets.kind == 'duration_equity_type1')"
        C0040: "sum(held - fall, where=assets.kind == 'duration_equity_type1')"
      R0250:
        title: Type 2 equities
        C0020: "sum(held, where=class_of == 'type2')"
        C0030: "sum(held, where=class_of == 'type2' and assets.linked)"
        C0040: "sum(held, where=class_of == 'type2') - sum(fall, where=class_of == 'type2' and assets.linked) - market.equity.type2"
        C0050: "sum(held, where=class_of == 'type2' and assets.linked) - sum(fall, where=class_of == 'type2' and assets.linked) - market.equity.type2 + evaluate(market.equity.type2, net)"
        C0070: "sum(held, where=class_of == 'type2' and assets.linked) - sum(fall, where=class_of == 'type2' and assets.linked)"
      R0261:
        title: At the standard shock
        C0020: "sum(held, where=class_of == 'type2') - sum(held, where=assets.kind in ['strategic_equity_type2', 'long_term_equity_type2', 'duration_equity_type2'])"
        C0040: "sum(held, where=class_of == 'type2') - sum(fall, where=class_of == 'type2' and assets.linked) - market.equity.type2 - sum(held - fall, where=assets.kind in ['strategic_equity_type2', 'long_term_equity_type2', 'duration_equity_type2'])"
      R0270:
        title: Strategic
        C0020: "sum(held, where=assets.kind == 'strategic_equity_type2')"
        C0040: "sum(held - fall, where=assets.kind == 'strategic_equity_type2')"
      R0271:
        title: Long-term
        C0020: "sum(held, where=assets.kind == 'long_term_equity_type2')"
        C0040: "sum(held - fall, where=assets.kind == 'long_term_equity_type2')"
      R0280:
        title: Duration-based
        C0020: "sum(held, where=assets.kind == 'duration_equity_type2')"
        C0040: "sum(held - fall, where=assets.kind == 'duration_equity_type2')"
      R0291:
        title: Infrastructure corporate equities
        C0020: "sum(held, where=class_of == 'infrastructure_corporate')"
        C0030: "sum(held, where=class_of == 'infrastructure_corporate' and assets.linked)"
        C0040: "sum(held, where=class_of == 'infrastructure_corporate') - sum(fall, where=class_of == 'infrastructure_corporate' and assets.linked) - market.equity.infrastructure_corporate"
        C0050: "sum(held, where=class_of == 'infrastructure_corporate' and assets.linked) - sum(fall, where=class_of == 'infrastructure_corporate' and assets.linked) - market.equity.infrastructure_corporate + evaluate(market.equity.infrastructure_corporate, net)"
        C0070: "sum(held, where=class_of == 'infrastructure_corporate' and assets.linked) - sum(fall, where=class_of == 'infrastructure_corporate' and assets.linked)"
      R0293:
        title: At the standard shock
        C0020: "sum(held, where=class_of == 'infrastructure_corporate')"
        C0040: "sum(held, where=class_of == 'infrastructure_corporate') - sum(fall, where=class_of == 'infrastructure_corporate' and assets.linked) - market.equity.infrastructure_corporate"
      R0292:
        title: Infrastructure project equities
        C0020: "sum(held, where=class_of == 'infrastructure')"
        C0030: "sum(held, where=class_of == 'infrastructure' and assets.linked)"
        C0040: "sum(held, where=class_of == 'infrastructure') - sum(fall, where=class_of == 'infrastructure' and assets.linked) - market.equity.infrastructure"
        C0050: "sum(held, where=class_of == 'infrastructure' and assets.linked) - sum(fall, where=class_of == 'infrastructure' and assets.linked) - market.equity.infrastructure + evaluate(market.equity.infrastructure, net)"
        C0070: "sum(held, where=class_of == 'infrastructure' and assets.linked) - sum(fall, where=class_of == 'infrastructure' and assets.linked)"
      R0296:
        title: At the standard shock
        C0020: "sum(held, where=class_of == 'infrastructure')"
        C0040: "sum(held, where=class_of == 'infrastructure') - sum(fall, where=class_of == 'infrastructure' and assets.linked) - market.equity.infrastructure"
      R0300:
        title: Property
        C0020: "sum(held, where=class_of == 'property')"
        C0030: "sum(held, where=class_of == 'property' and assets.linked)"
        C0040: "sum(held, where=class_of == 'property') - sum(held * market.property.shock, where=class_of == 'property' and assets.linked) - market.property"
        C0050: "sum(held, where=class_of == 'property' and assets.linked) - sum(held * market.property.shock, where=class_of == 'property' and assets.linked) - market.property + evaluate(market.property, net)"
        C0070: "sum(held, where=class_of == 'property' and assets.linked) - sum(held * market.property.shock, where=class_of == 'property' and assets.linked)"
      R0410:
        title: Bonds and loans
        C0020: "sum(held, where=class_of == 'bonds')"
        C0030: "sum(held, where=class_of == 'bonds' and assets.linked)"
        C0040: "sum(held, where=class_of == 'bonds') - sum(held * market.spread.stress, where=class_of == 'bonds' and assets.linked) - market.spread.bonds"
        C0050: "sum(held, where=class_of == 'bonds' and assets.linked) - sum(held * market.spread.stress, where=class_of == 'bonds' and assets.linked) - market.spread.bonds + evaluate(market.spread.bonds, net)"
        C0070: "sum(held, where=class_of == 'bonds' and assets.linked) - sum(held * market.spread.stress, where=class_of == 'bonds' and assets.linked)"
      R0430:
        title: "Credit derivatives, spreads fall"
        C0040: "-market.spread.credit_derivatives.down"
        C0050: "evaluate(market.spread.credit_derivatives.down, net) - market.spread.credit_derivatives.down"
      R0440:
        title: "Credit derivatives, spreads rise"
        C0040: "-market.spread.credit_derivatives.up"
        C0050: "evaluate(market.spread.credit_derivatives.up, net) - market.spread.credit_derivatives.up"
      R0450:
        title: Securitisations
        C0020: "sum(held, where=class_of == 'securitisation')"
        C0030: "sum(held, where=class_of == 'securitisation' and assets.linked)"
        C0040: "sum(held, where=class_of == 'securitisation') - sum(held * market.spread.stress, where=class_of == 'securitisation' and assets.linked) - market.spread.securitisation"
        C0050: "sum(held, where=class_of == 'securitisation' and assets.linked) - sum(held * market.spread.stress, where=class_of == 'securitisation' and assets.linked) - market.spread.securitisation + evaluate(market.spread.securitisation, net)"
        C0070: "sum(held, where=class_of == 'securitisation' and assets.linked) - sum(held * market.spread.stress, where=class_of == 'securitisation' and assets.linked)"
      R0500: {title: Base of concentration risk, C0020: market.concentration.base}
      R0610:
        title: Foreign currencies rise
        C0020: held_abroad
        C0030: owed_abroad
        C0040: held_abroad + move - sum(lost_on_rise)
        C0050: "owed_abroad + move - sum(market.currency.up - evaluate(market.currency.up, net))"
        C0070: owed_abroad + move
      R0620:
        title: Foreign currencies fall
        C0020: held_abroad
        C0030: owed_abroad
        C0040: held_abroad - move - sum(lost_on_fall)
        C0050: "owed_abroad - move - sum(market.currency.down - evaluate(market.currency.down, net))"
        C0070: owed_abroad - move
