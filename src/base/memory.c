#define _DEFAULT_SOURCE /* NOLINT: the C library's own switch for madvise */
#include "base/memory.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __linux__
#include <sys/mman.h>
#endif
#ifdef _WIN32
#include <windows.h>
#endif

/* For fewer bytes, asking the system would cost more than the solve that needs them. */
static const double always_at_hand = 2e8;
/* No machine has this many, and below it their count as a double is exact. */
static const double never_at_hand = 1e15;
enum { FIRST_CAPACITY = 32 }; /* most lists then never grow again */

void *eem_calloc(size_t count, size_t size)
{
    return calloc(count ? count : 1, size);
}

void *eem_grow(void *items, int count, int *capacity, size_t size)
{
    if (count < *capacity)
        return items;
    const int wanted = 2 * count + FIRST_CAPACITY;
    void *grown = realloc(items, (size_t)wanted * size);
    if (grown)
        *capacity = wanted;
    return grown;
}

#ifdef _WIN32
static double bytes_at_hand(void)
{
    MEMORYSTATUSEX memory = {.dwLength = sizeof memory};
    return GlobalMemoryStatusEx(&memory) ? (double)memory.ullAvailPhys : INFINITY;
}
#else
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

static double bytes_at_hand(void)
{
    return fmin(1024 * system_figure("/proc/meminfo", "MemAvailable:"),
                system_figure("/sys/fs/cgroup/memory.max", ""));
}
#endif

eem_status eem_check_memory(double bytes, eem_error *error)
{
    if (bytes < always_at_hand)
        return EEM_OK;
    const double at_hand = bytes_at_hand();
    if (bytes <= at_hand)
        return EEM_OK;
    return EEM_FAIL(error, EEM_TOO_LARGE,
                    "the problem needs %.3g GB of memory, and %.3g GB is free", bytes / 1e9,
                    at_hand / 1e9);
}

static double *allocate(size_t bytes)
{
#ifdef MADV_HUGEPAGE
    const size_t huge_page = (size_t)2 << 20U; /* on x86-64 and most arm64 */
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
    if (bytes < fmin(never_at_hand, (double)SIZE_MAX))
        *matrix = allocate(rows * columns * sizeof(double));
    if (!*matrix)
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the problem needs %.3g GB of memory, which is not free", bytes / 1e9);
    return EEM_OK;
}
