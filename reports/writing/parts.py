"""A long table of results, written in parts that outlive a stopped run, and then joined."""

from __future__ import annotations

import hashlib
import json
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files import layouts
from solvspec.reports.writing.files import check_destination, inert, replacing, write_file

if TYPE_CHECKING:
    import polars as pl

_ENDINGS = (".csv", ".parquet")


def check_table_destination(path: Path, reads: Iterable[Path]) -> None:
    if path.suffix.lower() not in _ENDINGS:
        raise InputError(f"{path}: the ending picks the format. Use {' or '.join(_ENDINGS)}.")
    check_destination(path, reads)


def _frame(columns: Mapping[str, Any], path: Path) -> pl.DataFrame:
    import polars as pl

    safe = inert if path.suffix.lower() == ".csv" else str

    def series(name: str, values: Any) -> pl.Series:
        if isinstance(values, np.ndarray) and values.dtype.kind in "fiub":
            return pl.Series(safe(name), values, nan_to_null=True)
        return pl.Series(safe(name), [safe(str(each)) or None for each in values], pl.String)

    return pl.DataFrame([series(name, values) for name, values in columns.items()])


@contextmanager
def _writing(path: Path, reads: Iterable[Path] = ()) -> Iterator[Path]:
    import polars as pl

    with replacing(path, reads) as partial:
        try:
            yield partial
        except pl.exceptions.PolarsError as cause:  # how Polars reports a full disk under a Parquet file
            raise OSError(str(cause).splitlines()[0]) from None


def write_table(columns: Mapping[str, Any], path: Path, reads: Iterable[Path] = ()) -> None:
    frame = _frame(columns, path)
    with _writing(path, reads) as partial:
        (frame.write_csv if path.suffix.lower() == ".csv" else frame.write_parquet)(partial)


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class Parts:
    """They lie in a folder beside the file, each under the fingerprint of what it was computed from."""

    def __init__(self, path: Path) -> None:
        self.path, self.folder = path, path.with_name(f"{path.name}.parts")

    def _file(self, fingerprint: str, ending: str) -> Path:
        return self.folder / f"part-{fingerprint}.{ending}"

    def warnings(self, fingerprint: str) -> list[str] | None:
        """None, unless the part is there, whole."""
        with suppress(OSError, ValueError, KeyError, TypeError):
            note = json.loads(self._file(fingerprint, "json").read_bytes())
            is_whole = note["sha256"] == _digest(self._file(fingerprint, "parquet"))
            if is_whole and layouts.SCENARIO_PART.reads(note["format"]):
                return list(map(str, note["warnings"]))
        return None

    def add(self, fingerprint: str, columns: Mapping[str, Any], warnings: list[str]) -> None:
        with suppress(OSError):  # the write below says what is wrong
            self.folder.mkdir(exist_ok=True)
        with _writing(self._file(fingerprint, "parquet")) as partial:
            _frame(columns, self.path).write_parquet(partial, compression="lz4")
            note = {"format": layouts.SCENARIO_PART.written, "sha256": _digest(partial), "warnings": warnings}
        write_file(self._file(fingerprint, "json"), json.dumps(note))

    def check_room(self, fingerprint: str, more: float) -> None:
        """For so many `more` parts of this one's size, and for the joined file beside them."""
        needed = 2 * more * self._file(fingerprint, "parquet").stat().st_size
        if needed > (free := shutil.disk_usage(self.folder).free):
            raise InputError(
                f"{self.path}: the results need about {needed / 1e9:,.1f} GB, and its disk has "
                f"{free / 1e9:,.1f} GB free. Use fewer scenarios, or another place."
            )

    def join(self, fingerprints: Iterable[str]) -> None:
        import polars as pl

        files = [self._file(each, "parquet") for each in fingerprints]
        with _writing(self.path) as partial:
            if self.path.suffix.lower() == ".csv":
                with partial.open("wb") as joined:
                    for file in files:
                        pl.read_parquet(file, glob=False).write_csv(joined, include_header=file is files[0])
            else:
                pl.scan_parquet(files, glob=False, low_memory=True).sink_parquet(partial)
        with suppress(OSError):
            for file in (*self.folder.glob("part-*"), *self.folder.glob(".part-*")):
                file.unlink()
            self.folder.rmdir()

    def kept(self) -> str:
        """What to say of them after a failure."""
        with suppress(OSError):
            self.folder.rmdir()  # only if it is empty
        is_there = self.folder.is_dir()
        return f"\nWhat was computed is kept in {self.folder}. The same command goes on from it." * is_there
