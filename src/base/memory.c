#define _DEFAULT_SOURCE /* NOLINT: the C library's own switch for madvise */
#include "base/memory.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __linux__
#include <sys/mman.h>
#endif

static const size_t huge_page = (size_t)2 << 20U;

void *eem_calloc(size_t count, size_t size)
{
    return calloc(count ? count : 1, size);
}

void *eem_grow(void *items, int count, int *capacity, size_t size)
{
    if (count < *capacity)
        return items;
    const int wanted = 2 * count + 32;
    void *grown = realloc(items, (size_t)wanted * size);
    if (grown)
        *capacity = wanted;
    return grown;
}

/* The number after `label` at the start of a line; infinite when the system does not say. */
static double system_figure(const char *path, const char *label)
{
    double figure = INFINITY;
    FILE *file = fopen(path, "r");
    if (!file)
        return figure;
    char line[128];
    while (isinf(figure) && fgets(line, sizeof line, file)) {
        if (strncmp(line, label, strlen(label)) != 0)
            continue;
        const double value = strtod(line + strlen(label), NULL);
        figure = value > 0 ? value : INFINITY;
    }
    (void)fclose(file);
    return figure;
}

eem_status eem_check_memory(double bytes, eem_error *error)
{
    if (bytes < 2e8) /* asking would cost more than a small solve */
        return EEM_OK;
    const double at_hand = fmin(1024 * system_figure("/proc/meminfo", "MemAvailable:"),
                                system_figure("/sys/fs/cgroup/memory.max", ""));
    if (bytes <= at_hand)
        return EEM_OK;
    return EEM_FAIL(error, EEM_TOO_LARGE,
                    "the problem needs %.3g GB of memory, and %.3g GB is free", bytes / 1e9,
                    at_hand / 1e9);
}

static double *allocate(size_t bytes)
{
#ifdef MADV_HUGEPAGE
    if (bytes >= 2 * huge_page) {
        const size_t rounded = (bytes + huge_page - 1) / huge_page * huge_page;
        double *block = aligned_alloc(huge_page, rounded);
        if (block)
            (void)madvise(block, rounded, MADV_HUGEPAGE);
        return block;
    }
#endif
    return malloc(bytes ? bytes : 1);
}

eem_status eem_new_matrix(size_t rows, size_t columns, double **matrix, eem_error *error)
{
    const double bytes = (double)rows * (double)columns * sizeof(double);
    *matrix = NULL;
    const eem_status status = eem_check_memory(bytes, error);
    if (status != EEM_OK)
        return status;
    if (bytes < 1e15)
        *matrix = allocate(rows * columns * sizeof(double));
    if (!*matrix)
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the problem needs %.3g GB of memory, which is not free", bytes / 1e9);
    return EEM_OK;
}
