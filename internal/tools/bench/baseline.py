"""Times reference.py: TOOLS greedy|cuts INSTANCE. With TOOLS alone, prints the libraries' versions."""
import json
import sys
import time

sys.path.insert(0, sys.argv[1])
import igraph
import reference
import scipy

if len(sys.argv) == 2:
    print(f"igraph {igraph.__version__} and the HiGHS of SciPy {scipy.__version__}")
    sys.exit()
with open(sys.argv[3]) as file:
    model = reference.Model(json.load(file))
times, result = [], {}
while len(times) < 5 and sum(times) < 1:
    start = time.perf_counter()
    if sys.argv[2] == "greedy":
        result["picks"] = reference.greedy(model)
    else:
        result["cost"] = model.cost(reference.cuts(model))
    times.append(time.perf_counter() - start)
print(json.dumps({**result, "seconds": sorted(times)[(len(times) - 1) // 2]}))
