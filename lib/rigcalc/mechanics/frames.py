"""Space frames: load cases to first order, combinations to second order, and their buckling.

Plain numbers in m and kN, and tuples, not lists. x and y are level and z points down. A member's own x runs from its
start to its end, and its y lies in the vertical plane. Elements that are too long for their compression are divided
further.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import ThreadpoolController

from rigcalc.errors import CalcError
from rigcalc.mechanics.frame_checks import check_frame, check_loads
from rigcalc.mechanics.frame_elements import Array
from rigcalc.mechanics.frame_equations import MECHANISM, Equations, Loads
from rigcalc.mechanics.frame_model import Combination, Frame, LoadCase, Member, Model, Section, Vector

__all__ = [
    "Combination", "Forces", "Frame", "LoadCase", "Member", "Section", "Solution", "Survey", "Vector",
    "analyse", "program", "survey",
]  # fmt: skip

_DECIMALS = 8  # below this, results are the noise of the solver
# With elements of up to this l·√(N/EI) at buckling, the critical factor is at most 0.1 % too high; 0.4 % at hinges.
_LONGEST = 0.8
_ENOUGH = 8  # elements, even for a member that is clamped at both ends


class Forces(NamedTuple):
    """At `x` from a member's start, in its undeformed axes. Tension is positive, and so is a sagging M_z."""

    x: float
    N: float
    Q_y: float
    Q_z: float
    M_t: float
    M_y: float
    M_z: float


@dataclass(frozen=True)
class Solution:
    """`reactions[name, node]`, which the support receives, and `displacements[name, node]` are of a load case or a
    combination; `forces[name, member]` of a combination. One whose critical factor is 1 or less has none of them.
    """

    load_sums: Mapping[str, Vector]
    critical_factors: Mapping[str, float]
    reactions: Mapping[tuple[str, str], Vector]
    forces: Mapping[tuple[str, str], tuple[Forces, ...]]
    displacements: Mapping[tuple[str, str], Vector] = field(default_factory=dict)


@dataclass(frozen=True)
class Survey:
    """Many combinations at once, one a row. If one of them buckles, there are neither reactions nor forces."""

    critical_factor: float  # the least
    critical_row: int
    reactions: Mapping[str, Array]  # by node
    forces: Mapping[str, Array]  # by member; a row has the `Forces` of each cut


def program() -> str:
    """The solver's name, for a report to print."""
    return "rigcalc.mechanics.frames"


@lru_cache(maxsize=64)
def analyse(frame: Frame, cases: tuple[LoadCase, ...], combinations: tuple[Combination, ...]) -> Solution:
    """Solves each load case and each combination. Each needs a name of its own."""
    with _one_thread():
        run = _fine_enough(frame, cases, combinations, _each_factor)
        model, equations = run.model, run.model.equations
        loads = model.loads(cases)
        moved = equations.first_order(loads)
        of_cases = model.reactions(loads, equations.end_forces(loads, moved, second_order=False))
        of_combinations, along = run.reactions_and_forces()
    standing = [(row, each.name) for row, each in enumerate(combinations) if run.factors[row] > 1]
    reactions = {
        (name, node): tuple(_clean(held[row]).tolist())
        for names, found in ((enumerate(case.name for case in cases), of_cases), (standing, of_combinations))
        for row, name in names
        for node, held in found.items()
    }
    forces = {
        (name, member): tuple(Forces(*cut) for cut in cuts[row].tolist())
        for row, name in standing
        for member, cuts in along.items()
    }
    displacements = {
        (name, node): tuple(_clean(found[row, 6 * model.nodes[node] :][:3]).tolist())
        for names, found in ((enumerate(case.name for case in cases), moved), (standing, run.displacements))
        for row, name in names
        for node, _ in frame.nodes
    }
    return Solution(
        MappingProxyType(_load_sums(frame, cases, combinations)),
        MappingProxyType({each.name: float(run.factors[row]) for row, each in enumerate(combinations)}),
        MappingProxyType(reactions),
        MappingProxyType(forces),
        MappingProxyType(displacements),
    )


@lru_cache(maxsize=16)
def survey(frame: Frame, cases: tuple[LoadCase, ...], combinations: tuple[Combination, ...]) -> Survey:
    """As `analyse`, but quicker for a search among many combinations, since only the least factor is found."""
    if not combinations:
        raise CalcError("a survey needs at least one combination.")
    with _one_thread():
        run = _fine_enough(frame, cases, combinations, _least_factor)
        row = int(run.factors.argmin())
        reactions, forces = run.reactions_and_forces() if run.factors[row] > 1 else ({}, {})
    return Survey(float(run.factors[row]), row, MappingProxyType(reactions), MappingProxyType(forces))


class _Run(NamedTuple):
    model: Model
    loads: Loads
    displacements: Array
    factors: Array

    def reactions_and_forces(self) -> tuple[dict[str, Array], dict[str, Array]]:
        ends = self.model.equations.end_forces(self.loads, self.displacements, second_order=True)
        return (
            {node: _clean(held) for node, held in self.model.reactions(self.loads, ends).items()},
            {member: _clean(cuts) for member, cuts in self.model.forces(ends).items()},
        )


@lru_cache(maxsize=32)  # the influences of a report move each of its dimensions
def _model(frame: Frame, parts: tuple[int, ...]) -> Model:
    check_frame(frame)
    return Model(frame, parts)


def _fine_enough(
    frame: Frame,
    cases: tuple[LoadCase, ...],
    combinations: tuple[Combination, ...],
    find_factors: Callable[[Equations, Array], Array],
) -> _Run:
    parts = (1,) * len(frame.members)
    model = _model(frame, parts)
    check_loads(model, cases, combinations)
    columns = {case.name: column for column, case in enumerate(cases)}
    shares = np.zeros((len(combinations), len(cases)))
    for row, combination in enumerate(combinations):
        for case, factor in combination.factors:
            shares[row, columns[case]] += factor
    while True:
        equations, loads = model.equations, model.loads(cases)
        first = shares @ equations.axial_forces(equations.first_order(loads))
        loads = loads.combined(shares)
        factors = find_factors(equations, first)
        displacements = equations.second_order(loads, first * (factors > 1)[:, None])
        # The step starts from the first-order axial forces. The sway may then overload a member that stood before.
        second = equations.axial_forces(displacements)
        factors = np.minimum(factors, find_factors(equations, second))
        needed = _parts_needed(model, parts, np.minimum(first, second), factors)
        if needed == parts:
            return _Run(model, loads, displacements, factors)
        model, parts = _model(frame, needed), needed


def _each_factor(equations: Equations, axial_forces: Array) -> Array:
    return np.array([equations.critical_factor(N) for N in axial_forces])


def _least_factor(equations: Equations, axial_forces: Array) -> Array:
    """The least is exact. The other rows get a value just above it, which theirs are shown to reach."""
    slenderness = equations.lengths**2 / equations.mesh.sections[:, 1]
    likeliest = (axial_forces * slenderness).min(axis=1).argmin()
    least = equations.critical_factor(axial_forces[likeliest])
    groups = [rows for rows in (np.arange(likeliest), np.arange(likeliest + 1, len(axial_forces))) if rows.size]
    while groups:
        rows = groups.pop()
        # More compression never stiffens a frame, so one trial can clear a whole group of rows.
        if least < math.inf and equations.stands_under(least * axial_forces[rows].min(axis=0)):
            continue
        if len(rows) > 1:
            groups += np.array_split(rows, 2)
        else:
            least, likeliest = min((least, likeliest), (equations.critical_factor(axial_forces[rows[0]]), rows[0]))
    return np.where(np.arange(len(axial_forces)) == likeliest, least, math.nextafter(least, math.inf))


def _parts_needed(model: Model, parts: tuple[int, ...], axial_forces: Array, factors: Array) -> tuple[int, ...]:
    equations = model.equations
    compression = np.where(axial_forces < -1e-9, -axial_forces, 0.0)
    at_buckling = (compression * np.minimum(factors, 1e30)[:, None]).max(axis=0, initial=0.0)
    too_long = equations.lengths * np.sqrt(at_buckling / (model.frame.E * equations.mesh.sections[:, 1])) / _LONGEST
    return tuple(
        min(count * max(math.ceil(too_long[elements].max()), 1), math.ceil(_ENOUGH / member.elements))
        for member, count, elements in zip(model.frame.members, parts, model.elements.values(), strict=True)
    )


@cache
def _threads() -> Any:
    return ThreadpoolController()


def _one_thread() -> Any:
    """Matrices this small are solved no sooner by several, and the last bits would depend on their number."""
    return _threads().limit(limits=1, user_api="blas")


def _clean(numbers: Array) -> Array:
    if not np.isfinite(numbers).all():
        raise CalcError(MECHANISM)
    cleaned = np.round(numbers, _DECIMALS) + 0.0
    cleaned.flags.writeable = False
    return cleaned


def _load_sums(frame: Frame, cases: tuple[LoadCase, ...], combinations: tuple[Combination, ...]) -> dict[str, Vector]:
    """Added up from the loads themselves, so that they are a check on the reactions."""

    def total(terms: list[tuple[float, Vector]]) -> Vector:
        x, y, z = (round(sum(f * load[axis] for f, load in terms), _DECIMALS) + 0.0 for axis in range(3))
        return x, y, z

    lengths = {member.name: frame.length(member) for member in frame.members}
    sums = {
        name: total([(1.0, force) for _, force in forces] + [(lengths[on], load) for on, load in line_loads])
        for name, forces, line_loads in cases
    }
    return sums | {name: total([(factor, sums[case]) for case, factor in parts]) for name, parts in combinations}
