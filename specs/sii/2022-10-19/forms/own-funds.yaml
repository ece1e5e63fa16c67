format: 1
forms:
  S.23.01.01.01:
    title: Own funds
    needs: [solvency_ratio, mcr_ratio]
    source: &codes
      at: EIOPA taxonomy 2.8.2
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes and labels
      unread: The taxonomy itself was not available. The cells were not checked against the instructions for filling them.
    notice: &notice >
      EIOPA owns the copyright in the taxonomy that these codes come from. It is free of charge at
      https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en
    columns: {C0010: Total, C0020: Unrestricted tier 1, C0030: Restricted tier 1, C0040: Tier 2, C0050: Tier 3}
    rows:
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
    title: Towards the reconciliation reserve
    needs: [solvency_ratio]
    source: *codes
    notice: *notice
    columns: {C0060: Amount}
    rows:
      R0700: {title: Excess of assets over liabilities, C0060: balance_sheet.excess}
      R0740: {title: Restricted in ring-fenced funds, C0060: ring_fenced.restriction}
