format: 1
title: Matching adjustment portfolios diversify with the rest
tables:
  ring_fenced_funds:
    warn: >-
      From 2027 a matching adjustment portfolio has its own row in ring_fenced_funds only if it is ring-fenced. Merge
      any other into the remaining part.
    source: {act: r2026_269, at: "Art. 70(1)(e), Art. 81(1), Art. 216, Art. 217", confirmed: text}
