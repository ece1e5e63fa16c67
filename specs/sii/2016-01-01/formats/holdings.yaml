format: 1
# Two lists of holdings. Both carry the Complementary Identification Code (CIC), so they share most branches.
formats:
  s0602:
    title: S.06.02, list of assets
    source: {at: "Implementing Regulation (EU) 2023/894 as first published, S.06.02", confirmed: text}
    reader: holdings
    table: assets
    header: '(?i)\b(C\d{4})\b'
    hint: Give both of the template's tables, as a list under 'file' or as two sheets of one workbook.
    warn: >-
      The kinds of the assets follow their CIC codes. The codes do not show duration-based equity, the matching
      adjustment, guarantees or collateral: give those under 'answers'.
    fields:
      asset: C0040
      unit_linked: C0090
      long_term: C0145
      value: C0170
      item: C0190
      issuer: C0200
      group: C0240
      country: C0270
      currency: C0280
      cic: C0290
      authority: C0294
      infrastructure: C0300
      participation: C0310
      cqs: C0340
      duration: C0360
      maturity: C0390
    join: {positions: value, "on": asset}
    expected: [asset, unit_linked, value, currency, cic]
    numbers: [value, duration]
    dates: [maturity]
    valid: &valid {cic: "[A-Z]{2}[0-9A-F][0-9]"}
    parts: &parts
      cic: '(?P<listed_in>..)(?P<code>(?P<category>.).)'
      item: ['\b(?P<floating_name>FRNs?|float\w*|fltg|flr|variable|var rate)\b', '.*\b(?P<year_in_name>20\d\d)\b']
    classes: [code, cic]
    shown: [item, issuer, cic]
    # A closed list's option may be written as its number, its words, or both.
    spellings:
      asset: {'ISIN/(\w+)': '\1'}
      unit_linked: {'2\b.*|neither.*': "false", '1\b.*|unit.linked.*': "true"}
      long_term: {'1\b.*|yes': "yes", .*: ~}
      authority: {'1\b.*|listed.*': listed, '2\b.*|not listed.*': not_listed, .*: ~}
      infrastructure: {'[12349]\b.*|not an.*|.*non.qualifying.*': ~}
      participation: {'1\b.*|not a part.*': ~}
      cqs:
        '(2a|3a|3b)\b.*': '\1'
        '.*step 2 due to.*176a.*': 2a
        '.*step 3 due to.*105a.*': 3a
        '.*step 3 due to.*176a.*': 3b
        '(?:\d\W+)?(?:credit quality step )?([0-6])': '\1'
        '9\b.*|no rating.*': unrated
      country: &countries {
        AUSTRIA: AT, BELGIUM: BE, BULGARIA: BG, CROATIA: HR, CYPRUS: CY, CZECHIA|CZECH REPUBLIC: CZ, DENMARK: DK,
        ESTONIA: EE, FINLAND: FI, FRANCE: FR, GERMANY: DE, GREECE|EL: GR, HUNGARY: HU, ICELAND: IS, IRELAND: IE, ITALY: IT,
        LATVIA: LV, LIECHTENSTEIN: LI, LITHUANIA: LT, LUXEMBOURG: LU, MALTA: MT, NETHERLANDS: NL, NORWAY: "NO", POLAND: PL,
        PORTUGAL: PT, ROMANIA: RO, SLOVAKIA: SK, SLOVENIA: SI, SPAIN: ES, SWEDEN: SE, UNITED KINGDOM|UK: GB,
        UNITED STATES: US, SWITZERLAND: CH, JAPAN: JP, CANADA: CA, AUSTRALIA: AU, NEW ZEALAND: NZ}
    settings:
      forward_rate: &forward_rate
        {title: Coupon of a floating-rate bond whose file gives none, default: 3%, min: -2%, max: 30%}
    sets: &sets
      # The states of the EEA other than the United Kingdom, each with its currency before any change below.
      eea: {
        AT: EUR, BE: EUR, BG: BGN, CY: EUR, CZ: CZK, DE: EUR, DK: DKK, EE: EUR, ES: EUR, FI: EUR, FR: EUR, GR: EUR,
        HR: HRK, HU: HUF, IE: EUR, IS: ISK, IT: EUR, LI: CHF, LT: EUR, LU: EUR, LV: EUR, MT: EUR, NL: EUR, "NO": NOK,
        PL: PLN, PT: EUR, RO: RON, SE: SEK, SI: EUR, SK: EUR}
      euro_from: {HR: 2023, BG: 2026}
      third_country: {US: USD, CH: CHF, JP: JPY, CA: CAD, AU: AUD, NZ: NZD}
      # Members of the OECD throughout since 2016, and those that joined it or that no single country stands for.
      oecd: [AU, CA, CH, CL, GB, IL, JP, KR, MX, NZ, TR, US]
      unsettled_listing: [CO, CR, XV, XA, EU]
      currency_legs: [A3, D2, D3, E2]
      on_interest_rates: [A2, B2, B6, C2, C6, D1, E1]
    let:
      in_home_currency: &in_home_currency >
        eea[country] == currency or currency == 'EUR' and case.year >= number(euro_from[country])
      listed_in_eea_or_oecd: &listed listed_in in eea or listed_in in oecd
      term: (maturity - case.date) / 365.25
      years: term if given(term) else number(year_in_name) - case.year
      fixed_duration: years if forward_rate == 0 else (1 - (1 + forward_rate) ** -years) / forward_rate
      is_debt: &is_debt assets.class_of_kind[assets.kind] in ['bonds', 'securitisation']
    amount: value
    columns:
      id: asset
      issuer: [group, issuer, item]
      value: value
      currency:
        branches:
          given: {if: given(currency), then: currency, source: &own {at: S.06.02, confirmed: text}}
          not_reported: {if: "code in ['09', '75', '87', '88', '95']", source: {at: "S.06.02, C0280", confirmed: text}}
          missing: &no_currency
            about: currency
            ask: In which currency is it?
            source: &ours {at: A convention of this spec, confirmed: convention}
      unit_linked:
        branches:
          given: {if: given(unit_linked), then: unit_linked, source: *own}
          missing: {about: unit_linked, ask: "Is it held for unit-linked or index-linked contracts?", source: *ours}
      kind:
        branches:
          no_code: &no_code
            if: not given(code)
            about: cic
            ask: "Which kind is it, or is it to be left out (leave_out: true)?"
            source: *ours
          infrastructure: &infrastructure
            if: category in ['2', '3', '8'] and given(infrastructure)
            ask: This is infrastructure. Does it qualify under Art. 164a or 164b, or is it an ordinary bond or equity?
            source: {act: r2017_1542, at: "Art. 164a, Art. 164b", confirmed: convention}
          participation:
            if: category in ['3', '4'] and given(participation)
            ask: This is a participation. Is it strategic under Art. 171, ordinary equity, or to be looked through?
            source: {at: "S.06.02, C0310", confirmed: text}
          long_term_equity:
            if: category == '3' and given(long_term) and listed_in not in unsettled_listing
            then: "'long_term_equity_type1' if listed_in_eea_or_oecd else 'long_term_equity_type2'"
            source: &long_term {at: "S.06.02, C0145", confirmed: text}
          long_term_equity_of_unknown_type:
            if: category == '3' and given(long_term)
            ask: Is this long-term equity listed in the EEA or the OECD (long_term_equity_type1), or not (long_term_equity_type2)?
            source: *long_term
          long_term_fund:
            if: category == '4' and given(long_term)
            then: "'fund'"
            warn: >-
              C0145 marks this fund as long-term equity, but it was read as an ordinary fund. Give the kind
              long_term_equity_type1 or long_term_equity_type2 to its shares, or under 'answers' if it is not looked through.
            source: *long_term
          infrastructure_fund:
            if: category == '4' and given(infrastructure)
            then: "'fund'"
            warn: >-
              C0300 marks this fund as qualifying infrastructure or an ELTIF, but what is not looked through is type 2
              equity here. An ELTIF's units are type 1 (Article 168(6)): give `kind: equity_type1` under 'answers'.
            source: {at: "S.06.02, C0300", confirmed: text}
          sovereign: &sovereign
            if: code in ['11', '15', '17'] and in_home_currency
            then: "'sovereign'"
            source: &art180_2 {act: delegated_regulation, at: Art. 180(2), confirmed: text}
          listed_authority:
            if: code in ['13', '14'] and authority == 'listed' and in_home_currency
            then: "'sovereign'"
            source: {at: "S.06.02, C0294, with Art. 109a(2)(a) of the Directive", confirmed: convention}
          other_authority:
            if: code in ['13', '14'] and authority == 'not_listed' and country in eea
            then: "'regional_government'"
            source: {at: "S.06.02, C0294", confirmed: text}
          other_sovereign: &other_sovereign
            if: code in ['11', '15', '17'] and third_country[country] == currency
            then: "'other_sovereign'"
            source: {act: delegated_regulation, at: Art. 180(3), confirmed: text}
          sovereign_in_foreign_currency: &sovereign_in_foreign_currency
            if: code == '18' and not in_home_currency
            then: "'bond'"
            source: *art180_2
          public_debt: &public_debt
            if: category == '1'
            ask: Is this public debt sovereign, other_sovereign, regional_government or an ordinary bond (Art. 180)?
            source: *ours
          covered_bond: &covered_bond
            if: code == '27' and (country in eea or country == 'GB' and case.year <= 2020)
            then: "'covered_bond'"
            source: &covered
              at: "Art. 180(1), with Art. 52(4) of Directive 2009/65/EC: the issuer is a bank of a Member State"
              act: delegated_regulation
              confirmed: recalled
              unread: Directive 2009/65/EC was not among the texts that were read.
          covered_bond_of_unknown_country: &covered_bond_of_unknown_country
            if: code == '27' and not given(country)
            then: "'covered_bond'"
            warn: >-
              The issuer's country is blank, and was taken to be in the EEA. A covered bond from elsewhere is an ordinary
              bond: give its `kind` under 'answers'.
            source: *ours
          covered_bond_from_elsewhere: &covered_bond_from_elsewhere {if: code == '27', then: "'bond'", source: *covered}
          hybrid: &hybrid
            if: code in ['22', '25', '26']
            ask: Is this convertible, hybrid or commonly covered debt a bond, a covered_bond or equity?
            source: &cic {at: "Implementing Regulation (EU) 2023/894, Annex VI", confirmed: text}
          bond: &bond
            if: category == '2' or code in ['73', '74', '81', '82', '85']
            then: "'bond'"
            source: {act: delegated_regulation, at: Art. 176(1), confirmed: text}
          listed_equity: &listed_equity
            if: code in ['31', '32', '34'] and listed_in_eea_or_oecd
            then: "'equity_type1'"
            source: {act: delegated_regulation, at: Art. 168(2), confirmed: text}
          unlisted_equity: &unlisted_equity
            if: category == '3' and listed_in in ['XL', 'XT']
            then: "'equity_type2'"
            source: &art168_3 {act: delegated_regulation, at: Art. 168(3), confirmed: text}
          equity_listed_elsewhere: &equity_listed_elsewhere
            if: category == '3' and not listed_in_eea_or_oecd and listed_in not in unsettled_listing
            then: "'equity_type2'"
            warn: >-
              Shares that are priced outside the EEA and the OECD are type 2. If one is also listed inside them, give
              `kind: equity_type1` under 'answers'.
            source: *art168_3
          other_equity: &other_equity
            if: category == '3'
            ask: Is this listed in the EEA or the OECD (equity_type1), or not (equity_type2)?
            source: *ours
          fund: &fund {if: category == '4', then: "'fund'", source: *cic}
          securitisation: &securitisation
            if: category == '6'
            ask: Which kind of securitisation is this (STS or not, senior or not, a resecuritisation)?
            source: *cic
          cash: &cash {if: "code in ['71', '72', '75']", then: "'cash'", source: *cic}
          other_deposit: &other_deposit
            if: code == '79'
            ask: Is this cash at bank or a margin account (cash), or a term deposit (bond)?
            source: *cic
          mortgage: &mortgage
            if: code == '84'
            ask: Does this mortgage meet Art. 191 (mortgage_loan), or not (bond)?
            source: *cic
          property: &property {if: "code in ['91', '92', '93', '94', '96']", then: "'property'", source: *cic}
          derivative: &derivative {if: "category in ['A', 'B', 'C', 'D', 'E', 'F']", then: "'derivative'", source: *cic}
          unknown: &unknown
            ask: "The code does not say which risk this bears. Which kind is it, or is it to be left out (leave_out: true)?"
            source: *ours
      cqs:
        needed: &rated assets.needs_rating[assets.kind] and is_debt
        formula: "'unrated' if cqs in ['2a', '3a', '3b'] else cqs"
      assigned_cqs:
        branches:
          step_2: {if: cqs == '2a' and assets.kind == 'bond', then: "'2'", source: &steps {at: "S.06.02, C0340", confirmed: text}}
          step_3: {if: cqs == '3b' and assets.kind == 'bond', then: "'3'", source: *steps}
      plain_bond:
        branches:
          simplified:
            if: cqs == '3a'
            then: true
            warn: >-
              Step 3a is that of the simplification of Article 105a. These bonds count as unrated, unless the case has
              `methods: {market.spread.step: simplified}`.
            source: *steps
      # C0360 runs to a floating rate's next reset, and spread risk to maturity. No column marks a floating rate.
      duration:
        needed: &timed market.spread.needs_duration[assets.kind]
        branches:
          not_debt: &not_debt {if: not is_debt, source: &art176_2 {act: delegated_regulation, at: Art. 176(2), confirmed: text}}
          floating:
            if: >
              market.spread.needs_duration[assets.kind] and not duration > 1
              and (given(floating_name) and years > 1 or given(duration) and 2 < term < 1000)
            then: fixed_duration
            warn: >-
              The name, or a short duration beside a far maturity, points to a floating rate. Article 176(2) then asks for
              the duration of a fixed-rate bond of the same maturity, which was used, with a coupon of {forward_rate}
              (the setting 'forward_rate'). The maturity is C0390, or else the year in the name. To use another
              `duration`, give it under 'answers'.
            source: *art176_2
          floating_without_maturity: &floating_without_maturity
            if: >
              market.spread.needs_duration[assets.kind] and duration <= 1
              and (given(floating_name) and not years <= 1 or years >= 1000)
            then: max(duration, 0)
            warn: >-
              This seems to have a floating rate, but its time to maturity is not known, so the file's short duration was
              used. Article 176(2) asks for that of a fixed-rate bond of the same maturity: give `duration` under 'answers'.
            source: *ours
          short_without_maturity:
            if: category in ['2', '6'] and code not in ['23', '24'] and duration <= 1 and not given(term)
            then: max(duration, 0)
            warn: >-
              The duration is a year or less. For a floating rate that is too short (Article 176(2)). Add the maturity
              date C0390, and give the case a date, so that this can be told.
            source: *ours
          as_filed: &as_filed {then: "max(duration, 0) if duration > -1 else duration", source: *art176_2}

  tpt:
    title: FinDatEx Tripartite Template
    source:
      at: FinDatEx, Tripartite Template
      confirmed: secondary
      via: FinDatEx's list of fields for version 7, of 25 November 2024
      unread: It is a standard of the industry, which no act states.
    reader: holdings
    table: assets
    header: '^0*(\d{1,4}[a-z]?)(?:$|[_ ][A-Za-z])'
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
      exposure: "28"
      exposure_weight: "30"
      rate_type: "32"
      coupon: "33"
      frequency: "38"
      maturity: "39"
      issuer: "46"
      group: "49"
      country: "52"
      cqs: "59"
      duration: "90"
      sensitivity: "92"
      infrastructure: "132"
    mandatory: [fund, fund_currency, net_value, valuation_date, date]
    expected: [cic, asset, currency, value, weight]
    numbers: [net_value, value, weight, exposure, exposure_weight, coupon, frequency, duration, sensitivity]
    dates: [valuation_date, maturity]
    date: [date, valuation_date]
    valid: *valid
    parts: *parts
    classes: [code, cic]
    shown: [item, issuer, cic]
    spellings:
      currency: {CNH|CNT: CNY, GGP|IMP|JEP: GBP, KID|TVD: AUD, NIS: ILS}
      country: *countries
      rate_type: {float.*: floating, variable.*: variable, fix.*|inf.*linked: fixed}
      cqs: {"9": unrated}
      infrastructure: {'[05]\b.*': ~}
    settings:
      forward_rate: *forward_rate
      hedges:
        title: Whether the fund's derivatives meet Articles 208 to 215
        labels: [qualify, do_not_qualify]
        default: do_not_qualify
    sets: *sets
    let:
      in_home_currency: *in_home_currency
      listed_in_eea_or_oecd: *listed
      is_debt: *is_debt
      years: max(maturity - valuation_date, 0) / 365.25
      # The modified duration of a bond at par. The present coupon stands for the forward rates.
      has_coupon: 0 < number(coupon) < 30
      rate: coupon / 100 if has_coupon else forward_rate
      payments: frequency if number(frequency) >= 1 else 1
      fixed_duration: years if rate == 0 else (1 - (1 + rate / payments) ** (-payments * years)) / rate
      # Some managers fill field 92 with an amount for each basis point. A duration cannot outlast the bond.
      spread_duration: number(sensitivity)
      longest: min(years + 0.25, 100) if given(years) else 100
      field_92_holds_durations: >
        sum(1 if is_debt and spread_duration > longest else 0) <= 0.1 * sum(1 if is_debt and spread_duration > 0 else 0)
      has_spread_duration: >
        field_92_holds_durations and 0 < spread_duration <= longest and not spread_duration <= min(fixed_duration / 2, 1)
      floats: >
        rate_type in ['floating', 'variable']
        or not given(rate_type) and not duration > 1 and (given(floating_name) or given(duration) and 2 < years < 1000)
      share: exposure_weight if given(exposure_weight) else exposure / net_value
      is_credit_derivative: assets.kind == 'derivative' and category == 'F'
      is_other_derivative: >
        assets.kind == 'derivative' and category != 'F' and code not in currency_legs and code != 'A1'
        and code not in on_interest_rates
      credit_percent: 100 * sum(number(share) if is_credit_derivative else 0)
      other_percent: 100 * sum(abs(number(share)) if is_other_derivative else 0)
    amount: [weight, exposure_weight]
    fund: {id: fund, column: parent, weight: weight, value: value, net_value: net_value, tolerance: 0.01}
    columns:
      id: asset
      issuer: [group, issuer, item]
      weight: weight
      currency:
        branches:
          given: {if: given(currency), then: currency, source: &fields {at: Tripartite Template, confirmed: convention}}
          missing: *no_currency
      kind:
        branches:
          no_code: *no_code
          infrastructure: *infrastructure
          sovereign: *sovereign
          other_sovereign: *other_sovereign
          sovereign_in_foreign_currency: *sovereign_in_foreign_currency
          public_debt: *public_debt
          covered_bond: *covered_bond
          covered_bond_of_unknown_country: *covered_bond_of_unknown_country
          covered_bond_from_elsewhere: *covered_bond_from_elsewhere
          hybrid: *hybrid
          bond: *bond
          listed_equity: *listed_equity
          unlisted_equity: *unlisted_equity
          equity_listed_elsewhere: *equity_listed_elsewhere
          other_equity: *other_equity
          fund: *fund
          securitisation: *securitisation
          cash: *cash
          other_deposit: *other_deposit
          mortgage: *mortgage
          property: *property
          derivative: *derivative
          unknown: *unknown
      cqs: {needed: *rated, formula: cqs}
      duration:
        needed: *timed
        branches:
          not_debt: *not_debt
          credit_sensitivity:
            if: has_spread_duration and (rate_type != 'fixed' or not given(duration))
            then: spread_duration
            source: {at: "Tripartite Template, field 92", confirmed: convention}
          floating:
            if: floats and has_coupon and given(years)
            then: fixed_duration
            warn: >-
              Field 92 gives no duration for this floating rate. Under Article 176(2) it has that of a fixed-rate bond of
              the same maturity, with its present coupon.
            source: *art176_2
          floating_without_coupon:
            if: floats and given(years)
            then: fixed_duration
            warn: >-
              Field 92 gives no duration for this floating rate. Under Article 176(2) it has that of a fixed-rate bond of
              the same maturity, with a coupon of {forward_rate} (the setting 'forward_rate').
            source: *art176_2
          floating_without_maturity:
            if: rate_type == 'floating' and not duration > 1 and market.spread.needs_duration[assets.kind]
            about: maturity
            ask: This has a floating rate. What is the duration of a fixed-rate bond of the same maturity (Art. 176(2))?
            source: *art176_2
          floating_by_name: *floating_without_maturity
          as_filed: *as_filed
      underlying:
        branches:
          no_exposure: {if: assets.kind != 'derivative' or not given(number(share)), source: *ours}
          currency: {if: code in currency_legs, then: "'cash'", source: *cic}
          shares:
            if: code == 'A1'
            then: "'equity_type1' if listed_in_eea_or_oecd else 'equity_type2'"
            warn: >-
              The shares under this future are taken to be type 1 if it is listed in the EEA or the OECD, and type 2 if
              not. To correct that, give `underlying` under 'answers'.
            source: *ours
          credit:
            if: is_credit_derivative
            warn: >-
              The fund's credit derivatives have a net exposure of {credit_percent}% of its value, which is not shocked.
              Include their loss in `market.spread.credit_derivatives`.
            source: *ours
          other:
            if: is_other_derivative
            warn: >-
              These derivatives have an exposure of {other_percent}% of the fund's value, which is not shocked. For a swap
              or forward on shares, give `underlying: equity_type1` or `equity_type2` under 'answers'.
            source: *ours
      exposure_weight:
        branches:
          linear: {if: given(assets.underlying), then: share, source: {at: "Tripartite Template, fields 28 and 30", confirmed: convention}}
      hedge_qualifies:
        branches:
          stated:
            if: given(assets.underlying) and hedges == 'qualify'
            then: true
            source: {act: delegated_regulation, at: Art. 83(4), confirmed: text}
