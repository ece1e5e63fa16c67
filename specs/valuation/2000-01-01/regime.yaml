format: 1
folders: true
name: valuation
title: A balance sheet from its terms
description: >
  Values assets and obligations from their terms and cash flows, today and after shocks. The solvency regimes import it.
headline: [valuation.net_assets]
imports:
  reserving: {from: reserving, only: [cash_flow, payment_time]}
acts:
  valuation: {title: Valuation conventions of solvspec}
limits:
  - Policies with profit sharing, units, disability cover or options are not projected, nor is reinsurance of policies.
  - Calls, puts, sinking funds, indexation and business-day calendars are not modelled.
