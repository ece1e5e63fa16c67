format: 1
name: toy
title: Harbour Fund Code
description: A fictional regime, so that the engine's tests stand still when the law moves.
acts:
  code: {title: Harbour Fund Code, url: "https://example.org/code", article_url: "https://example.org/code#{article}"}
headline: [capital, margin, cover]
limits: [Cargo is not covered.]
coverage:
  Art. 1: {title: Capital, status: computed}
  Art. 9: {title: Cargo, status: not_covered}
charts:
  run_off: {title: Capital in later years, kind: bars, x: plan.year, y: [future_capital]}
