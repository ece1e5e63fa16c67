format: 1
# A reinsurer's value and risk-mitigating effect, where its row of `counterparties` leaves them blank.

tables:
  counterparties:
    columns:
      value:
        methods:
          ceded:
            title: From the obligations' cash flows
            when: obligations.are_given and counterparties.is_ceded_to
            formula: counterparties.recoverable - counterparties.expected_default
            source: {act: directive, at: Art. 81, confirmed: text}
            examples:
              - given: &ceded
                  counterparties: [{id: A, kind: reinsurance, cqs: 4}]
                  obligations: [{line: fire, provision: claims, maturity: 2, amount: 1976}]
                  treaties: [{id: Q, reinsurer: A, kind: quota_share, share: 25%}]
                  curve: [{maturity: 2, rate: 0}]
                expect: [488]
                working: 0.25 x 1976 = 494, less 0.5 x 0.012 / 0.988 x 2 x 494
      risk_mitigation:
        methods:
          ceded:
            title: From underwriting risk without the reinsurer
            when: counterparties.has_derived_relief
            formula: reinsurer.relief[group(reinsurer)]
            source: {act: delegated_regulation, at: Art. 196, confirmed: text}
            examples:
              - given: &fire
                  counterparties: [{id: A, kind: reinsurance}]
                  obligations: [{line: fire, provision: claims, maturity: 2, amount: 1000}]
                  premium_income: [{line: fire, region: oceania, earned: 0, earned_next: 0}]
                  treaties: [{id: Q, reinsurer: A, kind: quota_share, share: 25%}]
                  curve: [{maturity: 2, rate: 0}]
                  non_life.lapse: 0
                  non_life.catastrophe: 0
                  health: 0
                expect: [75]
                working: 3 x 0.1 x (1000 - 750)

parameters:
  default.expected.loss_rate:
    title: Loss rate in the adjustment of recoverables for expected default
    value: 50%
    unit: rate
    source: &expected {act: delegated_regulation, at: Art. 61, confirmed: text}

rules:
  counterparties.expected_default:
    title: Expected loss from a reinsurer's default
    unit: money
    over: counterparties
    let: {c: counterparties}
    formula: max(default.expected.loss_rate * c.own_pd / (1 - c.own_pd) * c.recoverable_sensitivity, 0) if c.is_ceded_to else 0
    source: *expected
    note: This is the simplification, applied to each reinsurer as a whole. A `value` that is stated takes its place.
    examples:
      - {given: *ceded, expect: [6], working: 0.5 x 0.012 / 0.988 x 2 x 494}
  counterparties.has_derived_relief:
    title: Whether the case shows all that a reinsurer takes off underwriting risk
    description: It does not where volumes or covers are given net, or where life business is ceded.
    type: flag
    over: counterparties
    formula: >
      given(premium_income) and obligations.are_given
      and not (given(non_life.volumes) or given(health.volumes) or given(non_life.covers) or given(non_life))
      and counterparties.is_ceded_to and not counterparties.takes_life
    source: {act: delegated_regulation, at: Art. 196, confirmed: convention}
    examples:
      - {given: *ceded, expect: [false], working: The gross premiums are not given}
  reinsurer.relief:
    title: Rise in underwriting risk without the reinsurer
    description: The non-life and health modules are added, with no diversification between them.
    unit: money
    over: reinsurer
    formula: max(evaluate(non_life + health, without_reinsurer) - non_life - health, 0)
    source: {act: delegated_regulation, at: Art. 196, confirmed: text}
    checks:
      - require: >
          given(non_life.catastrophe) or treaties.kind == 'quota_share' or treaties.peril == 'none'
          or any(non_life.cover.loss > 0, by=non_life.covers.treaty)
        message: This layer meets no catastrophe loss. A peril whose charge is supplied must be given net.
        level: warn
      - require: not given(non_life.catastrophe) or non_life.catastrophe == 0
        message: >-
          non_life.catastrophe is supplied, so it is taken as net, and what the reinsurers take off it is missing from their
          risk-mitigating effect. Give the exposures, or state their `risk_mitigation`.
        level: warn
    examples:
      - {given: *fire, expect: [75], working: 3 x 0.1 x (1000 - 750)}
