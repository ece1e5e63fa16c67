"""Small sound files for each reader. Each function writes a case and its files, and gives those to mutate."""

import datetime

import xlsxwriter

SPEC = """format: 1
name: sample
axes:
  step: {title: Step, labels: [A, B], marks: ["*-", (sf)]}
tables:
  rates:
    title: Rates
    optional: true
    key: [age, duration]
    columns:
      age: {title: Age, unit: years, default: 0}
      duration: {title: Duration, unit: years, default: 0}
      rate: {title: Rate, unit: rate}
  loans:
    title: Loans
    optional: true
    key: [id]
    columns:
      id: {title: Name, type: text}
      step: {title: Step, type: step, default: "'A'"}
      due: {title: Due, type: date, default: 2030-01-31}
      term: {title: Term, unit: years, default: 1}
      amount: {title: Amount, unit: money, default: 1}
rules:
  result:
    title: Result
    formula: >
      sum(rates.rate) * sum(loans.amount * years_30e_360(case.date, add_months(loans.due, 1)))
    source: Invented
"""
TRIANGLES = {
    "Accident year,12 months,24 months,36 months\n2023,100,150,165\n2024,200,300\n2025,210\n": "",
    "AY \\ CY;2023;2024;2025\n2023;100;150;165\n2024;;200;300\n2025;;;210\nTotal;100;350;675\n": "",
    ",2025-03-31,2025-06-30,2025-09-30\n2025Q1,100,150,165\n2025Q2,,200,300\n2025Q3,,,210\n": "",
    "origin,3m,6m,9m,12m,15m,18m\n2024,1,2,3,4,5,6\n2025,1,3\n": "",
    "co,origin,development,amount\nX,2024,1,1\nX,2024,2,5\nX,2025,1,9\nY,2025,1,\n": "where: {co: [X]}",
    "origin,development,amount\n2023-03-02,13/5/2023,6\n2023-11-20,14/1/2024,4\n2024-06-06,15/8/2024,9\n": "",
}
FUND = """\
1_Portfolio,4_Currency,5_NAV,6_Valued,7_Reported,12_CIC,14_Id,21_Currency,24_Value,26_Weight,\
30_Exposure,32_Rate_type,39_Maturity,46_Issuer,52_Country,59_Step,90_Duration,92_Credit_sensitivity
F,EUR,900,2025-12-31,2025-12-31,US21,B1,USD,450,0.5,0.5,Floating,2031-06-30,Mill,US,2,0.2,
F,EUR,900,2025-12-31,2025-12-31,DE52,B2,EUR,450,0.5,0.5,Fixed,2029-06-30,Bank,DE,3,3.1,3.1
F,EUR,900,2025-12-31,2025-12-31,XLE2,W1,USD,0,0,-0.4,,2026-03-31,Bank,DE,1,,
F,EUR,900,2025-12-31,2025-12-31,XLE2,W2,EUR,0,0,0.4,,2026-03-31,Bank,DE,1,,
"""
LIST = """C0040,C0090,C0170,C0190,C0200,C0270,C0280,C0290,C0340,C0360,C0390
ISIN/FR1,2,100,OAT,France,FR,EUR,FR11,1,6.5,2033-05-25
ISIN/XS1,2,50,Mill FRN 2030,Mill,DE,EUR,DE21,2,0.2,
ISIN/XS2,2,20,Note,Bank,DE,EUR,DE52,9 - No rating available,2,2028-01-15
"""
LOANS = """Loans at year end (EUR '000)
,,,months,
id,step,due,term,amount in EUR
Oak,A *-,31/01/2030,12,1372.5
Elm,A,2031-02-28,24,2815¹
Step A,,,,4187.5
Fir,B (sf),3 Mar 2032,6,901
Ash,B,2033-01-01,6,333
Total B,,,,1234
Book,,,,5421.5

Source: ledger
"""


def _written(folder, regime, inputs, files, target="result"):
    (folder / "sample.yaml").write_text(SPEC, encoding="utf-8")
    head = f"format: 1\nregime: {regime}\ndate: 2025-12-31\ncurrency: EUR\ntargets: [{target}]\n"
    case = folder / f"case-{next(iter(files)).replace('.', '-')}.yaml"
    case.write_text(f"{head}inputs:\n  {inputs}\n", encoding="utf-8")
    for name, text in files.items():
        if text:
            (folder / name).write_text(text, encoding="utf-8")
    return {each: ["run", case] for each in (case, *(folder / name for name in files))}


def triangles(folder):
    found = {}
    for n, (text, settings) in enumerate(TRIANGLES.items()):
        basis = "incremental" if "2023-03-02" in text else "cumulative"
        inputs = f"basis: {basis}\n  triangle: {{file: t{n}.csv, {settings}}}"
        found |= _written(folder, "reserving@2026-12-31", inputs, {f"t{n}.csv": text}, "reserve")
    return found


def holdings(folder):
    fund = "{id: F, kind: fund, value: 900}, {file: fund.csv, format: tpt, answers: a.csv, hedges: qualify}"
    listed = "{file: list.csv, format: s0602, answers: b.csv, where: {C0280: EUR}}"
    answers = "id,kind,duration,leave_out\n{},bond,3,no\n"
    return _written(
        folder,
        "sii",
        f"assets: [{fund}]",
        {"fund.csv": FUND, "a.csv": answers.format("B2")},
        "market.spread.bonds",
    ) | _written(
        folder,
        "sii",
        f"assets: {listed}",
        {"list.csv": LIST, "b.csv": answers.format("XS2")},
        "market.spread.bonds",
    )


def xtbml(folder):
    def table(axes, values):
        heads = "".join(f'<AxisDef id="{each}"/>' for each in axes)
        described = f"<MetaData><ScalingFactor>0</ScalingFactor>{heads}</MetaData>"
        return f"<Table>{described}<Values>{values}</Values></Table>"

    rates = '<Axis><Y t="{}">0.001</Y><Y t="{}">2E-3</Y></Axis>'
    select = table(
        ["Age", "Duration"], "".join(f'<Axis t="{x}">{rates.format(1, 2)}</Axis>' for x in (40, 41))
    )
    ultimate = table(["Age"], rates.format(42, 43))
    head = '<?xml version="1.0" encoding="utf-8"?><XTbML><ContentClassification><ContentType tc="4"/>'
    found = {}
    for name, tables in {"one.xml": ultimate, "two.xml": select + ultimate}.items():
        text = f"{head}</ContentClassification>{tables}</XTbML>"
        found |= _written(folder, "sample.yaml", f"rates: {name}", {name: text})
    return found


def dates(folder):
    text = "id;due\nA;31.01.2030\nB;2031-02-28\nC;3 Mar 2032\nD;2033-04-05 00:00:00\nE;13/12/2034\n"
    typed = "loans: [{file: d.csv, dates: day_first}, {id: F, due: 2035-12-31}]"
    return _written(folder, "sample.yaml", typed, {"d.csv": text})


def decorated(folder):
    inputs = "loans: {file: l.csv, amounts_in: thousands, scale: {term: 1/12}}"
    return _written(folder, "sample.yaml", inputs, {"l.csv": LOANS})


def packages(folder):
    found = {}
    for name, inline in {"shared.xlsx": False, "inline.xlsx": True}.items():
        with xlsxwriter.Workbook(folder / name, {"constant_memory": inline}) as book:
            sheet, high = book.add_worksheet(), book.add_format({"font_script": 1})
            sheet.write_row(0, 0, ["id", "due", "amount"])
            for row in (1, 2):
                sheet.write(row, 0, f"Loan {row}")
                sheet.write(row, 1, datetime.date(2030, row, 9), book.add_format({"num_format": "d.m.yy"}))
                sheet.write_rich_string(row, 2, "1000", high, str(row))
            sheet.merge_range(4, 0, 5, 2, "Source: ledger")
        found |= _written(folder, "sample.yaml", f"loans: {name}", {name: ""})
    return {file: command for file, command in found.items() if file.suffix == ".xlsx"}


SAMPLES = {each.__name__: each for each in (packages, decorated, triangles, holdings, xtbml, dates)}
