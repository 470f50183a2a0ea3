#include "solve/team.h"

#include "solve/tuning.h"

#include <assert.h>

static const TreeSharing *sharing_of(const Team *team, int lane) {
    return run_uses(team->task->run, SHARING_TREES) ? ROSTER[lane].sharing : NULL;
}

static int32_t count_runners(const Team *team, int lane, bool with_idle) {
    int32_t count = 0;
    FOR_VECTOR (const Runner *, runner, team->runners)
        count += runner->lane == lane && (with_idle || !runner->idle);
    return count;
}

static Runner *add_runner(Team *team, int lane) {
    RESERVE(team->runners, team->runners.count + 1);
    Runner *const runner = NEW(Runner, 1);
    *runner = (Runner){.team = team, .lane = lane, .desk.run = run_fork(team->task->run)};
    runner->clone = clone_new(team->task, &runner->desk, count_runners(team, lane, true));
    PUSH(team->runners, runner);
    return runner;
}

typedef struct Gift {
    const TreeSharing *sharing;
    Runner *donor, *taker;
    bool made;
} Gift;

static void make_gift(void *context) {
    Gift *const gift = context;
    Runner *const taker = gift->taker;
    if (!taker->state)
        taker->state = ROSTER[taker->lane].method->start(&taker->clone.task);
    gift->made = taker->state && gift->sharing->give(gift->donor->state, taker->state);
}

static Runner *idle_runner(Team *team, int lane) {
    FOR_VECTOR (Runner *, runner, team->runners)
        if (runner->lane == lane && runner->idle)
            return runner;
    Runner *const runner = add_runner(team, lane);
    runner->idle = true;
    return runner;
}

// Hands out subtrees until each thread could have one.
static void share_tree(Team *team, Runner *donor, int32_t threads) {
    SharedTree *const tree = &team->trees[donor->lane];
    Gift gift = {sharing_of(team, donor->lane), donor, NULL, true};
    if (!gift.sharing || (!tree->shared && donor->spent < SHARING_WORK))
        return;
    while (gift.made && count_runners(team, donor->lane, false) < threads) {
        tree->calm = 0;
        gift.taker = idle_runner(team, donor->lane);
        clone_refresh(&gift.taker->clone);
        desk_attempt(&gift.taker->desk, make_gift, &gift);
        if (gift.taker->desk.starved)
            memory_exhausted();
        gift.taker->idle = !gift.made;
        if (gift.made && !tree->open)
            *tree = (SharedTree){.shared = true, .open = true, .least = INFINITE_COST};
        team->task->run->fired[SHARING_TREES] += gift.made;
    }
}

// Rivals run in their order, so that the first is never held up. Shares of a tree take turns.
static Runner *resting_runner(Team *team, int lane, int32_t threads) {
    const RosterEntry *const entry = &ROSTER[lane];
    Runner *found = NULL;
    FOR_VECTOR (Runner *, runner, team->runners)
        if (runner->lane == lane && !runner->running && !runner->idle &&
            (!found || (entry->sharing && runner->last_turn < found->last_turn)))
            found = runner;
    const int32_t most = entry->rivals && run_uses(team->task->run, SHARING_RIVALS) ? threads : 1;
    if (found || count_runners(team, lane, true) >= most)
        return found;
    team->task->run->fired[SHARING_RIVALS] += count_runners(team, lane, true) > 0;
    return add_runner(team, lane);
}

static bool is_running(const Team *team, int lane) {
    FOR_VECTOR (const Runner *, runner, team->runners)
        if (runner->lane == lane && runner->running)
            return true;
    return false;
}

// Beside other threads, the method with the largest share never rests.
static Runner *choose_runner(Team *team, int32_t threads) {
    const int favourite = portfolio_favourite(team->portfolio);
    if (threads > 1 && favourite != NO_LANE && !is_running(team, favourite))
        return resting_runner(team, favourite, threads);
    for (Lanes tried = 0;;) {
        const int lane = portfolio_next(team->portfolio, tried);
        if (lane == NO_LANE)
            return NULL;
        Runner *const runner = resting_runner(team, lane, threads);
        if (runner || team->trees[lane].shared)
            return runner;
        tried |= (Lanes)1 << lane;
    }
}

// Shares change hands between turns only, but each meeting costs time.
static Work shared_turn(SharedTree *tree, int32_t threads) {
    const Work turn =
        MIN(SHARED_TURN + tree->calm / (CALM_TURNS * (Work)threads), LONGEST_SHARED_TURN);
    tree->calm += turn;
    return turn;
}

Runner *team_next(Team *team, Goal goal, int32_t threads) {
    if (!team->portfolio) {
        team->portfolio = portfolio_new(team->task, goal);
        team->trees = NEW_ZEROED(SharedTree, LANES);
    }
    Runner *const runner = choose_runner(team, threads);
    if (!runner)
        return NULL;
    clone_refresh(&runner->clone);
    if (runner->state)
        share_tree(team, runner, threads);
    runner->turn = portfolio_turn(runner->lane, runner->spent);
    if (sharing_of(team, runner->lane) && threads > 1)
        runner->turn = shared_turn(&team->trees[runner->lane], threads);
    runner->turn_start = runner->desk.run.work;
    runner->last_turn = ++team->turns;
    runner->running = true;
    team->running++;
    portfolio_charge(team->portfolio, runner->lane, runner->turn, false);
    return runner;
}

static void advance_runner(void *context) {
    Runner *const runner = context;
    const Method *const method = ROSTER[runner->lane].method;
    if (!runner->state)
        runner->state = method->start(&runner->clone.task);
    if (runner->state)
        method->advance(runner->state, runner->turn);
    if (runner->desk.run.tracer)
        tracer_flush(runner->desk.run.tracer);
}

void runner_take_turn(void *runner) {
    desk_attempt(&((Runner *)runner)->desk, advance_runner, runner);
}

// A share's bound holds for that share only, until all are exhausted. Then the first runner goes
// on.
static void review_share(Team *team, Runner *runner) {
    SharedTree *const tree = &team->trees[runner->lane];
    if (!sharing_of(team, runner->lane)->exhausted(runner->state))
        return;
    runner->idle = true;
    tree->least = MIN(tree->least, runner->clone.task.lower);
    if (count_runners(team, runner->lane, false))
        return;
    tree->open = false;
    task_raise(team->task, MIN(tree->least, team->task->upper));
    idle_runner(team, runner->lane)->idle = false;
}

void team_review(Runner *runner) {
    Team *const team = runner->team;
    Task *const task = team->task;
    const Task before = *task;
    assert(runner->running);
    run_collect(task->run, &runner->desk.run);
    clone_report(&runner->clone);
    if (runner->desk.starved)
        memory_exhausted();
    runner->running = false;
    team->running--;
    if (task->run->tracer)
        tracer_append(task->run->tracer, &runner->proof);
    CLEAR(runner->proof);
    const bool sharing = team->trees[runner->lane].open;
    if (sharing)
        review_share(team, runner);
    else
        task_raise(task, runner->clone.task.lower);
    const Work spent = runner->desk.run.work - runner->turn_start;
    runner->spent += spent;
    portfolio_charge(team->portfolio, runner->lane, spent - runner->turn,
                     task->lower > before.lower || task->upper < before.upper);
    if (!runner->state ||
        (!spent && !(sharing && sharing_of(team, runner->lane)->exhausted(runner->state))))
        portfolio_retire(team->portfolio, runner->lane);
}

static void finish_runner(void *context) {
    Runner *const runner = context;
    ROSTER[runner->lane].method->finish(runner->state);
}

void team_close(Team *team) {
    FOR_VECTOR (Runner *, runner, team->runners) {
        // Clearing its memory would do, but its section of a proof is to be closed.
        runner->desk.run.tracer = team->task->run->tracer;
        if (runner->state && !runner->running && runner->desk.run.tracer)
            desk_attempt(&runner->desk, finish_runner, runner);
        arena_clear(&runner->desk.arena);
        clone_free(&runner->clone);
        memory_free(runner);
    }
    portfolio_free(team->portfolio);
    RELEASE(team->runners);
    memory_free(team->trees);
    *team = (Team){.task = team->task};
}
