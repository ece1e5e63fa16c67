format: 1
title: The natural perils are defined
rules:
  non_life.windstorm:
    description: It takes in cyclones and any material storm surge, but not convective storms.
  non_life.earthquake:
    description: It leaves out tsunamis and fire that follows.
  non_life.flood:
    description: It takes in river, rain and flash floods, but not storm surge.
  non_life.hail:
    description: It takes in severe convective storms, tornadoes and lightning.
  non_life.subsidence:
    description: It takes in natural and man-made causes, and clay that shrinks or swells.
coverage:
  Art. 120:
    title: Natural catastrophe risk
    status: computed
    note: The user sorts the sums insured by the definitions of paragraph 1a, also for groups of zones (Article 90b(6)).
