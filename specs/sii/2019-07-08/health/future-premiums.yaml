format: 1
title: Health premium volume counts part of new multi-year contracts
templates:
  multi_year_premiums:
    title: The later premiums of new multi-year contracts count in part
    arguments: [article, volumes]
    defaults: {kind: ""}
    parameters:
      $name.multi_year_share:
        title: Share of new multi-year $(kind)contracts' later premiums that counts
        value: 30%
        unit: rate
        source: {act: r2019_981, at: Art. $article(3)(d), confirmed: text}
    rules:
      $name.future_premiums:
        formula: >
          $volumes.future_existing + $volumes.future_new
          + $name.multi_year_share * $volumes.future_new_multi_year
        source: {act: r2019_981, at: Art. $article(3), confirmed: text}
        checks: []
        examples:
          - given: {$volumes: [{future_existing: 10, future_new: 5, future_new_multi_year: 20}]}
            expect: [21]
            working: 10 + 5 + 0.3 x 20
uses:
  multi_year_premiums:
    health.nslt: {article: 147, volumes: health.volumes, kind: "health "}
