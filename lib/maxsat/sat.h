// A clause-learning solver for rows (Marques-Silva and Sakallah, 1999), with assumptions and cores
// (Eén and Sörensson, 2003).
#ifndef MAXSAT_SAT_H
#define MAXSAT_SAT_H

#include "base/run.h"
#include "model/rows.h"

typedef struct Sat Sat;

typedef enum SatResult { UNDECIDED, SATISFIED, REFUTED } SatResult;

// Judges a complete assignment. If it objects, it adds rows that the assignment violates.
typedef struct LazyCallback {
    bool (*accepts)(void *context, const bool *assignment, Rows *rows);
    void *context;
} LazyCallback;

// The section may be NULL. It must know each variable under the same number.
Sat *sat_new(Run *run, Section *section);
void sat_free(Sat *sat);

// `phase` is the value that the search tries first.
Variable sat_add_variable(Sat *sat, bool phase);
void sat_add_clause(Sat *sat, const Literal *literals, size_t count, ProofRow proof);
void sat_add_fact(Sat *sat, Literal literal); // one that the proof has among its facts
void sat_add_rows(Sat *sat, const Rows *rows);

// Whether the literal is true in every solution, as far as is known without a search.
bool sat_implied(const Sat *sat, Literal literal);

// Searches for about `work`. If REFUTED, `core` gets assumptions that cannot all hold: none, if
// there is no solution at all.
SatResult sat_solve(Sat *sat, const Literals *assumptions, LazyCallback callback, Work work,
                    Literals *core);

// After REFUTED: the clause that denies the core. The caller may forget it.
ProofRow sat_refutation(const Sat *sat);

#endif
