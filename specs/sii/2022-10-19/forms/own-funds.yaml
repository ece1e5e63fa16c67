format: 1
forms:
  S.23.01.01.01:
    title: Own funds
    needs: [solvency_ratio, mcr_ratio]
    source: &codes
      at: EIOPA taxonomies 2.8.2 and 2.10.0
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes, and Annex II of Implementing Regulation (EU) 2023/894, for what each cell holds
      unread: The taxonomy itself was not available.
    notice: &notice >
      EIOPA owns the copyright in the taxonomy that these codes come from. It is free of charge at
      https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en
    let: &items
      shares: "sum(own_funds.items.amount, where=own_funds.items.kind == 'share_capital') if given(own_funds.items) else 0"
      premium: "sum(own_funds.items.amount, where=own_funds.items.kind == 'share_premium') if given(own_funds.items) else 0"
      initial: "sum(own_funds.items.amount, where=own_funds.items.kind == 'initial_funds') if given(own_funds.items) else 0"
      surplus: "sum(own_funds.items.amount, where=own_funds.items.kind == 'surplus_funds') if given(own_funds.items) else 0"
      held: "sum(own_funds.items.amount, where=own_funds.items.kind == 'own_shares') if given(own_funds.items) else 0"
      preferred_1: "sum(own_funds.items.amount, where=own_funds.items.kind == 'preference_shares' and own_funds.items.tier == '1') if given(own_funds.items) else 0"
      preferred_2: "sum(own_funds.items.amount, where=own_funds.items.kind == 'preference_shares' and own_funds.items.tier == '2') if given(own_funds.items) else 0"
      preferred_3: "sum(own_funds.items.amount, where=own_funds.items.kind == 'preference_shares' and own_funds.items.tier == '3') if given(own_funds.items) else 0"
      preferred: preferred_1 + preferred_2 + preferred_3
      reserve: own_funds.before_participations - shares - premium - initial - surplus
    columns: {C0010: Total, C0020: Unrestricted tier 1, C0030: Restricted tier 1, C0040: Tier 2, C0050: Tier 3}
    rows:
      R0010: {title: Ordinary share capital, C0010: shares, C0020: shares}
      R0030: {title: Share premium, C0010: premium, C0020: premium}
      R0040: {title: "Initial funds and members' contributions", C0010: initial, C0020: initial}
      R0070: {title: Surplus funds, C0010: surplus, C0020: surplus}
      R0090: {title: Preference shares, C0010: preferred, C0030: preferred_1, C0040: preferred_2, C0050: preferred_3}
      R0130: {title: Reconciliation reserve, C0010: reserve, C0020: reserve}
      R0140:
        title: Subordinated liabilities
        C0010: own_funds.tier1_restricted + own_funds.tier2 + own_funds.subordinated_tier3 - preferred
        C0030: own_funds.tier1_restricted - preferred_1
        C0040: own_funds.tier2 - preferred_2
        C0050: own_funds.subordinated_tier3 - preferred_3
      R0160:
        title: Net deferred tax assets
        C0010: "max(balance_sheet.deferred_tax, 0)"
        C0050: "max(balance_sheet.deferred_tax, 0)"
      R0230:
        title: Deduction for participations in financial and credit institutions
        C0010: participations.from_unrestricted + participations.from_restricted + participations.from_tier2
        C0020: participations.from_unrestricted
        C0030: participations.from_restricted
        C0040: participations.from_tier2
      R0290:
        title: Basic own funds after deductions
        C0010: own_funds.tier1_unrestricted + own_funds.tier1_restricted - participations.from_restricted + own_funds.tier2 - participations.from_tier2 + own_funds.tier3
        C0020: own_funds.tier1_unrestricted
        C0030: own_funds.tier1_restricted - participations.from_restricted
        C0040: own_funds.tier2 - participations.from_tier2
        C0050: own_funds.tier3
      R0390:
        title: Other ancillary own funds
        C0010: own_funds.ancillary_tier2 + own_funds.ancillary_tier3
        C0040: own_funds.ancillary_tier2
        C0050: own_funds.ancillary_tier3
      R0400:
        title: Ancillary own funds
        C0010: own_funds.ancillary_tier2 + own_funds.ancillary_tier3
        C0040: own_funds.ancillary_tier2
        C0050: own_funds.ancillary_tier3
      R0500:
        title: Available for the SCR
        C0010: own_funds.tier1_unrestricted + own_funds.tier1_restricted - participations.from_restricted + own_funds.tier2 - participations.from_tier2 + own_funds.ancillary_tier2 + own_funds.tier3 + own_funds.ancillary_tier3
        C0020: own_funds.tier1_unrestricted
        C0030: own_funds.tier1_restricted - participations.from_restricted
        C0040: own_funds.tier2 - participations.from_tier2 + own_funds.ancillary_tier2
        C0050: own_funds.tier3 + own_funds.ancillary_tier3
      R0510:
        title: Available for the MCR
        C0010: own_funds.tier1_unrestricted + own_funds.tier1_restricted - participations.from_restricted + own_funds.tier2 - participations.from_tier2
        C0020: own_funds.tier1_unrestricted
        C0030: own_funds.tier1_restricted - participations.from_restricted
        C0040: own_funds.tier2 - participations.from_tier2
      R0540:
        title: Eligible for the SCR
        C0010: own_funds.eligible_scr
        C0020: own_funds.tier1_unrestricted
        C0030: own_funds.tier1_restricted.eligible
        C0040: own_funds.scr.tier2
        C0050: own_funds.scr.tier3
      R0550:
        title: Eligible for the MCR
        C0010: own_funds.eligible_mcr
        C0020: own_funds.tier1_unrestricted
        C0030: own_funds.tier1_restricted.eligible
        C0040: own_funds.mcr.tier2
      R0580: {title: SCR, C0010: scr}
      R0600: {title: MCR, C0010: mcr}
      R0620: {title: Eligible own funds over the SCR, C0010: solvency_ratio}
      R0640: {title: Eligible own funds over the MCR, C0010: mcr_ratio}
  S.23.01.01.02:
    title: Reconciliation reserve
    needs: [solvency_ratio]
    source: *codes
    notice: *notice
    let: *items
    columns: {C0060: Amount}
    rows:
      R0700: {title: Excess of assets over liabilities, C0060: balance_sheet.excess}
      R0710: {title: Own shares, C0060: held}
      R0720: {title: Foreseeable dividends and the like, C0060: own_funds.deductions - held - preferred}
      R0730: {title: Other basic own fund items, C0060: "shares + premium + initial + surplus + preferred + max(balance_sheet.deferred_tax, 0)"}
      R0740: {title: Restricted in ring-fenced funds, C0060: ring_fenced.restriction}
      R0760: {title: Reconciliation reserve, C0060: reserve}
