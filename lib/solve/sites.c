#include "solve/sites.h"

#include "local/local.h"
#include "packing/packing.h"
#include "problem/density.h"
#include "solve/lns.h"
#include "solve/portfolio.h"
#include "solve/tuning.h"

typedef struct Site {
    Task *task;
    double portion;
    bool leads;
    bool ranking; // its portfolio does all, as its search needs no schedule
    Local *local;
    Portfolio *portfolio;
    void *packer;
    bool packed; // as far as it goes
    Lns lns;
    double resolving_share; // of its time, for neighbourhoods
    double proving;         // the seconds that its portfolio has had
    bool stalled;           // its last round brought nothing
} Site;

struct Sites {
    Run *run;
    Solver *solver;
    VECTOR(Site) all;
    double end;
    double packing; // the seconds that it has had
};

double run_time(const Run *run) {
    return run_is_timed(run) ? run_seconds(run)
                             : (double)(run->work - run->overlap) / WORK_PER_SECOND;
}

static Budget budget_of(const Run *run, double seconds) {
    return (Budget){(Work)(seconds * WORK_PER_SECOND), run_is_timed(run) ? seconds : 0};
}

static double bulk(const Site *site) {
    return task_bulk(site->task);
}

static void end_packing(Site *site) {
    if (site->packer)
        FRACTIONAL_PACKING.finish(site->packer);
    site->packer = NULL;
    site->packed = true;
}

static void close_site(Site *site) {
    end_packing(site);
    local_free(site->local);
    portfolio_free(site->portfolio);
    lns_free(&site->lns);
    *site = (Site){.task = site->task};
}

static bool may_prove(const Site *site) {
    const Task *const task = site->task;
    const bool hopeless = site->proving > PROVING_TRIAL_SECONDS && bulk(site) >= SMALL_BULK &&
                          (double)task->lower < HOPEFUL_RATIO * (double)task->upper;
    return site->leads && !task_solved(task) && !site->ranking &&
           (task->upper == INFINITE_COST || (bulk(site) <= PROVABLE_BULK && !hopeless));
}

static void advance_portfolio(Site *site, double end) {
    Run *const run = site->task->run;
    if (!site->portfolio)
        site->portfolio = portfolio_new(site->task, site->ranking ? GOAL_HEURISTIC : GOAL_EXACT);
    while (!task_solved(site->task) && !run_stopped(run) && run_time(run) < end &&
           portfolio_step(site->portfolio))
        continue;
}

static void prove_site(Site *site, double end) {
    const Run *const run = site->task->run;
    const double start = run_time(run);
    advance_portfolio(site, end);
    site->proving += run_time(run) - start;
    if (task_solved(site->task))
        close_site(site);
}

// Time that ends in a proof is not charged, so that many easy parts are all settled at once.
static void prove_sites(const Sites *self, double seconds) {
    Vertex left = 0;
    for (size_t i = 0; i < self->all.count; i++)
        left += may_prove(&self->all.items[i]);
    for (Site *site = self->all.items; left && !run_stopped(self->run); site++) {
        if (!may_prove(site))
            continue;
        const double start = run_time(self->run);
        const double share = seconds / left--;
        prove_site(site, MIN(start + share, self->end));
        if (!task_solved(site->task))
            seconds -= MIN(run_time(self->run) - start, share);
    }
}

// A part that the exact methods may prove has its packing among them.
static bool may_pack(const Site *site) {
    return site->leads && !site->packed && !site->ranking && !task_solved(site->task) &&
           !may_prove(site) && run_uses(site->task->run, BOUND_FRACTIONAL);
}

static void pack_site(Site *site, double end) {
    Run *const run = site->task->run;
    if (!site->packer)
        site->packer = FRACTIONAL_PACKING.start(site->task);
    while (!site->packed && !run_stopped(run) && run_time(run) < end) {
        const Work before = run->work;
        const Work turn = (Work)(PACKING_TURN * (end - run_time(run)) * WORK_PER_SECOND);
        if (site->packer)
            FRACTIONAL_PACKING.advance(site->packer, MAX(turn, FIRST_TURN));
        if (run->work == before)
            end_packing(site);
    }
}

// The lower bound gets its share of the time up to the end of this round.
static void pack_sites(Sites *self, double round_end) {
    const double start = run_time(self->run);
    const double end = start + PACKING_TIME * round_end - self->packing;
    double claims = 0;
    for (size_t i = 0; i < self->all.count; i++)
        claims += may_pack(&self->all.items[i]) ? bulk(&self->all.items[i]) : 0;
    for (Site *site = self->all.items; claims > 0 && !run_stopped(self->run); site++) {
        if (!may_pack(site))
            continue;
        const double seconds = MIN(end, round_end) - run_time(self->run);
        if (seconds > 0)
            pack_site(site, run_time(self->run) + seconds * bulk(site) / claims);
        claims -= bulk(site);
    }
    self->packing += run_time(self->run) - start;
}

// Whether the gap is a small part of what is deleted, and of what is kept. The methods that hold
// such a bound then find better solutions than local search does, and often a proof.
static bool is_near(const Site *site) {
    const Task *const task = site->task;
    if (!may_prove(site) && !may_pack(site))
        return false;
    const Cost kept = cost_sum(task->graph->cost, task->graph->n).total - task->upper;
    return (double)task_gap(task) <= CLOSING_GAP * (double)MIN(task->upper, kept);
}

static void close_gap(Site *site, double seconds) {
    Run *const run = site->task->run;
    for (int turn = 0, idle = 0;
         turn < CLOSING_TURNS && idle < MOST_IDLE_TURNS && is_near(site) && !run_stopped(run);
         turn++) {
        const Cost gap = task_gap(site->task);
        const double end = run_time(run) + CLOSING_TURN_SHARE * seconds;
        (may_prove(site) ? prove_site : pack_site)(site, end);
        idle = task_gap(site->task) < gap ? 0 : idle + 1;
    }
}

static void close_gaps(const Sites *self, double round_end) {
    const double seconds = round_end - run_time(self->run);
    double open = 0;
    for (size_t i = 0; i < self->all.count; i++)
        open += task_solved(self->all.items[i].task) ? 0 : bulk(&self->all.items[i]);
    for (size_t i = 0; i < self->all.count && open > 0 && seconds > 0; i++)
        close_gap(&self->all.items[i], seconds * bulk(&self->all.items[i]) / open);
}

static double claim(const Site *site) {
    if (task_solved(site->task) || site->task->upper == INFINITE_COST)
        return 0;
    return site->portion * bulk(site) * (site->stalled ? STALLED_CLAIM : 1);
}

static void improve_site(Site *site, double seconds) {
    Task *const task = site->task;
    const Cost before = task->upper;
    if (!site->local && !(site->local = local_new(task)))
        return;
    const double share = bulk(site) >= SMALL_BULK && run_uses(task->run, SEARCH_NEIGHBOURHOODS)
                             ? site->resolving_share
                             : 0;
    local_improve(site->local, budget_of(task->run, (1 - share) * seconds));
    const Cost between = task->upper;
    const double end = run_time(task->run) + share * seconds;
    while (share > 0 && !task_solved(task) && !run_stopped(task->run) && run_time(task->run) < end)
        lns_step(&site->lns);
    site->resolving_share =
        (double)(between - task->upper) > SECOND_MERIT * (double)(before - between)
            ? MIN(RESOLVING_GROWTH * share, RESOLVING_SHARE_MOST)
            : MAX(share / 2, RESOLVING_SHARE_LEAST);
    site->stalled = task->upper == before;
}

static void rank_site(Site *site, double seconds) {
    advance_portfolio(site, run_time(site->task->run) + seconds);
}

static void improve_sites(const Sites *self, double end) {
    double claims = 0;
    for (size_t i = 0; i < self->all.count; i++)
        claims += claim(&self->all.items[i]);
    for (size_t i = 0; i < self->all.count && !run_stopped(self->run); i++) {
        const double own = claim(&self->all.items[i]);
        const double seconds = end - run_time(self->run);
        if (own > 0 && seconds > 0)
            (self->all.items[i].ranking ? rank_site : improve_site)(
                &self->all.items[i], seconds * own / MAX(claims, own));
        claims -= own;
    }
}

Sites *sites_new(Run *run, Solver *solver, double end) {
    Sites *const sites = NEW(Sites, 1);
    *sites = (Sites){.run = run, .solver = solver, .end = end};
    return sites;
}

void sites_free(Sites *sites) {
    for (size_t i = 0; i < sites->all.count; i++)
        close_site(&sites->all.items[i]);
    RELEASE(sites->all);
    memory_free(sites);
}

void sites_add(Sites *sites, Task *task, double portion, bool leads) {
    PUSH(sites->all,
         (Site){.task = task,
                .portion = portion,
                .leads = leads,
                .ranking = task->upper != INFINITE_COST && run_uses(sites->run, SEARCH_RANKING) &&
                           is_full_ranking(task->problem, task->graph),
                .lns = lns_new(task, sites->solver),
                .resolving_share = RESOLVING_SHARE_FIRST});
}

void sites_round(Sites *sites, double seconds, bool gaining) {
    const double end = run_time(sites->run) + seconds;
    prove_sites(sites, seconds * (gaining ? PROVING_SHARE : PROVING_SHARE_STALLED));
    pack_sites(sites, end);
    close_gaps(sites, end);
    improve_sites(sites, end);
}
