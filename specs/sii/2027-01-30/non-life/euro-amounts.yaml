format: 1
title: Motor and marine amounts rise with inflation
parameters:
  non_life.motor.threshold:
    value: 32400000
    source: {act: r2026_269, at: Art. 129(1), confirmed: text}
  non_life.motor.minimum:
    value: 8100000
    source: {act: r2026_269, at: Art. 129(1), confirmed: text}
  non_life.motor.scale:
    value: 67500
    source: {act: r2026_269, at: Art. 129(1), confirmed: text}
    note: The root that it multiplies is a picture in the copy that was read, and is taken to be unchanged.
  non_life.marine.vessel.threshold:
    value: 337500
    source: {act: r2026_269, at: Art. 130(2), confirmed: text}
