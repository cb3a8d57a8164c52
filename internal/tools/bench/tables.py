"""Writes the instances of the shared folder's tables of optima into files, for targets.go.

    python3 -c SCRIPT SHARED FOLDER     prints each one's name, path and optimum as JSON
"""
import json
import sys
from pathlib import Path

shared, folder = map(Path, sys.argv[1:])
sys.path.insert(0, str(shared / "tools"))
import check_optima

written = []
for table in shared / "hard.tsv", shared / "public" / "optima.tsv":
    for name, optimum in check_optima.rows(table):
        path = folder / f"table-{len(written)}.json"
        path.write_text(json.dumps(check_optima.load(name, table.parent)))
        written.append({"name": name, "path": str(path), "optimum": optimum})
print(json.dumps(written))
