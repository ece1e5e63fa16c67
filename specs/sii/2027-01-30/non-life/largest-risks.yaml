format: 1
title: The risk-mitigating effect keeps the risk that is largest net of reinsurance
contexts:
  non_life.hypothetical:
    title: Without reinsurance of catastrophes, on the risks that are largest with it
    source: &largest {act: r2026_269, at: "Art. 130(4), Art. 131, Art. 132(4)", confirmed: text}
    set:
      non_life.mitigation: 0 * non_life.mitigation
      non_life.marine.vessel.net_sum: >
        non_life.marine.vessel.sum_insured
        if non_life.marine.vessel.net_sum == max(non_life.marine.vessel.net_sum, over=non_life.marine.vessels, empty=0,
        where=non_life.marine.vessels.value >= non_life.marine.vessel.threshold)
        else 0
      non_life.marine.platform.net_sum: >
        non_life.marine.platforms.sum_insured
        if non_life.marine.platform.net_sum == max(non_life.marine.platform.net_sum, over=non_life.marine.platforms, empty=0)
        else 0
      non_life.aviation.net_sum: >
        non_life.aviation.sum_insured
        if non_life.aviation.net_sum == max(non_life.aviation.net_sum, over=non_life.aviation.aircraft, empty=0)
        else 0
      non_life.fire.net_sum: >
        non_life.fire.concentrations.sum_insured
        if non_life.fire.net_sum == max(non_life.fire.net_sum, over=non_life.fire.concentrations, empty=0)
        else 0
      non_life.credit.default.net_loss: non_life.credit.default.severity * non_life.credit.exposures.sum_insured
rules:
  non_life.catastrophe.hypothetical:
    title: Non-life catastrophe risk if no reinsurance existed, for the risk-mitigating effect
    description: >
      The vessel, platform, aircraft and set of buildings stay those that are largest net of reinsurance, and count at
      their gross sums insured. Of two that tie, the larger gross one counts.
    unit: money
    formula: evaluate(non_life.catastrophe, non_life.hypothetical)
    source: *largest
    examples:
      - given:
          non_life.fire.concentrations:
            - {id: Mill, sum_insured: 100, recoverable: 80}
            - {id: Town, sum_insured: 70, recoverable: 10}
          non_life.covers: [{peril: fire, kind: quota_share, share: 25%}]
        expect: 70
        working: Town is the largest net, and counts gross
coverage:
  Art. 130: {title: Marine risk, status: computed, note: &hypothetical "For Article 196, see non_life.catastrophe.hypothetical."}
  Art. 131: {title: Aviation risk, status: computed, note: *hypothetical}
  Art. 132:
    title: Fire risk
    status: computed
    note: The user finds the sets of buildings. For Article 196, see non_life.catastrophe.hypothetical.
