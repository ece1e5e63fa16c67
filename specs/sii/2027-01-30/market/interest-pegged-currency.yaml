format: 1
title: Interest rate risk of the euro and a home currency pegged to it may be netted
rules:
  market.interest.charge:
    methods:
      with_euro:
        title: The case's currency together with the euro
        formula: >
          max(sum(market.interest.loss, over=currency, where=currency == 'EUR' or currency == case.currency), 0)
          + sum(max(market.interest.loss, 0), over=currency, where=currency != 'EUR' and currency != case.currency)
        source: {act: r2026_269, at: "Art. 165, recital 21", confirmed: text, via: "the recital only, legalize-eu"}
        checks:
          - require: case.currency in pegged_currency
            message: Only an insurer whose home Member State's currency is pegged to the euro may net the two.
            level: stop
        examples:
          - given:
              market.interest.results:
                - {currency: DKK, up: -20, down: 25}
                - {currency: EUR, up: 30, down: -28}
                - {currency: USD, up: -4, down: 6}
            currency: DKK
            expect: {up: 10, down: 6}
            working: (30 - 20) + 0; 0 + 6
