import random

import pytest
from pytest import approx

from rigcalc.errors import CalcError
from rigcalc.mechanics.beams import allowable_line_load, allowable_point_loads, cantilever, simple_beam
from rigcalc.units.names import kN, kNm, m

POINTS = [(1.1 + 1.3 * i) * m for i in range(6)]
ON_BASE = [(0.5 * m, 7.5 * kN), (1.1 * m, 10 * kN), (2.7 * m, 29.8 * kN), (3.2 * m, 7.5 * kN)]


@pytest.mark.parametrize(
    ("beam", "start", "end", "shear", "moment"),
    [
        (simple_beam(8.7 * m, 0.6 * kN / m, [(x, 7.3 * kN) for x in POINTS]), 24.51, 24.51, 24.51, 58.237),
        (simple_beam(8.7 * m, 0.6 * kN / m, [(x, 1.8 * kN) for x in POINTS]), 8.01, 8.01, 8.01, 18.637),
        (cantilever(8.9 * m, 0.3 * kN / m, [(3 * m, 5.5 * kN), (8.9 * m, 8 * kN)]), 16.17, 0, 16.17, 99.582),
        (simple_beam(4.3 * m, 0.6 * kN / m, ON_BASE, [(2.7 * m, 99.6 * kNm)]), 51.53, 5.85, 51.53, 104.443),
        (simple_beam(4.3 * m, 0.6 * kN / m, ON_BASE, [(2.7 * m, -99.6 * kNm)]), 5.204, 52.176, 52.176, 78.964),
    ],
)
def test_the_portal_originals_five_beams(beam, start, end, shear, moment):
    computed = (beam.R_start / kN, beam.R_end / kN, beam.Q_max / kN, beam.M_max / kNm)
    assert computed == approx((start, end, shear, moment), abs=0.00051)


@pytest.mark.parametrize(
    ("loads", "printed"),
    [
        (0, (14.4, 5.3, 3.2, 2, 1.35)), (1, (72, 42.5, 32, 24.5, 19)), (2, (54, 31.5, 24, 18.5, 14)),
        (3, (36, 21, 16, 12, 9.5)), (4, (30, 17.5, 13, 10, 8)),
    ],
)  # fmt: skip
def test_the_single_span_rows_of_the_data_sheet(loads, printed):
    truss = (187 * kNm, 93 * kN, 0.532 * kN / m)
    for span, value in zip((10 * m, 16 * m, 20 * m, 24 * m, 28 * m), printed, strict=True):
        if loads:
            P = allowable_point_loads(*truss, span, loads)
            beam = simple_beam(span, truss[2], [(span * (i + 1) / (loads + 1), P) for i in range(loads)])
            assert beam.M_max / kNm == approx(187)
            assert P / kN == approx(value, rel=0.05)
        else:
            assert allowable_line_load(*truss, span) / (kN / m) == approx(value, rel=0.05)


@pytest.mark.parametrize("seed", range(20))
def test_a_random_beam_is_in_equilibrium_and_its_mirror_image_agrees(seed):
    uniform = random.Random(seed).uniform
    length, q = uniform(2, 20), uniform(-2, 2)
    forces = [(uniform(0, length), uniform(-10, 10)) for _ in range(4)]
    place, couple = uniform(0, length), uniform(-30, 30)
    beam = simple_beam(length * m, q * kN / m, [(x * m, P * kN) for x, P in forces], [(place * m, couple * kNm)])
    mirrored = simple_beam(
        length * m, q * kN / m, [((length - x) * m, P * kN) for x, P in forces], [((length - place) * m, -couple * kNm)]
    )
    assert (beam.R_start + beam.R_end) / kN == approx(q * length + sum(P for _, P in forces))
    assert beam.section_forces(beam.length, after=True)[1] == approx(0, abs=1e-8)
    assert (mirrored.R_end / kN, mirrored.M_max / kNm) == approx((beam.R_start / kN, beam.M_max / kNm))
    sampled = max(abs(beam.section_forces(length * i / 500, after=True)[1]) for i in range(500))
    assert sampled <= beam.M_max / kNm + 1e-9


def test_a_plain_zero_is_a_place_and_a_load():
    assert simple_beam(2 * m, forces=[(0, 3 * kN), (1 * m, 0)]).R_start / kN == 3


def test_a_beam_without_length_is_refused():
    with pytest.raises(CalcError, match="a length above zero"):
        simple_beam(0 * m, 1 * kN / m)


def test_a_load_beyond_the_beam_is_refused():
    with pytest.raises(CalcError, match="outside the beam"):
        simple_beam(2 * m, forces=[(3 * m, 1 * kN)])
