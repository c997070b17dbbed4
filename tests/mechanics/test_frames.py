import math
import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rigcalc.errors import CalcError, RigcalcError
from rigcalc.mechanics.frames import Combination, Frame, LoadCase, Member, Section, analyse
from rigcalc.units.names import kN

TUBE = Section("tube", A=1e-3, I=1e-6, I_t=2e-6)
E, G = 7e7, 2.7e7
BOTH = (Combination("both", (("down", 1.0), ("across", 1.0))),)


def cantilever(P, H, *, elements=4, direction=(1.0, 0.0)):
    """Case 2 of the AISC second-order benchmarks, in inches and kips. It is a plane case, so twisting is kept stiff."""
    column = Member("column", "foot", "head", Section("W14x48", 14.1, 484, 968), elements)
    frame = Frame((("foot", (0, 0, 0)), ("head", (0, 0, -336))), (column,), 29000, 11200, fixed=("foot",))
    sideways = (H * direction[0], H * direction[1], 0)
    return analyse(frame, (LoadCase("down", (("head", (0, 0, P)),)), LoadCase("across", (("head", sideways),))), BOTH)


def foot_moment(solution):
    foot = solution.forces["both", "column"][0]
    return math.hypot(foot.M_y, foot.M_z)


@pytest.mark.parametrize("direction", [(1.0, 0.0), (0.0, 1.0), (0.6, -0.8)])
@pytest.mark.parametrize(("P", "moment"), [(0, 336), (100, 469), (150, 598), (200, 848)])
def test_the_aisc_cantilever(P, moment, direction):
    assert foot_moment(cantilever(P, 1, direction=direction)) == approx(moment, rel=0.01)


def test_a_cantilevers_head_moves_as_the_closed_forms_say():
    moved, k = cantilever(100, 1).displacements, math.sqrt(100 / (29000 * 484))
    assert moved["across", "head"] == approx((336**3 / (3 * 29000 * 484), 0, 0))
    assert moved["both", "head"][0] == approx((math.tan(k * 336) / k - 336) / 100, rel=1e-3)


def test_the_moment_near_buckling_is_exact_even_for_a_member_of_one_element():
    k = math.sqrt(290 / (29000 * 484))
    exact = math.tan(k * 336) / k
    assert foot_moment(cantilever(290, 1)) == approx(exact, rel=0.002)
    assert foot_moment(cantilever(290, 1, elements=1)) == approx(exact, rel=0.015)


@pytest.mark.parametrize("P", [100, 300, 310, 3000])
def test_the_critical_factor_is_eulers_and_no_forces_come_from_beyond_it(P):
    euler = math.pi**2 * 29000 * 484 / (2 * 336) ** 2
    solution = cantilever(P, 1)
    assert solution.critical_factors["both"] == approx(euler / P, rel=1e-3)
    assert (("both", "column") in solution.forces) == (euler > P)
    assert (("both", "foot") in solution.reactions) == (euler > P)


def test_a_section_weak_in_torsion_buckles_by_twisting():
    column = Member("column", "foot", "head", TUBE._replace(I_t=1e-10))
    frame = Frame((("foot", (0, 0, 0)), ("head", (0, 0, -1))), (column,), E, G, fixed=("foot",))
    solution = analyse(frame, (LoadCase("P", (("head", (0, 0, 1)),)),), (Combination("all", (("P", 1.0),)),))
    assert solution.critical_factors["all"] == approx(G * 1e-10 * TUBE.A / (2 * TUBE.I), rel=1e-3)


def test_a_member_in_tension_does_not_buckle():
    assert cantilever(-100, 1).critical_factors["both"] == math.inf


def propped(load, elements):
    """A strut with hinges under the tip of a cantilever so slender that it carries next to nothing."""
    nodes = (("wall", (0, 0, -3)), ("tip", (20, 0, -3)), ("ground", (20, 0, 0)), ("side", (20, 20, -3)))
    members = (
        Member("beam", "wall", "tip", TUBE), Member("tie", "side", "tip", TUBE),
        Member("strut", "ground", "tip", TUBE, elements, pinned=True),
    )  # fmt: skip
    frame = Frame(nodes, members, E, G, fixed=("wall", "ground", "side"))
    return analyse(frame, (LoadCase("P", (("tip", (0, 0, load)),)),), (Combination("all", (("P", 1.0),)),))


@pytest.mark.parametrize("elements", [1, 2, 3, 6])
def test_a_pinned_strut_buckles_between_its_hinges_however_it_is_divided(elements):
    solution = propped(10, elements)
    assert solution.critical_factors["all"] == approx(math.pi**2 * E * TUBE.I / 3**2 / 10, rel=2e-3)
    assert [cut.x for cut in solution.forces["all", "strut"]] == approx(np.linspace(0, 3, elements + 1))


def beam(load, **options):
    nodes = (("left", (0, 0, 0)), ("right", (4, 0, 0)))
    frame = Frame(nodes, (Member("beam", "left", "right", TUBE, 2),), E, G, **options)
    return analyse(frame, (load,), (Combination("all", ((load.name, 1.0),)),))


@pytest.mark.parametrize("a", [0, 1.3, 2, 4])
def test_a_load_at_a_station_of_a_simply_supported_beam(a):
    solution = beam(LoadCase("P", (("at", (0, 0, 1)),)), pinned=("left", "right"), stations=(("at", "beam", a),))
    assert solution.reactions["all", "right"] == approx((0, 0, a / 4), abs=1e-7)
    assert max(cut.M_z for cut in solution.forces["all", "beam"]) == approx(a * (4 - a) / 4, abs=1e-7)


def test_sliding_supports_share_a_level_load_by_their_springs():
    solution = beam(LoadCase("H", (("left", (1, 0, 0)),)), sliding=(("left", 1.0), ("right", 3.0)))
    assert [solution.reactions["H", node][0] for node in ("left", "right")] == approx([0.25, 0.75], abs=1e-3)


@pytest.mark.parametrize("pinned", [(), ("left",)])
def test_a_mechanism_is_refused(pinned):
    with pytest.raises(CalcError, match="mechanism"):
        beam(LoadCase("P", (("right", (0, 0, 1)),)), pinned=pinned)


POST = Frame((("foot", (0, 0, 0)), ("head", (0, 0, -3))), (Member("post", "foot", "head", TUBE),), E, G, (), ("foot",))
PUSH, ALL = LoadCase("P", (("head", (1, 0, 0)),)), Combination("all", (("P", 1.5),))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"nodes": (*POST.nodes, ("head", (0, 0, -1)))}, "'head' names more than one node"),
        ({"stations": (("head", "post", 1.0),)}, "'head' names more than one node or station"),
        ({"stations": (("at", "pots", 1.0),)}, "station at names 'pots', which is no member"),
        ({"members": POST.members * 2}, "'post' names more than one member"),
        ({"members": (Member("post", "foot", "top", TUBE),)}, "member post names 'top', which is no node"),
        ({"members": (Member("post", "foot", "head", TUBE._replace(I_t=0)),)}, "member post needs A, I and I_t"),
        ({"pinned": ("foot",)}, "'foot' names more than one support"),
        ({"fixed": ("base",)}, "support 'base' is no node"),
    ],
)
def test_a_frame_that_is_not_clear_is_refused(changes, message):
    with pytest.raises(CalcError, match=message):
        analyse(replace(POST, **changes), (PUSH,), (ALL,))


@pytest.mark.parametrize(
    ("cases", "combinations", "message"),
    [
        ((PUSH, LoadCase("P")), (ALL,), "'P' names more than one load case"),
        ((PUSH,), (ALL, ALL._replace(factors=(("P", 0),))), "'all' names more than one combination"),
        ((PUSH,), (ALL._replace(name="P"),), "'P' names more than one load case or combination"),
        ((PUSH._replace(name="Q"),), (ALL,), "combination all names 'P', which is no load case"),
        ((LoadCase("P", (("top", (1, 0, 0)),)),), (ALL,), "'top', which is no node"),
        ((LoadCase("P", (), (("head", (1, 0, 0)),)),), (ALL,), "'head', which is no member"),
        ((LoadCase("P", (("head", (1,)),)),), (ALL,), "three finite numbers"),
        ((LoadCase("P", (("head", (1 * kN, 0, 0)),)),), (ALL,), "not a plain number"),
    ],
)
def test_loads_that_are_not_clear_are_refused(cases, combinations, message):
    with pytest.raises(RigcalcError, match=message):
        analyse(POST, cases, combinations)


def test_a_combination_of_one_load_case_alone_may_have_its_name():
    assert analyse(POST, (PUSH,), (Combination("P", (("P", 1.0),)),)).reactions["P", "foot"] == approx((1, 0, 0))


def test_a_load_case_stays_first_order_even_beyond_buckling():
    nodes = (("foot", (0, 0, 0)), ("middle", (0, 0, -2)), ("head", (0, 0, -4)))
    members = (Member("lower", "foot", "middle", TUBE), Member("upper", "middle", "head", TUBE))
    frame = Frame(nodes, members, E, G, pinned=("middle",), fixed=("foot",))
    solution = analyse(frame, (LoadCase("P", (("head", (1, 0, 500)),)),), (Combination("light", (("P", 0.01),)),))
    # A propped cantilever with an overhang: half of the moment over the prop carries over to the foot.
    assert solution.reactions["P", "middle"][0] == approx(1 + 1.5 * 2 / 2)
    assert solution.reactions["light", "middle"][0] > 1.05 * 0.01 * 2.5


@pytest.mark.parametrize("seed", range(6))
def test_weight_bends_a_member_in_its_vertical_plane_whichever_way_it_points(seed):
    draw = random.Random(seed).uniform
    tip = (draw(-3, 3), draw(-3, 3), draw(-2, 2))
    frame = Frame((("wall", (0, 0, 0)), ("tip", tip)), (Member("arm", "wall", "tip", TUBE),), E, G, fixed=("wall",))
    weight = LoadCase("g", line_loads=(("arm", (0, 0, 0.01)),))
    solution = analyse(frame, (weight,), (Combination("all", (("g", 2.0),)),))
    total, wall = 0.02 * math.hypot(*tip), solution.forces["all", "arm"][0]
    assert wall.M_z == approx(-total * math.hypot(*tip[:2]) / 2, rel=2e-3)
    assert (wall.M_y, wall.M_t, wall.Q_z) == approx((0, 0, 0), abs=1e-7)
    assert approx(0.02 * tip[2], abs=1e-4) == wall.N
    assert solution.reactions["all", "wall"] == approx((0, 0, total), abs=1e-4)
    assert solution.load_sums["all"] == approx((0, 0, total), abs=1e-7)


def test_a_solution_is_remembered_cannot_be_changed_and_prints_nothing(capfd):
    solution = cantilever(123, 1)
    assert cantilever(123, 1) is solution
    with pytest.raises(TypeError):
        solution.critical_factors["both"] = 9.0
    assert capfd.readouterr() == ("", "")
