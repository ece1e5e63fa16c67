"""Tables in XTbML. The rates are invented."""

import pytest

import solvspec

SELECT = '<Axis t="70"><Axis><Y t="1">0.01</Y><Y t="2">0.02</Y></Axis></Axis>'
SELECT += '<Axis t="71"><Axis><Y t="1">0.015</Y><Y t="2"/></Axis></Axis>'
ULTIMATE = '<Axis><Y t="72">0.04</Y><Y t="73">5E-2</Y></Axis>'
POLICY = {"id": "A", "sex": "F", "age": 70, "term": 4, "months_in_force": 0}


def table(values, *axes, scaling=0):
    defined = "".join(f'<AxisDef id="{each}"/>' for each in axes)
    meta = f"<MetaData><ScalingFactor>{scaling}</ScalingFactor>{defined}</MetaData>"
    return f"<Table>{meta}<Values>{values}</Values></Table>"


def document(*tables, content=4):
    kind = f'<ContentClassification><ContentType tc="{content}"/></ContentClassification>'
    return f'<?xml version="1.0"?>\n<XTbML>{kind}{"".join(tables)}</XTbML>'


BOTH = document(table(SELECT, "Age", "Duration"), table(ULTIMATE, "Age"))


def rates(source, name="life_basis.mortality", target="policies.mortality_rate"):
    inputs = {"policies": [POLICY], name: source}
    return solvspec.load("valuation").run(inputs, targets=[target], currency="EUR")[target][0, :4].tolist()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_select_rates_are_by_age_at_entry_and_ultimate_ones_by_age_attained(tmp_path, encoding):
    (path := tmp_path / "t.xml").write_text(BOTH, encoding=encoding)
    assert rates(path) == [0.01, 0.02, 0.04, 0.05]


def test_one_file_for_each_sex(tmp_path):
    (tmp_path / "m.xml").write_text(BOTH)
    (tmp_path / "f.xml").write_text(BOTH.replace(">0.0", ">0.00"))
    files = [{"file": tmp_path / f"{sex}.xml", "fill": {"sex": sex.upper()}} for sex in "mf"]
    assert rates(files) == [0.001, 0.002, 0.004, 0.05]


def test_lapse_rates_by_duration(tmp_path):
    values = '<Axis><Y t="1">0.1</Y><Y t="2">0.05</Y></Axis>'
    (path := tmp_path / "t.xml").write_text(document(table(values, "Duration"), content=5))
    assert rates(path, "life_basis.lapses", "policies.lapse_rate") == [0.1, 0.05, 0.05, 0.05]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (BOTH[:-20], "is not sound XTbML"),
        (BOTH.replace("\n", '\n<!DOCTYPE XTbML [<!ENTITY a "b">]>'), "document type"),
        (BOTH.replace("0.02", "n/a"), "table 1, at 70, 2: 'n/a' is no number"),
        (BOTH.replace('t="72"', 't="72.5"'), "is no age or duration"),
        (BOTH.replace("0.04", "40"), "age 72, duration 2.*per thousand"),
        (document(table(SELECT, "Age", "Year")), "only age and duration are read"),
        (document(table(SELECT, "Age", "Duration")), "nor a select and an ultimate one"),
        (document(table(ULTIMATE, "Age", scaling=3)), "scaling factor"),
        (document(table(ULTIMATE, "Age"), content=22), "an improvement scale"),
        (document(table("", "Age")), "has no rates"),
    ],
    ids=lambda each: each[:20] if each[0] != "<" else "",
)
def test_what_is_not_read_is_refused(tmp_path, text, cause):
    (path := tmp_path / "t.xml").write_text(text)
    with pytest.raises(solvspec.Error, match=f"t.xml.*{cause}"):
        rates(path)
