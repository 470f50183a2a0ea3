#include "solve/lns.h"

#include "construct/tuning.h"
#include "solve/tuning.h"

Lns lns_new(Task *task, Solver *solver) {
    return (Lns){
        .task = task, .solver = solver, .random = {task->seed}, .size = FIRST_NEIGHBOURHOOD};
}

void lns_free(Lns *self) {
    RELEASE(self->region);
    marks_free(&self->inside);
    memory_free(self->scratch);
}

static void include(Lns *self, Vertex v) {
    if (mark_new(&self->inside, v))
        PUSH(self->region, v);
}

// A ball around a random vertex, whatever the direction of the arcs.
static void grow_ball(Lns *self) {
    const Graph *const graph = self->task->graph;
    Vertex deletable = 0;
    CLEAR(self->region);
    marks_clear(&self->inside);
    include(self, random_below(&self->random, graph->n));
    FOR_VECTOR (Vertex, v, self->region) {
        if (deletable >= self->size) {
            while (self->region.count > v_at)
                unmark(&self->inside, POP(self->region));
            break;
        }
        deletable += graph_deletable(graph, v);
        for (Side side = OUT; side <= IN; side++)
            FOR_SPAN (w, graph_neighbours(graph, v, side))
                include(self, w);
    }
}

// Adds the kept vertices that the region reaches. Then no strong component can straddle its border,
// whatever is deleted within the ball. It fails if they are too many.
static bool close_region(Lns *self) {
    const Task *const task = self->task;
    FOR_VECTOR (Vertex, v, self->region) {
        const Span heads = graph_neighbours(task->graph, v, OUT);
        FOR_SPAN (w, heads)
            if (!task->best[w])
                include(self, w);
        if (run_spend(task->run, WORK_PER_VISIT + WORK_PER_NEIGHBOUR * (Work)span_length(heads)) ||
            self->region.count > LARGEST_REGION)
            return false;
    }
    return true;
}

// In a run of its own, so that its phases and bounds do not pass for those of the whole.
static Answer solve_quietly(Lns *self, const Graph *piece) {
    Run *const run = self->task->run;
    Run quiet = run_fork(run);
    Settings settings = settings_default();
    settings.goal = GOAL_EXACT;
    settings.work_limit = NEIGHBOURHOOD_WORK;
    settings.seed = random_next(&self->random);
    const Answer answer = self->solver(self->task->problem, piece, &settings, &quiet);
    run_spend(run, quiet.work);
    return answer;
}

void lns_step(Lns *self) {
    Task *const task = self->task;
    if (!self->scratch) {
        self->scratch = NEW_ZEROED(Vertex, task->graph->n);
        self->inside = marks_new(task->graph->n);
    }
    grow_ball(self);
    const Vertex ball = (Vertex)self->region.count;
    if (!close_region(self))
        return;
    Graph piece = graph_induced(task->graph, span_of(&self->region), self->scratch);
    for (Vertex v = ball; v < piece.n; v++)
        piece.cost[v] = INFINITE_COST;
    Answer answer = solve_quietly(self, &piece);
    if (answer.cost != INFINITE_COST)
        task->run->fired[SEARCH_NEIGHBOURHOODS] +=
            task_amend(task, span_of(&self->region), answer.deleted);
    self->size *= answer.lower < answer.cost ? NEIGHBOURHOOD_SHRINKAGE : NEIGHBOURHOOD_GROWTH;
    self->size = MIN(MAX(self->size, FIRST_NEIGHBOURHOOD / 4), task->graph->n);
    answer_free(&answer);
    graph_free(&piece);
}
