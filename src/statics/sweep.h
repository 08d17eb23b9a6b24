/* Many lines at once, one to a thread. */
#ifndef EEM_STATICS_SWEEP_H
#define EEM_STATICS_SWEEP_H

#include "statics/line.h"

enum { EEM_MAX_WORKERS = 256 };

/* Each thread's tables. Start it as zeros, and keep it from sweep to sweep. */
typedef struct {
    eem_tables *tables[EEM_MAX_WORKERS];
} eem_workers;

void eem_workers_free(eem_workers *workers);

typedef struct {
    size_t count;
    double tolerance;
    bool skip_impossible; /* geometry */
    /* Both are called from any thread. `section` may build its parts in `scratch`; `line` is NULL
     * for a member that was skipped. */
    eem_section (*section)(void *context, size_t member, eem_part scratch[2]);
    void (*report)(void *context, size_t member, const eem_line *line);
    void *context;
} eem_sweep;

/* On failure, `failed` is the first member that cannot be solved. */
eem_status eem_sweep_run(const eem_sweep *sweep, eem_workers *workers, size_t *failed,
                         eem_error *error);

#endif
