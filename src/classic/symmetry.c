#include "classic/symmetry.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "base/memory.h"

/* The inverse of the plastic number, which no simple fraction approaches. */
static const double oblique_slope = 0.7548776662466927;
/* Relative. Radii this close are equal but for rounding, and move no entry beyond it. */
static const double same_radius = 1e-13;
/* Relative to the extent: the few roundings by which a placed, turned and shifted point errs. */
static const double same_place = 4 * DBL_EPSILON;

typedef struct {
    double xx, xy, yx, yy;
} linear_map;

/* About the centre: the mirrors in the two axes, those in the two diagonals, and the half turn.
 * The two maps of a pair commute, and generate the group of four. */
enum { PAIRS = 3 };
static const linear_map candidates[PAIRS][2] = {
    {{-1, 0, 0, 1}, {1, 0, 0, -1}}, {{0, 1, 1, 0}, {0, -1, -1, 0}}, {{-1, 0, 0, -1}, {0, 0, 0, 0}}};

typedef struct {
    double key;
    int electrode;
} entry;

/* Electrodes sorted along an oblique direction, in which no common row of them is level. */
typedef struct {
    const eem_electrodes *electrodes;
    entry *sorted;
    double center[2];
    double rounding; /* points closer than this are the same */
} point_index;

static double key_of(double x, double y)
{
    return x + oblique_slope * y;
}

static int compare_entries(const void *first, const void *second)
{
    const entry *a = first, *b = second;
    return a->key != b->key ? (a->key > b->key) - (a->key < b->key) : a->electrode - b->electrode;
}

/* An electrode at the point, other than `except`; -1 if there is none. */
static int electrode_at(const point_index *index, double x, double y, int except)
{
    const eem_electrodes *e = index->electrodes;
    const double key = key_of(x, y), reach = 2 * index->rounding;
    int low = 0;
    for (int high = e->count; low < high;) {
        const int middle = (low + high) / 2;
        if (index->sorted[middle].key < key - reach)
            low = middle + 1;
        else
            high = middle;
    }
    for (; low < e->count && index->sorted[low].key <= key + reach; low++) {
        const int k = index->sorted[low].electrode;
        if (k != except && fmax(fabs(e->x[k] - x), fabs(e->y[k] - y)) <= index->rounding)
            return k;
    }
    return -1;
}

/* Whether the map takes each electrode to a like one; if so, `image` says to which. */
static bool is_symmetry(const point_index *index, linear_map map, int *image)
{
    const eem_electrodes *e = index->electrodes;
    for (int k = 0; k < e->count; k++) {
        const double x = e->x[k] - index->center[0], y = e->y[k] - index->center[1];
        const int twin = electrode_at(index, index->center[0] + map.xx * x + map.xy * y,
                                      index->center[1] + map.yx * x + map.yy * y, -1);
        if (twin < 0 || e->conductor[twin] != e->conductor[k] ||
            fabs(e->radius[twin] - e->radius[k]) > same_radius * e->radius[k])
            return false;
        image[k] = twin;
    }
    for (int k = 0; k < e->count; k++)
        if (image[image[k]] != k)
            return false;
    return true;
}

static bool commute(const int *first, const int *second, int count)
{
    for (int k = 0; k < count; k++)
        if (first[second[k]] != second[first[k]])
            return false;
    return true;
}

/* Fills up to two permutations that generate the symmetry, and returns how many. */
static int find_generators(const point_index *index, int *const image[2])
{
    int found = 0;
    for (int pair = 0; pair < PAIRS && found == 0; pair++)
        for (int k = 0; k < (pair == PAIRS - 1 ? 1 : 2); k++)
            found += is_symmetry(index, candidates[pair][k], image[found]);
    return found == 2 && !commute(image[0], image[1], index->electrodes->count) ? 1 : found;
}

static void collect_orbits(int count, int generators, int *const image[2], eem_orbits *orbits)
{
    orbits->images = generators == 0 ? 1 : 2 * generators;
    for (int k = 0; k < count; k++) {
        int *member = orbits->member[orbits->count];
        member[0] = k;
        member[1] = generators > 0 ? image[0][k] : k;
        member[2] = generators > 1 ? image[1][k] : k;
        member[3] = generators > 1 ? image[1][member[1]] : k;
        if (member[1] >= k && member[2] >= k && member[3] >= k)
            orbits->count++;
    }
}

static eem_status build_index(point_index *index, eem_error *error)
{
    const eem_electrodes *e = index->electrodes;
    const eem_electrode_extent extent = eem_electrodes_extent(e);
    index->center[0] = extent.center[0];
    index->center[1] = extent.center[1];
    index->rounding =
        same_place * (extent.diameter + fabs(extent.center[0]) + fabs(extent.center[1]));
    for (int k = 0; k < e->count; k++)
        index->sorted[k] = (entry){key_of(e->x[k], e->y[k]), k};
    qsort(index->sorted, (size_t)e->count, sizeof *index->sorted, compare_entries);

    for (int k = 0; k < e->count; k++) {
        const int other = electrode_at(index, e->x[k], e->y[k], k);
        if (other >= 0)
            return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                            "electrodes %d and %d are both at (%g, %g), but each needs a place of "
                            "its own",
                            k + 1, other + 1, e->x[k], e->y[k]);
    }
    return EEM_OK;
}

eem_status eem_find_orbits(const eem_electrodes *e, bool use_symmetry, eem_orbits *orbits,
                           eem_error *error)
{
    const size_t count = (size_t)e->count;
    point_index index = {.electrodes = e, .sorted = eem_calloc(count, sizeof(entry))};
    int *const image[2] = {eem_calloc(count, sizeof(int)), eem_calloc(count, sizeof(int))};
    *orbits = (eem_orbits){.member = eem_calloc(count, sizeof *orbits->member)};

    eem_status status = EEM_OK;
    if (index.sorted && image[0] && image[1] && orbits->member)
        status = build_index(&index, error);
    else
        status = EEM_NO_MEMORY(error);
    if (status == EEM_OK)
        collect_orbits(e->count, use_symmetry ? find_generators(&index, image) : 0, image, orbits);
    free(index.sorted);
    free(image[0]);
    free(image[1]);
    return status;
}
