# What a regime that imports this pack has already, and binds.
format: 1
axes:
  currency:
    title: Currency
    description: The code of ISO 4217.
    labels: [
      AED, AFN, ALL, AMD, ANG, AOA, ARS, AUD, AWG, AZN, BAM, BBD, BDT, BGN, BHD, BIF, BMD, BND, BOB, BRL, BSD,
      BTN, BWP, BYN, BZD, CAD, CDF, CHF, CLP, CNY, COP, CRC, CUP, CVE, CZK, DJF, DKK, DOP, DZD, EGP, ERN, ETB,
      EUR, FJD, FKP, GBP, GEL, GHS, GIP, GMD, GNF, GTQ, GYD, HKD, HNL, HRK, HTG, HUF, IDR, ILS, INR, IQD, IRR,
      ISK, JMD, JOD, JPY, KES, KGS, KHR, KMF, KPW, KRW, KWD, KYD, KZT, LAK, LBP, LKR, LRD, LSL, LYD, MAD, MDL,
      MGA, MKD, MMK, MNT, MOP, MRU, MUR, MVR, MWK, MXN, MYR, MZN, NAD, NGN, NIO, NOK, NPR, NZD, OMR, PAB, PEN,
      PGK, PHP, PKR, PLN, PYG, QAR, RON, RSD, RUB, RWF, SAR, SBD, SCR, SDG, SEK, SGD, SHP, SLE, SOS, SRD, SSP,
      STN, SVC, SYP, SZL, THB, TJS, TMT, TND, TOP, TRY, TTD, TWD, TZS, UAH, UGX, USD, UYU, UZS, VES, VND, VUV,
      WST, XAF, XCD, XCG, XOF, XPF, YER, ZAR, ZMW, ZWG]

tables:
  curve:
    title: Basic risk-free interest rates
    key: [currency, maturity]
    source: {act: valuation, at: Curves, confirmed: convention}
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      maturity: {title: Maturity, unit: years, min: 0, max: 200}
      rate: {title: Annual spot rate, unit: rate, min: -10%, max: 100%}
