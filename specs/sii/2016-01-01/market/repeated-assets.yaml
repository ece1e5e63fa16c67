format: 1
# Cash, mortgage loans and derivatives can be rows of both `assets` and `counterparties`.
axes:
  doubtful_repeat:
    title: Holding of a fund, or borrowing, that may also be among the counterparties
    group: [assets.id]
    where: assets.may_repeat
    source: &once {act: directive, at: Art. 75, confirmed: convention}

parameters:
  assets.kind_of_exposure:
    title: Kind of asset that each kind of credit exposure may repeat
    type: asset_kind
    over: counterparty_kind
    values: {derivative: derivative, mortgage: mortgage_loan, defaulted_loan: mortgage_loan}
    otherwise: cash
    source: *once

rules:
  assets.may_repeat:
    title: Whether it is open if a row is also among the counterparties
    description: A fund's holdings and borrowing are often not there. What is held directly should be.
    formula: >
      assets.class_of_kind[assets.kind] == 'counterparty' and assets.own_exposure != 0 and not given(assets.in_counterparties)
      and (given(assets.parent) or assets.kind == 'cash' and assets.own_exposure < 0)
    source: *once
    examples:
      - given: &book
          assets:
            - {id: Fund, kind: fund, value: 100}
            - {id: Deposit, kind: cash, parent: Fund, weight: 10%}
            - {id: Loan, kind: cash, parent: Fund, weight: -50%}
            - {id: Account, kind: cash, value: 30}
          counterparties: [{id: Deposit, kind: cash, value: 10}, {id: Account, kind: cash, value: 30}]
        expect: [false, true, true, false]
        working: The two holdings of the fund
  assets.doubtful_value:
    title: Value of each row that may also be among the counterparties
    unit: money
    formula: sum(assets.own_exposure, over=assets, by=doubtful_repeat)
    source: *once
    examples:
      - {given: *book, expect: [10, -50], working: 100 x 0.1; 100 x -0.5}
  assets.value_found:
    title: "Whether a counterparty has the value of such a row, or of all such rows of positive value"
    formula: >
      any(counterparties.kind != 'reinsurance'
          and (abs(counterparties.value - assets.doubtful_value) <= assets.weight_tolerance * abs(counterparties.value)
               or assets.doubtful_value > 0
               and abs(counterparties.value - sum(max(assets.doubtful_value, 0), over=doubtful_repeat))
               <= assets.weight_tolerance * abs(counterparties.value)),
          over=counterparties)
    source: *once
    checks:
      - require: assets.doubtful_value < 0 or assets.value_found
        message: >-
          A fund holds {assets.doubtful_value} of cash, mortgage loans or derivatives, and no row of `counterparties` has
          that value. It is taken not to be there, so its default risk is left out. If it is, it counts twice in the
          balance sheet: set its `in_counterparties` to true.
        level: warn
    examples:
      - {given: *book, expect: [true, false], working: A counterparty has 10; none has -50}
  assets.repeated:
    title: Value that is in both the assets and the counterparties
    description: For each kind, it is at most what the counterparties hold of that kind.
    unit: money
    formula: >
      sum(clamp(sum(assets.own_exposure, over=assets, by=assets.kind,
                    where=assets.class_of_kind[assets.kind] == 'counterparty'
                    and (assets.in_counterparties if given(assets.in_counterparties)
                         else assets.value_found[group(doubtful_repeat)] if assets.may_repeat else true)),
                sum(min(counterparties.value, 0), over=counterparties, by=assets.kind_of_exposure[counterparties.kind],
                    where=counterparties.kind != 'reinsurance'),
                sum(max(counterparties.value, 0), over=counterparties, by=assets.kind_of_exposure[counterparties.kind],
                    where=counterparties.kind != 'reinsurance')),
          over=asset_kind)
    source: *once
    examples:
      - {given: *book, expect: 40, working: The deposit and the account; the fund's loan is not among the counterparties}
      - given: {assets: [{id: Account, kind: cash, value: 30}], counterparties: []}
        expect: 0
        working: No counterparty repeats the account
