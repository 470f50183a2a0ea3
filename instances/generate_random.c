// The families without a known optimum: uniform, heavy-tailed and geometric.
#include "generate.h"

#include <math.h>

static const double PI = 3.14159265358979323846;

static void join(Draft *draft, Vertex u, Vertex v) {
    if (random_chance(&draft->random, 0.5))
        SWAP(Vertex, u, v);
    draft_add(draft, u, v);
    if (random_chance(&draft->random, draft->recipe->two_way))
        draft_add(draft, v, u);
}

void draw_uniform(Draft *draft) {
    while (draft_hungry(draft)) {
        const Vertex u = random_below(&draft->random, draft->recipe->n);
        join(draft, u, random_below(&draft->random, draft->recipe->n));
    }
}

// Vertex i is drawn in proportion to i^(-2/3), so degrees follow a power law of exponent 2.5.
static Vertex popular_vertex(Draft *draft) {
    const double x = random_unit(&draft->random);
    return (Vertex)(x * x * x * draft->recipe->n);
}

void draw_heavy_tailed(Draft *draft) {
    while (draft_hungry(draft)) {
        const Vertex u = popular_vertex(draft);
        join(draft, u, popular_vertex(draft));
    }
}

typedef struct Point {
    double x, y;
} Point;

// Points of the unit square, numbered cell by cell and row by row.
typedef struct Plane {
    Point *points;
    int32_t side;  // cells in a row
    Vertex *start; // per cell: its first point
} Plane;

static Plane scatter(Random *random, Vertex n) {
    const int32_t side = (int32_t)sqrt(n);
    const int32_t cells = side * side;
    const Plane plane = {NEW(Point, n), side, NEW_ZEROED(Vertex, (size_t)cells + 1)};
    for (Vertex v = 0; v < n; v++)
        plane.start[1 + random_below(random, cells)]++;
    for (int32_t cell = 0; cell < cells; cell++) {
        const int32_t row = cell / side;
        plane.start[cell + 1] += plane.start[cell];
        for (Vertex v = plane.start[cell]; v < plane.start[cell + 1]; v++) {
            plane.points[v].x = (cell % side + random_unit(random)) / side;
            plane.points[v].y = (row + random_unit(random)) / side;
        }
    }
    return plane;
}

static int32_t cell_at(const Plane *plane, double coordinate) {
    return MIN(plane->side - 1, (int32_t)(MAX(coordinate, 0) * plane->side));
}

// Joins u to the later points whose squared distance lies in [near, far).
static void join_ring(Draft *draft, const Plane *plane, Vertex u, double near, double far) {
    const Point p = plane->points[u];
    const double radius = sqrt(far);
    const int32_t left = cell_at(plane, p.x - radius);
    const int32_t right = cell_at(plane, p.x + radius);
    for (int32_t row = cell_at(plane, p.y); row <= cell_at(plane, p.y + radius); row++) {
        const Vertex *const start = plane->start + (size_t)row * (size_t)plane->side;
        for (Vertex v = MAX(u + 1, start[left]); v < start[right + 1]; v++) {
            const Point q = plane->points[v];
            const double square = (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y);
            if (square >= near && square < far)
                join(draft, u, v);
        }
    }
}

// Joins the closest pairs. The first radius falls just short, and thin rings supply the rest.
void draw_geometric(Draft *draft) {
    const Recipe *const recipe = draft->recipe;
    const Plane plane = scatter(&draft->random, recipe->n);
    const double arcs_per_area = PI * recipe->n * recipe->n / 2 * (1 + recipe->two_way);
    for (double near = 0; near < 2 && draft->arcs < recipe->m;) {
        const double missing = recipe->m - draft->arcs;
        const double far = near + (near > 0 ? 1.2 * missing + 10 : 0.99 * missing) / arcs_per_area;
        for (Vertex u = 0; u < recipe->n; u++)
            join_ring(draft, &plane, u, near, far);
        near = far;
    }
    memory_free(plane.points);
    memory_free(plane.start);
}
