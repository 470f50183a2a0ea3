#include "paper/replica.h"

#include "paper/tuning.h"

static Vertices breadth_first_order(const Graph *graph, bool *seen) {
    Vertices order = {0};
    RESERVE(order, graph->n);
    size_t done = 0;
    for (Vertex root = 0; root < graph->n; root++) {
        if (!seen[root])
            PUSH(order, root);
        seen[root] = true;
        for (; done < order.count; done++)
            FOR_OUT (w, graph, order.items[done])
                if (!seen[w]) {
                    seen[w] = true;
                    PUSH(order, w);
                }
    }
    return order;
}

Replica replica_new(const Task *task) {
    const Graph *const graph = task->graph;
    Replica replica = {.solution = NEW_ZEROED(bool, graph->n)};
    Vertex *const scratch = NEW_ZEROED(Vertex, graph->n);
    replica.origin = breadth_first_order(graph, replica.solution);
    replica.graph = graph_induced(graph, span_of(&replica.origin), scratch);
    memory_free(scratch);
    run_spend(task->run, WORK_PER_COPY * ((Work)graph->n + graph->m));
    return replica;
}

void replica_free(Replica *replica) {
    graph_free(&replica->graph);
    RELEASE(replica->origin);
    memory_free(replica->solution);
}

void replica_offer(Replica *replica, Task *task, const bool *deleted) {
    for (Vertex v = 0; v < replica->graph.n; v++)
        replica->solution[replica->origin.items[v]] = deleted[v];
    task_offer(task, replica->solution);
    run_spend(task->run, WORK_PER_ARC * (Work)replica->graph.n);
}
