// How a run ended: one line for people, and JSON for programs.
#ifndef JOB_REPORT_H
#define JOB_REPORT_H

#include "job/job.h"

void write_summary(Sink *sink, const Job *job);
void write_report(Sink *sink, const Job *job);

#endif
