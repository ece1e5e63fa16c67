format: 1
formats:
  eiopa_rfr:
    title: EIOPA's monthly workbook of risk-free rates, the one named Term_Structures
    source: {act: directive, at: Art. 77e, confirmed: secondary, via: "EIOPA's workbooks of 2022, 2023 and 2025",
             unread: No act sets the workbook's layout.}
    reader: curves
    table: [curve, liability_curve]
    columns: {currency: currency, maturity: maturity, rate: rate}
    # The shocked sheets are never read: recent workbooks store stale results in them.
    sheets: {curve: RFR_spot_no_VA, liability_curve: RFR_spot_with_VA}
    code: '(?P<country>[A-Z]{2,3})_(?:(?P<date>\d\d?_\d\d?_\d{4})_|[A-Z]{3}_LLP_)'
    # In May 2023 the codes have no date, and the euro's starts with EU.
    dated_on: Main_Menu
    countries: {EU: EUR}
    currencies:
      EUR: [EUR, AT, BE, CY, DE, EE, ES, FI, FR, GR, IE, IT, LT, LU, LV, MT, NL, PT, SI, SK]
      AUD: AU
      BGN: BG
      BRL: BR
      CAD: CA
      CHF: [CH, LI]
      CLP: CL
      CNY: CN
      COP: CO
      CZK: CZ
      DKK: DK
      GBP: [GB, UK]
      HKD: HK
      HRK: HR
      HUF: HU
      INR: IN
      ISK: IS
      JPY: JP
      KRW: KR
      MXN: MX
      MYR: MY
      NOK: "NO"
      NZD: NZ
      PLN: PL
      RON: RO
      RUB: RU
      SEK: SE
      SGD: SG
      THB: TH
      TRY: TR
      TWD: TW
      USD: US
      ZAR: ZA
    currency_changes:
      HR: {from: 2023-01-01, to: EUR}
      BG: {from: 2026-01-01, to: EUR}
