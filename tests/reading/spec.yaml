format: 1
name: sample
title: A regime for testing the readers
headline: [total]
axes:
  currency: {title: Currency, labels: [EUR, USD, NOK, GBP]}
  kind: {title: Kind, labels: {bond: Corporate bond, equity_type1: Listed equity, fund: Fund}}
  step: {title: Step, labels: [0, 1, 2, 3, unrated], aliases: {AAA: 0}, marks: ["*-", (P), (sf)]}
  year: {title: Year, range: [1, horizon]}
tables:
  assets:
    title: Assets
    key: [id]
    columns:
      id: {title: Identifier, type: text}
      kind: {title: Kind, type: kind}
      issuer: {title: Issuer, type: text}
      currency: {title: Currency, type: currency, default: case.currency}
      value: {title: Market value, unit: money}
      cqs: {title: Credit quality step, type: step}
      duration: {title: Modified duration, unit: years, min: 0}
      coupon: {title: Coupon, unit: rate, min: 0, max: 1, default: 0}
      listed: {title: Listed, type: flag, default: "true"}
      parent: {title: Fund that holds it, type: assets}
  curve:
    title: Curve
    key: [currency, maturity]
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      maturity: {title: Maturity, unit: years, min: 0}
      rate: {title: Rate, unit: rate, min: -0.1, max: 1}
  debts:
    title: Debts
    optional: true
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      value: {title: Value, unit: money}
      pledge: {title: Asset pledged, type: assets}
  triangle:
    title: Triangle
    key: [origin, development]
    wide: {across: development, value: amount}
    columns:
      origin: {title: Origin, unit: count, whole: true}
      development: {title: Development, unit: count, whole: true}
      amount: {title: Amount, unit: money}
  projection:
    title: Projection
    key: [year]
    changes: true
    columns:
      year: {title: Year, unit: years}
inputs:
  life.mortality: {title: Mortality, unit: money, charge: true}
  tax_rate: {title: Tax rate, unit: rate, min: 0, max: 1, default: 0}
  horizon: {title: Horizon, unit: years, whole: true, default: 3}
  mutual: {title: A mutual, type: flag, default: "false"}
  home: {title: Home currency, type: currency, default: case.currency}
  own_shock: {title: Own shock, unit: rate, over: kind, max: 1, default: 0}
  spread: {title: Spread, unit: rate, over: [kind, step], optional: true}
  profit: {title: Profit, unit: money, over: year, optional: true}
  haircut: {title: Haircut, unit: rate, over: assets, optional: true}
parameters:
  correlation: {title: Correlation, over: kind, matrix: {bond: [1], equity_type1: [0.5, 1]}, source: Invented}
rules:
  total:
    title: Total
    unit: money
    formula: sum(assets.value * (1 - own_shock[assets.kind]), over=assets) + life.mortality * (1 - tax_rate)
    source: Invented
