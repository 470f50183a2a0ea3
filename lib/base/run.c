// Without this, glibc resets a handler on delivery, and the second of the two signals that
// `timeout` sends can end the program before it has printed.
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier)

#include "base/run.h"

#include <inttypes.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <time.h>

static const Work POLL_INTERVAL = 100000;
static const double HEARTBEAT_SECONDS = 2; // the longest silence under --verbose
static const double NEWS_SECONDS = 0.2;    // the shortest gap between two lines on new bounds

static volatile sig_atomic_t stop_flag;

static double clock_seconds(void) {
    struct timespec now = {0};
    timespec_get(&now, TIME_UTC);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

Run run_start(void) {
    return (Run){.start = clock_seconds(),
                 .time_limit = HUGE_VAL,
                 .phase = "start",
                 .upper = INFINITE_COST,
                 .fpt.k = -1};
}

void run_on_signal(int number) {
    stop_flag = 1;
    signal(number, run_on_signal); // C11 lets delivery reset the handler
}

void run_catch_signals(void) {
    signal(SIGTERM, run_on_signal);
    signal(SIGINT, run_on_signal);
}

bool run_signalled(void) {
    return stop_flag;
}

double run_seconds(const Run *run) {
    return clock_seconds() - run->start;
}

static void print_progress(Run *run) {
    run->last_line = run_seconds(run);
    fprintf(stderr, "%8.2f s  %-9s", run->last_line, run->phase);
    if (run->lower < INFINITE_COST)
        fprintf(stderr, " lower %" PRId64, run->lower);
    if (run->upper < INFINITE_COST)
        fprintf(stderr, "  upper %" PRId64 "  gap %.2f%%", run->upper,
                run->upper ? 100 * (double)(run->upper - run->lower) / (double)run->upper : 0);
    if (run->fpt.k >= 0)
        fprintf(stderr,
                "  k %" PRId64 "  compressions %" PRIu64 "  separators %" PRIu64
                "  covers %" PRIu64,
                run->fpt.k, run->fpt.compressions, run->fpt.separators, run->fpt.covers);
    fputc('\n', stderr);
}

bool run_stopped(Run *run) {
    const double seconds = run_seconds(run);
    run->next_poll = run->work + POLL_INTERVAL;
    run->stopped = run->stopped || stop_flag || seconds >= run->time_limit;
    if (run->verbose && seconds - run->last_line >= HEARTBEAT_SECONDS)
        print_progress(run);
    return run->stopped;
}

void run_phase(Run *run, const char *phase) {
    run->phase = phase;
    if (run->verbose)
        print_progress(run);
}

void run_bounds(Run *run, Cost lower, Cost upper) {
    const bool news = lower != run->lower || upper != run->upper;
    run->lower = lower;
    run->upper = upper;
    if (run->verbose && news && run_seconds(run) - run->last_line >= NEWS_SECONDS)
        print_progress(run);
}
