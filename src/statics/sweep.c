#include "statics/sweep.h"

#include "base/threads.h"

void eem_workers_free(eem_workers *workers)
{
    for (int k = 0; k < EEM_MAX_WORKERS; k++) {
        eem_tables_free(workers->tables[k]);
        workers->tables[k] = NULL;
    }
}

static eem_status solve_member(const eem_sweep *sweep, size_t member, eem_tables **tables,
                               eem_error *error)
{
    eem_status status = eem_tables_prepare(tables, error);
    if (status != EEM_OK)
        return status;
    eem_part scratch[2];
    const eem_section section = sweep->section(sweep->context, member, scratch);
    eem_line line;
    const eem_request request = {.tolerance = sweep->tolerance, .savings = EEM_ALL_SAVINGS};
    status = eem_line_solve(&section, *tables, request, &line, error);
    const bool skipped = status == EEM_BAD_GEOMETRY && sweep->skip_impossible;
    if (status == EEM_OK || skipped)
        sweep->report(sweep->context, member, skipped ? NULL : &line);
    eem_line_free(&line);
    return skipped ? eem_poll(error) : status;
}

eem_status eem_sweep_run(const eem_sweep *sweep, eem_workers *workers, size_t *failed,
                         eem_error *error)
{
    *failed = 0;
    if (sweep->count == 1) /* the threads may then share its matrix */
        return solve_member(sweep, 0, workers->tables, error);

    eem_status status = EEM_OK;
    size_t next = 0, end = sweep->count;
    const int held = eem_blas_hold();
#pragma omp parallel
    for (bool working = eem_thread_index() < EEM_MAX_WORKERS; working;) {
        size_t member = 0;
#pragma omp critical(eem_sweep)
        {
            member = next++;
            working = member < end;
        }
        eem_error own_error;
        const eem_status own =
            working ? solve_member(sweep, member, workers->tables + eem_thread_index(), &own_error)
                    : EEM_OK;
        if (own == EEM_OK)
            continue;
#pragma omp critical(eem_sweep)
        if (member < end) {
            *failed = end = member;
            *error = own_error;
            status = own;
        }
    }
    eem_blas_release(held);
    return status;
}
