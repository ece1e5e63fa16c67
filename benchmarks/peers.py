"""Times another package on a sample from standard input. It needs nothing of solvspec."""

import json
import sys
import time
from importlib.util import find_spec


def solvency2(job, rows):
    from solvency2 import Context
    from solvency2.capital import basic_scr
    from solvency2.market import bond_spread_stress

    context = Context("2025-01-17", "2026-09-23", "EUR", "EU-S2-DOCUMENTS-2024-2025-v0.1")

    def bond(row):
        step = {"credit_quality_step": str(row["rating"])} if row["rating"] < 7 else {}
        category = "rated" if step else "unrated_unsecured"
        stress = bond_spread_stress(
            row["duration"], category=category, classification_reference="sample", context=context, **step
        )
        return row["value"] * stress.value

    def scenario(row):
        modules = {name.replace("_", ""): value for name, value in row.items() if name != "intangibles"}
        return basic_scr(modules, row["intangibles"], context=context).value

    return lambda: [*map(bond if job == "Spread" else scenario, rows)]


def solvency2sf(job, rows):
    import numpy as np
    import pandas as pd
    from solvency2sf.aggregation import scr_agg
    from solvency2sf.mkt import spread

    def bonds():
        frame = pd.DataFrame(rows).rename(columns={"value": "mv", "rating": "cc_step"})
        frame["exposure_type"] = "bonds"
        spread(frame)
        return frame["delta_bof"].tolist()

    def scenarios():
        return [float(scr_agg(np.array([*row.values()][:5]), "bscr")) + row["intangibles"] for row in rows]

    return bonds if job == "Spread" else scenarios


if __name__ == "__main__":
    request, answer = json.load(sys.stdin), {}
    if find_spec(sys.argv[1]):
        sample = request["sample"]
        rows = [dict(zip(sample, row, strict=True)) for row in zip(*sample.values(), strict=True)]
        work = {"solvency2": solvency2, "solvency2sf": solvency2sf}[sys.argv[1]](request["job"], rows)
        work()
        start = time.perf_counter()
        answer = {"values": work(), "seconds": time.perf_counter() - start}
    json.dump(answer, sys.stdout)
