format: 1
title: Adverse development covers reduce non-life reserve risk
uses:
  adverse_development: # see health/adverse-development.yaml
    non_life:
      article: 117
      point: a
      segments: segment
      volumes: non_life.volumes
      covers: non_life.adverse_development_covers
      has_own_reserve_sigma: non_life.has_own_reserve_sigma
      cover_is_replaced: non_life.has_own_reserve_sigma[non_life.adverse_development_covers.segment]
      one: fire
rules:
  non_life.adverse_development.stress:
    examples:
      - given: {non_life.adverse_development_covers: [{segment: fire, best_estimate: 1000}]}
        expect: [300]
        working: 3 x 1000 x 10%
  non_life.adverse_development.recovery:
    examples:
      - given: {non_life.adverse_development_covers: [{segment: fire, best_estimate: 1000, attachment: 1050, limit: 200}]}
        expect: [200]
        working: min(1000 + 300 - 1050, 200)
  non_life.adverse_development.factor:
    examples:
      - given:
          non_life.adverse_development_covers:
            - {segment: fire, best_estimate: 1000, attachment: 1050, limit: 200, share: 50%, additional_premium: 10}
        expect: {fire: 0.7, credit: 1}
        working: (300 - 200 x 0.5 + 10) / 300
  non_life.covered_reserve_sigma:
    examples:
      - given: {non_life.adverse_development.factor: [1, 1, 1, 0.7, 1, 1, 1, 1, 1, 1, 1, 1]}
        expect: {fire: 0.07}
        working: 10% x 0.7
  non_life.segment_sigma:
    examples:
      - given:
          non_life.volumes: [{segment: other_motor, premium_next: 30, premium_last: 0, claims_provision: 100}]
          non_life.adverse_development.factor: [1, 0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
        expect: {other_motor: 0.0430769230769}
        working: sqrt(2.4^2 + 2.4 x 4 + 4^2) / 130 = 5.6 / 130
coverage:
  Art. 117:
    title: Standard deviation
    status: computed
    note: >
      An adverse development cover must hold for a whole segment. For one of a part, the user supplies the factor, as
      the act defines its amounts by segment only.
