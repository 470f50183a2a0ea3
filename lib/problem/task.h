// One graph to be solved, and the bounds that the methods working on it share.
#ifndef PROBLEM_TASK_H
#define PROBLEM_TASK_H

#include "base/run.h"
#include "problem/problem.h"

typedef struct Task {
    Problem problem;
    const Graph *graph;
    Run *run;
    uint64_t seed;
    bool *best; // the best solution, once upper is finite
    Cost upper; // its cost
    Cost lower; // proved; INFINITE_COST if there is no solution

    struct ProofPart *part; // its place in the proof, if one is written
} Task;

Task task_new(Problem problem, const Graph *graph, Run *run, uint64_t seed);
void task_free(Task *task);

// Keeps a valid solution if it is the best so far, and tells whether it was. It never allocates.
bool task_offer(Task *task, const bool *deleted);
// Offers the best solution with the i-th of the vertices set to deleted[i], which must be valid. It
// is kept if it is no dearer, and the result tells whether it was cheaper.
bool task_amend(Task *task, Span vertices, const bool *deleted);
void task_raise(Task *task, Cost lower);

static inline bool task_solved(const Task *task) {
    return task->lower >= task->upper;
}

static inline Cost task_gap(const Task *task) {
    return task->upper - task->lower;
}

// A search that can be paused, so that several can take turns on one task.
typedef struct Method {
    // The search's state, or NULL if the method does not suit the task. The task outlives it.
    void *(*start)(Task *task);
    // Goes on for about this much work, counted by run_spend, unless the task is solved or the run
    // stops first. Others may have moved the task's bounds since the last call.
    void (*advance)(void *state, Work work);
    void (*finish)(void *state);
} Method;

// How several states of one method, each on a copy of the task, share a search tree. From its first
// gift on, a state searches only its share. When that is exhausted it raises its own copy's bound,
// as if it had searched the whole, and returns; the least such bound holds once all are exhausted.
// After that only the first state is advanced, and it may begin another tree.
typedef struct TreeSharing {
    // Moves the donor's largest open subtree to a taker that is exhausted or has just been started,
    // or tells that it can spare none. Neither is running. It may allocate only for the taker, and
    // frees and resizes nothing of the donor's.
    bool (*give)(void *donor, void *taker);
    bool (*exhausted)(const void *state);
} TreeSharing;

#endif
