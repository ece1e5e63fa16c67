format: 1
title: Absolute floors of the MCR raised for inflation
description: >
  The revision under Article 300 of the Directive. The amounts were read in its consolidation of 17 January 2025. The
  date is the one by which Member States had to apply them, by the Commission's notice 2021/C 423/12 as EIOPA's
  Q&A 2454 quotes it. National law may have another.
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
