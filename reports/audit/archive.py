"""The zip file of a pack: written the same every time, and read as if it were hostile."""

from __future__ import annotations

import hashlib
import io
import json
import math
import zipfile
import zlib
from collections.abc import Iterable
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np
from pydantic import ValidationError

from solvspec.interpreter.data import Array
from solvspec.interpreter.errors import Error, InputError
from solvspec.interpreter.files import layouts
from solvspec.reports.audit.contents import Contents

CONTENTS, DIGESTS = "pack.json", "SHA256SUMS"
MAX_FILES = 50_000
MAX_FILE_BYTES = 1_000_000_000
MAX_LISTING_BYTES = 20_000_000  # of CONTENTS and DIGESTS
MAX_EXTRACTED_BYTES = 4_000_000_000
MAX_TOTAL_BYTES = 50_000_000_000
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


class Differs(Error):
    """The pack does not agree with itself."""


def write_archive(path: Path, members: Iterable[tuple[str, bytes]]) -> None:
    def add(name: str, content: bytes) -> None:
        entry = zipfile.ZipInfo(name)  # dated 1980-01-01
        entry.create_system, entry.external_attr = 3, 0o644 << 16
        archive.writestr(entry, content, zipfile.ZIP_DEFLATED, 1 if len(content) > 1_000_000 else 6)

    digests = []
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in members:
            add(name, content)
            digests.append(f"{hashlib.sha256(content).hexdigest()}  {name}\n")
        add(DIGESTS, "".join(digests).encode())


def array_bytes(values: Any) -> bytes:
    buffer = io.BytesIO()
    np.lib.format.write_array(buffer, np.array(values, order="C"), version=(1, 0), allow_pickle=False)
    return buffer.getvalue()


class Archive:
    def __init__(self, path: Path, file: io.BufferedReader) -> None:
        self.path = path
        try:
            self.zip = zipfile.ZipFile(file)
        except _UNREADABLE:
            raise self.refuse("it is no zip file") from None
        entries = [each for each in self.zip.infolist() if not each.filename.endswith("/")]
        self.entries = {each.filename: each for each in entries}
        if len(entries) > MAX_FILES or sum(each.file_size for each in entries) > MAX_TOTAL_BYTES:
            raise self.refuse(f"it is past the limit of {MAX_FILES:,} files or {MAX_TOTAL_BYTES:,} bytes")
        if len(self.entries) < len(entries):
            raise self.refuse("it holds two files of one name")
        for name, entry in self.entries.items():
            parts = PurePosixPath(name.replace("\\", "/")).parts
            if not parts or ".." in parts or parts[0].startswith("/") or ":" in parts[0]:
                raise self.refuse(f"the name {name[:200]!r} leads outside its folder")
            limit = MAX_LISTING_BYTES if name in (CONTENTS, DIGESTS) else MAX_FILE_BYTES
            if entry.file_size > limit:
                raise self.refuse(f"{name} unpacks past the limit of {limit:,} bytes")
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise self.refuse(f"{name} is compressed in another way than 'deflate'")
        if missing := [name for name in (CONTENTS, DIGESTS) if name not in self.entries]:
            raise self.refuse(f"it has no {missing[0]}")

    def refuse(self, cause: str) -> InputError:
        return InputError(
            f"{self.path}: is not a sound audit pack: {cause}. Ask for one made by 'run --out'."
        )

    def read(self, name: str) -> bytes:
        if name not in self.entries:
            raise Differs(f"{name} is missing from the pack.")
        try:
            with self.zip.open(name) as file:
                return file.read(self.entries[name].file_size + 1)  # the stated size bounds the work
        except _UNREADABLE:
            raise Differs(f"{name} is damaged.") from None

    def json(self, name: str) -> Any:
        try:
            return json.loads(self.read(name))
        except (ValueError, RecursionError):
            raise self.refuse(f"{name} is not JSON") from None

    def contents(self) -> Contents:
        written = self.json(CONTENTS)
        if isinstance(written, dict) and not layouts.PACK.reads(number := written.get("format")):
            raise InputError(f"{self.path}: {CONTENTS}: {layouts.PACK.unknown(number)}: upgrade solvspec.")
        try:
            return Contents.model_validate(written)
        except ValidationError as cause:
            first = cause.errors()[0]
            raise self.refuse(f"{CONTENTS}, {' > '.join(map(str, first['loc']))}: {first['msg']}") from None

    def array(self, name: str) -> Array:
        """Numbers only, and no more of them than the file holds."""
        content = self.read(name)
        buffer = io.BytesIO(content)
        try:
            np.lib.format.read_magic(buffer)
            shape, by_column, dtype = np.lib.format.read_array_header_1_0(buffer)
            if dtype.kind not in "bif" or by_column:
                raise ValueError
            values = np.frombuffer(content, dtype, math.prod(shape), buffer.tell()).reshape(shape)
        except Exception:  # NumPy's header parser raises many kinds
            raise Differs(f"{name} is not an array of numbers.") from None
        return values.astype(float if dtype.kind == "f" else dtype.newbyteorder("="))

    def altered(self) -> list[str]:
        """The files that do not match their digests."""
        lines = self.read(DIGESTS).decode(errors="replace").splitlines()
        listed = {name: digest for digest, _, name in (line.partition("  ") for line in lines)}
        found = [f"{name} is missing" for name in listed if name not in self.entries]
        for name in self.entries:
            if name not in listed and name != DIGESTS:
                found.append(f"{name} was added")
            elif name != DIGESTS and hashlib.sha256(self.read(name)).hexdigest() != listed[name]:
                found.append(f"{name} was changed")
        return found

    def extract(self, folders: tuple[str, ...], into: Path) -> None:
        names = [name for name in self.entries if name.partition("/")[0] in folders]
        if sum(self.entries[name].file_size for name in names) > MAX_EXTRACTED_BYTES:
            raise self.refuse(f"its inputs unpack past the limit of {MAX_EXTRACTED_BYTES:,} bytes")
        for name in names:
            try:
                if not (path := (into / name).resolve()).is_relative_to(into):
                    raise self.refuse(f"the name {name[:200]!r} leads outside its folder")
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(self.read(name))
            except (OSError, ValueError):
                raise self.refuse(f"{name[:200]!r} cannot be unpacked") from None
