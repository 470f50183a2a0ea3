// The parts of the exact engine on arbitrary rows, against trying every assignment.
#include "base/random.h"
#include "lp/certificate.h"
#include "maxsat/sat.h"
#include "model/covering.h"
#include "model/zero_half.h"
#include "support/check.h"

#include <math.h>

enum { VARIABLES = 9, ASSIGNMENTS = 1 << VARIABLES };
typedef uint32_t Assignment; // a bit per variable

static bool is_true(Literal literal, Assignment assignment) {
    return (assignment >> variable_of(literal) & 1) != is_negative(literal);
}

static bool satisfies(const Rows *rows, Assignment assignment) {
    for (size_t r = 0; r < rows_count(rows); r++) {
        const Row row = rows_get(rows, r);
        int32_t total = 0;
        for (int32_t i = 0; i < row.length; i++)
            total += is_true(row.terms[i].literal, assignment) * row.terms[i].weight;
        if (total < row.bound)
            return false;
    }
    return true;
}

static Rows sample_rows(Random *random) {
    Rows rows = {0};
    const double negated_share = random_below(random, 3) * 0.25;
    for (int32_t r = 3 + random_below(random, 18); r > 0; r--) {
        int32_t total = 0;
        for (Variable x = 0; x < VARIABLES; x++)
            if (random_chance(random, 0.4)) {
                const int32_t weight = 1 + random_below(random, 3);
                rows_term(&rows, positive(x) + random_chance(random, negated_share), weight);
                total += weight;
            }
        rows_close(&rows, total ? 1 + random_below(random, (total + 2) / 3) : 0);
    }
    return rows;
}

static bool is_possible(const Rows *rows, const Literals *assumptions) {
    for (Assignment assignment = 0; assignment < ASSIGNMENTS; assignment++) {
        bool holds = satisfies(rows, assignment);
        FOR_VECTOR (Literal, literal, *assumptions)
            holds &= is_true(literal, assignment);
        if (holds)
            return true;
    }
    return false;
}

// The solver learns of the rows only by violating them.
static bool reveal_rows(void *context, const bool *values, Rows *objections) {
    const Rows *const rows = context;
    double x[VARIABLES];
    for (Variable i = 0; i < VARIABLES; i++)
        x[i] = values[i];
    for (size_t r = 0; r < rows_count(rows) && !rows_count(objections); r++)
        if (row_violation(rows_get(rows, r), x) > 0)
            rows_add(objections, rows_get(rows, r));
    return !rows_count(objections);
}

static void clause_learning_decides_and_explains(void) {
    Run run = run_start();
    int64_t refuted = 0;
    FOR_SEEDS (seed, 1000) {
        Random random = {seed};
        Rows rows = sample_rows(&random);
        Sat *const sat = sat_new(&run, NULL);
        Literals assumptions = {0};
        Literals core = {0};
        for (Variable x = 0; x < VARIABLES; x++)
            sat_add_variable(sat, random_chance(&random, 0.5));
        for (Variable x = 0; x < VARIABLES; x++) {
            const SatResult outcome = sat_solve(
                sat, &assumptions, (LazyCallback){reveal_rows, &rows}, UNLIMITED_WORK, &core);
            CHECK_EQUAL(outcome, is_possible(&rows, &assumptions) ? SATISFIED : REFUTED);
            CHECK(outcome != REFUTED || !is_possible(&rows, &core));
            refuted += outcome == REFUTED;
            PUSH(assumptions, positive(x) + random_chance(&random, 0.7));
        }
        RELEASE(assumptions);
        RELEASE(core);
        sat_free(sat);
        rows_free(&rows);
    }
    CHECK(refuted > 0);
}

// No solution costs less than the certificate says, with any variable at its disfavoured value.
static void check_certificate(const Rows *rows, const Cost *cost, const Simplex *simplex) {
    Certificate certificate = certificate_new(VARIABLES, cost);
    const Cost bound = certificate_prove(&certificate, simplex);
    for (Assignment assignment = 0; assignment < ASSIGNMENTS; assignment++) {
        if (!satisfies(rows, assignment))
            continue;
        Cost total = 0;
        Cost claimed = bound;
        for (Variable x = 0; x < VARIABLES; x++) {
            const bool value = is_true(positive(x), assignment);
            total += value ? cost[x] : 0;
            if (value != (certificate.reduced[x] < 0))
                claimed = MAX(claimed, certificate_if_flipped(&certificate, x));
        }
        CHECK(claimed <= total);
    }
    certificate_free(&certificate);
}

// A feasible point that costs what the duals prove is optimal.
static void check_optimal_point(const Rows *rows, const Cost *cost, const Simplex *simplex,
                                const double *x) {
    Certificate certificate = certificate_new(VARIABLES, cost);
    double total = 0;
    for (Variable i = 0; i < VARIABLES; i++)
        total += (double)cost[i] * x[i];
    for (size_t r = 0; r < rows_count(rows); r++)
        CHECK(row_violation(rows_get(rows, r), x) < 1e-5);
    CHECK((double)certificate_prove(&certificate, simplex) >= total - 1e-5 * certificate.scale);
    certificate_free(&certificate);
}

static void check_cuts(const Rows *rows, const Simplex *simplex, const double *x) {
    Halver *const halver = halver_new(VARIABLES, VARIABLES, VARIABLES, simplex->run, NULL);
    Rows cuts = {0};
    for (size_t r = 0; r < rows_count(rows); r++)
        halver_consider(halver, rows_get(rows, r), x);
    halver_separate(halver, x, &cuts);
    for (Assignment assignment = 0; assignment < ASSIGNMENTS && rows_count(&cuts); assignment++)
        CHECK(!satisfies(rows, assignment) || satisfies(&cuts, assignment));
    rows_free(&cuts);
    halver_free(halver);
}

static void check_relaxation(Random *random, Run *run) {
    Rows rows = sample_rows(random);
    const int shift = random_chance(random, 0.3) ? 37 : 0;
    Cost cost[VARIABLES];
    Cost total = 0;
    for (Variable x = 0; x < VARIABLES; x++)
        total += cost[x] = ((Cost)random_below(random, 8) << shift) + 1;
    double scaled[VARIABLES];
    for (Variable x = 0; x < VARIABLES; x++)
        scaled[x] = (double)cost[x] * VARIABLES / (double)total;
    Simplex simplex = simplex_new(VARIABLES, scaled, workspace_new(VARIABLES), run);
    for (size_t r = 0; r < rows_count(&rows); r++)
        simplex_add_row(&simplex, rows_get(&rows, r));
    if (simplex_solve(&simplex, VARIABLES + 1, 1000) == SIMPLEX_OPTIMAL) {
        double x[VARIABLES];
        for (Variable i = 0; i < VARIABLES; i++)
            x[i] = simplex.variables[i].value;
        check_optimal_point(&rows, cost, &simplex, x);
        check_cuts(&rows, &simplex, x);
    } else {
        CHECK(!is_possible(&rows, &(Literals){0}));
    }
    check_certificate(&rows, cost, &simplex);
    // Prices that are plain wrong may weaken the bound, and no more.
    for (size_t r = 0; r < simplex.constraints.count; r++)
        simplex.constraints.items[r].surplus.price +=
            exp(60 * random_unit(random) - 40) * (random_unit(random) - 0.3);
    check_certificate(&rows, cost, &simplex);
    workspace_free(simplex.workspace);
    simplex_free(&simplex);
    rows_free(&rows);
}

static void simplex_is_optimal_and_its_bounds_and_cuts_hold(void) {
    Run run = run_start();
    FOR_SEEDS (seed, 3000)
        check_relaxation(&(Random){seed}, &run);
    CHECK(run.fired[LP_CUTS] > 0);
}

// Each row is an element, and each of its variables a set that holds it.
static void covering_finds_the_fewest_sets(void) {
    enum { ELEMENTS = 20 };
    Run run = run_start();
    FOR_SEEDS (seed, 300) {
        Random random = {seed};
        Rows rows = {0};
        Arcs arcs = {0};
        for (Vertex v = 0; v < ELEMENTS; v++) {
            for (Variable x = random_below(&random, VARIABLES); x < VARIABLES;
                 x += 1 + random_below(&random, 3)) {
                rows_term(&rows, positive(x), 1);
                PUSH(arcs, (Arc){ELEMENTS + x, v});
            }
            rows_close(&rows, 1);
        }
        int32_t fewest = VARIABLES;
        for (Assignment assignment = 0; assignment < ASSIGNMENTS; assignment++)
            fewest = satisfies(&rows, assignment) ? MIN(fewest, word_count(assignment)) : fewest;
        Covering *const covering = covering_new(
            graph_from_arcs(ELEMENTS + VARIABLES, arcs.items, arcs.count), ELEMENTS, seed, &run);
        covering_improve(covering, 100000);
        Assignment chosen = 0;
        FOR_SPAN (set, covering_best(covering))
            chosen |= 1U << (set - ELEMENTS);
        CHECK(satisfies(&rows, chosen));
        CHECK_EQUAL(span_length(covering_best(covering)), fewest);
        covering_free(covering);
        RELEASE(arcs);
        rows_free(&rows);
    }
}

int main(void) {
    static const Test tests[] = {
        TEST(clause_learning_decides_and_explains),
        TEST(simplex_is_optimal_and_its_bounds_and_cuts_hold),
        TEST(covering_finds_the_fewest_sets),
    };
    return check_all(tests, LENGTH(tests));
}
