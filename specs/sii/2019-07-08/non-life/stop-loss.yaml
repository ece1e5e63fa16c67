format: 1
title: Stop-loss reinsurance may earn an undertaking-specific adjustment
inputs:
  non_life.specific.non_proportional_factor:
    description: For a segment with a recognisable excess-of-loss or stop-loss contract.
    source: {act: r2019_981, at: Art. 218(1)(a), confirmed: text}
  health.nslt.specific.non_proportional_factor:
    description: For a segment with a recognisable excess-of-loss or stop-loss contract.
    source: {act: r2019_981, at: Art. 218(1)(c), confirmed: text}
coverage:
  Art. 220:
    title: Methods for undertaking-specific parameters
    status: not_covered
    note: >
      The parameters need the supervisor's approval, and are inputs. That includes the adjustment for stop-loss
      reinsurance of Annex XVII, part F2.
