"""The critical load factor of a PyNite model, which PyNite itself does not look for.

For models of members that a notebook builds in PyNite. `frames.analyse` has its own equations,
and is tested against this.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import LinearOperator, eigsh, splu

from rigcalc.errors import CalcError
from rigcalc.mechanics.frame_equations import MECHANISM

_DIGITS = 7
# With elements of up to this l·√(N/EI) at buckling, the factor is at most 1.4 % too high.
_LONGEST, _LONGEST_WITH_HINGE = 1.6, 1.1
_HELD = ("support_DX", "support_DY", "support_DZ", "support_RX", "support_RY", "support_RZ")


class Buckling:
    """Solves (K + α·K_g)·u = 0 with PyNite's own matrices. The model must have been analysed."""

    def __init__(self, model: Any) -> None:
        self.model = model
        # PyNite divides a member at each node that lies on it.
        elements = [each for member in model.members.values() for each in member.sub_members.values()]
        self._members = [name for name, member in model.members.items() for _ in member.sub_members]
        self._most_compression = np.array([_most_compression(each) for each in elements])
        self.freedoms = np.array(
            [[6 * node.ID + k for node in (each.i_node, each.j_node) for k in range(6)] for each in elements]
        )
        self.free = [
            6 * node.ID + k for node in model.nodes.values() for k, held in enumerate(_HELD) if not getattr(node, held)
        ]
        turned = [(each, each.T()) for each in elements]
        self.geometric = np.array([T.T @ each.kg(1.0) @ T for each, T in turned])
        self.stretching = np.array([each.material.E * each.section.A / each.L() * (T[6] - T[0]) for each, T in turned])
        self.elastic = self._assembled(np.array([T.T @ each.ke() @ T for each, T in turned]))
        try:
            self.flexibility = LinearOperator(self.elastic.shape, splu(self.elastic).solve, dtype=float)
        except RuntimeError:
            raise CalcError(MECHANISM) from None

    def axial_forces(self, name: str) -> NDArray[np.float64]:
        """Of each element, tension positive."""
        return np.asarray((self.stretching * self.model.D(name)[self.freedoms, 0]).sum(axis=1))

    def critical_factor(self, axial_forces: NDArray[np.float64]) -> float:
        """The least factor on these forces at which the frame buckles; infinite if nothing is compressed."""
        if axial_forces.min() > -1e-9:
            return math.inf
        softening = self._assembled(-axial_forces[:, None, None] * self.geometric)
        # A fixed start repeats exactly; one without symmetry cannot miss a sideways mode.
        start = np.sin(np.arange(1.0, len(self.free) + 1) ** 2)
        (largest,) = eigsh(
            softening, 1, self.elastic, Minv=self.flexibility, which="LA", v0=start, tol=1e-10,
            return_eigenvectors=False,
        )  # fmt: skip
        shares = -axial_forces / self._most_compression
        if shares.max() > largest:
            raise CalcError(
                f"member {self._members[shares.argmax()]} has too few elements to buckle as it would, so its critical "
                "load would come out too high. Put nodes on it that divide it into eight."
            )
        return float(f"{1 / largest:.{_DIGITS}g}")

    def _assembled(self, matrices: NDArray[np.float64]) -> Any:
        rows, columns = np.repeat(self.freedoms, 12, axis=1), np.tile(self.freedoms, 12)
        whole = coo_matrix((matrices.ravel(), (rows.ravel(), columns.ravel()))).tocsc()
        return whole[self.free][:, self.free]


def _most_compression(element: Any) -> float:
    """Up to which one element bends as the member does."""
    longest = _LONGEST_WITH_HINGE if any(element.Releases[4:6] + element.Releases[10:12]) else _LONGEST
    return float(element.material.E * min(element.section.Iy, element.section.Iz) * (longest / element.L()) ** 2)
