"""PyNite is an independent program for the same theory."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx

from rigcalc.errors import CalcError
from rigcalc.mechanics.frame_buckling import Buckling
from rigcalc.mechanics.frames import Combination, Frame, LoadCase, Member, Section, analyse, survey


def random_frame(seed, strut_elements=8):
    """A skew portal with an overhang and a strut, under loads in every direction."""
    draw = random.Random(seed).uniform

    def near(*place):
        return tuple(part + draw(-0.5, 0.5) for part in place)

    def section(name):
        return Section(name, draw(1e-3, 3e-3), draw(5e-6, 3e-5), draw(2e-6, 2e-5))

    nodes = {"a": (0, 0, 0), "b": (0, 0, -3), "c": near(4, 0, -3), "d": near(4, 0, 0), "e": near(4, 3, 0)}
    nodes["f"] = (nodes["c"][0] + 1, -1, nodes["c"][2])
    members = [Member(ends, *ends, section(ends), 6) for ends in ("ab", "bc", "cd", "cf")]
    members.append(Member("ec", "e", "c", Section("strut", 8e-4, 5e-7, 1e-6), strut_elements, pinned=True))
    frame = Frame(tuple(nodes.items()), tuple(members), 7e7, 2.7e7, pinned=("d",), fixed=("a", "e"))
    forces = (("b", near(1, 0, 30)), ("c", near(0, 5, 30)), ("f", near(0, 0, 1)), ("d", near(1, 1, 1)))
    return frame, LoadCase("loads", forces, tuple((each.name, near(0, 0, 0)) for each in members))


def turned(vector):
    """PyNite's Y is up."""
    return vector[0], -vector[2], vector[1]


def in_pynite(frame, case):
    model = FEModel3D()
    model.add_material("material", frame.E, frame.G, 0.3, 0.0)
    for name, place in frame.nodes:
        model.add_node(name, *turned(place))
    for member in frame.members:
        _, A, I, I_t = member.section
        model.add_section(member.name, A, I, I, I_t)
        names = [f"{member.name}/{step}" for step in range(member.elements)]
        for name, place in zip(names[1:], frame.points(member)[1:-1], strict=True):
            model.add_node(name, *turned(place))
        for name, ends in zip(names, pairwise([member.start, *names[1:], member.end]), strict=True):
            model.add_member(name, *ends, "material", member.name)
            for direction, part in zip(("FX", "FY", "FZ"), turned(dict(case.line_loads)[member.name]), strict=True):
                model.add_member_dist_load(name, direction, part, part)
        model.members[names[0]].Releases[4:6] = [member.pinned] * 2
        model.members[names[-1]].Releases[9:12] = [member.pinned] * 3
    for node in frame.supports:
        model.def_support(node, *[True] * 3, *[node in frame.fixed] * 3)
    for node, force in case.forces:
        for direction, part in zip(("FX", "FY", "FZ"), turned(force), strict=True):
            model.add_node_load(node, direction, part)
    model.analyze_linear(check_stability=False)
    return model


def reaction(model, node):
    held = model.nodes[node]
    return -held.RxnFX["Combo 1"], -held.RxnFZ["Combo 1"], held.RxnFY["Combo 1"]


@pytest.mark.parametrize("seed", range(3))
def test_reactions_forces_and_critical_factor(seed):
    frame, case = random_frame(seed)
    ours = analyse(frame, (case,), (Combination("all", (("loads", 1.0),)),))
    model = in_pynite(frame, case)
    buckling = Buckling(model)
    first = buckling.critical_factor(buckling.axial_forces("Combo 1"))
    for node in frame.supports:
        assert ours.reactions["loads", node] == approx(reaction(model, node), abs=1e-6)
    model.analyze_PDelta(check_stability=False)
    second = buckling.critical_factor(buckling.axial_forces("Combo 1"))
    assert ours.critical_factors["all"] == approx(min(first, second), rel=1e-6)
    for node in frame.supports:
        assert ours.reactions["all", node] == approx(reaction(model, node), abs=1e-6)
    for member in frame.members:
        for step, cut in enumerate(ours.forces["all", member.name][1:]):
            assert cut[1:] == approx(model.members[f"{member.name}/{step}"].f()[6:, 0], abs=1e-6)


def share_of_eulers_load(ends, elements):
    """Of one PyNite member with nodes on it. Each end is on a `pin`, has a `hinge` of its own, or is in a `clamp`."""
    model = FEModel3D()
    model.add_material("material", 7e7, 2.7e7, 0.3, 0.0)
    model.add_section("tube", 1e-3, 1e-6, 1e-6, 2e-6)
    for step in range(elements + 1):
        model.add_node(f"n{step}", 0, 3 * step / elements, 0)
    model.add_member("strut", "n0", f"n{elements}", "material", "tube")
    (held, hinged), (head_held, head_hinged) = ((end != "pin", end == "hinge") for end in ends)
    model.def_releases("strut", Ryi=hinged, Rzi=hinged, Ryj=head_hinged, Rzj=head_hinged)
    model.def_support("n0", True, True, True, held, True, held)
    model.def_support(f"n{elements}", True, False, True, head_held, False, head_held)
    model.add_node_load(f"n{elements}", "FY", -1)
    model.analyze_linear(check_stability=False)
    buckling = Buckling(model)
    return buckling.critical_factor(buckling.axial_forces("Combo 1")) / (math.pi**2 * 70 / 3**2)


@pytest.mark.parametrize(
    ("ends", "enough", "euler"),
    [
        (("pin", "pin"), 2, 1), (("hinge", "pin"), 3, 1), (("hinge", "hinge"), 3, 1),
        (("clamp", "pin"), 3, 2.046), (("clamp", "hinge"), 5, 2.046), (("clamp", "clamp"), 4, 4),
    ],
)  # fmt: skip
def test_a_pynite_strut_gives_eulers_load_or_is_refused(ends, enough, euler):
    for elements in range(1, enough):
        with pytest.raises(CalcError, match="strut has too few elements"):
            share_of_eulers_load(ends, elements)
    assert share_of_eulers_load(ends, enough) == approx(euler, rel=0.014)
    assert share_of_eulers_load(ends, 8) == approx(euler, rel=0.001)


@pytest.mark.parametrize("seed", range(4))
def test_a_survey_finds_what_single_analyses_find(seed):
    frame, case = random_frame(seed)
    draw = random.Random(seed).uniform
    cases = (case, LoadCase("post", (("b", (0, 0, 80)),)))
    combinations = tuple(Combination(str(n), (("loads", draw(0, 0.6)), ("post", draw(0, 1)))) for n in range(9))
    single, together = analyse(frame, cases, combinations), survey(frame, cases, combinations)
    assert together.critical_factor == min(single.critical_factors.values())
    assert together.critical_factor == single.critical_factors[str(together.critical_row)]
    assert together.forces["bc"][4] == approx(np.array(single.forces["4", "bc"]), abs=1e-7)
