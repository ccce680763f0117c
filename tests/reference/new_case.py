"""Prints a reference case for a scene file, with the independent solver's values.

    python tests/reference/new_case.py SCENE.json MESH-NAME

It needs NumPy and SciPy, and formulas that Python can read too: `2*x`, not `2x` or `auto`.
Paste the first line under "meshes" and the second under "cases" in one of the files here.
"""

import json
import sys
from pathlib import Path

from solver import report

ANALYSED = ("kernelDimension", "stabilityLower", "stabilityUpper", "eigenvalues")

if len(sys.argv) != 3:
    sys.exit(__doc__)
path, name = sys.argv[1:]
scene = json.loads(Path(path).read_text(encoding="utf-8"))
solved = report(scene)
analysed = {key: solved.pop(key) for key in ANALYSED if key in solved}
settings = {key: value for key, value in scene.items() if key not in ("mesh", "view")}
case = {"mesh": name, "scene": settings, "tolerance": 1e-7, "solve": solved, "analyse": analysed}
print(f"{json.dumps(name)}: {json.dumps(scene['mesh'])},")
print(f"{json.dumps(case)},")
