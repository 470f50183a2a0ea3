// What stands behind the opaque solver of strongcut.h.
#ifndef API_SOLVER_H
#define API_SOLVER_H

#include "job/job.h"
#include "strongcut.h"

typedef enum Origin {
    ORIGIN_NONE,
    ORIGIN_BUILT,
    ORIGIN_READ,
    ORIGIN_LOST, // a read has failed, so what is there is not the graph that the caller means
} Origin;

// Who listens to a run, and what they last heard.
typedef struct Audience {
    strongcut_callback *callback;
    strongcut_log *log;
    void *callback_context, *log_context;
    double last_call, last_line;
} Audience;

struct strongcut {
    Arena arena;
    Job job;
    Control control;
    Audience audience;
    Origin origin;
    bool busy;      // in a call that may call back
    bool clock_ran; // through a solve or a failure, so the next read or solve starts it afresh
    Vertices items, order; // the answer as arrays, once asked for
    Bytes name;
    Message message;
};

// solver.c

#define FAIL(solver, error, ...) (message_fail(&(solver)->message, __VA_ARGS__), error)
#define MISUSE(solver, ...) FAIL(solver, STRONGCUT_MISUSE, __VA_ARGS__)

// Whether the solver can take a call that changes it.
bool solver_idle(strongcut *solver);

// Calls work(context) in the solver's arena, as memory_attempt does.
strongcut_error solver_attempt(strongcut *solver, void (*work)(void *context), void *context);

void solver_forget_answer(strongcut *solver);

// solve.c

// The clock runs, and the solver is busy, between these two. The first tells whether to go on.
bool solver_begin(strongcut *solver);
void solver_end(strongcut *solver);

// Ends the run for good, and takes any interruption as served.
void solver_conclude(strongcut *solver);
strongcut_error solver_stopped(strongcut *solver);
strongcut_error solver_build(strongcut *solver); // the job's internal form

// input.c
strongcut_error solver_list_arcs(strongcut *solver);

// audience.c

void audience_observe(void *owner, Event event);
PRINTF_LIKE(2) void audience_tell(const strongcut *solver, const char *format, ...);

static inline int64_t public_cost(Cost cost) {
    return cost == INFINITE_COST ? STRONGCUT_NONE : cost;
}

#endif
