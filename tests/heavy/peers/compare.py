"""What igraph and networkx make of our graphs and files. Each command prints JSON."""
import json
import random
import sys

import igraph
import networkx


def karate():
    return igraph.Graph.Famous("Zachary").get_edgelist()


def analyses(path):
    with open(path) as file:
        ours = json.load(file)
    places = {node["id"]: place for place, node in enumerate(ours["nodes"])}
    graph = igraph.Graph(n=len(places), edges=[(places[edge["from"]], places[edge["to"]]) for edge in ours["edges"]])
    graph.es["weight"] = [edge.get("weight", 1) for edge in ours["edges"]]
    graph.simplify(combine_edges="sum")
    random.seed(1)
    leidens = [graph.community_leiden("modularity", "weight", n_iterations=-1).membership for _ in range(5)]
    return {
        "degree": graph.degree(),
        "pagerank": graph.pagerank(weights="weight"),
        "betweenness": graph.betweenness(),
        "component": graph.connected_components().membership,
        "ourModularity": graph.modularity([node["data"]["community"] for node in ours["nodes"]], "weight"),
        "bestModularity": max(graph.modularity(groups, "weight") for groups in leidens),
    }


def read(path):
    graph = networkx.read_gexf(path) if path.endswith(".gexf") else networkx.read_graphml(path)
    return {"nodes": dict(graph.nodes(data=True)), "edges": list(graph.edges(data=True))}


print(json.dumps({"karate": karate, "analyses": analyses, "read": read}[sys.argv[1]](*sys.argv[2:])))
