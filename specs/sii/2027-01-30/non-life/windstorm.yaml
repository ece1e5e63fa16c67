format: 1
title: Windstorm risk is recalibrated
parameters:
  non_life.windstorm.factor:
    values: {GU: 6%, IS: 0.06%, MA: 5%, PL: 0.03%, SM: 10%}
    source: {act: r2026_269, at: Annex V, confirmed: text}
