#include "support/fixture.h"

#include "support/brute.h"
#include "support/sample.h"

void fixture_open(Fixture *fixture, uint64_t seed, ProblemKind kind, bool untidy) {
    *fixture = (Fixture){.random = {seed}, .run = run_start()};
    Random *const random = &fixture->random;
    Shape shape = {.n = MOST_VERTICES - random_below(random, 5), .untidy = untidy};
    shape.pairs = shape.n + random_below(random, 2 * shape.n);
    shape.two_way = 0.5 * random_unit(random);
    shape.reach = random_chance(random, 0.5) ? 3 : 0;
    shape.protects = random_chance(random, 0.3);
    fixture->graph = sample_graph(random, shape);
    fixture->search = search_new(sample_problem(random, kind), &fixture->graph, &fixture->run);
    fixture->search.k = random_below(random, 5);
    fixture->flow = flow_new(&fixture->search);
    fixture->all = word_bit(shape.n) - 1;
    fixture->run.without = seed % 2 ? technique_bit(FPT_PACKING) : 0;
}

void fixture_close(Fixture *fixture) {
    flow_free(fixture->flow);
    search_free(&fixture->search);
    graph_free(&fixture->graph);
}

Word word_of(Span span) {
    Word set = 0;
    FOR_SPAN (v, span)
        set |= word_bit(v);
    return set;
}

Word word_reach(const Graph *graph, Word from, Side side, Word deleted) {
    Word reached = from & ~deleted;
    for (Word done = 0; done != reached;) {
        const Vertex v = word_first(reached & ~done);
        done |= word_bit(v);
        reached |= word_of(graph_neighbours(graph, v, side)) & ~deleted;
    }
    return reached;
}

bool word_holds(Problem problem, const Graph *graph, Word deleted) {
    bool flags[MOST_VERTICES];
    for (Vertex v = 0; v < MOST_VERTICES; v++)
        flags[v] = deleted & word_bit(v);
    return brute_holds(problem, graph, flags);
}

bool fixture_solves(const Fixture *fixture, Word deleted) {
    return word_holds(fixture->search.problem, &fixture->graph, deleted);
}

bool fixture_affords(const Fixture *fixture, Word set) {
    for (Word rest = set; rest; rest &= rest - 1)
        if (fixture->search.fixed[word_first(rest)])
            return false;
    return word_count(set) <= fixture->search.k;
}

void fixture_add_terminal(Fixture *fixture, Vertex t) {
    PUSH(fixture->search.terminals, t);
    fixture->search.fixed[t] = true;
    fixture->terminals |= word_bit(t);
}

void fixture_choose_terminals(Fixture *fixture) {
    Word solution = fixture->all;
    for (Vertex v = 0; v < fixture->graph.n; v++)
        if (fixture_solves(fixture, solution & ~word_bit(v)))
            solution &= ~word_bit(v);
        else
            fixture_add_terminal(fixture, v);
}

Cost fixture_optimum(const Fixture *fixture) {
    Cost least = fixture->search.k + 1;
    for (Word set = 0; set <= fixture->all; set++)
        if (word_count(set) < least && fixture_affords(fixture, set) &&
            fixture_solves(fixture, set))
            least = word_count(set);
    return least;
}
