/* Independent jobs that may fail, shared among the threads. */
#ifndef EEM_BASE_JOBS_H
#define EEM_BASE_JOBS_H

#include "base/status.h"

typedef eem_status eem_job(const void *context, int index, eem_error *error);

/* Runs the jobs from 0 to below `count`, looking at Ctrl-C before each. On any number of threads,
 * the status is that of the first job that fails. */
eem_status eem_run_jobs(eem_job *job, const void *context, int count, bool threaded,
                        eem_error *error);

#endif
