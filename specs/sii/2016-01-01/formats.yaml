format: 1
formats:
  eiopa_rfr:
    title: EIOPA's monthly workbook of risk-free rates, the one named Term_Structures
    source: {act: directive, at: Art. 77e, confirmed: secondary, via: "EIOPA's workbooks of 31 December 2022 and 2025"}
    reader: curves
    table: [curve, liability_curve]
    columns: {currency: currency, maturity: maturity, rate: rate}
    # The shocked sheets are never read: recent workbooks store stale results in them.
    sheets: {curve: RFR_spot_no_VA, liability_curve: RFR_spot_with_VA}
    code: '(?P<country>[A-Z]{2,3})_(?P<date>\d\d?_\d\d?_\d{4})_'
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

  # In both lists of holdings, a code of the Complementary Identification Code (CIC) is the country of listing, the
  # category and the sub-category. The first rule whose patterns all match decides. `{name}` is any member of a set.
  s0602:
    title: S.06.02, list of assets
    source: {at: "Implementing Regulation (EU) 2023/894, template S.06.02 and the CIC table", confirmed: recalled}
    reader: holdings
    table: assets
    header: '(?i)\b(C\d{4})\b'
    hint: Give both of the template's tables, as a list under 'file' or as two sheets of one workbook.
    fields:
      asset: C0040
      matching_portfolio: C0080
      unit_linked: C0090
      value: C0170
      item: C0190
      issuer: C0200
      group: C0240
      country: C0270
      currency: C0280
      cic: C0290
      infrastructure: C0300
      participation: C0310
      cqs: C0340
      duration: C0360
    join: {positions: value, "on": asset}
    mandatory: [asset, unit_linked, value, currency, cic]
    numbers: [value, duration]
    valid: &valid {cic: "[A-Z]{2}[0-9A-F][0-9]"}
    class: cic
    spellings:
      asset: {'ISIN/(\w+)': '\1'}
      unit_linked: {'2\b.*|neither.*': "false", '1\b.*|unit.linked.*': "true"}
      cqs: {'(?:\d\W+)?(?:credit quality step )?([0-6])': '\1', '9\b.*|no rating.*|.*\d[ab]\b.*': unrated}
      infrastructure: {'1\b.*|not an.*': ~}
      participation: {'1\b.*|not a part.*': ~}
    columns:
      id: asset
      issuer: [group, issuer, item]
      currency: currency
      value: value
      cqs: cqs
      duration: duration
      unit_linked: unit_linked
    amount: value
    asked: kind
    warn: >-
      The kinds of the assets follow their CIC codes. The codes do not show long-term or duration-based equity, the
      matching adjustment, guarantees or collateral: give those under 'answers'.
    sets: &sets
      home_currency: [
        "(?:AT|BE|CY|DE|EE|ES|FI|FR|GR|IE|IT|LT|LU|LV|MT|NL|PT|SI|SK|AUSTRIA|BELGIUM|CYPRUS|GERMANY|ESTONIA|SPAIN) EUR",
        "(?:FINLAND|FRANCE|GREECE|IRELAND|ITALY|LITHUANIA|LUXEMBOURG|LATVIA|MALTA|NETHERLANDS|PORTUGAL) EUR",
        "(?:SLOVENIA|SLOVAKIA) EUR", "(?:BG|BULGARIA) BGN", "(?:CZ|CZECHIA|CZECH REPUBLIC) CZK", "(?:DK|DENMARK) DKK",
        "(?:HR|CROATIA) HRK", "(?:HU|HUNGARY) HUF", "(?:IS|ICELAND) ISK", "(?:LI|LIECHTENSTEIN) CHF",
        "(?:NO|NORWAY) NOK", "(?:PL|POLAND) PLN", "(?:RO|ROMANIA) RON", "(?:SE|SWEDEN) SEK"]
      third_country_currency: [
        "(?:US|UNITED STATES) USD", "(?:CH|SWITZERLAND) CHF", "(?:JP|JAPAN) JPY", "(?:CA|CANADA) CAD",
        "(?:AU|AUSTRALIA) AUD", "(?:NZ|NEW ZEALAND) NZD"]
      # Members of the EEA or the OECD throughout since 2016.
      eea_or_oecd: [
        AT, AU, BE, BG, CA, CH, CL, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GR, HR, HU, IE, IL, IS, IT, JP, KR, LI, LT, LU,
        LV, MT, MX, NL, "NO", NZ, PL, PT, RO, SE, SI, SK, TR, US]
    rules:
      - &infrastructure
        if: {cic: "..[238].", infrastructure: .+}
        ask: This is infrastructure. Does it qualify under Art. 164a or 164b, or is it an ordinary bond or equity?
      - if: {cic: "..[34].", participation: .+}
        ask: This is a participation. Is it strategic under Art. 171, ordinary equity, or to be looked through?
      - &sovereign {if: {cic: "..1[157]", country currency: "{home_currency}"}, set: {kind: sovereign}}
      - &other_sovereign
        if: {cic: "..1[157]", country currency: "{third_country_currency}"}
        set: {kind: other_sovereign}
      - &public_debt
        if: {cic: ..1.}
        ask: Is this public debt sovereign, other_sovereign, regional_government or an ordinary bond (Art. 180)?
      - &covered {if: {cic: ..27}, set: {kind: covered_bond}}
      - &hybrid
        if: {cic: "..2[256]"}
        ask: Is this convertible, hybrid or commonly covered debt a bond, a covered_bond or equity?
      - &bond {if: {cic: "..(2.|7[34]|8[125])"}, set: {kind: bond}}
      - &listed {if: {cic: "{eea_or_oecd}3[124]"}, set: {kind: equity_type1}}
      - &unlisted {if: {cic: "X[LT]3[124]"}, set: {kind: equity_type2}}
      - &equity
        if: {cic: ..3.}
        ask: Is this listed in the EEA or the OECD (equity_type1), or not (equity_type2)?
      - &fund {if: {cic: ..4.}, set: {kind: fund}}
      - &securitisation
        if: {cic: ..6.}
        ask: Which kind of securitisation is this (STS or not, senior or not, a resecuritisation)?
      - &cash {if: {cic: "..7[125]"}, set: {kind: cash}}
      - &mortgage
        if: {cic: ..84}
        ask: Does this mortgage meet Art. 191 (mortgage_loan), or not (bond)?
      - &property {if: {cic: "..9[12346]"}, set: {kind: property}}
      - &derivative {if: {cic: "..[A-F]."}, set: {kind: derivative}}
      - &unknown {ask: "The code does not say which risk this bears. Which kind is it, or is it to be left out (leave_out: true)?"}

  tpt:
    title: FinDatEx Tripartite Template
    source: {at: "FinDatEx, Tripartite Template V7 of 25 November 2024; the CIC table is recalled", confirmed: text}
    reader: holdings
    table: assets
    header: '^(\d{1,4}[a-z]?)(?:$|[_ ][A-Za-z])'
    hint: Ask the fund's manager for a complete file.
    fields:
      fund: "1"
      fund_currency: "4"
      net_value: "5"
      valuation_date: "6"
      date: "7"
      cic: "12"
      asset: "14"
      item: "17"
      currency: "21"
      value: "24"
      weight: "26"
      issuer: "46"
      group: "49"
      country: "52"
      cqs: "59"
      duration: "90"
      infrastructure: "132"
    mandatory: [fund, fund_currency, net_value, valuation_date, date, cic, asset, currency, value, weight]
    numbers: [net_value, value, weight, duration]
    valid: *valid
    class: cic
    date: date
    spellings:
      currency: {CNH: CNY}
      cqs: {"9": unrated}
      infrastructure: {'[05]\b.*': ~}
    columns:
      id: asset
      issuer: [group, issuer, item]
      currency: currency
      weight: weight
      cqs: cqs
      duration: duration
    amount: weight
    asked: kind
    fund: {id: fund, column: parent, weight: weight, value: value, net_value: net_value, tolerance: 0.01}
    sets: *sets
    rules: [
      *infrastructure, *sovereign, *other_sovereign, *public_debt, *covered, *hybrid, *bond, *listed, *unlisted, *equity,
      *fund, *securitisation, *cash, *mortgage, *property, *derivative, *unknown]

  # A figure is a row's code, and the name of its column unless that is `value`. A list is a sum.
  filing:
    title: Figures of the templates in a solvency and financial condition report
    source: {at: "EIOPA's Data Point Model 2.8.2, row and column codes", confirmed: text}
    reader: filings
    templates:
      S.25.01:
        prefix: s25
        columns: {value: [C0040, C0100, C0110]}
        gives: scr
        inputs:
          market: R0010
          default: R0020
          life: R0030
          health: R0040
          non_life: R0050
          intangibles: R0070
          operational: R0130
          adjustment.technical_provisions: R0140
          adjustment.deferred_taxes: R0150
          capital_add_on: R0210
        totals:
          R0100: [R0010, R0020, R0030, R0040, R0050, R0060, R0070]
          R0200: [R0100, R0130, R0140, R0150]
          R0220: [R0200, R0210]
      S.28.01:
        prefix: s28
        columns: {value: [C0050, C0060, C0070], tp: C0020, prem: C0030}
        inputs:
          mcr.life.guaranteed: R0210
          mcr.life.discretionary: R0220
          mcr.life.unit_linked: R0230
          mcr.life.other: R0240
          mcr.life.capital_at_risk: R0250
          mcr.absolute_floor: R0350
        otherwise: {scr: R0310}  # unless another template of the filing gives it
        tables:
          mcr.volumes:
            label: line
            columns: {tp: provisions, prem: premiums}
            rows:
              R0020: medical_expense
              R0030: income_protection
              R0040: workers_compensation
              R0050: motor_liability
              R0060: other_motor
              R0070: marine_aviation_transport
              R0080: fire
              R0090: general_liability
              R0100: credit
              R0110: legal_expenses
              R0120: assistance
              R0130: miscellaneous
              R0140: np_health
              R0150: np_casualty
              R0160: np_marine_aviation_transport
              R0170: np_property
      S.23.01:
        prefix: s23
        columns: {t1u: C0020, t1r: C0030, t2: C0040, t3: C0050}
        inputs:
          own_funds.tier1_unrestricted: R0500_t1u
          own_funds.tier1_restricted: R0500_t1r
          own_funds.tier2: R0510_t2
          own_funds.ancillary_tier2: [R0500_t2, -R0510_t2]
          own_funds.tier3: R0500_t3
