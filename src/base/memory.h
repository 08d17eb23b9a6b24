/* Allocation. Everything here is released with free(). */
#ifndef EEM_BASE_MEMORY_H
#define EEM_BASE_MEMORY_H

#include <stddef.h>

#include "base/status.h"

/* Zeroed items, or NULL; a count of zero is not a failure. */
void *eem_calloc(size_t count, size_t size);

/* Makes room for one more item in a growing array. On failure NULL, and the array is kept. */
void *eem_grow(void *items, int count, int *capacity, size_t size);

/* Refuses at once what the machine could only supply by swapping or by killing the process. */
eem_status eem_check_memory(double bytes, eem_error *error);

/* An uninitialised matrix, on huge pages where that spares the cost of first touch. */
eem_status eem_new_matrix(size_t rows, size_t columns, double **matrix, eem_error *error);

#endif
