"""One insurer as a YAML case, as a filled workbook and through Python."""

INSURERS = ["composite", "life", "non-life"]
FIGURES = ["scr", "mcr", "risk_margin", "solvency_ratio"]
