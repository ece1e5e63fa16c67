format: 1
acts:
  its_2016_1800:
    {title: Implementing Regulation (EU) 2016/1800, url: "https://eur-lex.europa.eu/eli/reg_impl/2016/1800/oj"}

axes:
  rating_agency:
    title: Rating agency, or its scale
    description: For a rating of any other agency, give its credit quality step.
    labels:
      sp_fitch_moodys: Not stated; letters are read as a long-term rating of S&P, Fitch or Moody's
      sp: S&P
      fitch: Fitch
      moodys: Moody's
      am_best: AM Best, financial strength or short-term
      am_best_credit: AM Best, long-term issuer or issue
      dbrs: DBRS
      egan_jones: Egan-Jones
      jcr: Japan Credit Rating Agency
      kroll: Kroll Bond Rating Agency
      scope: Scope
      assekurata: Assekurata
      short_term: The short-term scale of S&P, Fitch, DBRS, Kroll or the Japan Credit Rating Agency
    aliases: {
      "Standard & Poor's": sp, S&P Global: sp, S&P Global Ratings: sp, Fitch Ratings: fitch, Moody’s: moodys,
      "Moody's Investors Service": moodys, A.M. Best: am_best, AMBest: am_best, Morningstar DBRS: dbrs, KBRA: kroll,
      Scope Ratings: scope}
    source: &annex {act: its_2016_1800, at: Annex, confirmed: text}
  agency_rating:
    title: Agency rating
    note: >-
      The Annex maps categories, so a notch has its category's step. It prints AM Best's second short-term rating as
      AMB-1-, and leaves aa+ out of its later editions. The marks are not in the Annex. They tell of a watch, an outlook,
      or a provisional, structured or unsolicited rating, and leave its category as it is.
    labels: [
      AAA, AA, A, BBB, BB, B, CCC, CC, C, D, NR, A+, B+, b (credit), A++, B++, C++, C+, A-1+, A-1, A-2, A-3, F1+, F1, F2, F3,
      P-1, P-2, P-3, NP, AMB-1+, AMB-1, AMB-2, AMB-3, AMB-4, R-1 H, R-1 M, R-1 L, R-2, R-3, R-4, R-5, J-1+, J-1, J-2, J-3,
      NJ, K1+, K1, K2, K3, S-1+, S-1, S-2, S-3, S-4]
    aliases: {
      AA+: AA, AA-: AA, A-: A, BBB+: BBB, BBB-: BBB, BB+: BB, BB-: BB, B-: B, CCC+: CCC, CCC-: CCC,
      SD: D, RD: D, LD: D, R: D, Aaa: AAA, Aa1: AA, Aa2: AA, Aa3: AA, A1: A, A2: A, A3: A, Baa1: BBB, Baa2: BBB, Baa3: BBB,
      Ba1: BB, Ba2: BB, Ba3: BB, B1: B, B2: B, B3: B, Caa1: CCC, Caa2: CCC, Caa3: CCC, Ca: CC, WR: NR, unrated: NR,
      a+: A, b+: b (credit), b: b (credit), b-: b (credit), C-: CC, E: CC, F: CC, S: CC, rs: CC,
      AA (high): AA, AA (low): AA, A (high): A, A (low): A, BBB (high): BBB, BBB (low): BBB, BB (high): BB, BB (low): BB,
      B (high): B, B (low): B, CCC (high): CCC, CCC (low): CCC, AMB-1-: AMB-1, Prime-1: P-1, Prime-2: P-2, Prime-3: P-3,
      Not Prime: NP, R-1 (high): R-1 H, R-1 (middle): R-1 M, R-1 (low): R-1 L, R-2 (high): R-2, R-2 (middle): R-2,
      R-2 (low): R-2}
    marks: [
      "*-", "*+", (P), (sf), sf, (EXP), (prelim), (hyb), u, (u), (CwNegative), (CwPositive), (CwDeveloping), RWN, RWP,
      RWE, Watch Neg, Watch Pos, Watch Dev, CW Neg, CW Pos, CW Dev, Stable, Negative, Positive, Neg, Pos,
      Stable outlook, Negative outlook, Positive outlook]
    source: *annex
  shared_rating:
    title: Rating whose step depends on the scale
    labels: [A+, B+, B, C, D, A-3]
    source: *annex

parameters:
  assets.step_of_rating:
    title: Credit quality step of a rating
    description: For assets and counterparties alike. Letters that several scales use are long-term ratings here.
    unit: factor
    over: agency_rating
    values: {
      AAA: 0, AA: 1, A: 2, BBB: 3, BB: 4, B: 5, CCC: 6, CC: 6, C: 6, D: 6, NR: 7,
      b (credit): 5, A++: 1, B++: 3, C++: 5, C+: 5, AMB-1+: 1, AMB-1: 2, AMB-2: 3, AMB-3: 3, AMB-4: 4,
      A-1+: 1, A-1: 2, A-2: 3, A-3: 3, F1+: 1, F1: 2, F2: 3, F3: 3, P-1: 1, P-2: 2, P-3: 3, NP: 4,
      R-1 H: 1, R-1 M: 1, R-1 L: 2, R-2: 3, R-3: 3, R-4: 4, R-5: 4, J-1+: 1, J-1: 2, J-2: 3, J-3: 4, NJ: 4,
      K1+: 1, K1: 2, K2: 3, K3: 3, S-1+: 1, S-1: 2, S-2: 3, S-3: 4, S-4: 4}
    note: >-
      The 7 is no step. It only ranks a missing rating after all others. The Annex applies from 1 November 2016, and is
      used before that too. Its editions of 2018, 2020 and 2021 keep these steps, but the last two give DBRS's financial
      strength rating AAA step 1: give that as `cqs`.
    source: *annex
  rating.step_on_own_scale:
    title: Credit quality step of a rating on a scale that differs
    unit: factor
    over: [rating_agency, shared_rating]
    values:
      am_best: {A+: 1, B+: 3, B: 4}
      egan_jones: {A-3: 4}
      short_term: {B: 4, C: 4, D: 4}
    source: *annex
  rating.needs_agency:
    title: Whether a rating cannot be read without its agency
    description: A-3 differs between S&P and Egan-Jones, and S-1 to S-3 between Scope and Cerved.
    type: flag
    over: agency_rating
    values: {A-3: true, S-1: true, S-2: true, S-3: true}
    otherwise: false
    source: {at: Ratings that two scales of the Annex allocate to different steps, confirmed: convention}
  assets.needs_two_ratings:
    title: Whether a single rating is disregarded
    type: flag
    over: asset_kind
    values: {sts_senior: true, sts_non_senior: true, securitisation_type1: true, securitisation_senior: true,
             securitisation: true, resecuritisation: true}
    otherwise: false
    source: {act: delegated_regulation, at: Art. 6, confirmed: text}

templates:
  rating_on_a_scale:
    title: One of a row's three ratings, as a step
    arguments: [table, rating, agency, nth]
    rules:
      $name:
        title: Step of the $nth rating
        unit: factor
        formula: rating.step[$table.$agency, $table.$rating] if given($table.$rating) else assets.step_of_rating['NR']
        source: *annex
        checks:
          - require: >
              not given($table.$rating) or given($table.$agency) or given($table.cqs)
              or not rating.needs_agency[$table.$rating]
            message: Agencies use this rating for different steps. Say whose it is in the column `$agency`.
            level: stop
        examples:
          - given: {$table: [{id: A, $rating: A+, $agency: am_best}, {id: B, $rating: A+}, {id: C, $rating: P-1}, {id: D}]}
            expect: [1, 2, 1, 7]
            working: AM Best's financial strength; a long-term A; Moody's short-term scale; none
  rated_table:
    title: The best two of a row's ratings
    uses:
      rating_on_a_scale:
        $name.rating_step: {table: $name, rating: rating, agency: agency, nth: first}
        $name.rating_2_step: {table: $name, rating: rating_2, agency: agency_2, nth: second}
        $name.rating_3_step: {table: $name, rating: rating_3, agency: agency_3, nth: third}
    rules:
      $name.best_rating:
        title: Step of the best rating
        unit: factor
        let: &steps {a: $name.rating_step, b: $name.rating_2_step, c: $name.rating_3_step}
        formula: min(a, b, c)
        source: {act: delegated_regulation, at: Art. 4(4)(d), confirmed: text}
        examples:
          - {given: {$name: [{id: B, rating: BBB, rating_2: Aa2}]}, expect: [1], working: The better of steps 3 and 1}
      $name.second_rating:
        title: Step of the second-best rating
        description: The worse of each pair of ratings, and the best of those.
        unit: factor
        let: *steps
        formula: min(max(a, b), max(a, c), max(b, c))
        source: {act: delegated_regulation, at: Art. 4(4)(e) and (f), confirmed: text}
        examples:
          - given: {$name: [{id: B, rating: BBB, rating_2: Aa2, rating_3: A-}, {id: C, rating: AAA, rating_2: Ba1}]}
            expect: [2, 4]
            working: The middle of steps 3, 1 and 2; the worse of steps 0 and 4
uses:
  rated_table: {assets: {}, counterparties: {}}

rules:
  rating.usual_step:
    title: Credit quality step of a rating on most scales
    unit: factor
    over: agency_rating
    formula: >
      assets.step_of_rating['A'] if agency_rating == 'A+' else assets.step_of_rating['B'] if agency_rating == 'B+'
      else assets.step_of_rating
    source: *annex
    examples:
      - {expect: {A+: 2, B+: 5, BBB: 3, P-1: 1}, working: A notch has its category's step}
  rating.step:
    title: Credit quality step of each agency's ratings
    unit: factor
    over: [rating_agency, agency_rating]
    formula: >
      rating.step_on_own_scale[rating_agency, agency_rating]
      if agency_rating in shared_rating and given(rating.step_on_own_scale[rating_agency, agency_rating])
      else rating.usual_step
    source: *annex
    examples:
      - {expect: {am_best: {A+: 1, A: 2, B+: 3}, sp: {A+: 2, B+: 5}}, working: Read from the Annex}

  assets.rated_step:
    title: Credit quality step from agency ratings
    type: cqs
    let: {none: "assets.step_of_rating['NR']"}
    source: {act: delegated_regulation, at: "Art. 4(4), Art. 6", confirmed: text}
    branches:
      several:
        title: Two or more ratings
        if: assets.second_rating < none
        then: label(assets.second_rating, cqs)
        source: &several {act: delegated_regulation, at: Art. 4(4)(e) and (f), confirmed: text}
      not_rated:
        title: No rating
        if: assets.best_rating == none
        then: "'unrated'"
        source: &one {act: delegated_regulation, at: Art. 4(4)(d), confirmed: text}
      securitisation:
        title: A securitisation with one rating
        if: assets.needs_two_ratings[assets.kind]
        then: "'unrated'"
        source: {act: delegated_regulation, at: Art. 6, confirmed: text}
      one: {title: One rating, then: "label(assets.best_rating, cqs)", source: *one}
    examples:
      - given:
          assets:
            - {id: Two, kind: bond, rating: AA, rating_2: Baa1}
            - {id: One, kind: bond, rating: AA}
            - {id: Single, kind: securitisation, rating: AA}
            - {id: Without, kind: bond, rating: NR}
        expect: [3, 1, unrated, unrated]
        working: The worse of two; the only one; one is not enough for a securitisation; none

  counterparties.rated_step:
    title: Credit quality step from agency ratings
    type: cqs
    let: {c: counterparties, none: "assets.step_of_rating['NR']"}
    source: &art4 {act: delegated_regulation, at: Art. 4(4), confirmed: text}
    branches:
      several:
        title: Two or more ratings
        if: c.second_rating < none
        then: label(c.second_rating, cqs)
        source: *several
      not_rated: {title: No rating, if: c.best_rating == none, then: "'unrated'", source: *one}
      one: {title: One rating, then: "label(c.best_rating, cqs)", source: *one}
    checks:
      - require: >
          given(c.cqs)
          or not (given(c.rating) and not given(c.agency) and c.rating in ['A+', 'B+', 'B']
          or given(c.rating_2) and not given(c.agency_2) and c.rating_2 in ['A+', 'B+', 'B']
          or given(c.rating_3) and not given(c.agency_3) and c.rating_3 in ['A+', 'B+', 'B'])
        message: >-
          A+, B+, B and B- were read as long-term ratings of S&P or Fitch. As AM Best's financial strength they have a
          better step: say whose they are in the column `agency`, `agency_2` or `agency_3`.
        level: warn
    examples:
      - given: {counterparties: [{id: Two, rating: AA, rating_2: Baa1}, {id: One, rating: B++}, {id: None, rating: NR}]}
        expect: [3, 3, unrated]
        working: The worse of two; the only one; none
  counterparties.step:
    title: Credit quality step used
    type: cqs
    formula: shock.step[counterparties.entered_step] if given(shock.downgrade) else counterparties.entered_step
    source: *art4
    examples:
      - {given: {counterparties: [{id: A, kind: cash, cqs: 2}], shock.downgrade: 1}, expect: [3], working: 2 + 1}
  counterparties.entered_step:
    title: Credit quality step before any downgrade
    description: A step that is given stands. Otherwise it comes from the agency ratings.
    type: cqs
    let: {c: counterparties}
    source: *art4
    branches:
      given: {title: A step is given, if: given(c.cqs), then: c.cqs}
      rated: {title: Ratings are given, if: given(c.rating) or given(c.rating_2) or given(c.rating_3), then: c.rated_step}
      needed:
        title: The probability of default depends on the step
        if: c.has_own_pd and c.standing not in ['sovereign', 'insurer_below_mcr']
        then: c.cqs
      not_needed: {title: No step is needed, then: "'unrated'"}
    checks:
      - require: >
          counterparties.cqs == counterparties.rated_step
          if given(counterparties.rating) and given(counterparties.cqs) else true
        message: The step in `cqs` is not the one that the agency ratings give. The step in `cqs` is used.
        level: warn
    examples:
      - given:
          counterparties:
            - {id: A, kind: cash, cqs: 2}
            - {id: B, kind: cash, rating: BB+}
            - {id: C, kind: cash, standing: sovereign}
        expect: [2, 4, unrated]
        working: As given; BB is step 4; a sovereign needs no rating

coverage:
  Art. 4:
    title: Use of credit assessments
    status: computed
    note: Up to three ratings for each asset or counterparty, on the scales of ten agencies. For others, give the step.
  Art. 6: {title: Two ratings for a securitisation, status: computed}
