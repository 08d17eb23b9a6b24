#include "waves/cells.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"
#include "fem/narrow.h"

/* Far distances turn by 45 degrees, so that travelling and decaying waves die away alike. */
static const double stretch_angle = -EEM_PI / 4;
static const double stretch_start = 1.5; /* times the core: clear of the finite parts' corners */

static void compact(const eem_cells *cells, const double *full, double *matrix)
{
    for (int j = 0; j < cells->shapes; j++)
        for (int i = 0; i < cells->shapes; i++)
            *matrix++ = full[cells->shape[j] * EEM_SHAPES + cells->shape[i]];
}

static void build_reference(eem_cells *cells)
{
    const eem_reference *reference = &cells->grid->reference;
    const int degree = cells->grid->degree;
    for (int i = 0; i < EEM_FIRST_BUBBLE + eem_bubble_count(degree); i++)
        if (i < 3 * degree || i >= EEM_FIRST_BUBBLE)
            cells->shape[cells->shapes++] = i;
    compact(cells, reference->mass, cells->mass);
    for (int k = 0; k < cells->shapes * cells->shapes; k++) {
        const int i = cells->shape[k % cells->shapes], j = cells->shape[k / cells->shapes];
        for (int q = 0; q < EEM_RULE_POINTS; q++)
            cells->twist[k] +=
                reference->weight[q] * (reference->slope[i][0][q] * reference->slope[j][1][q] -
                                        reference->slope[i][1][q] * reference->slope[j][0][q]);
    }
}

static double reach_of(const eem_patch *patch)
{
    double reach = 0;
    for (int k = 0; k < 3; k++)
        reach = fmax(reach, fmax(fabs(creal(patch->corner[k])), fabs(cimag(patch->corner[k]))));
    return reach;
}

/* Corners beyond this square move; those of curved elements never do. */
static double still_square(const eem_grid *grid)
{
    double start = grid->absorbs ? stretch_start * grid->core.half : INFINITY;
    for (int e = 0; e < grid->space.count; e++)
        if (grid->space.elements[e].matrices)
            start = fmax(start, reach_of(&grid->space.elements[e].patch));
    return start;
}

/* The difference of two coordinates once moved; it keeps its digits across a thin cell. */
static eem_complex moved_difference(double to, double from, double start)
{
    const double within = fmax(-start, fmin(start, to)) - fmax(-start, fmin(start, from));
    return within + eem_turn(stretch_angle) * ((to - from) - within);
}

static void move(const eem_cells *cells, eem_cell *cell, double start, double *matrices)
{
    const eem_point *z = cells->grid->space.elements[cell->element].patch.corner;
    eem_complex *u = cell->by_u, *v = cell->by_v;
    u[0] = moved_difference(creal(z[1]), creal(z[0]), start);
    u[1] = moved_difference(cimag(z[1]), cimag(z[0]), start);
    v[0] = moved_difference(creal(z[2]), creal(z[0]), start);
    v[1] = moved_difference(cimag(z[2]), cimag(z[0]), start);
    cell->area = cell->turn * (u[0] * v[1] - u[1] * v[0]);
    const eem_complex metric[] = {(v[0] * v[0] + v[1] * v[1]) / cell->area,
                                  (u[0] * u[0] + u[1] * u[1]) / cell->area,
                                  -(u[0] * v[0] + u[1] * v[1]) / cell->area};
    const int n = cells->shapes;
    for (int k = 0; k < n * n; k++) {
        const int place = cells->shape[k / n] * EEM_SHAPES + cells->shape[k % n];
        eem_complex entry = 0;
        for (int term = 0; term < 3; term++)
            entry += metric[term] * cells->grid->reference.stiffness[term][place];
        matrices[k] = creal(entry);
        matrices[n * n + k] = cimag(entry);
    }
    cell->stiffness[0] = matrices;
    cell->stiffness[1] = matrices + n * n;
}

/* Returns what is left of the store. */
static double *fill_cell(const eem_cells *cells, eem_cell *cell, double start, double *store)
{
    const eem_element2d *element = cells->grid->space.elements + cell->element;
    const int entries = cells->shapes * cells->shapes;
    const double jacobian = eem_patch_map(&element->patch, eem_xy(1, 1) / 3).jacobian;
    double full[EEM_ENTRIES];
    if (!element->matrices)
        eem_patch_stiffness(&cells->grid->reference, &element->patch, full);
    compact(cells, element->matrices ? element->matrices : full, store);
    cell->plain = cell->stiffness[0] = store;
    store += entries;
    cell->turn = copysign(1, jacobian);
    cell->area = cell->plain_area = element->matrices ? 1 : fabs(jacobian);
    cell->mass = element->matrices ? store : cells->mass;
    if (element->matrices) {
        compact(cells, element->matrices + EEM_ENTRIES, store);
        return store + entries;
    }
    if (!cells->zones[cell->zone].moved)
        return store;
    move(cells, cell, start, store);
    return store + 2 * entries;
}

static int by_zone(const void *first, const void *second)
{
    const eem_cell *a = first, *b = second;
    return a->zone != b->zone ? a->zone - b->zone : a->element - b->element;
}

/* Sorts the cells into zones, and counts the matrices that they need. */
static size_t find_zones(eem_cells *cells, double start)
{
    const eem_element2d *elements = cells->grid->space.elements;
    size_t matrices = 0;
    for (int e = 0; e < cells->count; e++) {
        const bool moved = reach_of(&elements[e].patch) > start;
        cells->cells[e] =
            (eem_cell){.element = e, .zone = 2 * (elements[e].filling - EEM_IN_VACUUM) + moved};
        matrices += moved ? 3 : elements[e].matrices ? 2 : 1;
    }
    qsort(cells->cells, (size_t)cells->count, sizeof *cells->cells, by_zone);
    for (int c = 0, last = -1; c < cells->count; c++) {
        eem_cell *cell = cells->cells + c;
        if (cell->zone != last)
            cells->zones[cells->zone_count++] =
                (eem_zone){c, 0, elements[cell->element].filling, cell->zone % 2};
        last = cell->zone;
        cell->zone = cells->zone_count - 1;
        cells->zones[cell->zone].count++;
    }
    return matrices;
}

eem_status eem_cells_build(const eem_grid *grid, int widest, eem_cells *cells, eem_error *error)
{
    *cells = (eem_cells){.grid = grid, .count = grid->space.count};
    build_reference(cells);
    cells->rows = cells->count * cells->shapes;
    cells->cells = eem_calloc((size_t)cells->count, sizeof *cells->cells);
    cells->zones = eem_calloc((size_t)cells->count, sizeof *cells->zones);
    cells->work = eem_calloc(3 * (size_t)widest * EEM_SHAPES, sizeof *cells->work);
    if (!cells->cells || !cells->zones || !cells->work)
        return EEM_NO_MEMORY(error);
    const double start = still_square(grid);
    const size_t matrices = find_zones(cells, start), n = (size_t)cells->shapes;
    const eem_status status = eem_new_matrix(n * n, matrices, &cells->store, error);
    double *store = cells->store;
    for (int c = 0; c < cells->count && status == EEM_OK; c++)
        store = fill_cell(cells, cells->cells + c, start, store);
    return status;
}

void eem_cells_free(eem_cells *cells)
{
    free(cells->cells);
    free(cells->zones);
    free(cells->store);
    free(cells->work);
}

void eem_cell_apply(const eem_cells *cells, int cell, eem_form form, int columns, const double *x,
                    double *real, double *imaginary, int ld)
{
    const eem_cell *own = cells->cells + cell;
    const int n = cells->shapes;
    const bool moved = own->stiffness[1] != NULL;
    x += (ptrdiff_t)cell * n;
    if (form == EEM_MASS || form == EEM_PLAIN_MASS) {
        eem_narrow_product('N', n, columns, n,
                           form == EEM_MASS ? creal(own->area) : own->plain_area, own->mass, n, x,
                           cells->rows, real, ld);
        if (form == EEM_MASS && moved)
            eem_narrow_product('N', n, columns, n, cimag(own->area), own->mass, n, x, cells->rows,
                               imaginary, ld);
        return;
    }
    /* A constant has no gradient. Taking it out keeps its rounding from a weight that is huge. */
    double *varying = cells->work;
    for (int c = 0; c < columns; c++, x += cells->rows) {
        for (int i = 0; i < n; i++)
            varying[c * n + i] = x[i];
        for (int i = 0; i < 3; i++)
            varying[c * n + i] -= x[0];
    }
    const double *matrix = form == EEM_TWIST       ? cells->twist
                           : form == EEM_STIFFNESS ? own->stiffness[0]
                                                   : own->plain;
    eem_narrow_product('N', n, columns, n, form == EEM_TWIST ? own->turn : 1, matrix, n, varying, n,
                       real, ld);
    if (form == EEM_STIFFNESS && moved)
        eem_narrow_product('N', n, columns, n, 1, own->stiffness[1], n, varying, n, imaginary, ld);
}

void eem_cell_times(const eem_cells *cells, int cell, eem_form form, int fields, const double *x,
                    eem_complex *result)
{
    const int n = cells->shapes, size = 2 * fields * n;
    const bool moved =
        cells->cells[cell].stiffness[1] && (form == EEM_STIFFNESS || form == EEM_MASS);
    double *real = cells->work + size, *imaginary = real + size;
    eem_cell_apply(cells, cell, form, 2 * fields, x, real, imaginary, n);
    for (int j = 0; j < fields; j++, real += 2 * n, imaginary += 2 * n, result += n) {
        for (int i = 0; i < n; i++)
            result[i] = eem_xy(real[i], real[n + i]);
        for (int i = 0; i < n && moved; i++)
            result[i] += eem_xy(-imaginary[n + i], imaginary[i]);
    }
}

void eem_cells_apply(const eem_cells *cells, eem_form form, int columns, const double *x, double *y)
{
    for (int c = 0; c < cells->count; c++)
        eem_cell_apply(cells, c, form, columns, x, y + (ptrdiff_t)c * cells->shapes, NULL,
                       cells->rows);
}
