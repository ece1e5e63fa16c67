format: 1
taxonomies:
  2.8.2:
    title: EIOPA taxonomy 2.8.2
    from: 2024-12-31
    source: &dates {at: EIOPA's taxonomy roadmap, confirmed: recalled, unread: The roadmap was not available. Only its dates are recalled.}
  2.10.0: {title: EIOPA taxonomy 2.10.0, from: 2027-01-30, source: *dates}
forms:
  S.25.01.01.01:
    title: Basic SCR
    needs: [scr]
    source: &codes
      at: EIOPA taxonomies 2.8.2 and 2.10.0
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes, and Annex II of Implementing Regulation (EU) 2023/894, for what each cell holds
      unread: The taxonomy itself was not available.
    notice: &notice >
      EIOPA owns the copyright in the taxonomy that these codes come from. It is free of charge at
      https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en
    columns: {C0030: Net of profit sharing, C0040: Gross}
    rows:
      R0010: {title: Market, C0030: "evaluate(market, net_modules)", C0040: market}
      R0020: {title: Counterparty default, C0030: "evaluate(default, net_modules)", C0040: default}
      R0030: {title: Life underwriting, C0030: "evaluate(life, net_modules)", C0040: life}
      R0040: {title: Health underwriting, C0030: "evaluate(health, net_modules)", C0040: health}
      R0050: {title: Non-life underwriting, C0030: "evaluate(non_life, net_modules)", C0040: non_life}
      R0060:
        title: Diversification
        C0030: "evaluate(bscr - market - default - life - health - non_life - intangibles, net_modules)"
        C0040: bscr - market - default - life - health - non_life - intangibles
      R0070: {title: Intangible assets, C0030: "evaluate(intangibles, net_modules)", C0040: intangibles}
      R0100: {title: Basic SCR, C0030: bscr.net, C0040: bscr}
  S.25.01.01.02:
    title: From the basic SCR to the SCR
    needs: [scr]
    source: *codes
    notice: *notice
    columns: {C0100: Amount}
    rows:
      R0120: {title: Diversification lost to ring-fenced funds, C0100: ring_fenced.adjustment}
      R0130: {title: Operational risk, C0100: operational}
      R0140: {title: Loss absorbency of technical provisions, C0100: adjustment.technical_provisions}
      R0150: {title: Loss absorbency of deferred taxes, C0100: adjustment.deferred_taxes}
      R0200: {title: SCR before the add-on, C0100: scr - capital_add_on}
      R0210: {title: Capital add-on, C0100: capital_add_on}
      R0220: {title: SCR, C0100: scr}
  S.25.01.01.05:
    title: Loss absorbency of deferred taxes
    needs: [scr]
    source: *codes
    notice: *notice
    columns: {C0130: Amount}
    rows:
      R0640: {title: Loss absorbency of deferred taxes, C0130: adjustment.deferred_taxes}
      R0650: {title: Justified by deferred tax liabilities, C0130: "max(adjustment.deferred_taxes, min(balance_sheet.deferred_tax, 0))"}
      R0660: {title: Justified by future profits, C0130: "min(adjustment.deferred_taxes - min(balance_sheet.deferred_tax, 0), 0)"}
  S.26.06.01.01:
    title: Operational risk
    needs: [operational]
    source: *codes
    notice: *notice
    columns: {C0020: Amount}
    rows:
      R0100: {title: "Life provisions, without unit-linked", C0020: provisions.life - provisions.unit_linked}
      R0110: {title: Unit-linked provisions, C0020: provisions.unit_linked}
      R0120: {title: Non-life provisions, C0020: provisions.non_life}
      R0130: {title: Charge on provisions, C0020: operational.provisions}
      R0200: {title: "Life premiums, without unit-linked", C0020: premiums.life - premiums.unit_linked}
      R0210: {title: Unit-linked premiums, C0020: premiums.unit_linked}
      R0220: {title: Non-life premiums, C0020: premiums.non_life}
      R0230:
        title: "Life premiums of the year before, without unit-linked"
        C0020: premiums.prior.life - premiums.prior.unit_linked
      R0240: {title: Unit-linked premiums of the year before, C0020: premiums.prior.unit_linked}
      R0250: {title: Non-life premiums of the year before, C0020: premiums.prior.non_life}
      R0260: {title: Charge on premiums, C0020: operational.premiums}
      R0300: {title: Charge before the cap, C0020: operational.basic}
      R0310: {title: "Cap, as a share of the basic SCR", C0020: operational.cap * bscr}
      R0320: {title: Charge after the cap, C0020: "min(operational.cap * bscr, operational.basic)"}
      R0330: {title: Expenses of unit-linked business, C0020: expenses.unit_linked}
      R0340: {title: Operational risk, C0020: operational}
