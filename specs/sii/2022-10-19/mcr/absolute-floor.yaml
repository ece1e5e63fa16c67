format: 1
title: Absolute floors of the MCR raised for inflation
description: >
  The revision under Article 300 of the Directive. The amounts were read in its consolidation of 17 January 2025. The
  date, by which Member States had to apply them, is recalled, and some did so earlier.
parameters:
  mcr.amount.non_life:
    value: 2700000
    source: {act: directive, at: Art. 129(1)(d)(i), confirmed: text, via: consolidation of 2025-01-17}
  mcr.amount.liability:
    value: 4000000
    source: {act: directive, at: Art. 129(1)(d)(i), confirmed: text, via: consolidation of 2025-01-17}
  mcr.amount.life:
    value: 4000000
    source: {act: directive, at: Art. 129(1)(d)(ii), confirmed: text, via: consolidation of 2025-01-17}
  mcr.amount.reinsurer:
    value: 3900000
    source: {act: directive, at: Art. 129(1)(d)(iii), confirmed: text, via: consolidation of 2025-01-17}
  mcr.amount.captive_reinsurer:
    value: 1300000
    source: {act: directive, at: Art. 129(1)(d)(iii), confirmed: text, via: consolidation of 2025-01-17}
