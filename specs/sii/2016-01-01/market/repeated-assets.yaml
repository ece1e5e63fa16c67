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
  assets.entered_own:
    title: Value at the insurer's own risk, before any shock
    description: What is in both tables is matched as entered, and moves with its row of `assets`.
    unit: money
    formula: 0 if assets.linked else assets.entered_exposure
    source: *once
    examples:
      - given: {assets: [{id: A, kind: cash, currency: USD, value: 70}], shock.currency: 10%}
        expect: [70]
        working: As entered
  assets.may_repeat:
    title: Whether it is open if a row is also among the counterparties
    description: A fund's holdings and borrowing are often not there. What is held directly should be.
    formula: >
      assets.class_of_kind[assets.kind] == 'counterparty' and assets.entered_own != 0 and not given(assets.in_counterparties)
      and (given(assets.parent) or assets.kind == 'cash' and assets.entered_own < 0)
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
    formula: sum(assets.entered_own, over=assets, by=doubtful_repeat)
    source: *once
    examples:
      - {given: *book, expect: [10, -50], working: 100 x 0.1; 100 x -0.5}
  assets.value_found:
    title: "Whether a counterparty has the value of such a row, or of all such rows of positive value"
    let:
      held: assets.doubtful_value
      listed: counterparties.value
      rounding: assets.weight_tolerance * abs(listed)
    formula: >
      any(counterparties.kind != 'reinsurance'
          and (abs(listed - held) <= rounding or held > 0 and abs(listed - sum(max(held, 0), over=doubtful_repeat)) <= rounding),
          over=counterparties)
    source: *once
    checks:
      - require: assets.doubtful_value < 0 or assets.value_found
        message: >-
          A fund holds {assets.doubtful_value} of cash, mortgage loans or derivatives, and no row of `counterparties` has
          that value. It is taken to be part of a larger row there, so the balance sheet counts it once, and may be too
          low. Set its `in_counterparties` to true, or to false if it is not there and so bears no default risk.
        level: warn
    examples:
      - {given: *book, expect: [true, false], working: A counterparty has 10; none has -50}
  assets.expected_repeat:
    title: Value of each kind of asset that is taken to be among the counterparties too
    description: Unless `in_counterparties` says otherwise, an asset is. Borrowing is only if a counterparty has its value.
    unit: money
    over: asset_kind
    let:
      found: assets.value_found[group(doubtful_repeat)]
      likely: (found or assets.entered_own > 0) if assets.may_repeat else true
      repeated: assets.in_counterparties if given(assets.in_counterparties) else likely
    formula: >
      sum(assets.entered_own, over=assets, by=assets.kind, where=assets.class_of_kind[assets.kind] == 'counterparty' and repeated)
    source: *once
    examples:
      - {given: *book, expect: {cash: 40, fund: 0}, working: 10 + 30}
  counterparties.held_of_kind:
    title: Value of the counterparties that may repeat each kind of asset
    unit: money
    over: asset_kind
    formula: >
      sum(max(counterparties.value, 0), over=counterparties, by=assets.kind_of_exposure[counterparties.kind],
          where=counterparties.kind != 'reinsurance')
    source: *once
    examples:
      - {given: *book, expect: {cash: 40, derivative: 0}, working: 10 + 30}
  assets.repeated_of_kind:
    title: Value of each kind that is in both the assets and the counterparties
    description: It is at most what the counterparties hold of that kind.
    unit: money
    over: asset_kind
    let:
      owed: >
        sum(min(counterparties.value, 0), over=counterparties, by=assets.kind_of_exposure[counterparties.kind],
            where=counterparties.kind != 'reinsurance')
    formula: clamp(assets.expected_repeat, owed, counterparties.held_of_kind)
    source: *once
    examples:
      - {given: *book, expect: {cash: 40, derivative: 0}, working: 10 + 30}
  assets.repeated:
    title: Value that is in both the assets and the counterparties
    unit: money
    formula: sum(assets.repeated_of_kind, over=asset_kind)
    source: *once
    checks:
      - require: assets.expected_repeat <= (1 + assets.weight_tolerance) * counterparties.held_of_kind
        message: >-
          `assets` holds {assets.expected_repeat} of this kind, but `counterparties` only {counterparties.held_of_kind}.
          If the rest is entered elsewhere, or under another kind, the balance sheet counts it twice. Give it a row of the
          same kind in `counterparties`.
        level: warn
    examples:
      - {given: *book, expect: 40, working: The deposit and the account; the fund's loan is not among the counterparties}
      - given: {assets: [{id: Account, kind: cash, value: 30}], counterparties: []}
        expect: 0
        working: No counterparty repeats the account
