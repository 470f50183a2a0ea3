// Rounds of growing length, the last of which ends with the time limit. A signal at any moment
// thus finds a whole schedule finished, and most of the time still goes into one long one.
#include "solve/anytime.h"

#include "solve/shifts.h"
#include "solve/sites.h"
#include "solve/tuning.h"

typedef struct Anytime {
    const Parts *parts;
    double bulk;
    double end;     // in the seconds of run_time
    Sites *sites;   // on one thread
    Shifts *shifts; // or on several
} Anytime;

double anytime_round_length(double wanted, double left) {
    double lengths = 1; // of all those rounds, in units of the first
    while (left > sqrt(ROUND_GROWTH) * wanted * lengths)
        lengths = ROUND_GROWTH * lengths + 1;
    return left / lengths;
}

static void run_rounds(void *context) {
    const Anytime *const self = context;
    const Parts *const parts = self->parts;
    double wanted = FIRST_ROUND_SECONDS + FIRST_ROUND_SECONDS_PER_ARC * self->bulk;
    for (bool gaining = true; !parts_finished(parts) && run_time(parts->run) < self->end;) {
        const Cost before = parts_upper(parts);
        const double length = anytime_round_length(wanted, self->end - run_time(parts->run));
        if (self->shifts)
            shifts_round(self->shifts, length, gaining);
        else
            sites_round(self->sites, length, gaining);
        gaining = parts_upper(parts) < before;
        wanted = MIN(ROUND_GROWTH * length, LONGEST_ROUND_SECONDS);
    }
}

void anytime_parts(const Parts *parts, Solver *solver) {
    Run *const run = parts->run;
    Anytime self = {.parts = parts, .end = (double)parts->deadline / WORK_PER_SECOND};
    for (Vertex i = 0; i < parts->count; i++)
        self.bulk += task_bulk(&parts->items[i].task);
    if (run_is_timed(run))
        self.end = run->time_limit -
                   MIN(PRUNING_SHARE * run->time_limit, PRUNING_SECONDS_PER_ARC * self.bulk);
    if (parts->settings->threads > 1) {
        self.shifts = shifts_new(parts, solver, self.end);
        const bool survived = memory_survives(run_rounds, &self);
        shifts_free(self.shifts);
        if (!survived)
            memory_exhausted();
        return;
    }
    self.sites = sites_new(run, solver, self.end);
    for (Vertex i = 0; i < parts->count; i++)
        sites_add(self.sites, &parts->items[i].task, 1, true);
    run_rounds(&self);
    sites_free(self.sites);
}
