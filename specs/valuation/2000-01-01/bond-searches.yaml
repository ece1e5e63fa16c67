# Newton's method for a bond's spread and yield, written out step by step, so that it has exact derivatives and works in a
# workbook. The steps reach ten digits for any spread that is believed, up to a hundred years.
format: 1

templates:
  spread_step:
    title: A step towards the spread
    arguments: [step, last, last_of_bond]
    rules:
      $name:
        title: Spread after step $step of Newton's method
        description: It works on the logarithms of the price and of one plus the spread, which are nearly in line.
        unit: rate
        over: assets
        let:
          p: bond_payments
          base: 1 + p.entered_rate + $last_of_bond
          worth: p.entered_amount / base ** p.time
          price: sum(worth, over=bond_payments, by=p.asset)
          slope: sum(p.time * worth / base, over=bond_payments, by=p.asset) * (1 + $last) / price
        formula: (1 + $last) * exp(clamp(log(price / assets.held_value) / slope, -1 / 4, 4)) - 1 if assets.pays_later else 0
        source: &bonds {act: valuation, at: Bonds, confirmed: convention}
        examples:
          - given: &zero
              curve: [{maturity: 2, rate: 0}]
              assets: [{id: Z, kind: bond, value: 100, nominal: 121, coupon: 0, maturity: 2002-01-01}]
            expect: [0.1]
            working: 121 / 1.1^2 = 100, which the first step finds
  yield_step:
    title: A step towards the yield
    arguments: [step, last, last_of_bond]
    rules:
      $name:
        title: Continuous yield after step $step of Newton's method
        unit: rate
        over: assets
        let:
          p: bond_payments
          worth: p.amount * exp(-$last_of_bond * p.time)
          price: sum(worth, over=bond_payments, by=p.asset)
          slope: sum(p.time * worth, over=bond_payments, by=p.asset) / price
        formula: $last + log(price / assets.price) / slope if assets.pays_later else 0
        source: *bonds
        examples:
          - {given: *zero, expect: [0.0953101798043], working: ln 1.1 is exact}

uses:
  spread_step:
    assets.spread.step1: {step: 1, last: 0, last_of_bond: 0}
    assets.spread.step2: {step: 2, last: assets.spread.step1, last_of_bond: "assets.spread.step1[bond_payments.asset]"}
    assets.spread.step3: {step: 3, last: assets.spread.step2, last_of_bond: "assets.spread.step2[bond_payments.asset]"}
    assets.spread.step4: {step: 4, last: assets.spread.step3, last_of_bond: "assets.spread.step3[bond_payments.asset]"}
    assets.spread.step5: {step: 5, last: assets.spread.step4, last_of_bond: "assets.spread.step4[bond_payments.asset]"}
    assets.spread.step6: {step: 6, last: assets.spread.step5, last_of_bond: "assets.spread.step5[bond_payments.asset]"}
  yield_step:
    assets.own_yield.step1: {step: 1, last: assets.own_yield.start, last_of_bond: "assets.own_yield.start[bond_payments.asset]"}
    assets.own_yield.step2: {step: 2, last: assets.own_yield.step1, last_of_bond: "assets.own_yield.step1[bond_payments.asset]"}
