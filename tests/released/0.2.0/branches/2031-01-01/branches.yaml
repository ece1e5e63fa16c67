format: 1
title: Steel pays half, and age no longer counts
rules:
  dues.ship:
    branches:
      steel:
        after: crown
        if: s.hull == 'steel'
        then: plain / 2
        source: {act: code, at: Art. 3(2a), confirmed: text}
        examples:
          - {given: {ships: [{id: A, hull: steel, value: 100}]}, expect: [5], working: 10 / 2}
      old: ~
