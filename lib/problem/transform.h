// The paper's transformations. Each maps an instance with budget k to one with the same answer.
#ifndef PROBLEM_TRANSFORM_H
#define PROBLEM_TRANSFORM_H

#include "graph.h"

// An unweighted multigraph with its parameters. Only `bounded` reads s, which is at least 1.
typedef struct Instance {
    Vertex n;
    Arcs arcs;
    Cost k; // at least 0; the line graph only passes it on
    Size s;
} Instance;

typedef struct Transformed {
    bool refused;          // the output is too large to hold, and `instance` is empty
    double vertices, arcs; // of the output, refused or not
    Instance instance;     // the caller releases its arcs
} Transformed;

// An output with more vertices or arcs than this is refused.
enum { TRANSFORM_MOST_ITEMS = 100000000 };

// `bounded` on arcs to `bounded` on vertices. Vertex v becomes the clique of the c vertices from
// c * v on, and the arcs follow in their order, less loops and copies beyond the first k + 1.
Transformed transform_arc_to_vertex(const Instance *instance);

// `bounded` on vertices to `bounded` on arcs. Vertex v becomes the arc from v to n + v.
Transformed transform_vertex_to_arc(const Instance *instance);

// `out-regular` on arcs to `out-regular` on vertices. Arc i becomes vertex i.
Transformed transform_line_graph(const Instance *instance);

// Deleting vertices to balance the whole graph, to `eulerian` on vertices. It adds k + 1 hubs.
Transformed transform_balanced_to_eulerian(const Instance *instance);

#endif
