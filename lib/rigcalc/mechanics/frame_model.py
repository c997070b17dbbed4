"""What describes a space frame and its loads, and its division into elements."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rigcalc.errors import CalcError
from rigcalc.mechanics.frame_elements import Array
from rigcalc.mechanics.frame_equations import Equations, Loads, Mesh

Vector = tuple[float, float, float]
_NEAR = 0.02  # a station within this share of an element from its end moves there; a shorter piece spoils the equations


class Section(NamedTuple):
    """With the same second moment about both axes."""

    name: str
    A: float
    I: float
    I_t: float


class Member(NamedTuple):
    """Forces are given only at the ends of its `elements`, and a moment may be larger between them.

    A `pinned` member has hinges, and is free to twist at its end.
    """

    name: str
    start: str
    end: str
    section: Section
    elements: int = 4
    pinned: bool = False


@dataclass(frozen=True)
class Frame:
    """`nodes` are (name, (x, y, z)). `pinned` and `fixed` name the nodes that are supports.

    A `sliding` support, (node, stiffness), is held level only by springs. A station, (name, member, distance along
    it), is a further node for loads.
    """

    nodes: tuple[tuple[str, Vector], ...]
    members: tuple[Member, ...]
    E: float
    G: float
    pinned: tuple[str, ...] = ()
    fixed: tuple[str, ...] = ()
    sliding: tuple[tuple[str, float], ...] = ()
    stations: tuple[tuple[str, str, float], ...] = ()

    @property
    def supports(self) -> tuple[str, ...]:
        return (*self.pinned, *self.fixed, *(node for node, _ in self.sliding))

    def place(self, node: str) -> Vector:
        return dict(self.nodes)[node]

    def length(self, member: Member) -> float:
        return math.dist(self.place(member.start), self.place(member.end))

    def points(self, member: Member) -> list[Vector]:
        """The ends of its elements."""
        (x, y, z), (X, Y, Z) = self.place(member.start), self.place(member.end)
        shares = (step / member.elements for step in range(member.elements + 1))
        return [(x + (X - x) * share, y + (Y - y) * share, z + (Z - z) * share) for share in shares]


class LoadCase(NamedTuple):
    """`forces` are (node, (x, y, z)), and `line_loads` (member, (x, y, z)) per length. Both keep their direction."""

    name: str
    forces: tuple[tuple[str, Vector], ...] = ()
    line_loads: tuple[tuple[str, Vector], ...] = ()


class Combination(NamedTuple):
    """`factors` are (load case, factor)."""

    name: str
    factors: tuple[tuple[str, float], ...]


class Model:
    """A frame whose members' elements are each divided further into `parts`, with its equations."""

    def __init__(self, frame: Frame, parts: tuple[int, ...]) -> None:
        self.frame = frame
        self.nodes = {name: number for number, (name, _) in enumerate(frame.nodes)}
        self.elements: dict[str, range] = {}
        # For each member: the distance of a cut, its element, and whether it lies at that element's end.
        self.cuts: dict[str, list[tuple[float, int, bool]]] = {}
        self._places = [np.array(place, dtype=float) for _, place in frame.nodes]
        self._ends: list[tuple[int, int]] = []
        for member, count in zip(frame.members, parts, strict=True):
            self._divide(member, count)
        self.equations = Equations(self._mesh())

    def _divide(self, member: Member, parts: int) -> None:
        length = self.frame.length(member)
        if length == 0 or member.elements < 1:
            raise CalcError(f"member {member.name} needs a length and at least one element.")
        marks = [length * step / member.elements for step in range(member.elements + 1)]
        named = {f"{member.name}/{step}": mark for step, mark in enumerate(marks)}
        stations = {name: x for name, on, x in self.frame.stations if on == member.name}
        for name, x in stations.items():
            if not 0 <= x <= length:
                raise CalcError(f"station {name} lies outside member {member.name}.")
            nearest = min(marks, key=lambda mark: abs(mark - x))
            stations[name] = nearest if abs(nearest - x) < _NEAR * length / member.elements else x
            marks = sorted({*marks, stations[name]})
        first, last = self.nodes[member.start], self.nodes[member.end]
        start, span = self._places[first], self._places[last] - self._places[first]
        inner = [a + (b - a) * part / parts for a, b in pairwise(marks) for part in range(parts)][1:]
        numbers = [first, *range(len(self._places), len(self._places) + len(inner)), last]
        self._places += [start + span * x / length for x in inner]
        self.nodes = {name: numbers[parts * marks.index(x)] for name, x in (named | stations).items()} | self.nodes
        self.elements[member.name] = elements = range(len(self._ends), len(self._ends) + len(numbers) - 1)
        self._ends += pairwise(numbers)
        cuts = self.cuts[member.name] = []
        for step, (a, b) in enumerate(pairwise(marks)):
            if step == 0 or a in stations.values():  # the forces jump at a station
                cuts.append((a, elements[step * parts], False))
            cuts.append((b, elements[(step + 1) * parts - 1], True))

    def _mesh(self) -> Mesh:
        frame = self.frame
        if unknown := [name for name in frame.supports if name not in self.nodes]:
            raise CalcError(f"the support '{unknown[0]}' is no node of the frame. Name one of its nodes.")
        held, springs = np.zeros((len(self._places), 6), dtype=bool), np.zeros((len(self._places), 6))
        held[[self.nodes[name] for name in frame.pinned], :3] = True
        held[[self.nodes[name] for name in frame.fixed]] = True
        for name, stiffness in frame.sliding:
            held[self.nodes[name], 2], springs[self.nodes[name], :2] = True, stiffness
        sections, released = np.zeros((len(self._ends), 3)), np.zeros((len(self._ends), 12), dtype=bool)
        for member in frame.members:
            elements = self.elements[member.name]
            sections[elements] = member.section[1:]
            released[elements[0], 4:6] = released[elements[-1], 9:12] = member.pinned
        return Mesh(np.array(self._places), held, springs, np.array(self._ends), sections, released, frame.E, frame.G)

    def loads(self, cases: tuple[LoadCase, ...]) -> Loads:
        on_nodes, on_elements = np.zeros((len(cases), len(self._places), 6)), np.zeros((len(cases), len(self._ends), 3))
        for row, case in enumerate(cases):
            for node, force in case.forces:
                on_nodes[row, self.nodes[node], :3] += force
            for member, load in case.line_loads:
                elements = self.elements[member]
                on_elements[row, elements.start : elements.stop] += load
        return Loads(on_nodes.reshape(len(cases), 6 * len(self._places)), on_elements)

    def reactions(self, loads: Loads, end_forces: Array) -> dict[str, Array]:
        left = self.equations.left_on_nodes(loads, end_forces)
        return {name: left[:, 6 * self.nodes[name] : 6 * self.nodes[name] + 3] for name in self.frame.supports}

    def forces(self, end_forces: Array) -> dict[str, Array]:
        """For each member, by set of loads and cut: x, N, Q_y, Q_z, M_t, M_y and M_z."""
        along = {}
        for member, cuts in self.cuts.items():
            along[member] = forces = np.empty((len(end_forces), len(cuts), 7))
            for index, (x, element, at_end) in enumerate(cuts):
                forces[:, index, 0] = x
                forces[:, index, 1:] = end_forces[:, element, 6:] if at_end else -end_forces[:, element, :6]
        return along
