#include "paper/admit.h"

#include "paper/tuning.h"

// Tells whether it has come to an end, by a new terminal or otherwise.
static bool admit_next(Search *search, Vertices *waiting) {
    if (!waiting->count)
        return true;
    const Vertex v = LAST(*waiting);
    const Span obstruction = finder_shortest(search->finder, search->gone, v);
    if (search_spend(search, WORK_PER_SET))
        return true;
    waiting->count--;
    search->gone[v] = span_length(obstruction) > 0;
    if (search->gone[v])
        PUSH(search->terminals, v);
    return search->gone[v];
}

// Bisects for the fewest vertices that have to go on waiting. A trial that leaves an obstruction
// is not undone, so later ones see only its invalid components.
static void admit_harmless(Search *search, Vertices *waiting) {
    const Checkpoint before = search_checkpoint(search);
    search_set_gone(search, waiting, false);
    size_t least = 0;
    for (size_t trial = 0; least < waiting->count && !search->aborted;
         trial = (least + waiting->count) / 2) {
        const Checkpoint before_trial = search_checkpoint(search);
        for (size_t i = least ? least - 1 : 0; i < trial; i++)
            search_set(search, &search->gone[waiting->items[i]]);
        if (search_focus(search)) {
            least = trial + 1;
        } else {
            waiting->count = trial;
            search_undo(search, before_trial);
        }
    }
    search_undo(search, before);
    search_set_gone(search, waiting, true);
    search->run->fired[FPT_BISECTION]++;
}

// Trying one vertex may take a whole pass over the graph, though it seldom does.
void admit_until_obstructed(Search *search, Vertices *waiting) {
    const Work patience = search->run->work + search_pass_work(search);
    while (!admit_next(search, waiting))
        if (search->run->work > patience && run_uses(search->run, FPT_BISECTION))
            admit_harmless(search, waiting);
}
