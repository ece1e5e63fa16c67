format: 1
name: proposal
title: Our own view
extends: sii@2026-12-31
imports:
  motor: {from: reserving, share: [seed]}
headline: [life.mortality, life.lapse, market.property, intangibles, motor.reserve, buffer]
parameters:
  market.property.shock: {value: 30%, source: &paper Board paper 12}
  buffer.share: {title: Share held as a buffer, value: 40%, unit: rate, source: *paper}
rules:
  intangibles:
    formula: intangibles.factor * intangibles.value / 2
    source: *paper
  life.mortality:
    methods:
      by_group: {formula: "2 * sum(max(life.groups.mortality, 0), over=life.groups)", source: *paper}
  life.lapse:
    methods:
      flat: {title: A share of mortality risk, formula: 0.5 * life.mortality, source: *paper}
  market.spread.bonds.extra:
    title: Margin on spread risk
    formula: 0.1 * market.spread.bonds
    source: *paper
  market.spread.securitisation:
    formula: market.spread.bonds.extra
    source: *paper
  buffer:
    title: Management buffer
    formula: buffer.share * (life.mortality + life.lapse + market.property + intangibles + motor.reserve)
    source: *paper
    examples:
      - given: {life.mortality: 1, life.lapse: 2, market.property: 3, intangibles: 4, motor.reserve: 10}
        expect: 8
        working: 40% of 20
