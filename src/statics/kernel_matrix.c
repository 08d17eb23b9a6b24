#include "statics/kernel_matrix.h"

#include <float.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/vector_math.h"
#include "elements/product.h"

/* A net charge has the potential log(r) / (2 pi), which is at most this across a mesh. */
static const double net_charge_weight = 4;

/* Residuals below a few roundings of an entry are noise, which no skeleton can follow. */
static const double finest_tolerance = 4 * DBL_EPSILON;

enum { TERMS_AT_ONCE = 8 };

/* The unknowns of one cell within a selection. */
typedef struct {
    int cell, start, count;
    int degrees[EEM_DEGREES + 1]; /* the cell's size stands for its flux */
} run;

static run run_from(const eem_mesh_matrix *whole, eem_selection selection, int start)
{
    run found = {.cell = whole->cells[selection.unknowns[start]], .start = start};
    for (int k = start; k < selection.count && whole->cells[selection.unknowns[k]] == found.cell;
         k++)
        found.degrees[found.count++] = selection.unknowns[k] - whole->items[found.cell].first;
    return found;
}

/* The equations of `own`, which is on this side of the coupling, for the unknowns of `other`. */
static void write_rows(const eem_mesh_matrix *whole, const eem_coupling *coupling, int side,
                       const run *own, const run *other, double *block, ptrdiff_t down,
                       ptrdiff_t across)
{
    const eem_mesh *mesh = whole->coupler->mesh;
    const eem_cell *cell = mesh->cells + own->cell;
    const bool metal = eem_is_metal(cell), by_rows = metal && side == 1;
    const double factor = EEM_PER_RADIAN * (metal ? 1 : eem_row_factor(mesh, cell));
    const double *values = metal ? coupling->logs[0] : coupling->fluxes[side][0];
    const int own_step = by_rows ? EEM_LANES : 1, other_step = by_rows ? 1 : EEM_LANES;
    block += own->start * down + other->start * across;
    for (int b = 0; b < other->count; b++, block += across) {
        const int j = other->degrees[b];
        for (int a = 0; a < own->count; a++) {
            const int i = own->degrees[a];
            if (j == mesh->cells[other->cell].size)
                block[a * down] = 0;
            else if (i == cell->size)
                block[a * down] = -EEM_PER_RADIAN * coupling->fluxes[side][j][0];
            else
                block[a * down] = factor * values[i * own_step + j * other_step];
        }
    }
}

static void add_diagonal(const eem_mesh_matrix *whole, const run *own, double *block, ptrdiff_t ld)
{
    const eem_cell *cell = whole->coupler->mesh->cells + own->cell;
    for (int a = 0; a < own->count; a++)
        block[(own->start + a) * (ld + 1)] +=
            eem_is_metal(cell) && own->degrees[a] < cell->size ? whole->shift : 1;
}

static void find_entries(const void *context, eem_selection rows, eem_selection columns,
                         double *block, double *opposite, int ld)
{
    const eem_mesh_matrix *whole = context;
    const bool square = rows.unknowns == columns.unknowns && rows.count == columns.count;
    for (int j = 0; j < columns.count && !eem_interrupted();) {
        const run source = run_from(whole, columns, j);
        for (int i = square ? j : 0; i < rows.count;) {
            const run test = run_from(whole, rows, i);
            _Alignas(64) eem_coupling coupling;
            eem_couple(whole->coupler, test.cell, source.cell, 0,
                       eem_rows_wanted(whole->coupler, test.cell, source.cell), &coupling);
            write_rows(whole, &coupling, 0, &test, &source, block, 1, ld);
            if (opposite)
                write_rows(whole, &coupling, 1, &source, &test, opposite, ld, 1);
            else if (square && i > j)
                write_rows(whole, &coupling, 1, &source, &test, block, 1, ld);
            else if (square)
                add_diagonal(whole, &test, block, ld);
            i += test.count;
        }
        j += source.count;
    }
}

/* A cell's nodes in units of a circle round it, with the powers of each so far. */
typedef struct {
    int rule, count;
    double x[EEM_MAX_NODES], y[EEM_MAX_NODES], dx[EEM_MAX_NODES], dy[EEM_MAX_NODES];
    double re[EEM_MAX_NODES], im[EEM_MAX_NODES];
} powers;

static void start_powers(const eem_mesh_matrix *whole, int cell, eem_point centre, double radius,
                         powers *p)
{
    const eem_nodes *nodes = whole->coupler->nodes + cell;
    const eem_item *item = whole->items + cell;
    const eem_point start = (nodes->element->anchor - centre) + nodes->element->start;
    const double gap = radius - eem_abs(item->centre - centre) - nodes->bulge;
    const int rule = eem_shortest_rule(nodes, 2 * gap * nodes->inverse_length);
    p->rule = rule == EEM_NO_RULE ? EEM_GAUSS_48 : rule;
    p->count = eem_rule_size(p->rule);
    for (int k = 0, node = eem_rule_start(p->rule); k < p->count; k++, node++) {
        p->x[k] = (creal(start) + nodes->x[node]) / radius;
        p->y[k] = (cimag(start) + nodes->y[node]) / radius;
        p->dx[k] = whole->coupler->symmetric ? 0 : nodes->dx[node] / radius;
        p->dy[k] = whole->coupler->symmetric ? 0 : nodes->dy[node] / radius;
        p->re[k] = 1;
        p->im[k] = 0;
    }
}

/* Two rows a term: the real and imaginary parts of z^k / k, and the fluxes of those two. */
typedef struct {
    double values[2 * TERMS_AT_ONCE][EEM_MAX_NODES], fluxes[2 * TERMS_AT_ONCE][EEM_MAX_NODES];
} terms_at_nodes;

EEM_VECTORISED static void next_terms(powers *restrict p, int done, terms_at_nodes *restrict out)
{
    for (int term = 0; term < TERMS_AT_ONCE; term++) {
        const double scale = EEM_PER_RADIAN / (done + term + 1);
        for (int tile = 0; tile < p->count; tile += EEM_TILE)
#pragma omp simd
            for (int k = tile; k < tile + EEM_TILE; k++) {
                const double re = p->re[k], im = p->im[k];
                out->fluxes[2 * term][k] = -EEM_PER_RADIAN * (re * p->dy[k] + im * p->dx[k]);
                out->fluxes[2 * term + 1][k] = EEM_PER_RADIAN * (re * p->dx[k] - im * p->dy[k]);
                p->re[k] = re * p->x[k] - im * p->y[k];
                p->im[k] = re * p->y[k] + im * p->x[k];
                out->values[2 * term][k] = scale * p->re[k];
                out->values[2 * term + 1][k] = scale * p->im[k];
            }
    }
}

/* Rows `first` to `first + count` of both series, for the unknowns of one cell. */
static void write_series(const eem_mesh_matrix *whole, const run *own, const eem_lanes *moments,
                         const eem_lanes *fluxes, int count, double *outgoing, double *incoming,
                         ptrdiff_t ld)
{
    const eem_mesh *mesh = whole->coupler->mesh;
    const eem_cell *cell = mesh->cells + own->cell;
    const double factor = eem_row_factor(mesh, cell);
    for (int a = 0; a < own->count; a++) {
        const int i = own->degrees[a];
        const ptrdiff_t column = (own->start + a) * ld;
        for (int row = 0; row < count; row++) {
            outgoing[column + row] = i == cell->size ? 0 : moments[row][i];
            if (!incoming)
                continue;
            if (i == cell->size)
                incoming[column + row] = fluxes[row][0];
            else
                incoming[column + row] =
                    eem_is_metal(cell) ? moments[row][i] : -factor * fluxes[row][i];
        }
    }
}

static void find_series(const void *context, eem_selection unknowns, eem_point centre,
                        double radius, int terms, double *block, int ld)
{
    const eem_mesh_matrix *whole = context;
    const eem_coupler *coupler = whole->coupler;
    const int height = 2 * terms + 1;
    for (int j = 0; j < unknowns.count;) {
        const run own = run_from(whole, unknowns, j);
        const eem_cell *cell = coupler->mesh->cells + own.cell;
        const int flux_rows = coupler->terms[own.cell].flux_rows;
        _Alignas(64) eem_lanes moments[2 * TERMS_AT_ONCE] = {{net_charge_weight}};
        _Alignas(64) eem_lanes fluxes[2 * TERMS_AT_ONCE] = {{0}};
        write_series(whole, &own, moments, fluxes, 1, block,
                     coupler->symmetric ? NULL : block + height, ld);
        powers p;
        start_powers(whole, own.cell, centre, radius, &p);
        const int node = eem_rule_start(p.rule);
        for (int done = 0; done < terms; done += TERMS_AT_ONCE) {
            const int count = 2 * (terms - done < TERMS_AT_ONCE ? terms - done : TERMS_AT_ONCE);
            double *rows = block + 1 + 2 * done;
            terms_at_nodes at;
            next_terms(&p, done, &at);
            eem_lanes_product((eem_strided){at.values[0], EEM_MAX_NODES, 1},
                              cell->element.basis->charge_weights + node, count, p.count,
                              cell->size, moments);
            if (flux_rows > 0)
                eem_lanes_product((eem_strided){at.fluxes[0], EEM_MAX_NODES, 1},
                                  cell->element.basis->flux_weights + node, count, p.count,
                                  flux_rows, fluxes);
            write_series(whole, &own, moments, fluxes, count, rows,
                         coupler->symmetric ? NULL : rows + height, ld);
        }
        j += own.count;
    }
}

eem_status eem_mesh_matrix_start(const eem_coupler *coupler, double shift, eem_mesh_matrix *result,
                                 eem_error *error)
{
    const eem_mesh *mesh = coupler->mesh;
    *result = (eem_mesh_matrix){.coupler = coupler,
                                .shift = shift,
                                .items = eem_calloc((size_t)mesh->count, sizeof *result->items),
                                .cells = eem_calloc((size_t)coupler->rows, sizeof *result->cells)};
    if (!result->items || !result->cells)
        return EEM_NO_MEMORY(error);
    for (int k = 0, first = 0; k < mesh->count; k++) {
        const eem_cell *cell = mesh->cells + k;
        const eem_element *element = &cell->element;
        const eem_point centre = element->anchor + (element->start + element->chord / 2);
        const int size = cell->size + (eem_is_metal(cell) ? coupler->terms[k].flux_rows : 0);
        const double radius = eem_abs(element->chord) / 2 + 2 * DBL_EPSILON * eem_abs(centre);
        result->items[k] = (eem_item){centre, radius, first, size};
        for (int i = 0; i < size; i++)
            result->cells[first++] = k;
    }
    result->matrix =
        (eem_kernel_matrix){.items = result->items,
                            .item_count = mesh->count,
                            .order = coupler->rows,
                            .symmetric = coupler->symmetric,
                            .tolerance = fmax(finest_tolerance, coupler->precision.lowest),
                            .threaded = coupler->threaded,
                            .entries = find_entries,
                            .series = find_series,
                            .context = result};
    return EEM_OK;
}

void eem_mesh_matrix_free(eem_mesh_matrix *result)
{
    free(result->items);
    free(result->cells);
    *result = (eem_mesh_matrix){0};
}
