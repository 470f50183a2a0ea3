// One question on one input, from the internal form to a checked verdict.
#ifndef JOB_JOB_H
#define JOB_JOB_H

#include "job/question.h"
#include "solve/solve.h"

typedef enum Status { OPTIMAL, FEASIBLE, INFEASIBLE, UNKNOWN } Status;

typedef struct Job {
    Question question;
    Input input;
    Shown name; // of the input
    Run run;

    // The question as it applies to this input.
    Problem problem;
    Settings settings;
    bool weighted;

    Graph graph;   // the input in the internal form; where vertices are deleted, it holds the arcs
    Vertex *order; // if set, it shows the answer of a large graph, which may have no internal form
    Answer answer;
    Status status; // of the question asked
    bool interrupted;

    FILE *proof;     // while the question asks for one
    int proof_error; // the errno of its first failed write, or 0
} Job;

// Applies the question to the input, unless their costs do not suit it.
bool job_settle(Job *job, Message *error);

// Solves arc deletion on a large graph without its internal form, as job_solve would, and sets
// `order`. With any other job it does nothing. False if the check fails.
bool job_solve_large(Job *job);

// If memory runs out in this, the job is as it was.
void job_build(Job *job);

// Solves, checks the answer against the input, and sets the status. False if the check fails.
bool job_solve(Job *job);

// Frees the answer and the graph, and leaves the input whole.
void job_forget(Job *job);

// Whether any arc has its reverse.
bool job_has_two_way_arcs(const Job *job);

static inline bool job_has_solution(const Job *job) {
    return job->status == OPTIMAL || job->status == FEASIBLE;
}

// The vertex of the graph that stands for item 0.
static inline Vertex job_first_item(const Job *job) {
    return job->input.on_arcs ? job->input.n : 0;
}

// Per item, whether the solution deletes it.
static inline bool *job_deleted(const Job *job) {
    return job->answer.deleted + job_first_item(job);
}

#endif
