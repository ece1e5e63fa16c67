format: 1
title: Interest rate risk of the euro and a Member State's currency pegged to it may be netted
inputs:
  market.interest.pegged_currency:
    title: Currency that is shocked together with the euro
    description: Its best estimate must be valued on the euro's curve, under Article 48(1).
    type: currency
    default: "case.currency if case.currency == 'BGN' else 'DKK'"
    source: &joint {act: r2026_269, at: Art. 165(1), confirmed: text}

rules:
  market.interest.charge:
    methods:
      with_euro:
        title: A pegged currency together with the euro
        formula: >
          max(sum(market.interest.loss, over=currency,
                  where=currency == 'EUR' or currency == market.interest.pegged_currency), 0)
          + max(sum(market.interest.counted, over=currency,
                    where=currency != 'EUR' and currency != market.interest.pegged_currency), 0)
        source: *joint
        checks:
          - require: market.interest.pegged_currency in ['DKK', 'BGN']
            message: Only a Member State's currency that is pegged to the euro may be netted with it.
            level: stop
        examples:
          - given: &results
              market.interest.results:
                - {currency: DKK, up: -20, down: 25}
                - {currency: EUR, up: 30, down: -28}
                - {currency: USD, up: -4, down: 6}
            currency: DKK
            expect: {up: 10, down: 6}
            working: (30 - 20) + 0; 0 + 6
          - {given: *results, expect: {up: 10, down: 6}, working: The same for an insurer that reports in euros}
