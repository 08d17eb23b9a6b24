/* OpenMP, where the compiler has it, and sharing the cores with OpenBLAS. */
#ifndef EEM_BASE_THREADS_H
#define EEM_BASE_THREADS_H

#include <stdbool.h>

int eem_thread_count(void);
int eem_thread_index(void);
bool eem_in_parallel(void);

/* Holds OpenBLAS to one thread, for small matrices or while ours are busy, and returns what
 * eem_blas_release needs. Does nothing with another BLAS or inside a parallel region. */
int eem_blas_hold(void);
void eem_blas_release(int held);

#endif
