format: 1
axes:
  rating:
    title: Rating
    labels: [AAA, AA, A, BBB, BB, B, CCC]
    aliases: {CCC/C: CCC, CC: CCC, C: CCC}
  transition_end:
    title: End of a transition
    labels: [AAA, AA, A, BBB, BB, B, CCC, D, NR]
    aliases: {CCC/C: CCC}
  state:
    title: State after one year, from the best to default
    labels: [AAA, AA, A, BBB, BB, B, CCC, D]
  sector: {title: Sector, symbol: j, group: [obligors.sector]}
  run: {title: Run of a simulation, symbol: r, range: [1, runs]}

tables:
  obligors:
    title: Obligors
    description: One row for each name that defaults as a whole.
    key: [id]
    source: &terms {act: krasna, at: Section 4.2, confirmed: text}
    columns:
      id: {title: Name, type: text}
      exposure: {title: Exposure at default, symbol: EAD, unit: money, min: 0}
      loss_given_default: {title: Share of the exposure lost at default, symbol: LGD, unit: rate, min: 0, max: 1}
      rating: {title: Rating, type: rating}
      default_probability: {title: "One-year probability of default, if not the rating's", unit: rate, min: 0, max: 1}
      sector: {title: Sector, type: text, default: "'all'"}
      duration: {title: Spread duration at the end of the year, unit: years, min: 0, max: 100}
      correlation:
        title: Share of the variance of the asset return that is systematic
        symbol: \rho_i
        unit: factor
        min: 0
        max: 1
        default: asset_correlation
      sector_volatility:
        title: Standard deviation of its sector's default rate over the mean
        symbol: \sigma_j
        unit: factor
        min: 0
        max: 10
        default: creditrisk.volatility
      sector_weight:
        title: Share of the default rate that moves with the sector
        symbol: w_i
        unit: factor
        min: 0
        max: 1
        default: 1
  transitions:
    title: Your own one-year transition matrix
    description: Long, or wide with a row for each rating. Give every end but NR, which may be left out.
    key: [rating, end]
    wide: {across: end, value: probability}
    optional: true
    source: &table5 {act: krasna, at: "Section 4.2.3, Table 5", confirmed: text}
    columns:
      rating: {title: Rating today, type: rating}
      end: {title: Rating after one year, type: transition_end}
      probability: {title: Probability, unit: rate, min: 0, max: 1}

inputs:
  confidence:
    title: Confidence level
    symbol: \alpha
    unit: rate
    min: 50%
    max: 99.999%
    source: {act: krasna, at: Section 4.1.1, confirmed: text}
  asset_correlation:
    title: Asset correlation of the obligors that give none
    unit: factor
    min: 0
    max: 1
    optional: true
    source: {act: krasna, at: (4.3), confirmed: text}
  seed: {title: Seed of the random numbers, unit: count, whole: true, min: 0, default: 1, source: &runs {act: krasna, at: Section 4.2.3, confirmed: text}}
  runs: {title: Number of runs, symbol: n, unit: count, whole: true, min: 2, max: 20000000, default: 100000, source: *runs}

parameters:
  published_transitions:
    title: S&P's mean one-year transitions of corporate ratings, 1981 to 2019
    unit: rate
    over: [rating, transition_end]
    values:
      AAA: [87.03%, 9.08%, 0.53%, 0.05%, 0.11%, 0.03%, 0.05%, 0, 3.12%]
      AA: [0.49%, 87.21%, 7.74%, 0.48%, 0.05%, 0.06%, 0.02%, 0.02%, 3.92%]
      A: [0.03%, 1.66%, 88.42%, 5.04%, 0.27%, 0.11%, 0.02%, 0.05%, 4.40%]
      BBB: [0.01%, 0.09%, 3.37%, 86.32%, 3.51%, 0.44%, 0.10%, 0.16%, 6.00%]
      BB: [0.01%, 0.03%, 0.11%, 4.73%, 77.80%, 6.57%, 0.54%, 0.61%, 9.60%]
      B: [0, 0.02%, 0.07%, 0.16%, 4.76%, 74.78%, 4.47%, 3.33%, 12.41%]
      CCC: [0, 0, 0.11%, 0.19%, 0.58%, 12.96%, 43.64%, 27.08%, 15.45%]
    source: *table5
  rounding_limit:
    title: How far from 1 a row of a transition matrix may add up
    value: 0.1%
    unit: rate
    source: &threshold A threshold of this pack. It changes no figure
  error_limit:
    title: Relative error of simulation or banding that gives a warning
    value: 5%
    unit: rate
    source: *threshold

rules:
  transition.raw:
    title: Transition probability as given
    unit: rate
    over: [rating, transition_end]
    source: *table5
    methods:
      own:
        when: given(transitions)
        formula: >
          0 if transition_end == 'NR' and not has_row(transitions, rating, transition_end)
          else transitions.probability[rating, transition_end]
        checks:
          - require: abs(sum(transition.raw, over=transition_end) - 1) <= rounding_limit
            message: A row of the transition matrix does not add up to 1. Put withdrawn ratings under NR.
            level: stop
        source: *table5
        examples:
          - given:
              transitions:
                - {rating: AAA, AAA: 0.9, AA: 0.1, A: 0, BBB: 0, BB: 0, B: 0, CCC: 0, D: 0}
                - {rating: AA, AAA: 0, AA: 0.9, A: 0.1, BBB: 0, BB: 0, B: 0, CCC: 0, D: 0}
                - {rating: A, AAA: 0, AA: 0, A: 0.9, BBB: 0.1, BB: 0, B: 0, CCC: 0, D: 0}
                - {rating: BBB, AAA: 0, AA: 0, A: 0, BBB: 0.9, BB: 0.1, B: 0, CCC: 0, D: 0}
                - {rating: BB, AAA: 0, AA: 0, A: 0, BBB: 0, BB: 0.9, B: 0.1, CCC: 0, D: 0}
                - {rating: B, AAA: 0, AA: 0, A: 0, BBB: 0, BB: 0, B: 0.9, CCC: 0.1, D: 0}
                - {rating: CCC, AAA: 0, AA: 0, A: 0, BBB: 0, BB: 0, B: 0, CCC: 0.9, D: 0.1}
            expect: {CCC: {D: 0.1, NR: 0}}
            working: As given, with nothing withdrawn
      published:
        formula: published_transitions
        source: *table5
        examples:
          - given: {}
            expect: {B: {D: 0.0333}}
            working: Table 5, row B

  transition:
    title: Transition probability
    unit: rate
    over: [rating, state]
    description: >
      Withdrawn ratings are shared among the other states in proportion. This also makes each row add up to
      exactly 1.
    formula: transition.raw[rating, state] / sum(transition.raw, over=transition_end, where=transition_end != 'NR')
    source: *table5
    examples:
      - given: {}
        expect: {B: {D: 0.0380180385889}}
        working: "{B: {D: 3.33 / (0.02 + 0.07 + 0.16 + 4.76 + 74.78 + 4.47 + 3.33)}}"

  default_probability:
    title: One-year probability of default
    symbol: PD_i
    unit: rate
    over: obligors
    formula: >
      obligors.default_probability if given(obligors.default_probability) else transition[obligors.rating, 'D']
    checks:
      - require: given(obligors.default_probability) or default_probability > 0
        message: >
          The transition matrix has no defaults for this rating, so the obligor never defaults. Give its
          default_probability.
        level: warn
    source: *terms
    examples:
      - given: &two
          obligors:
            - {id: a, exposure: 100, loss_given_default: 40%, default_probability: 2%}
            - {id: b, exposure: 50, loss_given_default: 60%, rating: B}
        expect: [0.02, 0.0380180385889]
        working: As given; and 3.33 / 87.59

  default_loss:
    title: Loss at default
    symbol: L_i
    unit: money
    over: obligors
    formula: obligors.exposure * obligors.loss_given_default
    source: *terms
    examples:
      - given: *two
        expect: [40, 30]
        working: "[100 x 0.4, 50 x 0.6]"

  expected_loss:
    title: Expected loss from defaults
    symbol: EL
    unit: money
    formula: sum(default_probability * default_loss, over=obligors)
    source: *terms
    examples:
      - given: *two
        expect: 1.94054115767
        working: 0.02 x 40 + 3.33 / 87.59 x 30

  confidence.error:
    title: Standard error of the share of runs within a quantile
    unit: rate
    formula: sqrt(confidence * (1 - confidence) / runs)
    source: The binomial distribution
    examples:
      - given: {confidence: 80%, runs: 100}
        expect: 0.04
        working: sqrt(0.8 x 0.2 / 100)
