"""NGSolve as the benchmark's peer: SIPG for the sine solution, on one thread.

Each line of standard input is a JSON request and gets one line in reply. A scene gets the time and
the L2 error; {"size": h} gets an unstructured mesh of the unit square.
"""

import json
import math
import sys
import time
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


def solve(scene: dict[str, Any]) -> dict[str, float]:
    """Times the space, the assembly, the factorisation and the solve; not the mesh, nor the error."""
    mesh, degree = build_mesh(**scene["mesh"]), scene["degree"]
    exact = math.prod(ng.sin(math.pi * axis) for axis in (ng.x, ng.y, ng.z)[: mesh.dim])

    start = time.perf_counter()
    space = ng.L2(mesh, order=degree, dgjumps=True)
    u, v = space.TnT()
    normal = ng.specialcf.normal(mesh.dim)
    penalty = 4 * degree * (degree + mesh.dim - 1) / ng.specialcf.mesh_size

    def on_faces(jump_u: Any, flux_u: Any, jump_v: Any, flux_v: Any) -> Any:
        return penalty * jump_u * jump_v - flux_u * normal * jump_v - flux_v * normal * jump_u

    def across(w: Any) -> tuple[Any, Any]:
        return w - w.Other(), (ng.grad(w) + ng.grad(w.Other())) / 2

    form = ng.BilinearForm(space, symmetric=True)
    form += ng.grad(u) * ng.grad(v) * ng.dx
    form += on_faces(*across(u), *across(v)) * ng.dx(skeleton=True)
    form += on_faces(u, ng.grad(u), v, ng.grad(v)) * ng.ds(skeleton=True)
    load = ng.LinearForm(mesh.dim * math.pi**2 * exact * v * ng.dx)
    form.Assemble()
    load.Assemble()
    solution = ng.GridFunction(space)
    solution.vec.data = form.mat.Inverse(inverse="sparsecholesky") * load.vec
    seconds = time.perf_counter() - start

    error = math.sqrt(ng.Integrate((solution - exact) ** 2, mesh, order=2 * degree + 6))
    return {"seconds": seconds, "errorL2": error}


def main() -> None:
    ng.SetNumThreads(1)
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps(unstructured(request["size"]) if "size" in request else solve(request)), flush=True)


if __name__ == "__main__":
    main()
