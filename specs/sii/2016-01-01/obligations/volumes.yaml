format: 1
# The volumes of premium and reserve risk and of the MCR, from the premiums by line and the obligations' cash flows.

templates:
  derived_volumes:
    title: A table of net premiums and claims provisions, where the case does not give it
    arguments: [segments, article, example, supplied, risk]
    axes:
      $name.row:
        title: Line and region with premiums
        group: [premium_income.line, premium_income.region]
        where: premium_income.line in $segments
    tables:
      $name:
        hint: Give it, or give the gross premiums by line as premium_income.
        methods:
          by_line:
            title: From the premiums by line
            when: given(premium_income)
            let: {p: premium_income}
            rows: [$name.row]
            columns:
              segment: label(first(p.line, over=premium_income, by=$name.row), $segments)
              region: first(p.region, over=premium_income, by=$name.row)
              premium_next: sum(p.net_next, by=$name.row)
              premium_last: sum(p.net_earned, by=$name.row)
              future_existing: sum(p.net_future_existing, by=$name.row)
              future_new: sum(p.net_future_new, by=$name.row)
              future_new_multi_year: sum(p.net_future_new_multi_year, by=$name.row)
            source: {act: delegated_regulation, at: Art. $article(5), confirmed: text}
            examples:
              - given:
                  premium_income: [{line: $example, region: oceania, earned_next: 440, earned: 400, future_existing: 80}]
                  treaties: [{id: Q, kind: quota_share, share: 25%}]
                expect: {premium_next: [330], premium_last: [300], future_existing: [60]}
                working: Each x 0.75
          supplied: {}
        columns:
          claims_provision:
            methods:
              valued:
                title: From the obligations' cash flows
                when: obligations.are_given
                let:
                  placed: obligations.regional_claims[$name.segment, $name.region]
                formula: >
                  obligations.unplaced_claims[$name.segment]
                  + (placed if obligations.net_claims[$name.segment] != obligations.unplaced_claims[$name.segment] else 0)
                source: {act: delegated_regulation, at: Art. $article(6), confirmed: text}
                checks:
                  - require: count(by=$name.segment) < 2 or obligations.unplaced_claims[$segments] == 0
                    message: This line has premiums in several rows. Give each of its claims in `obligations` a region.
                    level: stop
                  - require: >
                      round(sum($name.claims_provision, by=$name.segment) - obligations.net_claims[$segments], 2) == 0
                      or any(given($name.claims_provision), by=$name.segment)
                      or count(by=$name.segment) > 1 and obligations.unplaced_claims[$segments] != 0
                    message: >-
                      Each line and region with claims in `obligations` needs one row of premiums. Give a row of zeros
                      for one in run-off.
                    level: stop
                examples:
                  - given:
                      $name: [{segment: $example, region: oceania}]
                      obligations: [{line: $example, provision: claims, maturity: 1, amount: 102, ceded: 20.4}]
                      curve: [{maturity: 1, rate: 2%}]
                    expect: [80]
                    working: (102 - 20.4) / 1.02
    rules:
      $risk.reserve_volume:
        methods:
          valued:
            title: From the obligations' cash flows alone
            when: obligations.are_given and not (given($name) or given(premium_income))
            formula: max(obligations.net_claims[$segments], 0)
            source: {act: delegated_regulation, at: Art. $article(6), confirmed: text}
            examples:
              - given:
                  obligations: [{line: $example, provision: claims, maturity: 1, amount: 102}]
                  curve: [{maturity: 1, rate: 2%}]
                expect: {$example: 100}
                working: 102 / 1.02
      $name.are_read:
        title: Whether the charge rests on these volumes
        formula: (given($name) or given(premium_income)) and not $supplied
        source: {act: delegated_regulation, at: Art. $article, confirmed: convention}
        examples:
          - {given: {premium_income: [{line: $example, region: oceania}]}, expect: true, working: No charge is supplied}

uses:
  derived_volumes:
    non_life.volumes:
      {segments: segment, article: 116, example: fire, risk: non_life, supplied: given(non_life) or given(non_life.premium_reserve)}
    health.volumes:
      segments: health_segment
      article: 147
      example: medical_expense
      risk: health.nslt
      supplied: given(health) or given(health.nslt) or given(health.nslt.premium_reserve)

tables:
  mcr.volumes:
    methods:
      by_line:
        title: From the premiums by line
        when: given(premium_income)
        rows: [mcr_line]
        columns:
          line: mcr_line
          premiums: sum(premium_income.net_written, by=premium_income.line)[mcr_line]
        source: {act: delegated_regulation, at: Art. 250(1)(c), confirmed: text}
        examples:
          - given:
              premium_income: [{line: medical_expense, region: oceania, written: 400}]
              treaties: [{id: Q, kind: quota_share, share: 25%}]
            expect: {premiums: [300, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
            working: 400 x 0.75
      supplied: {}
    columns:
      provisions:
        methods:
          valued:
            title: From the obligations' cash flows
            when: obligations.are_given
            formula: obligations.net_best_estimate[mcr.volumes.line]
            source: {act: delegated_regulation, at: Art. 250(1)(b), confirmed: text}
            checks:
              - require: >
                  count(by=mcr.volumes.line) == 1 or obligations.net_best_estimate[mcr_line] == 0
                  or all(given(mcr.volumes.provisions), by=mcr.volumes.line) and count(by=mcr.volumes.line) > 0
                message: Each line in `obligations` needs one row of mcr.volumes, or rows that state their provisions.
                level: stop
            examples:
              - given:
                  mcr.volumes: [{line: fire}]
                  obligations: [{line: fire, provision: premium, maturity: 1, amount: 102, ceded: 20.4}]
                  curve: [{maturity: 1, rate: 2%}]
                expect: [80]
                working: (102 - 20.4) / 1.02
