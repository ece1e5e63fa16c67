format: 1
title: Motor and marine thresholds rise with inflation
parameters:
  non_life.motor.threshold:
    value: 32400000
    source: {act: r2026_269, at: Art. 129(1), confirmed: secondary, via: solvency2 0.5.0}
  non_life.motor.scale:
    warn: >
      The amounts in the motor catastrophe formula from 30 January 2027 are not established, so the earlier ones are
      used. They probably rise by about 35%. Set non_life.motor.minimum and non_life.motor.scale from Article 129.
  non_life.marine.vessel.threshold:
    value: 337500
    source: {act: r2026_269, at: Art. 130(2), confirmed: secondary, via: solvency2 0.5.0}
