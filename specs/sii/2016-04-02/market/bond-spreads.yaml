format: 1
title: Bond spread stresses corrected
description: Four figures of the table for rated bonds rise by a tenth of a point.
parameters:
  market.spread.table.rated:
    values:
      1: {a: [0, 5.5%, 8.5%, 11%, 13.5%], b: [1.1%, 0.6%, 0.5%, 0.5%, 0.5%]}
      4: {a: [0, 22.5%, 35%, 44%, 46.6%], b: [4.5%, 2.5%, 1.8%, 0.5%, 0.5%]}
    source: {act: r2016_467, at: Art. 176(3), confirmed: text}
