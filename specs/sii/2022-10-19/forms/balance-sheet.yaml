format: 1
forms:
  S.02.01.01.01:
    title: Balance sheet
    needs: [balance_sheet.excess, obligations.best_estimate, obligations.net_best_estimate, assets.root, assets.linked, assets.repeated_of_kind, assets.value_found, provisions.non_life, provisions.unit_linked]
    source: &codes
      at: EIOPA taxonomies 2.8.2 and 2.10.0
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes, and Annex II of Implementing Regulation (EU) 2023/894, for what each cell holds
      unread: The taxonomy itself was not available.
    notice: >
      S.02.01 sorts assets by their kind, not by their CIC: loans and term deposits are with corporate bonds, and
      property for own use with other property. It has receivables, other assets and other liabilities in one row each,
      and deferred tax net: split them before you file. The risk margin and the transitional deduction are shared in
      proportion to the size of the best estimates, and recoverables in proportion to what is ceded. Without
      obligations by line, health is shown with non-life or life.
    let:
      whole: "assets.value + sum(assets.change, over=assets, by=assets.root) if not given(assets.parent) else 0"
      own: 0 if assets.linked else whole
      property: "sum(own, over=assets, where=assets.kind in ['property'])"
      is_listed: "assets.class_of_kind[assets.kind] == 'type1'"
      is_unlisted: "assets.class_of_kind[assets.kind] in ['type2', 'infrastructure', 'infrastructure_corporate'] and assets.kind != 'fund'"
      is_related: "assets.kind in ['strategic_equity_type1', 'strategic_equity_type2'] or given(assets.capital_tier)"
      related: "sum(own, over=assets, where=(is_listed or is_unlisted) and is_related)"
      listed: "sum(own, over=assets, where=is_listed and not is_related)"
      unlisted: "sum(own, over=assets, where=is_unlisted and not is_related)"
      government: "sum(own, over=assets, where=assets.kind in ['sovereign', 'other_sovereign', 'regional_government'])"
      deposits: "sum(own, over=assets, where=assets.kind in ['guaranteed_deposit'])"
      corporate: "sum(own, over=assets, where=assets.class_of_kind[assets.kind] == 'bonds') - government - deposits"
      securitised: "sum(own, over=assets, where=assets.class_of_kind[assets.kind] == 'securitisation')"
      funds: "sum(own, over=assets, where=assets.kind in ['fund'])"
      owed: "-sum(min(counterparties.current_value, 0), over=counterparties, where=counterparties.kind == 'derivative')"
      swaps: "sum(own, over=assets, where=assets.kind in ['derivative']) + sum(counterparties.current_value, over=counterparties, where=counterparties.kind in ['derivative']) + owed - assets.repeated_of_kind['derivative']"
      mortgages: "sum(own, over=assets, where=assets.kind in ['mortgage_loan']) + sum(counterparties.current_value, over=counterparties, where=counterparties.kind in ['mortgage']) - assets.repeated_of_kind['mortgage_loan']"
      # An overdraft may be a row of either table, and counts once if it is in both.
      at_banks: "-sum(min(counterparties.current_value, 0), over=counterparties, where=counterparties.kind == 'cash')"
      is_repeated: "assets.in_counterparties if given(assets.in_counterparties) else assets.value_found[group(doubtful_repeat)] if assets.may_repeat else false"
      twice: "-sum(min(assets.entered_own, 0), over=assets, where=assets.kind == 'cash' and is_repeated)"
      overdrawn: "max(at_banks - twice, 0) - sum(min(own, 0), over=assets, where=assets.kind == 'cash')"
      cash: "overdrawn + sum(own, over=assets, where=assets.kind in ['cash']) + sum(counterparties.current_value, over=counterparties, where=counterparties.kind in ['cash']) - assets.repeated_of_kind['cash']"
      linked: "sum(whole, over=assets, where=assets.linked)"
      investments: property + related + listed + unlisted + government + corporate + securitised + funds + swaps + deposits
      ceded: "sum(counterparties.current_value, over=counterparties, where=counterparties.kind in ['reinsurance'])"
      weight: obligations.best_estimate - obligations.net_best_estimate
      per_unit: "ceded / sum(weight, over=obligation_line) if sum(weight, over=obligation_line) != 0 else 0"
      ceded_health: "per_unit * sum(weight, over=obligation_line, where=obligation_line in ['medical_expense', 'income_protection', 'workers_compensation', 'np_health'])"
      ceded_slt: "per_unit * sum(weight, over=obligation_line, where=obligation_line in ['health_slt'])"
      ceded_life: "ceded - ceded_slt if provisions.non_life == 0 else per_unit * sum(weight, over=obligation_line, where=obligation_line in ['with_profit', 'discretionary', 'other_life'])"
      ceded_non_life: ceded - ceded_slt - ceded_life
      owing: "receivables.overdue + receivables.other + sum(counterparties.current_value, over=counterparties, where=counterparties.kind in ['overdue_receivable', 'receivable'])"
      tax_asset: "max(balance_sheet.deferred_tax, 0)"
      tax_owed: "max(-balance_sheet.deferred_tax, 0)"
      total: balance_sheet.assets + owed + overdrawn + tax_asset
      # The best estimates before the transitional deduction, and after their share of it
      full_nslt: "sum(obligations.best_estimate, over=obligation_line, where=obligation_line in ['medical_expense', 'income_protection', 'workers_compensation', 'np_health'])"
      full_general: provisions.non_life - full_nslt
      full_slt: "obligations.best_estimate['health_slt']"
      full_linked: provisions.unit_linked + assets.linked_change
      full_rest: "round(balance_sheet.technical_provisions + balance_sheet.transitional_provisions - risk_margin - provisions.non_life - full_slt - full_linked, 2)"
      size: "max(abs(full_general) + abs(full_nslt) + abs(full_slt) + abs(full_linked) + abs(full_rest), 1)"
      cut: balance_sheet.transitional_provisions / size
      margin: risk_margin / size
      general: full_general - cut * abs(full_general)
      nslt: full_nslt - cut * abs(full_nslt)
      slt: full_slt - cut * abs(full_slt)
      unit_linked: full_linked - cut * abs(full_linked)
      rest: full_rest - cut * abs(full_rest)
      preferred: "sum(own_funds.items.amount, where=own_funds.items.kind == 'preference_shares') if given(own_funds.items) else 0"
      debt: own_funds.tier1_restricted + own_funds.tier2 + own_funds.subordinated_tier3 - preferred
    columns: {C0010: Solvency II value}
    rows:
      R0030: {title: Intangible assets, C0010: intangibles.value}
      R0040: {title: Deferred tax assets, C0010: tax_asset}
      R0070: {title: Investments, C0010: investments}
      R0080: {title: Property, C0010: property}
      R0090: {title: Participations, C0010: related}
      R0100: {title: Equities, C0010: listed + unlisted}
      R0110: {title: "Listed, taken as type 1", C0010: listed}
      R0120: {title: "Unlisted, taken as all other", C0010: unlisted}
      R0130: {title: Bonds, C0010: government + corporate + securitised}
      R0140: {title: Government bonds, C0010: government}
      R0150: {title: Corporate bonds, C0010: corporate}
      R0170: {title: Securitisations, C0010: securitised}
      R0180: {title: Funds, C0010: funds}
      R0190: {title: Derivatives, C0010: swaps}
      R0200: {title: Guaranteed deposits, C0010: deposits}
      R0220: {title: Held for unit-linked contracts, C0010: linked}
      R0230: {title: Loans and mortgages, C0010: mortgages}
      R0250: {title: To individuals, C0010: mortgages}
      R0270: {title: Recoverable from reinsurers, C0010: ceded}
      R0280: {title: Non-life and NSLT health, C0010: ceded_non_life}
      R0290: {title: Non-life, C0010: ceded_non_life - ceded_health}
      R0300: {title: NSLT health, C0010: ceded_health}
      R0310: {title: Life and SLT health, C0010: ceded_life + ceded_slt}
      R0320: {title: SLT health, C0010: ceded_slt}
      R0330: {title: Life, C0010: ceded_life}
      R0350:
        title: Deposits to cedants
        C0010: "sum(counterparties.current_value, over=counterparties, where=counterparties.kind in ['cedant_deposit'])"
      R0360: {title: Receivables, C0010: owing}
      R0410: {title: Cash, C0010: cash}
      R0420:
        title: Other assets
        C0010: "total - intangibles.value - tax_asset - investments - linked - mortgages - ceded - owing - cash - sum(counterparties.current_value, over=counterparties, where=counterparties.kind in ['cedant_deposit'])"
      R0500: {title: Total assets, C0010: total}
      R0510: {title: Non-life provisions, C0010: general + margin * abs(full_general) + nslt + margin * abs(full_nslt)}
      R0520: {title: Non-life without health, C0010: general + margin * abs(full_general)}
      R0540: {title: Best estimate, C0010: general}
      R0550: {title: Risk margin, C0010: margin * abs(full_general)}
      R0560: {title: NSLT health, C0010: nslt + margin * abs(full_nslt)}
      R0580: {title: Best estimate, C0010: nslt}
      R0590: {title: Risk margin, C0010: margin * abs(full_nslt)}
      R0600: {title: Life provisions without unit-linked, C0010: slt + margin * abs(full_slt) + rest + margin * abs(full_rest)}
      R0610: {title: SLT health, C0010: slt + margin * abs(full_slt)}
      R0630: {title: Best estimate, C0010: slt}
      R0640: {title: Risk margin, C0010: margin * abs(full_slt)}
      R0650: {title: Life without health and unit-linked, C0010: rest + margin * abs(full_rest)}
      R0670: {title: Best estimate, C0010: rest}
      R0680: {title: Risk margin, C0010: margin * abs(full_rest)}
      R0690: {title: Unit-linked provisions, C0010: unit_linked + margin * abs(full_linked)}
      R0710: {title: Best estimate, C0010: unit_linked}
      R0720: {title: Risk margin, C0010: margin * abs(full_linked)}
      R0780: {title: Deferred tax liabilities, C0010: tax_owed}
      R0790: {title: Derivatives, C0010: owed}
      R0800: {title: Bank overdrafts, C0010: overdrawn}
      R0850: {title: Subordinated liabilities, C0010: debt}
      R0870: {title: In basic own funds, C0010: debt}
      R0880: {title: Other liabilities, C0010: balance_sheet.other_liabilities + balance_sheet.subordinated - debt}
      R0900: {title: Total liabilities, C0010: total - balance_sheet.excess}
      R1000: {title: Excess of assets over liabilities, C0010: balance_sheet.excess}
