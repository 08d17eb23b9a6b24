"""gamma of a boxed microstrip with a magnetic plating, by edge elements that fill the metal too.

Usage: plated_microstrip.py CELLS. Each span between the drawing's lines gets CELLS cells, graded
towards the metal's faces. Lengths are in millimetres, and half of the box is solved.
"""
import sys

import numpy as np
from scipy.sparse.linalg import LinearOperator, eigs, splu
from skfem import Basis, BilinearForm, ElementTriN2, ElementTriP0, ElementTriP2, MeshTri
from skfem.helpers import curl, dot, grad

H, T, HALF, COAT, ER = 0.635, 0.05, 0.3, 0.01, 9.8
CORE_SIGMA, COAT_SIGMA, COAT_MUR = 1e7, 1e6, 20
FINEST = 2e-4  # a quarter of the thinnest skin


def graded(start, end, cells):
    length = abs(end - start)
    steps = FINEST * np.expm1(np.linspace(0, np.log1p(length / FINEST), cells + 1))
    return start + np.sign(end - start) * steps


def both_ways(start, end, cells):
    middle = (start + end) / 2
    return [*graded(start, middle, cells), *graded(end, middle, cells)]


def solve(cells, gigahertz, guess):
    side, top = HALF + COAT, H + T + COAT
    x = [*graded(HALF, 0, 2 * cells), *both_ways(HALF, side, cells), *graded(side, 3, 3 * cells)]
    y = [*graded(H, 0, 2 * cells), *both_ways(H, H + T, cells), *both_ways(H + T, top, cells)]
    y += [*graded(top, 4, 3 * cells)]
    mesh = MeshTri.init_tensor(np.unique(np.round(x, 12)), np.unique(np.round(y, 12)))
    x, y = mesh.p[:, mesh.t].mean(axis=1)
    core = (x < HALF) & (y > H) & (y < H + T)
    coat = (x < side) & (y > H) & (y < top) & ~core
    k = 2 * np.pi * gigahertz / 299.792458
    sigma = (CORE_SIGMA * core + COAT_SIGMA * coat) * 1e-3
    basis = Basis(mesh, ElementTriN2() * ElementTriP2())
    cell = basis.with_element(ElementTriP0()).interpolate
    er = cell(np.where(y < H, ER, 1) - 1j * sigma * 376.730313668 / k)
    nu = cell(np.where(coat, 1 / COAT_MUR, 1.0))

    @BilinearForm(dtype=complex)
    def across(et, ez, vt, vz, w):
        return w.nu * curl(et) * curl(vt) - k**2 * w.er * dot(et, vt)

    @BilinearForm(dtype=complex)
    def along(et, ez, vt, vz, w):
        return w.nu * dot(et + grad(ez), vt + grad(vz)) - k**2 * w.er * ez * vz

    walls = mesh.facets_satisfying(lambda p: p[0] > 0, boundaries_only=True)
    free = basis.complement_dofs(basis.get_dofs(walls))
    a, b = (form.assemble(basis, er=er, nu=nu)[free][:, free] for form in (across, along))
    shift = -(k**2) * guess
    factors = splu((a - shift * b).tocsc())
    inverse = LinearOperator(a.shape, lambda v: factors.solve(b @ v), dtype=complex)
    return 1e3 * np.sqrt(shift + 1 / eigs(inverse, 1, return_eigenvectors=False)[0])


for frequency, eeff in (10, 6.5), (20, 7.0):
    print(frequency, solve(int(sys.argv[1]), frequency, eeff), flush=True)
