format: 1
name: ifrs17
title: IFRS 17 risk adjustment
extends: reserving
description: >
  The risk adjustment for non-financial risk, the confidence level that it implies, its allocation to groups of
  contracts, and their measurement at initial recognition.
headline: [risk_adjustment, implied_confidence]
acts:
  ifrs17: {title: IFRS 17 Insurance Contracts}
limits:
  - Contracts are measured at initial recognition under the general model. There is no roll-forward of the service margin.
  - Reinsurance held, the premium allocation approach and the variable fee approach are not covered.
charts:
  outcomes:
    title: Distribution of the outflows
    kind: histogram
    y: [outcome]
  capital:
    title: Capital held in each future period
    kind: bars
    x: period
    y: [capital.run_off]
