#include "components.h"

enum { NONE = -1 };

// The arcs at each vertex as a linked list, which a search uses up.
typedef struct Links {
    int32_t *first; // per vertex
    int32_t *next;  // per arc
    const Arc *arcs;
    bool forwards;
} Links;

static int32_t *all_none(Vertex n) {
    int32_t *const array = NEW(int32_t, n);
    for (Vertex v = 0; v < n; v++)
        array[v] = NONE;
    return array;
}

static Links links_new(Vertex n, const Arcs *arcs, bool forwards) {
    const Links links = {all_none(n), NEW(int32_t, arcs->count), arcs->items, forwards};
    for (int32_t a = 0; a < (int32_t)arcs->count; a++) {
        const Vertex from = forwards ? arcs->items[a].tail : arcs->items[a].head;
        links.next[a] = links.first[from];
        links.first[from] = a;
    }
    return links;
}

static void links_free(Links *links) {
    memory_free(links->first);
    memory_free(links->next);
}

// Uses up one arc at v, and returns its other end, or NONE.
static Vertex follow(Links *links, Vertex v) {
    const int32_t a = links->first[v];
    if (a == NONE)
        return NONE;
    links->first[v] = links->next[a];
    return links->forwards ? links->arcs[a].head : links->arcs[a].tail;
}

// Labels all that is unlabelled and reachable with `root`, and lists it as the search leaves it.
static void explore(Links *links, Vertex root, Vertex *label, Vertices *path, Vertices *left) {
    if (label[root] != NONE)
        return;
    label[root] = root;
    PUSH(*path, root);
    while (path->count) {
        const Vertex w = follow(links, LAST(*path));
        if (w == NONE) {
            PUSH(*left, POP(*path));
        } else if (label[w] == NONE) {
            label[w] = root;
            PUSH(*path, w);
        }
    }
}

// Kosaraju's method: search forwards, then backwards from the vertices that were left last.
Vertex *strong_components(Vertex n, const Arcs *arcs) {
    Vertices path = {0};
    Vertices order = {0};
    Vertices grouped = {0};
    Links out = links_new(n, arcs, true);
    Vertex *const seen = all_none(n);
    for (Vertex v = 0; v < n; v++)
        explore(&out, v, seen, &path, &order);
    links_free(&out);
    memory_free(seen);

    Links in = links_new(n, arcs, false);
    Vertex *const component = all_none(n);
    while (order.count)
        explore(&in, POP(order), component, &path, &grouped);
    links_free(&in);
    RELEASE(path);
    RELEASE(order);
    RELEASE(grouped);
    return component;
}

Vertex *steps_towards(Vertex n, const Arcs *arcs, Vertex goal) {
    Links in = links_new(n, arcs, false);
    Vertex *const next = all_none(n);
    Vertices queue = {0};
    PUSH(queue, goal);
    FOR_VECTOR (Vertex, v, queue)
        for (Vertex u = follow(&in, v); u != NONE; u = follow(&in, v))
            if (next[u] == NONE) {
                next[u] = v;
                PUSH(queue, u);
            }
    links_free(&in);
    RELEASE(queue);
    return next;
}
