format: 1
title: Health catastrophes lose the ten-year disability event
parameters:
  health.accident.share:
    values: {permanent_disability: 3.5%, ten_year_disability: 0, twelve_month_disability: 16.5%}
    source: {act: r2019_981, at: Annex XVI, confirmed: text}

rules:
  health.mass_accident.benefits:
    formula: >
      health.accident.share['death'] * health.accident_benefits.death
      + health.accident.share['permanent_disability'] * health.accident_benefits.permanent_disability
      + health.accident.share['twelve_month_disability'] * health.accident_benefits.twelve_month_disability
      + health.accident.share['medical_treatment'] * health.accident_benefits.medical_treatment
    source: {act: r2019_981, at: "Art. 161(2), Annex XVI", confirmed: text}
    checks:
      - require: not given(health.accident_benefits.ten_year_disability) or health.accident_benefits.ten_year_disability == 0
        message: Ten years of disability is no longer an event of the scenario, so `ten_year_disability` is not used.
        level: warn
    examples:
      - given:
          health.accident_benefits:
            - {country: DE, death: 1000, permanent_disability: 2000, twelve_month_disability: 200, medical_treatment: 10}
        expect: [206]
        working: 100 + 70 + 33 + 3

  health.concentration.benefits:
    formula: >
      health.accident.share['death'] * health.accident_concentrations.death
      + health.accident.share['permanent_disability'] * health.accident_concentrations.permanent_disability
      + health.accident.share['twelve_month_disability'] * health.accident_concentrations.twelve_month_disability
      + health.accident.share['medical_treatment'] * health.accident_concentrations.medical_treatment
    source: {act: r2019_981, at: "Art. 162(2), Annex XVI", confirmed: text}
    checks:
      - require: not given(health.accident_concentrations.ten_year_disability) or health.accident_concentrations.ten_year_disability == 0
        message: Ten years of disability is no longer an event of the scenario, so `ten_year_disability` is not used.
        level: warn
    examples:
      - given:
          health.accident_concentrations:
            - {country: DE, death: 1000, permanent_disability: 2000, twelve_month_disability: 200, medical_treatment: 10}
        expect: [206]
        working: 100 + 70 + 33 + 3
