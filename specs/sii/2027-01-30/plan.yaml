format: 1
title: The plan's roll-forward of the liquid forward rates

roll_forward:
  fitted_forwards:
    title: Replace the quotes by the liquid forward rates that they give
    stage: start
    needs: [quotes]
    if: not given(liquid_forwards)
    add: {liquid_forwards: {from: liquid_forwards, where: liquid_forwards.weight > 0}}
  forwards:
    title: The market rates behind the curve move as it does
    stage: age
    update:
      liquid_forwards.rate: >
        liquid_forwards.rate
        + interpolate(plan.forward_change, liquid_forwards.currency, liquid_forwards.maturity, outside='flat')
      extrapolation.year: extrapolation.year + 1
  shocked_forwards:
    title: The market rates behind the curve are shocked as it is
    stage: shock
    update:
      liquid_forwards.rate: >
        liquid_forwards.rate + interpolate(plan.rate_shock, liquid_forwards.currency, liquid_forwards.maturity, outside='flat')
