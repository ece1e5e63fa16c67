# Operational risk.
format: 1

inputs:
  premiums.life:
    title: Gross earned premiums of life and SLT health business
    unit: money
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  premiums.prior.life:
    title: The year before's gross earned premiums of life and SLT health business
    unit: money
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  provisions.life:
    title: Gross best estimate of life and SLT health business
    unit: money
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  premiums.unit_linked:
    title: Gross earned premiums of the unit-linked part of life business
    unit: money
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  premiums.prior.unit_linked:
    title: The year before's gross earned premiums of the unit-linked part of life business
    unit: money
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  provisions.unit_linked:
    title: Gross best estimate of the unit-linked part of life business
    unit: money
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  premiums.non_life:
    title: Gross earned premiums of non-life and other health business
    unit: money
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  premiums.prior.non_life:
    title: The year before's gross earned premiums of non-life and other health business
    unit: money
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  provisions.non_life:
    title: Gross best estimate of non-life and other health business
    unit: money
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  expenses.unit_linked:
    title: Yearly expenses of unit-linked business
    symbol: Exp_{ul}
    unit: money
    min: 0
    source: {act: qis5, at: Operational risk, confirmed: recalled}

parameters:
  operational.cap:
    title: Cap, as a share of the basic SCR
    value: 30%
    unit: rate
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  operational.unit_linked.factor:
    title: Factor on unit-linked expenses
    value: 25%
    unit: rate
    source: {act: qis5, at: Operational risk, confirmed: recalled}
  operational.premiums.life_factor:
    title: Factor on life premiums
    value: 4%
    unit: rate
    source:
      act: qis5
      at: Operational risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  operational.premiums.non_life_factor:
    title: Factor on non-life premiums
    value: 3%
    unit: rate
    source:
      act: qis5
      at: Operational risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  operational.provisions.life_factor:
    title: Factor on life provisions
    value: 0.45%
    unit: rate
    source:
      act: qis5
      at: Operational risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  operational.provisions.non_life_factor:
    title: Factor on non-life provisions
    value: 3%
    unit: rate
    source:
      act: qis5
      at: Operational risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  operational.premiums.growth:
    title: Growth above which premiums are charged again
    symbol: g
    value: 1.1
    unit: factor
    source:
      act: qis5
      at: Operational risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters

rules:
  operational:
    title: Operational risk
    symbol: SCR_{op}
    unit: money
    charge: true
    formula: min(operational.cap * bscr, max(operational.premiums, operational.provisions)) + operational.unit_linked
    source: {act: qis5, at: Operational risk, confirmed: recalled}
    examples:
      - given: {bscr: 100, operational.premiums: 35, operational.provisions: 20, operational.unit_linked: 2}
        expect: 32
        working: min(0.3 x 100, 35) + 2 = 32

  operational.unit_linked:
    title: Operational risk on unit-linked expenses
    symbol: Op_{ul}
    unit: money
    charge: true
    formula: operational.unit_linked.factor * expenses.unit_linked
    source: {act: qis5, at: Operational risk, confirmed: recalled}
    examples:
      - {given: {expenses.unit_linked: 8}, expect: 2, working: 0.25 x 8 = 2}

  operational.premiums:
    title: Operational risk on premiums
    symbol: Op_{premiums}
    unit: money
    charge: true
    note: >-
      Only the premium above the threshold is charged again. The pricing workbooks charge the whole growth once it
      passes the threshold.
    formula: >-
      max(0, operational.premiums.life_factor * (premiums.life - premiums.unit_linked
      + max(0, premiums.life - premiums.unit_linked - operational.premiums.growth
      * (premiums.prior.life - premiums.prior.unit_linked))) + operational.premiums.non_life_factor
      * (premiums.non_life + max(0, premiums.non_life - operational.premiums.growth * premiums.prior.non_life)))
    source: {act: qis5, at: Operational risk, confirmed: recalled}
    examples:
      - given:
          premiums.life: 600
          premiums.unit_linked: 100
          premiums.prior.life: 480
          premiums.prior.unit_linked: 80
          premiums.non_life: 300
          premiums.prior.non_life: 290
        expect: 31.4
        working: 0.04 x (500 + 500 - 1.1 x 400) + 0.03 x 300 = 31.4

  operational.provisions:
    title: Operational risk on provisions
    symbol: Op_{provisions}
    unit: money
    charge: true
    formula: >-
      operational.provisions.life_factor * max(0, provisions.life - provisions.unit_linked)
      + operational.provisions.non_life_factor * max(0, provisions.non_life)
    source: {act: qis5, at: Operational risk, confirmed: recalled}
    examples:
      - given: {provisions.life: 5000, provisions.unit_linked: 1000, provisions.non_life: 700}
        expect: 39
        working: 0.0045 x 4000 + 0.03 x 700 = 39
