#include "statics/kernel_matrix.h"

#include <float.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/vector_math.h"
#include "elements/product.h"

/* A net charge has the potential log(r) / (2 pi), which is about this across a mesh. */
static const double net_charge_weight = 1;

/* Residuals below a few roundings of an entry are noise, which no skeleton can follow. */
static const double finest_tolerance = 4 * DBL_EPSILON;

enum { TERMS_AT_ONCE = 8 };

/* The unknowns of one cell within a selection, in rising order. */
typedef struct {
    const int *unknowns;
    int cell, first; /* the cell, and its first unknown */
    int start, count;
    int densities; /* of `count`: the last unknown may be the flux */
} run;

EEM_INLINE run run_from(const eem_mesh_matrix *whole, eem_selection selection, int start)
{
    const int *unknowns = selection.unknowns + start, cell = whole->cells[*unknowns];
    const int first = whole->items[cell].first, end = first + whole->items[cell].size;
    int count = 1;
    while (start + count < selection.count && unknowns[count] >= first && unknowns[count] < end)
        count++;
    const bool flux = unknowns[count - 1] - first == whole->coupler->terms[cell].size;
    return (run){unknowns, cell, first, start, count, count - flux};
}

static int degree_of(const run *own, int index)
{
    return own->unknowns[index] - own->first;
}

/* A skeleton keeps mostly low degrees, which need less work than whole cells. */
EEM_INLINE eem_wanted wanted_between(const eem_coupler *coupler, const run pair[2], bool backward)
{
    eem_wanted wanted = {{1, 1}, false, {0, 0}};
    for (int side = 0; side < 2; side++) {
        const run *own = pair + side;
        const bool metal = coupler->terms[own->cell].metal;
        if (own->densities > 0)
            wanted.sizes[side] = degree_of(own, own->densities - 1) + 1;
        if (side == 1 && !backward)
            continue;
        wanted.logs |= metal && own->densities > 0;
        wanted.fluxes[side] = metal ? own->count - own->densities : wanted.sizes[side];
    }
    return wanted;
}

/* The equations of one side of the coupling, for the unknowns of the other. */
EEM_INLINE void write_rows(const eem_coupler *coupler, const eem_coupling *coupling,
                           const run pair[2], int side, double *block, ptrdiff_t down,
                           ptrdiff_t across)
{
    const run *own = pair + side, *other = pair + 1 - side;
    const eem_cell_terms *terms = coupler->terms + own->cell;
    const double factor = EEM_PER_RADIAN * terms->factor;
    const double *values = terms->metal ? coupling->logs[0] : coupling->fluxes[side][0];
    const bool by_rows = terms->metal && side == 1;
    const int own_step = by_rows ? EEM_LANES : 1, other_step = by_rows ? 1 : EEM_LANES;
    block += own->start * down + other->start * across;
    for (int b = 0; b < other->densities; b++, block += across) {
        const int j = degree_of(other, b);
        for (int a = 0; a < own->densities; a++)
            block[a * down] = factor * values[degree_of(own, a) * own_step + j * other_step];
        if (own->count > own->densities)
            block[own->densities * down] = -EEM_PER_RADIAN * coupling->fluxes[side][j][0];
    }
    for (int a = 0; a < own->count && other->count > other->densities; a++)
        block[a * down] = 0;
}

static void add_diagonal(const eem_mesh_matrix *whole, const run *own, double *block, ptrdiff_t ld)
{
    const bool metal = whole->coupler->terms[own->cell].metal;
    for (int a = 0; a < own->count; a++)
        block[(own->start + a) * (ld + 1)] += metal && a < own->densities ? whole->shift : 1;
}

static void find_entries(const void *context, eem_selection rows, eem_selection columns,
                         double *block, double *opposite, int ld)
{
    const eem_mesh_matrix *whole = context;
    const eem_coupler *coupler = whole->coupler;
    const bool square = rows.unknowns == columns.unknowns && rows.count == columns.count;
    run pair[2];
    for (int j = 0; j < columns.count && !eem_interrupted(); j += pair[1].count) {
        pair[1] = run_from(whole, columns, j);
        for (int i = square ? j : 0; i < rows.count; i += pair[0].count) {
            pair[0] = run_from(whole, rows, i);
            const bool backward = square ? i > j : opposite != NULL;
            const eem_wanted wanted = wanted_between(coupler, pair, backward);
            _Alignas(64) eem_coupling coupling;
            eem_couple(coupler, pair[0].cell, pair[1].cell, 0, wanted, &coupling);
            write_rows(coupler, &coupling, pair, 0, block, 1, ld);
            if (backward && square)
                write_rows(coupler, &coupling, pair, 1, block, 1, ld);
            else if (backward)
                write_rows(coupler, &coupling, pair, 1, opposite, ld, 1);
            else if (square)
                add_diagonal(whole, pair, block, ld);
        }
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
                out->fluxes[2 * term][k] = EEM_PER_RADIAN * (re * p->dy[k] + im * p->dx[k]);
                out->fluxes[2 * term + 1][k] = EEM_PER_RADIAN * (im * p->dy[k] - re * p->dx[k]);
                p->re[k] = re * p->x[k] - im * p->y[k];
                p->im[k] = re * p->y[k] + im * p->x[k];
                out->values[2 * term][k] = scale * p->re[k];
                out->values[2 * term + 1][k] = scale * p->im[k];
            }
    }
}

/* Rows `first` to `first + count` of both series, for the unknowns of one cell. */
static void write_series(const eem_mesh_matrix *whole, const run *own, eem_lanes *moments,
                         eem_lanes *fluxes, int count, double *outgoing, double *incoming,
                         ptrdiff_t ld)
{
    const eem_cell_terms *terms = whole->coupler->terms + own->cell;
    for (int a = 0; a < own->count; a++) {
        const bool flux = a == own->densities;
        const int i = flux ? 0 : degree_of(own, a);
        const ptrdiff_t column = (own->start + a) * ld;
        eem_lanes *tested = terms->metal && !flux ? moments : fluxes;
        for (int row = 0; row < count; row++)
            outgoing[column + row] = flux ? 0 : moments[row][i];
        for (int row = 0; row < count && incoming; row++)
            incoming[column + row] = (flux ? -1 : terms->factor) * tested[row][i];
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
                              cell->element.basis->charge_weights[node], count, p.count, cell->size,
                              moments);
            if (flux_rows > 0)
                eem_lanes_product((eem_strided){at.fluxes[0], EEM_MAX_NODES, 1},
                                  cell->element.basis->flux_weights[node], count, p.count,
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
