"""NGSolve as the benchmark's peer: three methods for the sine solution, on one thread.

Each line of standard input is a JSON request and gets one line in reply. {"scene": ...} chooses the
mesh and the degree; {"method": name} then gets the time and the L2 error; {"size": h} gets an
unstructured mesh of the unit square.
"""

import json
import math
import sys
import time
from collections.abc import Callable
from typing import Any

import ngsolve as ng
import numpy as np
from netgen import geom2d, meshing


def unstructured(size: float) -> dict[str, Any]:
    mesh = ng.Mesh(geom2d.unit_square.GenerateMesh(maxh=size))
    return {
        "vertices": [vertex.point for vertex in mesh.vertices],
        "cells": [[vertex.nr for vertex in cell.vertices] for cell in mesh.Elements()],
    }


def build_mesh(vertices: list[list[float]], cells: list[list[int]]) -> Any:
    dimension = len(vertices[0])
    corners = np.array(cells, dtype=np.int32)
    sides = np.concatenate([np.delete(corners, opposite, axis=1) for opposite in range(dimension + 1)])
    distinct, counts = np.unique(np.sort(sides, axis=1), axis=0, return_counts=True)
    mesh = meshing.Mesh(dim=dimension)
    mesh.AddPoints(np.array(vertices, dtype=float))
    for rank, elements in ((dimension, corners), (dimension - 1, distinct[counts == 1])):
        mesh.AddElements(dim=rank, index=mesh.AddRegion("all", dim=rank), data=elements, base=0)
    return ng.Mesh(mesh)


def penalty(mesh: Any, degree: int) -> Any:
    return 4 * (degree + 1) ** 2 / ng.specialcf.mesh_size


def on_faces(mesh: Any, degree: int, trial: tuple[Any, Any], test: tuple[Any, Any]) -> Any:
    """The symmetric interior penalty terms, from the jump and the gradient of both functions."""
    (jump_u, gradient_u), (jump_v, gradient_v) = trial, test
    normal = ng.specialcf.normal(mesh.dim)
    consistency = gradient_u * normal * jump_v + gradient_v * normal * jump_u
    return penalty(mesh, degree) * jump_u * jump_v - consistency


def solve_form(space: Any, terms: Any, source: Any, condense: bool) -> Any:
    """Sparse Cholesky, after static condensation of each cell's own unknowns if that is asked for."""
    form = ng.BilinearForm(terms, symmetric=True, condense=condense).Assemble()
    load = ng.LinearForm(source).Assemble().vec
    inverse = form.mat.Inverse(space.FreeDofs(condense), inverse="sparsecholesky")
    solution = ng.GridFunction(space)
    if condense:
        load.data += form.harmonic_extension_trans * load
    solution.vec.data = inverse * load
    if condense:
        solution.vec.data += form.harmonic_extension * solution.vec
        solution.vec.data += form.inner_solve * load
    return solution


def hybrid(mesh: Any, degree: int, f: Any) -> Any:
    space = ng.L2(mesh, order=degree) * ng.FacetFESpace(mesh, order=degree, dirichlet="all")
    (u, u_face), (v, v_face) = space.TnT()
    faces = on_faces(mesh, degree, (u - u_face, ng.grad(u)), (v - v_face, ng.grad(v)))
    terms = ng.grad(u) * ng.grad(v) * ng.dx + faces * ng.dx(element_boundary=True)
    return solve_form(space, terms, f * v * ng.dx, condense=True).components[0]


def sipg(mesh: Any, degree: int, f: Any) -> Any:
    space = ng.L2(mesh, order=degree, dgjumps=True)
    u, v = space.TnT()

    def across(w: Any) -> tuple[Any, Any]:
        return w - w.Other(), (ng.grad(w) + ng.grad(w.Other())) / 2

    terms = (
        ng.grad(u) * ng.grad(v) * ng.dx
        + on_faces(mesh, degree, across(u), across(v)) * ng.dx(skeleton=True)
        + on_faces(mesh, degree, (u, ng.grad(u)), (v, ng.grad(v))) * ng.ds(skeleton=True)
    )
    return solve_form(space, terms, f * v * ng.dx, condense=False)


def continuous(mesh: Any, degree: int, f: Any) -> Any:
    space = ng.H1(mesh, order=degree, dirichlet="all")
    u, v = space.TnT()
    return solve_form(space, ng.grad(u) * ng.grad(v) * ng.dx, f * v * ng.dx, condense=True)


METHODS: dict[str, Callable[[Any, int, Any], Any]] = {
    "hybrid": hybrid,
    "sipg": sipg,
    "continuous": continuous,
}


def run(method: str, mesh: Any, degree: int) -> dict[str, float]:
    """Times the space, the assembly, the factorisation and the solve; not the mesh, nor the error."""
    exact = math.prod(ng.sin(math.pi * axis) for axis in (ng.x, ng.y, ng.z)[: mesh.dim])
    start = time.perf_counter()
    solution = METHODS[method](mesh, degree, mesh.dim * math.pi**2 * exact)
    seconds = time.perf_counter() - start
    error = math.sqrt(ng.Integrate((solution - exact) ** 2, mesh, order=2 * degree + 6))
    return {"seconds": seconds, "errorL2": error}


def main() -> None:
    ng.SetNumThreads(1)
    mesh, degree = None, 0
    for line in sys.stdin:
        request = json.loads(line)
        reply: dict[str, Any] = {}
        if "size" in request:
            reply = unstructured(request["size"])
        elif "scene" in request:
            mesh, degree = build_mesh(**request["scene"]["mesh"]), request["scene"]["degree"]
        else:
            reply = run(request["method"], mesh, degree)
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
