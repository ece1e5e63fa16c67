format: 1
title: Equity of negative value
description: It is shocked at its absolute value if losses can exceed the amount invested, and else counts as nil.
rules:
  market.equity.sign:
    description: >
      Equity of negative value whose losses can exceed the amount invested is shocked at its absolute value. Any other
      is ignored, unless it is a short position that qualifies to offset long ones.
    formula: 1 if assets.exposure >= 0 or assets.offsets_equity else -1 if assets.unlimited_loss else 0
    source: {act: r2026_269, at: "Art. 83(4), Art. 169(5)", confirmed: text}
    checks:
      - require: >
          assets.held_value >= 0 or not assets.is_equity[assets.kind] or assets.linked
          or assets.offsets_equity or given(assets.unlimited_loss)
        message: >-
          This equity has a negative value, and is left out of equity and concentration risk. Set `unlimited_loss` to
          true if it is no short position and losses can exceed the amount invested, or else to false. Set
          `offsets_equity` to true if it is a short position that meets Articles 208 to 215.
        level: warn
      - require: not (assets.offsets_equity and assets.unlimited_loss)
        message: "`unlimited_loss` is not for short positions, and `offsets_equity` only for them. Set one to false."
        level: stop
    examples:
      - given:
          assets:
            - {id: Long, kind: equity_type2, value: 100}
            - {id: Partnership, kind: equity_type2, value: -30, unlimited_loss: true}
            - {id: Company, kind: equity_type2, value: -50, unlimited_loss: false}
        expect: [1, -1, 0]
        working: The partnership is shocked at 30, and the company at nil
