format: 1
# The standard deviation that Articles 117 and 148 share, with the undertaking's own parameters of Article 218.

templates:
  standard_deviation:
    title: Standard deviation for premium and reserve risk
    arguments: [business, article, point, annex_point, segments, covers, has_own_reserve_sigma, one, another]
    description: "`point` is that of Article 218(1). `one` and `another` are segments for the worked examples."
    defaults: {kind: ""}
    tables:
      $covers:
        title: Adverse development covers of $business segments
        description: Each covers all the claims of a segment, which may have several layers. They count from 30 January 2027.
        source: {act: r2026_269, at: Art. $article(4), confirmed: text}
        optional: true
        columns:
          segment: {title: Segment, type: $segments}
          best_estimate: {title: Undiscounted net best estimate of the segment's claims, unit: money, min: 0}
          attachment: {title: Attachment point, unit: money, min: 0}
          limit: {title: Size of the cover, unit: money, min: 0}
          share: {title: Share ceded, unit: rate, min: 0, max: 1}
          additional_premium: {title: Additional premium that the recovery triggers, unit: money}
    inputs:
      $name.specific.premium_sigma:
        title: Undertaking-specific standard deviation for net $(kind)premium risk
        unit: rate
        over: $segments
        optional: true
        min: 0
        max: 1
        source: {act: delegated_regulation, at: Art. 218(1)($point), confirmed: text}
      $name.specific.gross_premium_sigma:
        title: Undertaking-specific standard deviation for gross $(kind)premium risk
        unit: rate
        over: $segments
        optional: true
        min: 0
        max: 1
        source: {act: delegated_regulation, at: Art. 218(1)($point), confirmed: text}
      $name.specific.non_proportional_factor:
        title: Undertaking-specific adjustment for non-proportional $(kind)reinsurance
        unit: factor
        over: $segments
        optional: true
        min: 0
        max: 1
        source: {act: delegated_regulation, at: Art. 218(1)($point), confirmed: text}
      $name.specific.reserve_sigma:
        title: Undertaking-specific standard deviation for $(kind)reserve risk
        unit: rate
        over: $segments
        optional: true
        min: 0
        max: 1
        source: {act: delegated_regulation, at: Art. 218(1)($point), confirmed: text}
    rules:
      $name.sigma:
        title: Standard deviation for $(kind)premium and reserve risk
        unit: rate
        min: 0
        max: 1
        let: {Corr: $name.segment_correlation, sigma_s: $name.segment_sigma, V_s: $name.segment_volume, V: $name.volume}
        formula: aggregate(Corr, sigma_s * V_s) / V if V > 0 else 0
        source: {act: delegated_regulation, at: Art. $article(1), confirmed: text}
      $name.segment_sigma:
        title: Standard deviation of a $(kind)segment
        symbol: \sigma_s
        unit: rate
        over: $segments
        min: 0
        max: 1
        let:
          V_prem: $name.premium_volume
          V_res: $name.reserve_volume
          sigma_prem: $name.premium_sigma
          sigma_res: $name.reserve_sigma
        formula: >
          sqrt((sigma_prem * V_prem) ** 2 + sigma_prem * V_prem * sigma_res * V_res + (sigma_res * V_res) ** 2)
          / (V_prem + V_res) if V_prem + V_res > 0 else 0
        source: {act: delegated_regulation, at: Art. $article(2), confirmed: text}
      $name.has_own_sigma:
        title: The $(kind)segment uses a standard deviation of the undertaking's own
        type: flag
        over: $segments
        formula: >
          given($name.specific.premium_sigma) or given($name.specific.gross_premium_sigma) or $has_own_reserve_sigma
        source: {act: delegated_regulation, at: Annex III($annex_point), confirmed: text}
        examples:
          - given: {$name.specific.reserve_sigma: {$one: 7%}}
            expect: {$one: true, $another: false}
            working: Only $one has its own
