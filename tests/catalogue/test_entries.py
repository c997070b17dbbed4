import pytest

from rigcalc.catalogue.entries import is_listed, listed_table, listed_value
from rigcalc.catalogue.files import read_catalogue
from rigcalc.catalogue.tables import lookup
from rigcalc.errors import CalcError, InputError
from rigcalc.units.names import MPa, kg, kNm, m
from support import calc

MINE = """\
version: 1
entries:
  House truss:
    source: Test report 12
    figures:
      M_Rd: {value: "31,5 kNm", kind: design}
    tables:
      centre_load:
        kind: allowable
        columns: {L: [4 m, 6 m], P: [900 kg, 700 kg]}
"""


@pytest.fixture
def mine(tmp_path, monkeypatch):
    for folder in ("calcs", "catalogue"):
        (tmp_path / folder).mkdir()
    monkeypatch.chdir(tmp_path)
    return tmp_path / "catalogue" / "mine.yml"


def test_a_figure_prints_with_its_kind_and_source(tmp_path):
    body = 'from rigcalc.catalogue.entries import listed\nf = listed("S235JR", "f_y", "characteristic")'
    line = calc(tmp_path, body)["f"]
    assert (line["value"], line["unit"]) == (240, "N/mm^2")
    assert (line["description"], line["clause"]) == ("S235JR: yield strength", "al-8 report (2013), 4 (characteristic)")


def test_an_allowable_value_is_not_handed_out_as_a_design_value():
    assert listed_value("Nüssli CD", "M_strong", "allowable") == 187 * kNm
    with pytest.raises(CalcError, match="listed as allowable, but is asked for as design"):
        listed_value("Nüssli CD", "M_strong", "design")


@pytest.mark.parametrize("grade", ["4.6", "8.8", "10.9", "12.9"])
def test_a_bolt_has_the_strengths_that_its_class_spells(grade):
    hundreds, tenths = map(int, grade.split("."))
    assert listed_value(grade, "f_u", "characteristic") == 100 * hundreds * MPa
    assert listed_value(grade, "f_y", "characteristic") == 10 * hundreds * tenths * MPa


def test_unknown_names_are_explained():
    with pytest.raises(CalcError, match="Did you mean 'S235JR'"):
        is_listed("S235", "f_y")
    with pytest.raises(CalcError, match="It has: f_y, f_u, E"):
        listed_value("S235JR", "fy", "characteristic")


def test_a_workspace_extends_the_catalogue_and_is_read_as_it_is_saved(mine):
    mine.write_text(MINE)
    assert listed_value("House truss", "M_Rd", "design") == 31.5 * kNm
    assert lookup(listed_table("House truss", "centre_load", "allowable"), "P", 6 * m) == 700 * kg
    mine.write_text(MINE.replace("31,5", "20"))
    assert listed_value("House truss", "M_Rd", "design") == 20 * kNm


def test_a_number_sign_stays_in_a_source_and_a_pasted_name_is_read_as_it_is_seen(mine):
    text = MINE.replace("report 12", "report #12, p. 3  # ours").replace("House", "Hou\u00adse")
    mine.write_text(text.replace("design", "ｄｅｓｉｇｎ"), encoding="utf-8")
    figure = read_catalogue([mine.parents[1]])["House truss"].figures["M_Rd"]
    assert (figure.source, figure.kind) == ("Test report #12, p. 3", "design")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("House truss", "S235JR", "line 3: 'S235JR' is already in the catalogue"),
        ("version: 1", "version: 2", "line 1: version"),
        ("    source: Test report 12\n", "", "'source' is missing"),
        (", kind: design", "", "line 6: House truss: M_Rd: 'kind' is missing"),
        ("kind: design", "kind: ultimate", "none of characteristic"),
        ("31,5 kNm", "31.500 kNm", "ambiguous"),
        ("31,5 kNm", "31 kNx", "line 6: .* not a unit"),
        ("700 kg", "700", "same kind of unit"),
        ("6 m]", "3 m]", "must rise"),
        ("figures", "figurs", "Did you mean 'figures'"),
    ],
)
def test_a_faulty_file_is_refused_with_its_line(mine, old, new, message):
    mine.write_text(MINE.replace(old, new))
    with pytest.raises(InputError, match=f"mine.yml.*{message}"):
        read_catalogue([mine.parents[1]])
