"""eeff of the boxed alumina microstrip by femwell, at 30 frequencies from 4/3 to 40 GHz.

Usage: boxed_microstrip.py CELLS COUNT. Each span between the drawing's lines gets CELLS cells, graded
towards the strip, and the highest COUNT frequencies are solved. Lengths are in millimetres.
"""
import sys
import time

import numpy as np
from femwell.maxwell.waveguide import compute_modes
from skfem import Basis, ElementTriP0, MeshTri

GRADING = 3.5  # second-order elements keep their rate at a sharp edge with about this power
H, T, HALF = 0.635, 0.005, 0.3


def graded(start, end, cells):
    return start + (end - start) * np.linspace(0, 1, cells + 1) ** GRADING


def main(cells, count):
    x = np.concatenate([graded(HALF, 0, cells), graded(HALF, 3, 2 * cells)])
    y = np.concatenate([graded(H, 0, cells), graded(H + T, 4, 2 * cells), [H + T / 2]])
    mesh = MeshTri.init_tensor(np.unique(np.round([*x, *-x], 12)), np.unique(np.round(y, 12)))
    mesh = mesh.remove_elements(
        mesh.elements_satisfying(lambda p: (abs(p[0]) < HALF) & (p[1] > H) & (p[1] < H + T))
    )
    basis = Basis(mesh, ElementTriP0())
    er = np.where(mesh.p[1, mesh.t].mean(axis=0) < H, 9.8, 1.0)
    started = time.perf_counter()
    for gigahertz in (np.arange(1, 31) * 4 / 3)[-count:]:
        modes = compute_modes(basis, er, 299.792458 / gigahertz, order=2, metallic_boundaries=True)
    print("result", time.perf_counter() - started, modes[0].n_eff.real**2)


main(int(sys.argv[1]), int(sys.argv[2]))
