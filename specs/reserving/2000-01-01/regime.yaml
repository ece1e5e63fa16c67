format: 1
name: reserving
title: Claims reserving
description: >
  Reserves from one claims triangle, their prediction error to ultimate and over one year, and their cash flows.
headline: [reserve, mack.standard_error, one_year.standard_error]
acts:
  lipovsek: {title: "K. Lipovšek, MSc thesis on IFRS 17, University of Ljubljana, 2023"}
  mack1993: {title: "T. Mack, Distribution-free calculation of the standard error of chain ladder reserve estimates, 1993"}
  mack1999: {title: "T. Mack, The standard error of chain ladder reserve estimates: recursive calculation and inclusion of a tail factor, 1999"}
  merz2008: {title: "M. Merz and M. V. Wüthrich, Modelling the claims development result for solvency purposes, 2008"}
  england2002: {title: "P. D. England and R. J. Verrall, Stochastic claims reserving in general insurance, 2002"}
limits:
  - Development factors are weighted by volume. No tail is fitted, and inflation is not projected apart from the triangle.
  - The prediction errors are those of the chain ladder, whichever projection gives the reserve.
charts:
  development:
    title: Share of the ultimate amount reached at each age
    kind: line
    x: development
    y: [developed]
  reserves:
    title: Reserve of each origin
    kind: bars
    x: origin
    y: [reserve.by_origin]
  prediction_error:
    title: Standard error of each origin, to ultimate and over one year
    kind: bars
    x: origin
    y: [mack.by_origin, one_year.by_origin]
  run_off:
    title: Expected payments in each future period
    kind: bars
    x: period
    y: [cash_flow]
  bootstrap:
    title: Distribution of the reserve
    kind: histogram
    y: [bootstrap.reserve]
