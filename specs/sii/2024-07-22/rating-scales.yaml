format: 1
title: AM Best's top rating becomes step 0
acts:
  its_2024_1820:
    {title: Implementing Regulation (EU) 2024/1820, url: "https://eur-lex.europa.eu/eli/reg_impl/2024/1820/oj"}
axes:
  shared_rating: {add_labels: [A++]}
parameters:
  rating.step_on_own_scale:
    values: {am_best: {A++: 0, A+: 1, B+: 3, B: 4}}
    source: {act: its_2024_1820, at: Annex, confirmed: text}
  rating.needs_agency:
    description: >-
      A++ differs between AM Best and Assekurata, A-3 between S&P and Egan-Jones, and S-1 to S-3 between Scope and Cerved.
    values: {A++: true}
    source: {at: Ratings that two scales of the Annex allocate to different steps, confirmed: convention}
