"""Mutates formulas and files, and reports any traceback or hang: `python tests/fuzz.py TARGET SECONDS`.

The seconds are processor time, so that a busy machine makes no fewer trials.
"""

import contextlib
import io
import os
import random
import re
import shutil
import signal
import sys
import tempfile
import time
import traceback
import zipfile
from pathlib import Path

from fuzz_samples import SAMPLES

HERE = Path(__file__).resolve().parent
PIECES = [
    *"()[]{},;:.'\"%*+-/<>=@#&!|\\\n\t\r\0 ",
    *("**", " if ", " else ", " and ", " not ", " in ", "over=", "by=", "where="),
    *("sum(", "max(", "band(", "evaluate(", "1e999", "-1", "0", "1e-400", "9" * 400, "nan", "true", "~"),
    *("[]", "{}", "&a ", "*a", "<<: ", "? ", "---\n", "- ", "é", "\u202e", "\ufeff", "٣", "²"),
    *("ships", "ships.hull", "plan", "hull", "owners", "later", "correlation", "'raft'"),
]  # fmt: skip
CELLS = [
    *("", "", "0", "-1", "1e308", "1e-320", "9" * 30, "0.5", "1,5", "#N/A", "nan", "inf", "Total", "10²"),
    *("¹", "*", "EUR m", "USD", "%", "months", "Note: in bp", "0000-00-00", "9999-12-31", "0001-01-01"),
    *("31/02/2025", "1/2/03", "2025Q5", "2025-13", "Q1 2024", "2024H2", "Dec-25", "1900", "9999"),
    *("20251231", "0 months", "99999 years", "row 1"),
]
SLOWEST = 20  # seconds of CPU time, so that a busy machine is no hang


class Hang(BaseException):
    pass


def mutated(text, chance):
    tokens = re.findall(r"[\w.]+|\s+|.", text, re.DOTALL) or [""]
    for _ in range(chance.choice([1, 1, 1, 2, 5])):
        at = chance.randrange(len(tokens))
        other = chance.choice(chance.choice([PIECES, tokens]))
        tokens[at] = chance.choice([other, other, "", other + tokens[at], tokens[at] * 2])
    return "".join(tokens)


def rearranged(text, chance):
    """Still a table, so that it gets past the parser."""
    delimiter = max(",;", key=text.count)
    rows = [line.split(delimiter) for line in text.splitlines()]
    for _ in range(chance.choice([1, 1, 2, 4])):
        row, other = chance.choice(rows), chance.choice(rows)
        at, cell = chance.randrange(len(row)), chance.choice(chance.choice([CELLS, other]))
        match chance.randrange(8):
            case 0:
                rows.insert(chance.randrange(len(rows)), list(row))
            case 1:
                rows = [each for each in rows if each is not row] or rows
            case 2:
                rows = [each[:at] + each[at + 1 :] or [""] for each in rows]
            case 3:
                rows[1:] = [[*each[:at], cell, *each[at + 1 :]] for each in rows[1:]]
            case _:
                row[at] = cell
    return "".join(delimiter.join(row) + "\n" for row in rows)


def damaged(content, chance):
    content = bytearray(content)
    for _ in range(chance.randint(1, 4)):
        content[chance.randrange(len(content))] = chance.randrange(256)
    return bytes(content[: chance.choice([None, None, chance.randrange(len(content))])])


def mutated_file(content, chance):
    if content[:2] == b"PK" and chance.random() < 0.9:
        packed = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(packed, "w") as new:
            victim = chance.choice(
                [each for each in old.namelist() if re.search("sheet|content|String|book|rels|styles", each)]
            )
            for name in old.namelist():
                new.writestr(
                    (mutated(name, chance).lstrip("\0") or name) if chance.random() < 0.01 else name,
                    mutated(old.read(name).decode(errors="replace"), chance)
                    if name == victim
                    else old.read(name),
                )
        return packed.getvalue()
    if content[:2] in (b"PK", b"PA", b"\xd0\xcf") or chance.random() < 0.1:
        return damaged(content, chance)
    return mutated(content.decode(errors="replace"), chance).encode(
        chance.choice(["utf-8"] * 6 + ["utf-16", "cp1252"]), "replace"
    )


def tables(folder):
    import pandas as pd
    import xlwt

    ships = pd.read_csv(folder / "ships.csv")
    ships.to_parquet(folder / "ships.parquet")
    for ending in ("xlsx", "ods"):
        ships.to_excel(folder / f"ships.{ending}", index=False)
    book = xlwt.Workbook()
    sheet = book.add_sheet("ships")
    for row, line in enumerate((folder / "ships.csv").read_text().splitlines()):
        for column, cell in enumerate(line.split(",")):
            sheet.write(row, column, float(cell) if cell.isdigit() else cell)
    book.save(folder / "ships.xls")
    return sorted(folder.glob("ships.*"))


def formats(folder):
    """The field's formats, from the outside test material, and a blank input workbook."""
    from support import SHARED

    from solvspec.cli import main

    public, case, commands = SHARED / "data" / "public", folder / "formats.yaml", {}
    case.write_text("format: 1\nregime: sii@2025-12-31\ncurrency: EUR\ntargets: [bscr]\n")
    s0602 = "assets={file: [S.06.02.01.01.csv, S.06.02.01.02.csv], format: s0602}"
    for name, setting in {
        "tpt/01_clean.xlsx": (
            "assets=[{id: FR0010000001, kind: fund, value: 1}, {file: 01_clean.xlsx, format: tpt}]"
        ),
        "tpt/02_missing_mandatory.csv": "assets={file: 02_missing_mandatory.csv, format: tpt}",
        "s0602/S.06.02.01.01.csv": s0602,
        "s0602/S.06.02.01.02.csv": s0602,
        "filings.csv": "filing={file: filings.csv, where: {year: 2024}}",
        "eiopa-rfr/EIOPA_RFR_20251231_Term_Structures.xlsx": (
            "curve={file: EIOPA_RFR_20251231_Term_Structures.xlsx, format: eiopa_rfr, country: Euro}"
        ),
    }.items():
        commands[Path(shutil.copy(public / name, folder))] = ["run", case, "--set", setting]
    with contextlib.suppress(SystemExit):
        main(["template", "sii@2025-12-31", "--target", "life", "--out", str(folder / "blank.xlsx")])
    return commands | {folder / "blank.xlsx": ["run", folder / "blank.xlsx"]}


def readers(folder):
    case, table = folder / "case.yaml", folder / "scenarios.csv"
    table.write_text("scenario,crew,ships.value[Albatross],interest\nbase,10,20.5,25%\nother,12,1250,0.03\n")
    commands = {case: ["run", case], table: ["scenarios", case, table, "--out", folder / "out.csv"]}
    return commands | {each: ["run", case, "--set", f"ships={each}"] for each in tables(folder)}


def specs(folder):
    return {each: ["run", folder / "case.yaml"] for each in sorted(folder.glob("2030*/*.yaml"))}


TARGETS = {"formulas": specs, "specs": specs, "readers": readers, "formats": formats, **SAMPLES}


def trials(target, folder, chance):
    """Each is a file, its new content and a command."""
    commands = TARGETS[target](folder)
    originals = {file: file.read_bytes() for file in commands}
    while True:
        file = chance.choice(list(commands))
        text = originals[file].decode(errors="replace")
        formulas = list(re.finditer(r"(?<=formula: ).*", text))
        if target == "formulas" and formulas:
            found = chance.choice(formulas)
            formula = mutated(found[0], chance).replace("'", "''")
            file.write_bytes(f"{text[: found.start()]}'{formula}'{text[found.end() :]}".encode())
        elif file.suffix == ".csv" and chance.random() < 0.7:
            file.write_bytes(rearranged(text, chance).encode())
        else:
            file.write_bytes(mutated_file(originals[file], chance))
        yield file, commands[file]
        file.write_bytes(originals[file])


def fuzz(target, folder, seed, seconds=float("inf"), count=float("inf")):
    """The number of trials, and for each place that failed, its traceback and input."""
    from solvspec.cli import main

    def hang(*_):
        raise Hang

    folder = shutil.copytree(HERE / "toy", Path(folder, "toy"))
    end, failures, done = time.process_time() + seconds, {}, 0
    signal.signal(signal.SIGPROF, hang)
    for done, (file, command) in enumerate(trials(target, folder, random.Random(seed)), 1):
        signal.setitimer(signal.ITIMER_PROF, SLOWEST)
        try:
            with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
                main(list(map(str, command)))
        except SystemExit:
            pass
        except BaseException as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            failures.setdefault(
                f"{place.filename}:{place.lineno}", (traceback.format_exc(), file.name, file.read_bytes())
            )
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)
        if done >= count or time.process_time() > end:
            break
    return done, failures


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["SOLVSPEC_CACHE"] = scratch
        done, failures = fuzz(sys.argv[1], scratch, seed=int(time.time()), seconds=float(sys.argv[2]))
    for trace, name, content in failures.values():
        print(f"{trace}{name}: {content!r}\n")
    print(f"{done:,} trials, {len(failures)} failures")
    sys.exit(bool(failures))
