"""Times igraph and NetworkX on one graph, and prints their times and answers as JSON.

Reads {"nodes": count, "edges": [[a, b], ...], "side": [node, ...], "paths": bool} from the file
named. Without "paths", only the projection is timed.
"""

import json
import random
import sys
import time

import igraph
import networkx

# NetworkX would need most of an hour for all sources, so its time is scaled up from a sample.
SAMPLE = 25


def timed(work, repeats=1, scale=1):
    """The median of some runs, as wall-clock and processor seconds, and the last result."""
    runs = []
    for _ in range(repeats):
        wall, cpu = time.perf_counter(), time.process_time()
        result = work()
        runs.append((time.perf_counter() - wall, time.process_time() - cpu))
    wall, cpu = sorted(runs)[repeats // 2]
    return {"wall": wall * scale, "cpu": cpu * scale, "scaled": scale != 1}, result


def flat_links(links):
    ordered = sorted((min(a, b), max(a, b), weight) for a, b, weight in links)
    return [number for link in ordered for number in link]


def with_igraph(size, edges, side, paths):
    graph = igraph.Graph(n=size, edges=edges)
    results = {}
    if side:
        members = set(side)
        types = [node not in members for node in range(size)]
        took, made = timed(lambda: graph.bipartite_projection(types=types, which=0), repeats=31)
        links = ((side[link.source], side[link.target], link["weight"]) for link in made.es)
        results["projection"] = took | {"values": flat_links(links)}
    if not paths:
        return results

    took, values = timed(graph.betweenness)
    pairs = (size - 1) * (size - 2) / 2
    results["betweenness"] = took | {"values": [value / pairs for value in values]}

    took, values = timed(graph.closeness)
    parts = graph.connected_components()
    sizes = parts.sizes()
    reach = [sizes[part] - 1 for part in parts.membership]
    # igraph leaves out Wasserman and Faust's factor, and gives a lone node NaN.
    scaled = [value * r / (size - 1) if r else 0 for value, r in zip(values, reach)]
    results["closeness"] = took | {"values": scaled}
    return results


def with_networkx(size, edges, side, paths):
    graph = networkx.empty_graph(size)
    graph.add_edges_from(edges)
    results = {}
    if side:
        took, made = timed(lambda: networkx.bipartite.weighted_projected_graph(graph, side))
        results["projection"] = took | {"values": flat_links(made.edges(data="weight"))}
    if not paths:
        return results

    took, _ = timed(
        lambda: networkx.betweenness_centrality(graph, k=SAMPLE, seed=1), scale=size / SAMPLE
    )
    results["betweenness"] = took

    sample = random.Random(1).sample(range(size), SAMPLE)
    took, values = timed(
        lambda: [networkx.closeness_centrality(graph, node) for node in sample], scale=size / SAMPLE
    )
    results["closeness"] = took | {"at": sample, "values": values}
    return results


def main():
    with open(sys.argv[1], encoding="utf-8") as file:
        given = json.load(file)
    graph = (given["nodes"], given["edges"], given["side"], given["paths"])
    peers = {
        f"igraph {igraph.__version__}": with_igraph(*graph),
        f"NetworkX {networkx.__version__}": with_networkx(*graph),
    }
    json.dump(peers, sys.stdout)


if __name__ == "__main__":
    main()
