format: 1
title: An immaterial risk may follow a volume for three years
axes:
  immaterial_risk:
    title: Module or sub-module that may be immaterial
    source: {act: r2026_269, at: Art. 89a(2), confirmed: text}
    labels:
      default: Counterparty default
      life: Life
      life_mortality: Mortality
      life_longevity: Longevity
      life_disability: Disability-morbidity
      life_expense: Life expense
      life_revision: Revision
      life_lapse: Life lapse
      life_catastrophe: Life catastrophe
      health: Health
      health_nslt: NSLT health
      health_slt: SLT health
      health_catastrophe: Health catastrophe
      non_life: Non-life
      non_life_premium_reserve: Non-life premium and reserve
      non_life_lapse: Non-life lapse
      non_life_catastrophe: Non-life catastrophe
tables:
  immaterial_risks:
    title: Risks that were immaterial when last calculated in full
    description: A row counts once the case picks the method `immaterial` for its risk.
    source: {act: r2026_269, at: Art. 89a, confirmed: text}
    key: [risk]
    columns:
      risk: {title: Risk, type: immaterial_risk}
      years: {title: Years since the full calculation, unit: years, min: 0}
      charge: {title: Its charge then, symbol: SCR_0, unit: money, min: 0}
      bscr: {title: Basic Solvency Capital Requirement then, unit: money, min: 0}
      volume_then: {title: The undertaking's own volume measure then, symbol: V_0, unit: money, min: 0}
      volume_now: {title: That volume measure now, symbol: V_t, unit: money, min: 0}
parameters:
  immaterial.most_years:
    title: Years for which a full calculation may be carried forward
    value: 3
    unit: years
    source: {act: r2026_269, at: Art. 89a(2), confirmed: text}
  immaterial.largest_share:
    title: Largest share of the Basic Solvency Capital Requirement of an immaterial risk
    value: 5%
    unit: rate
    source: {act: d2025_2, at: Art. 109(2), confirmed: text}
  immaterial.largest_total_share:
    title: Largest share of all immaterial risks together
    value: 10%
    unit: rate
    source: {act: d2025_2, at: Art. 109(3), confirmed: text}
rules:
  immaterial.share:
    title: Share of the Basic Solvency Capital Requirement at the full calculation
    unit: rate
    over: immaterial_risks
    formula: immaterial_risks.charge / immaterial_risks.bscr
    source: {act: d2025_2, at: Art. 109(3), confirmed: text}
    examples:
      - {given: {immaterial_risks: [{risk: health, charge: 4, bscr: 100}]}, expect: [0.04], working: 4 / 100}
  immaterial.charge:
    title: Charge of an immaterial risk, carried forward
    unit: money
    over: immaterial_risks
    formula: >
      max(immaterial_risks.charge, immaterial_risks.charge / immaterial_risks.volume_then * immaterial_risks.volume_now)
    source: {act: r2026_269, at: "Art. 89a(2), Art. 89a(3)", confirmed: recalled,
      unread: Both formulas are pictures in the copy that was read. Only their terms were read.}
    warn: >
      The formula of Article 89a is recalled, not read: the last full charge, scaled up with the volume but never
      down. Check it against the Official Journal.
    checks:
      - require: immaterial_risks.years <= immaterial.most_years
        level: stop
        message: The full calculation is more than {immaterial.most_years} years old. Calculate the risk in full.
      - require: round(immaterial.share - immaterial.largest_share, 12) <= 0
        level: stop
        message: >
          The risk was {immaterial.share} of the Basic Solvency Capital Requirement, which is above
          {immaterial.largest_share}. Calculate it in full.
      - require: round(sum(immaterial.share) - immaterial.largest_total_share, 12) <= 0
        level: stop
        message: >
          The rows of immaterial_risks together exceed {immaterial.largest_total_share} of the Basic Solvency Capital
          Requirement. Calculate some in full, and remove their rows.
    examples:
      - given:
          immaterial_risks:
            - {risk: health, years: 1, charge: 4, bscr: 100, volume_then: 20, volume_now: 30}
            - {risk: default, years: 1, charge: 4, bscr: 100, volume_then: 20, volume_now: 10}
        expect: [6, 4]
        working: 4 x 30 / 20; a smaller volume gives no relief
templates:
  carried_forward:
    title: A risk that may be carried forward as immaterial
    arguments: [risk]
    rules:
      $name:
        methods:
          immaterial:
            title: Carried forward as immaterial
            formula: immaterial.charge['$risk']
            source: {act: r2026_269, at: Art. 89a(2), confirmed: text}
            examples:
              - {given: {immaterial_risks: [{risk: $risk}], immaterial.charge: [6]}, expect: 6, working: Its row}
uses:
  carried_forward:
    default: {risk: default}
    life: {risk: life}
    life.mortality: {risk: life_mortality}
    life.longevity: {risk: life_longevity}
    life.disability: {risk: life_disability}
    life.expense: {risk: life_expense}
    life.revision: {risk: life_revision}
    life.lapse: {risk: life_lapse}
    life.catastrophe: {risk: life_catastrophe}
    health: {risk: health}
    health.nslt: {risk: health_nslt}
    health.slt: {risk: health_slt}
    health.catastrophe: {risk: health_catastrophe}
    non_life: {risk: non_life}
    non_life.premium_reserve: {risk: non_life_premium_reserve}
    non_life.lapse: {risk: non_life_lapse}
    non_life.catastrophe: {risk: non_life_catastrophe}
coverage:
  Art. 89a:
    title: Simplified calculation of immaterial risks
    status: computed
    note: >
      The method `immaterial`, for the underwriting and default modules and the first level of underwriting
      sub-modules. A lower one is supplied. The user justifies the volume measure.
