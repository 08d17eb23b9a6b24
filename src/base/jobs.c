#include "base/jobs.h"

eem_status eem_run_jobs(eem_job *job, const void *context, int count, bool threaded,
                        eem_error *error)
{
    eem_status status = EEM_OK;
    int failed = count;
    (void)threaded; /* without OpenMP */
#pragma omp parallel for schedule(dynamic) if (threaded && count > 1)
    for (int k = 0; k < count; k++) {
        eem_error own_error;
        eem_status own = eem_poll(&own_error);
        if (own == EEM_OK)
            own = job(context, k, &own_error);
        if (own == EEM_OK)
            continue;
#pragma omp critical(eem_jobs)
        if (k < failed) {
            failed = k;
            status = own;
            *error = own_error;
        }
    }
    return status;
}
