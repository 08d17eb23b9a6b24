#include "base/threads.h"

#include <stddef.h>
#include <string.h>
#ifdef _OPENMP
#include <omp.h>
#endif

#include "base/symbols.h"

#ifdef _OPENMP
#define OPENMP_OR(call, otherwise) (call)
#else
#define OPENMP_OR(call, otherwise) (otherwise)
#endif

int eem_thread_count(void)
{
    return OPENMP_OR(omp_get_max_threads(), 1);
}

int eem_thread_index(void)
{
    return OPENMP_OR(omp_get_thread_num(), 0);
}

bool eem_in_parallel(void)
{
    return OPENMP_OR(omp_in_parallel(), false);
}

static int (*get_blas_threads)(void);
static void (*set_blas_threads)(int);

/* Looked up at run time, because the system may swap the BLAS after the build. */
static bool found_openblas(void)
{
    static bool searched;
    if (!searched) {
        const void *get = eem_find_symbol("openblas_get_num_threads");
        const void *set = eem_find_symbol("openblas_set_num_threads");
        memcpy(&get_blas_threads, &get, sizeof get);
        memcpy(&set_blas_threads, &set, sizeof set);
        searched = true;
    }
    return get_blas_threads && set_blas_threads;
}

int eem_blas_hold(void)
{
    if (eem_in_parallel() || !found_openblas())
        return 1;
    const int held = get_blas_threads(), ours = eem_thread_count();
    set_blas_threads(1);
    /* OpenBLAS's OpenMP build passes the setting on to our threads too. */
    (void)OPENMP_OR(omp_set_num_threads(ours), ours);
    return held;
}

void eem_blas_release(int held)
{
    if (held > 1)
        set_blas_threads(held);
}
