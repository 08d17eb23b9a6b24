#include "eddy/slopes.h"

#include <stdlib.h>
#include <string.h>

#include "base/dense_symmetric.h"
#include "base/memory.h"

static double complex *single_page(const eem_rim *rim, int page)
{
    return (double complex *)rim->single + (size_t)page * (size_t)rim->size * (size_t)rim->size;
}

static double complex *right_sides(const eem_rim *rim, int page)
{
    return rim->change + (size_t)page * (size_t)rim->size * ((size_t)rim->size + 1);
}

eem_status eem_factor_page(eem_rim *rim, int page, eem_error *error)
{
    const size_t n = (size_t)rim->size;
    double complex *sides = right_sides(rim, page), *level = sides + n * n;
    /* Round a finite region, 1/2 + D takes a constant to zero at DC. */
    memset(level, 0, n * sizeof *level);
    for (const eem_side *side = rim->sides; side < rim->sides + rim->count; side++)
        for (size_t i = 0; i < n && eem_has_level(rim->region); i++)
            level[i] += sides[i + (size_t)side->first * n];
    for (size_t k = 0; k < n * n; k++)
        sides[k] += rim->still[k];
    return eem_symmetric_factor(rim->size, single_page(rim, page), rim->size, error);
}

/* Making the map symmetric has moved its slopes for a potential of 1 off those in the last column.
 * Under a thin skin that would swamp the loss, so a change of rank two brings them back. */
static void restore_level(const eem_rim *rim, size_t n, double complex *map, double complex *gap)
{
    const eem_side *end = rim->sides + rim->count;
    double perimeter = 0;
    double complex total = 0;
    memcpy(gap, map + n * n, n * sizeof *gap);
    for (const eem_side *side = rim->sides; side < end; side++) {
        perimeter += eem_curve_length(&side->panel->curve);
        for (size_t i = 0; i < n; i++)
            gap[i] -= map[i + (size_t)side->first * n];
    }
    for (const eem_side *side = rim->sides; side < end; side++)
        total += gap[side->first];
    for (const eem_side *side = rim->sides; side < end; side++)
        gap[side->first] -= total * (eem_curve_length(&side->panel->curve) / (2 * perimeter));
    for (const eem_side *side = rim->sides; side < end; side++) {
        const double share = eem_curve_length(&side->panel->curve) / perimeter;
        for (size_t i = 0; i < n; i++) {
            map[i + (size_t)side->first * n] += share * gap[i];
            map[(size_t)side->first + i * n] += share * gap[i];
        }
    }
}

const double complex *eem_metal_slopes(eem_rim *rim, int page, int order, double complex *scratch)
{
    const size_t n = (size_t)order, size = (size_t)rim->size;
    double complex *sides = right_sides(rim, page), *map = n < size ? scratch + n : sides;
    for (size_t j = 0; j <= n && n < size; j++)
        memcpy(map + j * n, sides + (j < n ? j : size) * size, n * sizeof *map);
    eem_symmetric_solve(order, order + 1, single_page(rim, page), rim->size, map, order);
    for (size_t j = 0; j < n; j++)
        for (size_t i = 0; i < j; i++)
            map[i + j * n] = map[j + i * n] = (map[i + j * n] + map[j + i * n]) / 2;
    if (eem_has_level(rim->region))
        restore_level(rim, n, map, scratch);
    return map;
}

double eem_apparent_area(const eem_rim *rim, int page, int order, double omega,
                         double complex *scratch)
{
    const size_t size = (size_t)rim->size;
    memcpy(scratch, right_sides(rim, page) + size * size, (size_t)order * sizeof *scratch);
    eem_symmetric_solve(order, 1, single_page(rim, page), rim->size, scratch, order);
    double flux = 0;
    for (const eem_side *side = rim->sides; side < rim->sides + rim->count; side++)
        flux += cimag(scratch[side->first]);
    return flux / (omega * rim->region->slowness);
}

/* With pivots, since rounding can leave S indefinite across a very thin sheet. */
eem_status eem_air_slopes(const eem_rim *rim, int order, double **map, eem_error *error)
{
    const size_t n = (size_t)order, size = (size_t)rim->size;
    double *single = NULL;
    eem_lapack_int *pivots = eem_calloc(n, sizeof *pivots);
    eem_status status = pivots ? eem_new_matrix(n, n, &single, error) : EEM_NO_MEMORY(error);
    if (status == EEM_OK)
        status = eem_new_matrix(n, n, map, error);
    for (size_t j = 0; j < n && status == EEM_OK; j++) {
        memcpy(*map + j * n, rim->still + j * size, n * sizeof **map);
        for (size_t i = j; i < n; i++)
            single[i + j * n] = single[j + i * n] = rim->single[i + j * size];
    }
    if (status == EEM_OK)
        status = eem_lu(order, single, order, pivots, error);
    enum { COLUMNS_BETWEEN_POLLS = 512 };
    for (int done = 0; done < order && status == EEM_OK; done += COLUMNS_BETWEEN_POLLS) {
        const int columns = (int)fmin(order - done, COLUMNS_BETWEEN_POLLS);
        eem_lu_solve('N', order, columns, single, order, pivots, *map + (size_t)done * n, order);
        status = eem_poll(error);
    }
    for (size_t j = 0; j < n && status == EEM_OK; j++)
        for (size_t i = 0; i < j; i++)
            (*map)[i + j * n] = (*map)[j + i * n] = ((*map)[i + j * n] + (*map)[j + i * n]) / 2;
    free(single);
    free(pivots);
    return status;
}
