format: 1
axes:
  accident_country:
    title: Country of a mass accident
    labels: {
      AT: Austria, BE: Belgium, BG: Bulgaria, HR: Croatia, CY: Cyprus, CZ: Czechia, DK: Denmark, EE: Estonia,
      FI: Finland, FR: France with Monaco and Andorra, GR: Greece, DE: Germany, HU: Hungary, IS: Iceland,
      IE: Ireland, IT: Italy with San Marino and the Vatican, LV: Latvia, LT: Lithuania, LU: Luxembourg, MT: Malta,
      NL: Netherlands, "NO": Norway, PL: Poland, PT: Portugal, RO: Romania, SK: Slovakia, SI: Slovenia, ES: Spain,
      SE: Sweden, CH: Switzerland, GB: United Kingdom}
    aliases: {MC: FR, AD: FR, SM: IT, VA: IT, EL: GR, UK: GB}
    source: {act: delegated_regulation, at: Annex XVI, confirmed: text}
  accident_event:
    title: Outcome of an accident
    labels:
      death: Death
      permanent_disability: Permanent disability
      ten_year_disability: Disability for ten years
      twelve_month_disability: Disability for twelve months
      medical_treatment: Medical treatment
    source: {act: delegated_regulation, at: Annex XVI, confirmed: text}
  pandemic_care:
    title: Care used in a pandemic
    labels: {hospital: Hospital stay, consultation: Consultation with a doctor, no_formal_care: No formal care}
    source: {act: delegated_regulation, at: Annex XVI, confirmed: text}

tables:
  health.accident_benefits:
    title: Benefits payable after an accident, by the insured persons' country
    description: >
      Before reinsurance, for all health business but workers' compensation. Rows of one country are added up.
      Countries outside Annex XVI carry no charge, and are left out.
    hint: "With no such cover, give `health.catastrophe.mass_accident: 0`."
    source: {act: delegated_regulation, at: Art. 161(3), confirmed: text}
    columns:
      country: {title: Country of residence, type: accident_country}
      death: {title: Total benefits on death, unit: money, min: 0}
      permanent_disability: {title: Total benefits on permanent disability, unit: money, min: 0}
      ten_year_disability: {title: Total benefits on ten years of disability (until 7 July 2019), unit: money, min: 0}
      twelve_month_disability: {title: Total benefits on twelve months of disability, unit: money, min: 0}
      medical_treatment: {title: Total benefits on medical treatment, unit: money, min: 0}
      recoveries: {title: Reinsurance recoveries in the scenario, unit: money, min: 0, default: 0}
      reinstatement: {title: Reinstatement premiums that the scenario triggers, unit: money, min: 0, default: 0}
  health.accident_concentrations:
    title: Largest number of insured persons who work in one building, by country
    description: For workers' compensation and group income protection. Benefits are averages, before reinsurance.
    hint: "With no such cover, give `health.catastrophe.concentration: 0`."
    key: [country]
    source: {act: delegated_regulation, at: "Art. 162(3), Art. 162(4)", confirmed: text}
    columns:
      country: {title: Country of the building, type: text}
      persons: {title: Persons insured in the building, symbol: C_c, unit: count, min: 0}
      death: {title: Average benefit on death, unit: money, min: 0}
      permanent_disability: {title: Average benefit on permanent disability, unit: money, min: 0}
      ten_year_disability: {title: Average benefit on ten years of disability (until 7 July 2019), unit: money, min: 0}
      twelve_month_disability: {title: Average benefit on twelve months of disability, unit: money, min: 0}
      medical_treatment: {title: Average benefit on medical treatment, unit: money, min: 0}
      recoveries: {title: Reinsurance recoveries in the scenario, unit: money, min: 0, default: 0}
      reinstatement: {title: Reinstatement premiums that the scenario triggers, unit: money, min: 0, default: 0}
  health.pandemic_cover:
    title: Medical expense cover for infectious diseases, by country
    description: Costs are best estimates for one person, before reinsurance. Workers' compensation is left out.
    hint: "With no medical expense cover, give `health.pandemic_cover: []`."
    source: {act: delegated_regulation, at: "Art. 163(1), Art. 163(3)", confirmed: text}
    columns:
      country: {title: Country of residence, type: text}
      persons: {title: Persons insured, symbol: N_c, unit: count, min: 0}
      hospital: {title: Cost of a hospital stay, unit: money, min: 0}
      consultation: {title: Cost of consulting a doctor, unit: money, min: 0}
      no_formal_care: {title: Cost where no formal care is sought, unit: money, min: 0}

inputs:
  health.pandemic.income_exposure:
    title: Income protection benefits if every insured person became permanently disabled by an infectious disease
    description: Before reinsurance, and without workers' compensation.
    symbol: E
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 163(2), confirmed: text}
  health.pandemic.recoveries:
    title: Reinsurance recoveries in the pandemic
    unit: money
    min: 0
    default: 0
    source: {act: delegated_regulation, at: Art. 163(1), confirmed: text}
  health.pandemic.reinstatement:
    title: Reinstatement premiums that the pandemic triggers
    unit: money
    min: 0
    default: 0
    source: {act: delegated_regulation, at: Art. 163(1), confirmed: text}

uses:
  net_charge:
    health.catastrophe: {title: Health catastrophe risk}
    health.catastrophe.mass_accident: {title: Mass accident risk}
    health.catastrophe.concentration: {title: Accident concentration risk}
    health.catastrophe.pandemic: {title: Pandemic risk}

parameters:
  health.catastrophe.correlation:
    title: Correlations between health catastrophes
    matrix:
      health.catastrophe.mass_accident: [1]
      health.catastrophe.concentration: [0, 1]
      health.catastrophe.pandemic: [0, 0, 1]
    source: {act: delegated_regulation, at: Art. 160(1), confirmed: text}
  health.accident.affected:
    title: Share of persons affected by a mass accident
    symbol: r_s
    unit: rate
    over: accident_country
    values: {
      AT: 0.30%, BE: 0.25%, BG: 0.30%, HR: 0.40%, CY: 1.30%, CZ: 0.10%, DK: 0.35%, EE: 0.45%, FI: 0.35%, FR: 0.05%,
      GR: 0.30%, DE: 0.05%, HU: 0.15%, IS: 2.45%, IE: 0.95%, IT: 0.05%, LV: 0.20%, LT: 0.20%, LU: 1.05%, MT: 2.15%,
      NL: 0.15%, "NO": 0.25%, PL: 0.10%, PT: 0.30%, RO: 0.15%, SK: 0.30%, SI: 0.40%, ES: 0.10%, SE: 0.25%,
      CH: 0.25%, GB: 0.05%}
    source: {act: delegated_regulation, at: Annex XVI, confirmed: text}
  health.accident.share:
    title: Share of the persons affected who suffer each outcome
    symbol: x_e
    unit: rate
    over: accident_event
    values: {
      death: 10%, permanent_disability: 1.5%, ten_year_disability: 5%, twelve_month_disability: 13.5%,
      medical_treatment: 30%}
    source: {act: delegated_regulation, at: Annex XVI, confirmed: text}
  health.pandemic.disabled:
    title: Share of persons permanently disabled by the pandemic
    unit: rate
    value: 0.000075
    source: {act: delegated_regulation, at: Art. 163(1), confirmed: text}
  health.pandemic.symptomatic:
    title: Share of persons with clinical symptoms
    unit: rate
    value: 40%
    source: {act: delegated_regulation, at: Art. 163(1), confirmed: text}
  health.pandemic.care_share:
    title: Share of the persons with symptoms who use each kind of care
    symbol: H_h
    unit: rate
    over: pandemic_care
    values: {hospital: 1%, consultation: 20%, no_formal_care: 79%}
    source: {act: delegated_regulation, at: Annex XVI, confirmed: text}

rules:
  health.catastrophe:
    title: Health catastrophe risk
    symbol: SCR_{healthCAT}
    unit: money
    charge: true
    formula: aggregate(health.catastrophe.correlation)
    source: {act: delegated_regulation, at: Art. 160(1), confirmed: text}
    examples:
      - given: {health.catastrophe.mass_accident: 20, health.catastrophe.concentration: 30, health.catastrophe.pandemic: 60}
        expect: 70
        working: sqrt(400 + 900 + 3600)

  health.catastrophe.mass_accident:
    title: Mass accident risk
    symbol: SCR_{ma}
    unit: money
    charge: true
    depends_on: [health.accident.affected, health.accident.share]
    formula: sqrt(sum(health.mass_accident.charge ** 2, over=accident_country))
    source: {act: delegated_regulation, at: Art. 161(1), confirmed: text}
    checks:
      - require: >
          health.catastrophe.segment_premium <= 0 or health_segment == 'workers_compensation'
          or sum(health.mass_accident.loss, over=accident_country) > 0
        level: warn
        message: >
          Premiums of {health.catastrophe.segment_premium} stand against benefits of 0 after a mass accident. Fill
          health.accident_benefits. If there are truly none, give health.catastrophe.mass_accident: 0.
    examples:
      - given:
          health.accident_benefits: [{country: DE}, {country: ES}]
          health.mass_accident.benefits: [60000, 40000]
        expect: 50
        working: sqrt((0.05% x 60000)^2 + (0.1% x 40000)^2)

  health.mass_accident.charge:
    title: Mass accident risk of a country
    symbol: SCR_{ma,s}
    unit: money
    formula: >
      health.mass_accident.loss
      - sum(health.accident_benefits.recoveries - health.accident_benefits.reinstatement,
      by=health.accident_benefits.country)
    source: {act: delegated_regulation, at: Art. 161(2), confirmed: text}
    checks:
      - require: >
          sum(health.accident_benefits.recoveries, by=health.accident_benefits.country)
          <= round(health.mass_accident.loss, 6)
        message: The `recoveries` exceed the country's loss. Give what reinsurers would pay in this scenario.
        level: stop
    examples:
      - given:
          health.accident_benefits: [{country: DE, recoveries: 12, reinstatement: 2}]
          health.mass_accident.benefits: [60000]
        expect: {DE: 20}
        working: 30 - 12 + 2

  health.mass_accident.loss:
    title: Loss from a mass accident, before reinsurance
    symbol: L_{ma,s}
    unit: money
    formula: health.accident.affected * sum(health.mass_accident.benefits, by=health.accident_benefits.country)
    source: {act: delegated_regulation, at: Art. 161(2), confirmed: text}
    examples:
      - given:
          health.accident_benefits: [{country: FR}, {country: MC}]
          health.mass_accident.benefits: [60000, 2000]
        expect: {FR: 31}
        working: 0.05% x 62000, as Monaco counts with France

  health.mass_accident.benefits:
    title: Benefits weighted by the share of each outcome
    unit: money
    formula: >
      health.accident.share['death'] * health.accident_benefits.death
      + health.accident.share['permanent_disability'] * health.accident_benefits.permanent_disability
      + health.accident.share['ten_year_disability'] * health.accident_benefits.ten_year_disability
      + health.accident.share['twelve_month_disability'] * health.accident_benefits.twelve_month_disability
      + health.accident.share['medical_treatment'] * health.accident_benefits.medical_treatment
    source: {act: delegated_regulation, at: Art. 161(2), confirmed: text}
    examples:
      - given:
          health.accident_benefits:
            - {country: DE, death: 1000, permanent_disability: 2000, ten_year_disability: 400,
               twelve_month_disability: 200, medical_treatment: 10}
        expect: [180]
        working: 100 + 30 + 20 + 27 + 3

  health.catastrophe.concentration:
    title: Accident concentration risk
    symbol: SCR_{ac}
    unit: money
    charge: true
    depends_on: [health.accident.share]
    formula: sqrt(sum(health.concentration.charge ** 2, over=health.accident_concentrations))
    source: {act: delegated_regulation, at: Art. 162(1), confirmed: text}
    checks:
      - require: >
          health.catastrophe.segment_premium <= 0 or health_segment != 'workers_compensation'
          or sum(health.concentration.loss, over=health.accident_concentrations) > 0
        level: warn
        message: >
          Premiums of {health.catastrophe.segment_premium} stand against an accident concentration of 0. Fill
          health.accident_concentrations. If there is truly none, give health.catastrophe.concentration: 0.
    examples:
      - given:
          health.accident_concentrations: [{country: DE}, {country: US}]
          health.concentration.charge: [30, 40]
        expect: 50
        working: sqrt(900 + 1600)

  health.concentration.charge:
    title: Accident concentration risk of a country
    symbol: SCR_{ac,c}
    unit: money
    formula: >
      health.concentration.loss - health.accident_concentrations.recoveries + health.accident_concentrations.reinstatement
    source: {act: delegated_regulation, at: Art. 162(2), confirmed: text}
    checks:
      - require: health.accident_concentrations.recoveries <= round(health.concentration.loss, 6)
        message: The `recoveries` exceed the country's loss. Give what reinsurers would pay in this scenario.
        level: stop
    examples:
      - given:
          health.accident_concentrations: [{country: DE, recoveries: 12, reinstatement: 2}]
          health.concentration.loss: [30]
        expect: [20]
        working: 30 - 12 + 2

  health.concentration.loss:
    title: Loss from an accident in one building, before reinsurance
    symbol: L_{ac,c}
    unit: money
    formula: health.accident_concentrations.persons * health.concentration.benefits
    source: {act: delegated_regulation, at: Art. 162(2), confirmed: text}
    examples:
      - given:
          health.accident_concentrations: [{country: DE, persons: 50}]
          health.concentration.benefits: [180]
        expect: [9000]
        working: 50 x 180

  health.concentration.benefits:
    title: Average benefits weighted by the share of each outcome
    unit: money
    formula: >
      health.accident.share['death'] * health.accident_concentrations.death
      + health.accident.share['permanent_disability'] * health.accident_concentrations.permanent_disability
      + health.accident.share['ten_year_disability'] * health.accident_concentrations.ten_year_disability
      + health.accident.share['twelve_month_disability'] * health.accident_concentrations.twelve_month_disability
      + health.accident.share['medical_treatment'] * health.accident_concentrations.medical_treatment
    source: {act: delegated_regulation, at: Art. 162(2), confirmed: text}
    examples:
      - given:
          health.accident_concentrations:
            - {country: DE, death: 1000, permanent_disability: 2000, ten_year_disability: 400,
               twelve_month_disability: 200, medical_treatment: 10}
        expect: [180]
        working: 100 + 30 + 20 + 27 + 3

  health.catastrophe.pandemic:
    title: Pandemic risk
    symbol: SCR_p
    unit: money
    charge: true
    depends_on: [health.pandemic.disabled, health.pandemic.symptomatic, health.pandemic.care_share]
    formula: health.pandemic.loss - health.pandemic.recoveries + health.pandemic.reinstatement
    source: {act: delegated_regulation, at: Art. 163(1), confirmed: text}
    checks:
      - require: health.pandemic.recoveries <= round(health.pandemic.loss, 6)
        message: health.pandemic.recoveries exceeds the loss of {health.pandemic.loss}. Give what reinsurers would pay.
        level: stop
      - require: given(health.pandemic.loss) or not health.pandemic.lacks_exposure
        level: warn
        message: >
          Premiums of {health.catastrophe.segment_premium} stand against a pandemic exposure of 0. Give
          health.pandemic_cover for medical expenses, and health.pandemic.income_exposure for income protection. If
          there is truly none, set the segment in health.pandemic.excluded.
    examples:
      - given: {health.pandemic.loss: 30, health.pandemic.recoveries: 12, health.pandemic.reinstatement: 2}
        expect: 20
        working: 30 - 12 + 2

  health.pandemic.loss:
    title: Loss from a pandemic, before reinsurance
    symbol: L_p
    unit: money
    formula: >
      health.pandemic.disabled * health.pandemic.income_exposure
      + health.pandemic.symptomatic * sum(health.pandemic_cover.persons * health.pandemic.cost, over=health.pandemic_cover)
    source: {act: delegated_regulation, at: Art. 163(1), confirmed: text}
    examples:
      - given:
          health.pandemic.income_exposure: 1000000
          health.pandemic_cover: [{country: DE, persons: 100}]
          health.pandemic.cost: [60]
        expect: 2475
        working: 75 + 0.4 x 100 x 60

  health.pandemic.cost:
    title: Expected cost of a person with symptoms
    symbol: M_c
    unit: money
    formula: >
      health.pandemic.care_share['hospital'] * health.pandemic_cover.hospital
      + health.pandemic.care_share['consultation'] * health.pandemic_cover.consultation
      + health.pandemic.care_share['no_formal_care'] * health.pandemic_cover.no_formal_care
    source: {act: delegated_regulation, at: Art. 163(3), confirmed: text}
    examples:
      - given: {health.pandemic_cover: [{country: DE, hospital: 4000, consultation: 100, no_formal_care: 10}]}
        expect: [67.9]
        working: 40 + 20 + 7.9

coverage:
  Art. 160: {title: Health catastrophe risk, status: computed}
  Art. 161: {title: Mass accident risk, status: computed, note: Reinsurance recoveries are supplied.}
  Art. 162: {title: Accident concentration risk, status: computed, note: Reinsurance recoveries are supplied.}
  Art. 163: {title: Pandemic risk, status: computed, note: Reinsurance recoveries are supplied.}
