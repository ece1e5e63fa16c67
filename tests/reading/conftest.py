from pathlib import Path

import numpy as np
import pytest

from solvspec.api.regime import model_named
from solvspec.reading.binding.inputs import read_inputs
from solvspec.reading.files import text_files

SPEC = Path(__file__).with_name("spec.yaml")


@pytest.fixture(scope="session")
def model():
    return model_named(SPEC)


@pytest.fixture(params=["csv", "polars"])
def either_reader(request, monkeypatch):
    """Small and big files take different paths, which must agree."""
    if request.param == "polars":
        monkeypatch.setattr(text_files, "POLARS_FROM_BYTES", 0)


@pytest.fixture
def read(model, tmp_path):
    return lambda inputs, **options: read_inputs(model, inputs, currency="EUR", folder=tmp_path, **options)


@pytest.fixture
def from_text(read, tmp_path):
    def from_text(content, table="assets", **settings):
        (tmp_path / "t.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return read({table: {"file": "t.csv", **settings}}).tables[table]

    return from_text


@pytest.fixture(scope="session")
def decoded(model):
    """A table's columns as lists of plain values."""

    def decoded(table, name="assets", model=model):
        found = {}
        for short, column in table.columns.items():
            quantity = model.quantities.get(f"{name}.{short}")
            axis = model.axes.get(quantity.type) if quantity else None
            names = axis.labels if axis else column.texts
            if column.values.dtype.kind == "f":
                found[short] = [None if np.isnan(each) else each for each in column.values.tolist()]
            else:
                found[short] = [
                    None if n < 0 else names[n] if len(names) else n for n in column.values.tolist()
                ]
        return found

    return decoded
