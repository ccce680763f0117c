"""Reads the command line's exports with meshio and SciPy. Usage: read_back.py PATH/TO/ldg-lab"""

import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

import meshio
import numpy as np
import scipy.io
import scipy.sparse.linalg
from numpy.testing import assert_allclose
from numpy.typing import NDArray

FILES = Path(__file__).parent.parent / "files"
Array = NDArray[np.float64]


def lab(*arguments: str | Path) -> str:
    return subprocess.run([sys.argv[1], *arguments], check=True, stdout=subprocess.PIPE, text=True).stdout


def signed_measures(corners: Array, dimension: int) -> Array:
    edges = corners[:, 1 : dimension + 1, :dimension] - corners[:, :1, :dimension]
    return np.asarray(np.linalg.det(edges) / math.factorial(dimension))


def check_mesh(path: Path, dimension: int, measure: float) -> None:
    mesh = meshio.read(path, "gmsh" if path.suffix == ".msh" else "vtu")
    measures = signed_measures(mesh.points[mesh.cells[0].data], dimension)
    assert measures.min() > 0
    assert_allclose(measures.sum(), measure)


def check_full_degree(source: Path, dimension: int, degree: int, path: Path) -> None:
    """The method reproduces a polynomial of its own degree, so every node must carry the exact value."""
    slope = np.array([0.3, -0.2, 0.5 if dimension == 3 else 0])
    lab("export", source, "--degree", str(degree), "--exact", f"(0.3x - 0.2y + 0.5z)^{degree}", "-o", path)
    mesh = meshio.read(path)
    height = mesh.points @ slope
    gradient = np.outer(degree * height ** (degree - 1), slope)
    assert mesh.cells[0].data.shape[1] == math.comb(degree + 1 + dimension, dimension)
    assert_allclose(mesh.point_data["u"], height**degree, atol=1e-8)
    assert_allclose(mesh.point_data["lifted_gradient"], gradient, atol=1e-8)
    assert_allclose(mesh.point_data["broken_gradient"], gradient, atol=1e-8)


def check_jumps_are_kept(source: Path, path: Path) -> None:
    lab("export", source, "--exact", "exp(x - 2y)", "-o", path)
    mesh = meshio.read(path)
    at_origin = mesh.point_data["u"][~mesh.points.any(axis=1)]
    assert np.ptp(at_origin) > 1e-4 * np.abs(mesh.point_data["u"]).max()


def check_system(source: Path, folder: Path) -> None:
    """In an orthonormal basis, Euclidean norms and eigenvalues are those of the reports."""
    scene = [str(source), "--degree", "2", "--exact", "exp(x) + y^3"]
    for name in ("matrix", "load"):
        lab("export", *scene, "--format", name, "-o", folder / f"{name}.mtx")
    matrix = scipy.io.mmread(folder / "matrix.mtx").tocsc()
    solution = scipy.sparse.linalg.spsolve(matrix, scipy.io.mmread(folder / "load.mtx"))
    assert_allclose(np.linalg.norm(solution), json.loads(lab("solve", *scene))["normL2"])
    eigenvalues = json.loads(lab("analyse", *scene))["eigenvalues"]
    assert_allclose(np.linalg.eigvalsh(matrix.toarray())[:6], eigenvalues, rtol=1e-6)


def main(folder: Path) -> None:
    for name, dimension, measure, degrees in (("house.ele", 2, 5, (1, 3, 6)), ("spindle.mesh", 3, 2, (1, 3))):
        source = FILES / name
        for path in (folder / "mesh.msh", folder / "mesh.vtu"):
            lab("export", source, "-o", path)
            check_mesh(path, dimension, measure)
        for degree in degrees:
            check_full_degree(source, dimension, degree, folder / "field.vtu")
        check_system(source, folder)
    check_jumps_are_kept(FILES / "version-1.json", folder / "field.vtu")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
