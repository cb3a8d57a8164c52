"""Prints a table of our cost and time beside NetworkX's k_edge_augmentation, with the same candidates.

Usage: python3 zoo.py WELLSPRING FILE...
"""
import json
import multiprocessing
import subprocess
import sys
import time
from pathlib import Path

import networkx as nx

LIMIT = 10  # seconds for each side


def wellspring(*args: str, given: str = "") -> dict:
    done = subprocess.run([sys.argv[1], *args], input=given, encoding="utf-8", capture_output=True, check=False)
    if done.returncode > 1:
        sys.exit(done.stderr)
    return json.loads(done.stdout)


def theirs(graph: nx.Graph, k: int, prices: dict[tuple[str, str], float]) -> tuple[float | None, float]:
    began = time.perf_counter()
    try:
        added = list(nx.k_edge_augmentation(graph, k, avail=prices))
    except nx.NetworkXUnfeasible:
        return None, time.perf_counter() - began
    return sum(prices.get((u, v)) or prices[v, u] for u, v in added), time.perf_counter() - began


def compare(path: str, k: int) -> str:
    instance = wellspring("convert", path, "--all-pairs", str(k), "--offer", "nearest:8", "--to", "json")
    graph = nx.Graph()  # NetworkX takes no parallel edges, so neither side gets them
    graph.add_nodes_from(node["id"] for node in instance["nodes"])
    graph.add_edges_from((e["from"], e["to"]) for e in instance["edges"] if e["from"] != e["to"])
    instance["edges"] = [{"from": u, "to": v} for u, v in graph.edges]
    prices = {(c["from"], c["to"]): c.get("cost", 1) for c in instance["candidates"]}
    ours = wellspring("solve", "-", "--json", "--workers", "1", "--time-limit", f"{LIMIT}s", given=json.dumps(instance))
    shown = {"optimal": "{:g}", "feasible": "{:g}, unproven", "infeasible": "infeasible"}[ours["status"]].format(ours["cost"])
    with multiprocessing.Pool(1) as pool:
        try:
            cost, seconds = pool.apply_async(theirs, (graph, k, prices)).get(LIMIT)
        except multiprocessing.TimeoutError:
            return f"{shown} | none in {LIMIT} s | "
    ratio = "finds none" if cost is None else f"{cost / ours['cost']:.2f}×" if ours["cost"] else f"{cost:g}"
    return f"{shown} | {ratio} | {seconds / ours['seconds']:.1f}×"


if __name__ == "__main__":
    print(f"| network | {' | '.join(f'k = {k}: our cost | NetworkX’s cost | its time' for k in (2, 3))} |\n|---|{'--:|' * 6}")
    for file in sys.argv[2:]:
        print(f"| {Path(file).stem} | {compare(file, 2)} | {compare(file, 3)} |", flush=True)
