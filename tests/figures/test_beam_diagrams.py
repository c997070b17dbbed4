from pytest import approx

from rigcalc.figures.beams import beam_diagrams
from rigcalc.mechanics.beams import simple_beam
from rigcalc.units.names import kN, m


def test_a_notebook_can_draw_into_each_diagram_in_its_own_units():
    """2 kN/m over 4 m: the shear is q·l/2 = 4 kN, and the moment q·l²/8 = 4 kNm."""
    _, shear, moment = beam_diagrams(simple_beam(4 * m, q=2 * kN / m)).axes
    assert tuple(shear.dataLim.intervaly) == approx((-4, 4))
    assert tuple(moment.dataLim.intervaly) == approx((0, 4), abs=1e-9) and moment.yaxis_inverted()
