format: 1
# How the case of one year's end becomes that of the next. docs/plan.md describes the stages and the keys.

roll_forward:
  reported:
    title: Note the own funds that the year closed with
    stage: report
    set: {plan.reported.own_funds: own_funds.eligible_scr}
  opening:
    title: Note the figures from which the year's movement is measured
    stage: open
    set:
      plan.opening.own_funds: own_funds.eligible_scr
      plan.opening.risk_margin: risk_margin
      plan.opening.deferred_tax: balance_sheet.deferred_tax
      plan.opening.not_eligible: plan.not_eligible
      plan.opening.net_provisions: plan.net_provisions
      plan.opening.other_items: plan.other_items
      plan.opening.measures: plan.measures
      plan.opening.subordinated: plan.subordinated
      plan.opening.cash: plan.cash
      plan.opening.drivers: plan.drivers

  fitted_curve:
    title: Replace the quotes by the curve that is fitted to them
    stage: start
    needs: [quotes]
    if: not given(curve)
    add: {curve: {from: curve}}
  quotes:
    title: The quotes are today's alone
    stage: start
    needs: [quotes]
    drop: [quotes, credit_risk_adjustment, credit_risk_adjustment.spread]
  triangles:
    title: Replace the triangles by the payments that they lead to expect
    stage: start
    needs: [triangles]
    add: {obligations: {from: triangle_payments, where: triangle_payments.amount != 0}}
    drop: [triangles, triangles.*, reserving.*]
  own_fund_items:
    title: Replace the items of own funds by the amounts in each tier
    stage: start
    needs: [own_funds.items]
    set:
      own_funds.tier1_restricted: own_funds.tier1_restricted
      own_funds.tier2: own_funds.tier2
      own_funds.subordinated_tier3: own_funds.subordinated_tier3
      own_funds.ancillary_tier2: own_funds.ancillary_tier2
      own_funds.ancillary_tier3: own_funds.ancillary_tier3
      own_funds.deductions: own_funds.deductions
      balance_sheet.other_liabilities: balance_sheet.other_liabilities + balance_sheet.subordinated
      plan.unpaid_dividend: plan.foreseeable_dividend
    drop: [own_funds.items]
  cover:
    title: Unexpired cover turns into claims
    stage: start
    update: {obligations.provision: plan.closing_provision}
    carry: [plan.premium_cash, plan.account, plan.cash_balance]
  premiums:
    title: Premiums move on by a year
    stage: start
    needs: [premium_income]
    set:
      premium_income.written: plan.premiums[premium_income.line] * plan.region_share
      premium_income.earned_prior: premium_income.earned
      premium_income.earned: plan.earned
      premium_income.earned_next: plan.earned_next
    update:
      premium_income.future_existing: premium_income.future_existing * plan.earned_growth
      premium_income.future_new: premium_income.future_new * plan.earned_growth
      premium_income.future_new_multi_year: premium_income.future_new_multi_year * plan.earned_growth
  regions:
    title: Claims on that cover need a region, in a line that has several
    stage: start
    needs: [obligations, premium_income]
    set: {obligations.region: plan.closing_region}
    blank: {obligations.region: "not given(obligations.region) and count(by=premium_income.line)[obligations.line] < 2"}
  prior_premiums:
    title: Last year's premiums become those of the year before
    stage: start
    update:
      premiums.prior.life: premiums.life
      premiums.prior.unit_linked: premiums.unit_linked
      premiums.prior.non_life: premiums.non_life
  new_claims:
    title: New non-life business is written
    stage: start
    needs: [plan.lines, plan.patterns, premium_income]
    add: {obligations: {from: plan.new_claims, where: plan.new_claims.amount != 0}}
  new_benefits:
    title: New life business is written by line
    stage: start
    needs: [plan.lines, plan.patterns]
    add: {obligations: {from: plan.new_benefits, where: plan.new_benefits.amount != 0}}

  curves:
    title: The curves follow their forward rates
    stage: age
    update:
      curve.rate: plan.forward_rate
      liability_curve.rate: >
        liability_curve.rate
        + interpolate(plan.forward_change, liability_curve.currency, liability_curve.maturity, outside='flat')
      market.equity.index: market.equity.index * (1 + plan.equity_return - plan.equity_income)
      market.equity.index_average: plan.index_average
      market.equity.year: market.equity.year + 1
  obligations:
    title: Obligations are paid, or come a year closer
    stage: age
    note: {plan.written.net_provisions: plan.net_provisions}
    update:
      obligations.maturity: max(obligations.maturity - 1, 0)
      obligations.amount: obligations.amount if obligations.maturity > 1 else 0
      obligations.ceded: obligations.ceded if obligations.maturity > 1 else 0
    keep: {obligations: plan.is_outstanding}
    carry: [plan.insurance_paid]
  investments:
    title: Bonds age and pay, and other assets earn their returns
    stage: age
    update:
      assets.value: plan.closing_value
      assets.weight: plan.closing_value / plan.closing_value[assets.holder] if plan.closing_value[assets.holder] != 0 else assets.weight
      assets.nominal: assets.nominal * (1 if plan.ages else plan.growth)
      assets.maturity: assets.maturity if plan.ages else add_months(assets.maturity, 12)
      assets.coupon: plan.next_coupon
      counterparties.maturity: add_months(counterparties.maturity, 12)
      counterparties.reset: add_months(counterparties.reset, 12)
      provisions.unit_linked: provisions.unit_linked + plan.linked_gains
      provisions.life: provisions.life + plan.linked_gains
      mcr.life.unit_linked: mcr.life.unit_linked + plan.linked_gains
      balance_sheet.best_estimate: balance_sheet.best_estimate + plan.linked_gains
    blank: {assets.duration: plan.ages}
    keep: {assets: not plan.ages or plan.growth > 0}
    carry: [plan.receipts, plan.gains, plan.interest, plan.dividend_paid]

  unshocked:
    title: Note the best estimate before the shocks
    stage: before_shock
    note: {plan.unshocked.net_provisions: plan.net_provisions, plan.unshocked.other_items: plan.other_items}
  shocks:
    title: The shocks become part of the balance sheet
    stage: shock
    update:
      curve.rate: curve.rate + plan.rate_shock
      liability_curve.rate: >
        liability_curve.rate + interpolate(plan.rate_shock, liability_curve.currency, liability_curve.maturity, outside='flat')
      market.equity.index: market.equity.index * shock.equity_factor
      assets.value: plan.shocked_value
      assets.weight: plan.shocked_value / plan.shocked_value[assets.holder] if plan.shocked_value[assets.holder] != 0 else assets.weight
      assets.nominal: assets.nominal * shock.exchange_factor[assets.currency]
      counterparties.value: evaluate(counterparties.current_value, plan.on_path)
      counterparties.nominal: counterparties.nominal * shock.exchange_factor[counterparties.currency]
      obligations.amount: obligations.gross
      obligations.ceded: obligations.ceded * obligations.shock_factor
      provisions.unit_linked: provisions.unit_linked + evaluate(assets.linked_change, plan.on_path)
      provisions.life: provisions.life + evaluate(assets.linked_change, plan.on_path)
      mcr.life.unit_linked: mcr.life.unit_linked + evaluate(assets.linked_change, plan.on_path)
      balance_sheet.best_estimate: balance_sheet.best_estimate + evaluate(assets.linked_change, plan.on_path)
    note: {plan.cash_shock: "evaluate(sum(counterparties.current_value, over=counterparties, where=counterparties.kind == 'cash'), plan.on_path) - plan.cash"}
    carry: [plan.asset_shock]
    drop: [shock.*]
  downgrade:
    title: Steps take the place of the ratings
    stage: shock
    needs: [shock.downgrade]
    set: {assets.cqs: assets.step, counterparties.cqs: plan.counterparty_step}
    blank: {counterparties.cqs: not (given(counterparties.cqs) or given(counterparties.rating))}
    drop: [assets.rating*, assets.agency*, counterparties.rating*, counterparties.agency*]

  scaling:
    title: Amounts that cannot be rolled forward follow their drivers
    stage: scale
    carry: [plan.scale, plan.other_shock]

  settlement:
    title: Tax is paid, the dividend is declared, and cash is invested or raised
    stage: settle
    set:
      plan.unpaid_dividend: plan.declared
      plan.tax_losses: max(plan.tax_losses - plan.profit, 0)
      own_funds.deductions: max(own_funds.deductions - plan.dividend_paid, 0) + plan.declared
      own_funds.tier2: own_funds.tier2 + plan.subordinated_debt
      balance_sheet.other_liabilities: balance_sheet.other_liabilities + plan.subordinated_debt + plan.shortfall
    update:
      balance_sheet.tax_base: >
        balance_sheet.tax_base + max(plan.profit - plan.tax_losses, 0) - plan.tax - plan.dividend_paid + plan.capital
      counterparties.value: plan.closing_exposure
      assets.value: assets.value * plan.kept
      assets.nominal: assets.nominal * plan.kept
    keep: {assets: plan.kept > 0}
    carry: [
      plan.new_business, plan.unwinding, plan.shocks, plan.profit, plan.tax, plan.declared, plan.capital_cash,
      plan.other_cash, plan.trades, plan.shortfall, plan.cash_shock]
  bonds_bought:
    title: Bonds are bought
    stage: settle
    needs: [plan.mix]
    add: {assets: {from: plan.new_bonds, where: plan.new_bonds.value > 0, named: &names {id: "{row} ({year})", issuer: "{row}"}}}
  holdings_bought:
    title: Equities and property are bought
    stage: settle
    needs: [plan.mix]
    add: {assets: {from: plan.new_holdings, where: plan.new_holdings.value > 0, named: *names}}
  run_off_ended:
    title: With no obligations left, there is no risk margin
    stage: settle
    needs: [obligations]
    if: plan.drivers['business'] == 0 and plan.drivers['premiums'] == 0
    set: {risk_margin: 0 * plan.cash}

projection:
  names:
    prefix: plan.
    year: plan.year
    last_year: plan.last_year
    ratio: solvency_ratio
    scale: plan.scale
  revalued_by: [plan.curve]
  restated: [curve, liquid_forwards]
  replaces: {plan.dividend: [plan.payout], plan.payout: [plan.dividend]}
  drivers:
    own_funds.tier1_restricted: flat
    own_funds.subordinated_tier3: flat
    own_funds.ancillary_tier*: flat
    receivables.overdue: premiums
    receivables.other: premiums
    premiums.non_life: premiums
    non_life.lapse: premiums
    non_life.catastrophe: premiums
    non_life.*.exposures: premiums
    non_life.motor.vehicles.number: premiums
    non_life.liability.premiums.premium: premiums
    health.nslt.lapse: premiums
    health.catastrophe: premiums
    premiums.life: life_business
    life.groups: life_business
    life.*.net: life_business
    health.groups: life_business
    life.elsewhere.capital_at_risk: life_business
    mcr.life.capital_at_risk: life_business
    market.*.net: investments
    premiums.unit_linked: unit_linked
    expenses.unit_linked: unit_linked
    risk_margin: business
  events:
    below_scr: {title: Own funds do not cover the SCR, if: own_funds.eligible_scr < scr}
    below_mcr: {title: Own funds do not cover the MCR, if: own_funds.eligible_mcr < mcr}
    no_own_funds: {title: Own funds run out, if: own_funds.eligible_scr <= 0, ends: true}
    no_cash: {title: Cash runs out, if: plan.shortfall > 0, ends: true}
  positions:
    balance_sheet:
      title: Balance sheet
      rows:
        bonds: {title: Bonds and loans, formula: "sum(assets.own_exposure, over=assets, where=assets.market_of_kind[assets.kind] == 'debt')"}
        equities: {title: Equities and funds, formula: "sum(assets.own_exposure, over=assets, where=assets.market_of_kind[assets.kind] == 'equity')"}
        property: {title: Property, formula: "sum(assets.own_exposure, over=assets, where=assets.market_of_kind[assets.kind] == 'property')"}
        unit_linked: {title: Assets held for policyholders, formula: assets.unit_linked_total}
        cash: {title: Cash at bank, formula: plan.cash}
        reinsurance:
          title: Recoverable from reinsurers
          formula: sum(counterparties.current_value, over=counterparties, where=counterparties.kind == 'reinsurance')
        other_assets:
          title: Other assets
          formula: >
            sum(counterparties.current_value, over=counterparties, where=counterparties.kind not in ['cash', 'reinsurance'])
            + sum(assets.own_exposure, over=assets, where=assets.market_of_kind[assets.kind] == 'none') - assets.repeated
            + receivables.overdue + receivables.other + intangibles.value + balance_sheet.other_assets
        assets: {title: Assets, formula: balance_sheet.assets, total: true}
        best_estimate: {title: Best estimate, formula: risk_margin - balance_sheet.technical_provisions}
        risk_margin: {title: Risk margin, formula: -risk_margin}
        other_liabilities: {title: Other liabilities, formula: -balance_sheet.other_liabilities - balance_sheet.subordinated}
        deferred_tax: {title: Deferred tax, formula: balance_sheet.deferred_tax}
        excess: {title: Excess of assets over liabilities, formula: balance_sheet.excess, total: true}
        deductions: {title: Foreseeable dividends and other deductions, formula: -own_funds.deductions}
        subordinated: {title: Subordinated and ancillary own funds, formula: plan.subordinated}
        not_eligible: {title: Not eligible, formula: -plan.not_eligible}
        own_funds: {title: Eligible own funds, formula: own_funds.eligible_scr, total: true}
    capital:
      title: Solvency Capital Requirement
      rows:
        market: {title: Market risk, formula: market}
        default: {title: Counterparty default risk, formula: default}
        life: {title: Life underwriting risk, formula: life}
        health: {title: Health underwriting risk, formula: health}
        non_life: {title: Non-life underwriting risk, formula: non_life}
        intangibles: {title: Intangible asset risk, formula: intangibles}
        diversification: {title: Diversification, formula: bscr - market - default - life - health - non_life - intangibles}
        operational: {title: Operational risk, formula: operational}
        adjustment: {title: Loss absorbed by provisions and tax, formula: adjustment}
        add_ons: {title: Ring-fenced funds and add-on, formula: ring_fenced.adjustment + capital_add_on}
        scr: {title: Solvency Capital Requirement, formula: scr, total: true}
  flows:
    movement:
      title: Movement in eligible own funds
      rows:
        opening: {title: At the start of the year, formula: plan.reported.own_funds, total: true}
        review: {title: Change in the law, formula: plan.opening.own_funds - plan.reported.own_funds}
        new_business: {title: New business, formula: plan.new_business}
        unwinding: {title: Unwinding of the discount, formula: plan.unwinding}
        investments: {title: Investment return, formula: plan.receipts + plan.gains + plan.interest}
        shocks: {title: Shocks and changes in rates, formula: plan.shocks}
        other: {title: Other income and expenses, formula: plan.other_income - plan.other_expenses}
        risk_margin: {title: Change in the risk margin, formula: plan.opening.risk_margin - risk_margin}
        measures: {title: Matching adjustment and transitional measures, formula: plan.measures - plan.opening.measures}
        tax: {title: Tax paid, formula: -plan.tax}
        deferred_tax: {title: Change in deferred tax, formula: balance_sheet.deferred_tax - plan.opening.deferred_tax}
        dividend: {title: Dividend declared, formula: -plan.declared}
        capital: {title: Capital raised or repaid, formula: plan.capital + plan.subordinated - plan.opening.subordinated}
        limits: {title: Change in what is not eligible, formula: plan.opening.not_eligible - plan.not_eligible}
        closing: {title: At the end of the year, formula: own_funds.eligible_scr, total: true}
    cash:
      title: Cash
      rows:
        opening: {title: At the start of the year, formula: plan.opening.cash, total: true}
        premiums: {title: "New premiums, less expenses and reinsurance", formula: plan.premium_cash}
        claims: {title: "Claims and benefits, less premiums due on them", formula: -plan.insurance_paid}
        receipts: {title: "Coupons, redemptions, dividends and rent", formula: plan.receipts}
        interest: {title: Interest on cash, formula: plan.interest}
        currencies: {title: Exchange rates, formula: plan.cash_shock}
        other: {title: "Other income, expenses and balances", formula: plan.other_cash}
        tax: {title: Tax paid, formula: -plan.tax}
        dividend: {title: Dividend paid, formula: -plan.dividend_paid}
        capital: {title: Capital raised or repaid, formula: plan.capital_cash}
        trades: {title: "Investments sold, less bought", formula: plan.trades}
        closing: {title: At the end of the year, formula: plan.cash - plan.shortfall, total: true}
