"""Times igraph on a list of edges, and scores our communities. Each time includes building the graph, as ours does."""
import json
import random
import sys
import time

import igraph

with open(sys.argv[1]) as file:
    given = json.load(file)
random.seed(1)


def timed(work):
    times = []
    for _ in range(3):
        started = time.perf_counter()
        graph = igraph.Graph(n=given["size"], edges=given["pairs"])
        result = work(graph)
        times.append(1000 * (time.perf_counter() - started))
    return graph, result, sorted(times)[1]


graph, ranks, pagerank = timed(lambda graph: graph.pagerank())
graph, groups, community = timed(lambda graph: graph.community_leiden("modularity").membership)
print(json.dumps({
    "pagerank": pagerank,
    "community": community,
    "difference": max(abs(ours - theirs) / theirs for ours, theirs in zip(given["pagerank"], ranks)),
    "modularity": [graph.modularity(given["community"]), graph.modularity(groups)],
}))
