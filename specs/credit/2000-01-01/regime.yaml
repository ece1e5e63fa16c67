format: 1
name: credit
title: Credit risk models
description: >
  One firm by Merton and KMV. A portfolio's one-year loss by Vasicek, CreditRisk+, CreditMetrics and the
  common-shock model behind the charge for type 1 exposures.
headline: [expected_loss, creditrisk.value_at_risk, creditmetrics.value_at_risk, common_shock.value_at_risk]
acts:
  krasna: {title: "T. Krašna, Kreditno tveganje v zavarovalništvu, MSc thesis, University of Primorska, 2021"}
  delegated_regulation:
    title: Delegated Regulation (EU) 2015/35
    url: https://eur-lex.europa.eu/eli/reg_del/2015/35/oj
limits:
  - Losses given default are fixed, and spreads move only by migration. The standard formula's spread risk also covers a general widening.
  - KMV's empirical table from distance to default to default frequency is proprietary. The normal distribution stands in for it.
charts:
  creditrisk:
    title: CreditRisk+, the chance that the loss exceeds each amount
    kind: line
    x: creditrisk.loss
    y: [creditrisk.exceedance]
    when: creditrisk.probability
  creditmetrics:
    title: CreditMetrics, the distribution of the loss
    kind: histogram
    y: [creditmetrics.loss]
  common_shock:
    title: Common shock, the distribution of the loss
    kind: histogram
    y: [common_shock.loss]
