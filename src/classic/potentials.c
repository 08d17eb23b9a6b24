#include "classic/potentials.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/vector_math.h"

enum {
    FEWEST_FOR_THREADS = 512, /* a smaller triangle takes well under a millisecond on one core */
    COLUMNS_AT_A_TIME = 32    /* few enough to balance the threads, as the columns shorten */
};

/* One logarithm serves all images: that of the product of their squared distances. */
typedef struct {
    double x[EEM_MAX_IMAGES], y[EEM_MAX_IMAGES];
    double slope, offset; /* entry = slope * log(product) + offset */
} source;

EEM_INLINE double distance_squared(const source *from, int image, double x, double y)
{
    const double dx = x - from->x[image], dy = y - from->y[image];
    return dx * dx + dy * dy;
}

EEM_INLINE void fill_rows(source from, int images, const double *x, const double *y, int first,
                          int end, double *column)
{
#pragma omp simd
    for (int i = first; i < end; i++) {
        double product = distance_squared(&from, 0, x[i], y[i]);
        if (images > 1)
            product *= distance_squared(&from, 1, x[i], y[i]);
        if (images > 2)
            product *=
                distance_squared(&from, 2, x[i], y[i]) * distance_squared(&from, 3, x[i], y[i]);
        column[i] = from.slope * eem_log(product) + from.offset;
    }
}

/* A literal number of images gives each case a loop without branches. */
EEM_VECTORISED static void fill_column(const source *from, int images, const double *x,
                                       const double *y, int first, int end, double *column)
{
    if (images == 1)
        fill_rows(*from, 1, x, y, first, end, column);
    else if (images == 2)
        fill_rows(*from, 2, x, y, first, end, column);
    else
        fill_rows(*from, 4, x, y, first, end, column);
}

/* The radius enters an electrode's own term only, not those of its images. */
static double own_entry(const source *from, int images, const int *member, double log_radius)
{
    double sum = 0;
    for (int g = 0; g < images; g++)
        sum += member[g] == member[0] ? 2 * log_radius
                                      : log(distance_squared(from, g, from->x[0], from->y[0]));
    return from->slope * sum + from->offset;
}

eem_status eem_fill_potentials(const eem_electrodes *e, const eem_orbits *orbits, eem_fill fill,
                               double factor, double *matrix, eem_error *error)
{
    const int n = orbits->count, images = orbits->images;
    const size_t ld = (size_t)n + 1;
    const bool bordered = fill == EEM_FILL_BORDERED;
    double *x = eem_calloc(2 * (size_t)n, sizeof *x);
    if (!x)
        return EEM_NO_MEMORY(error);

    /* A power of two scales without rounding, and keeps every product within range. */
    const double scale = ldexp(1, -ilogb(eem_electrodes_extent(e).diameter) - 1);
    const double log_scale = log(scale);
    double *y = x + n;
    for (int i = 0; i < n; i++) {
        x[i] = scale * e->x[orbits->member[i][0]];
        y[i] = scale * e->y[orbits->member[i][0]];
    }

#pragma omp parallel for schedule(dynamic, COLUMNS_AT_A_TIME) if (n > FEWEST_FOR_THREADS)
    for (int j = 0; j < n; j++) {
        if (eem_interrupted())
            continue;
        const int *member = orbits->member[j];
        source from = {.slope = -factor / images, .offset = bordered ? 2 * factor * log_scale : 0};
        for (int g = 0; g < images; g++) {
            from.x[g] = scale * e->x[member[g]];
            from.y[g] = scale * e->y[member[g]];
        }
        double *column = matrix + (size_t)j * ld;
        if (bordered) {
            fill_column(&from, images, x, y, 0, j, column);
            column[n] = matrix[(size_t)n * ld + (size_t)j] = 1;
        }
        column[j] = own_entry(&from, images, member, log(e->radius[member[0]]) + log_scale);
        fill_column(&from, images, x, y, j + 1, n, column);
    }
    if (bordered)
        matrix[ld * ld - 1] = 0;
    free(x);
    return eem_poll(error);
}
