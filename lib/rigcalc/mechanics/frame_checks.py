"""Refuses a frame or loads that would be solved as something other than what was meant."""

import math
from collections import Counter
from collections.abc import Collection, Iterable

from rigcalc.errors import CalcError, suggestion
from rigcalc.mechanics.frame_model import Combination, Frame, LoadCase, Model


def check_frame(frame: Frame) -> None:
    nodes, members = [name for name, _ in frame.nodes], [member.name for member in frame.members]
    _once("node or station", [*nodes, *(name for name, _, _ in frame.stations)])
    _once("member", members)
    _once("support", frame.supports)
    for member in frame.members:
        _known(f"member {member.name}", (member.start, member.end), "node", nodes)
        if not all(0 < float(number) < math.inf for number in (*member.section[1:], frame.E, frame.G)):
            raise CalcError(f"member {member.name} needs A, I and I_t above zero, and the frame E and G.")
    for name, member_name, _ in frame.stations:
        _known(f"station {name}", (member_name,), "member", members)


def check_loads(model: Model, cases: tuple[LoadCase, ...], combinations: tuple[Combination, ...]) -> None:
    names = [case.name for case in cases]
    _once("combination", [each.name for each in combinations])
    # Results are found by name. Only a combination that is its load case alone may share that one's.
    _once("load case or combination", names + [name for name, parts in combinations if parts != ((name, 1),)])
    for name, forces, line_loads in cases:
        _known(f"load case {name}", (node for node, _ in forces), "node", model.nodes)
        _known(f"load case {name}", (member for member, _ in line_loads), "member", model.elements)
        if not all(len(load) == 3 and all(map(math.isfinite, load)) for _, load in (*forces, *line_loads)):
            raise CalcError(f"each load of load case {name} must be three finite numbers: along x, y and z.")
    for name, parts in combinations:
        _known(f"combination {name}", (case for case, _ in parts), "load case", names)


def _once(kind: str, names: Collection[str]) -> None:
    if len(set(names)) < len(names):
        raise CalcError(f"'{Counter(names).most_common(1)[0][0]}' names more than one {kind}. Rename or remove one.")


def _known(owner: str, names: Iterable[str], kind: str, known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise CalcError(f"{owner} names '{name}', which is no {kind}.{suggestion(str(name), map(str, known))}")
