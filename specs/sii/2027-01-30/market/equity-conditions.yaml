format: 1
title: New conditions for long-term equity, and equity under legislative programmes
description: The 22% for long-term equity stays. Article 173 no longer holds the equity transitional.
parameters:
  market.equity.transitional_kinds:
    values: {equity_type1: false, equity_type2: false, fund: false}
    source: {act: r2026_269, at: Art. 173, confirmed: text, via: "amending act, legalize-eu"}

coverage:
  Art. 171b: {title: Ability to avoid forced sales of long-term equity, status: not_covered}
  Art. 171c: {title: Forced selling test for long-term equity, status: not_covered}
  Art. 173: {title: Equity under legislative programmes, status: not_covered, note: Its formula is not held.}
