#include "fem/frontal.h"

#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/memory.h"
#include "fem/narrow.h"

/* The factor's entries for each unknown, roughly: about an element's worth, and a side's worth
 * more for each level of the dissection. */
static const double leaf_fill = 30, fill_per_level = 8;

/* A dense symmetric matrix over some unknowns, of which those below 0 are left out. */
typedef struct {
    int size, ld;
    const int *unknown;
    const double *entries;
    double *storage; /* to free */
} block;

typedef struct {
    const eem_space *space;
    eem_factor *factor;
    double shift;
    int *first, *last; /* the elements between which each unknown occurs */
    int *place;        /* of each unknown in the front being built, else -1 */
} builder;

/* Lists the blocks' unknowns, first those that occur only in the elements from low to high. */
static void list_unknowns(const builder *b, const block *parts, int count, int low, int high,
                          eem_front *front)
{
    for (int pass = 0; pass < 2; pass++) {
        front->pivots = front->size;
        for (const block *part = parts; part < parts + count; part++) {
            for (int i = 0; i < part->size; i++) {
                const int u = part->unknown[i];
                if (u < 0 || b->place[u] >= 0 ||
                    (pass == 0 && (b->first[u] < low || b->last[u] >= high)))
                    continue;
                b->place[u] = front->size;
                front->unknown[front->size++] = u;
            }
        }
    }
}

static void add_block(const builder *b, const block *part, double *matrix, ptrdiff_t ld)
{
    for (int j = 0; j < part->size; j++) {
        if (part->unknown[j] < 0)
            continue;
        double *column = matrix + b->place[part->unknown[j]] * ld;
        const double *entries = part->entries + (ptrdiff_t)j * part->ld;
        for (int i = 0; i < part->size; i++)
            if (part->unknown[i] >= 0)
                column[b->place[part->unknown[i]]] += entries[i];
    }
}

/* Leaves the Schur complement in the matrix's trailing block. The inverse is kept rather than the
 * factor, so that each step of a solve is one matrix product. */
static eem_status eliminate(eem_front *front, double *matrix, eem_error *error)
{
    const int n = front->size, p = front->pivots, rest = n - p;
    if (p == 0)
        return EEM_OK;
    const eem_status status = eem_cholesky(p, matrix, n, error);
    if (status != EEM_OK)
        return status;
    front->inverse = eem_calloc((size_t)p * (size_t)n, sizeof *front->inverse);
    if (!front->inverse)
        return EEM_NO_MEMORY(error);
    double *right = matrix + (ptrdiff_t)p * n;
    eem_lower_solve('N', p, rest, matrix, n, right, n);
    eem_multiply('T', 'N', rest, rest, p, -1, right, n, right, n, 1, right + p, n);
    for (ptrdiff_t i = 0; i < p; i++)
        front->inverse[i * p + i] = 1;
    for (ptrdiff_t j = p; j < n; j++)
        for (ptrdiff_t i = 0; i < p; i++)
            front->inverse[j * p + i] = -matrix[j * n + i];
    eem_lower_solve('T', p, n, matrix, n, front->inverse, p);
    return eem_poll(error);
}

static eem_status merge(const builder *b, const block *parts, int count, int low, int high,
                        block *left_over, eem_error *error)
{
    eem_factor *factor = b->factor;
    eem_front *grown = eem_grow(factor->fronts, factor->count, &factor->capacity, sizeof *grown);
    if (!grown)
        return EEM_NO_MEMORY(error);
    factor->fronts = grown;
    eem_front *front = grown + factor->count++;
    *front = (eem_front){
        .unknown = eem_calloc((size_t)parts[0].size + (size_t)parts[count - 1].size, sizeof(int))};
    if (!front->unknown)
        return EEM_NO_MEMORY(error);
    list_unknowns(b, parts, count, low, high, front);
    const ptrdiff_t n = front->size, p = front->pivots;
    double *matrix = eem_calloc((size_t)(n * n), sizeof *matrix);
    if (!matrix)
        return EEM_NO_MEMORY(error);
    for (int k = 0; k < count; k++)
        add_block(b, parts + k, matrix, n);
    for (int i = 0; i < n; i++)
        b->place[front->unknown[i]] = -1;
    if (front->size > factor->widest)
        factor->widest = front->size;
    *left_over = (block){(int)(n - p), (int)n, front->unknown + p,
                         p < n ? matrix + p * n + p : NULL, matrix};
    return eliminate(front, matrix, error);
}

static eem_status condense_elements(const builder *b, int low, int high, block *left_over,
                                    eem_error *error)
{
    double matrices[2][EEM_ENTRIES];
    block parts[2] = {0};
    for (int e = low; e < high; e++) {
        eem_space_matrix(b->space, e, b->shift, matrices[e - low]);
        parts[e - low] =
            (block){EEM_SHAPES, EEM_SHAPES, b->space->elements[e].unknown, matrices[e - low], NULL};
    }
    return merge(b, parts, high - low, low, high, left_over, error);
}

/* Eliminates what is private to the elements from low to high. Free what is left over, whatever
 * the status. */
static eem_status condense(const builder *b, int low, int high, block *left_over, eem_error *error)
{
    if (high - low <= 2)
        return condense_elements(b, low, high, left_over, error);
    block halves[2] = {0};
    eem_status status = condense(b, low, (low + high) / 2, halves, error);
    if (status == EEM_OK)
        status = condense(b, (low + high) / 2, high, halves + 1, error);
    if (status == EEM_OK)
        status = merge(b, halves, 2, low, high, left_over, error);
    free(halves[0].storage);
    free(halves[1].storage);
    return status;
}

eem_status eem_factor_build(const eem_space *space, double shift, eem_factor *factor,
                            eem_error *error)
{
    const size_t n = (size_t)space->unknowns;
    *factor = (eem_factor){.unknowns = space->unknowns};
    const double entries = (double)n * (leaf_fill + fill_per_level * log2(space->count));
    eem_status status = eem_check_memory(entries * sizeof(double), error);
    if (status != EEM_OK)
        return status;
    int *lists = eem_calloc(3 * n, sizeof *lists);
    if (!lists)
        return EEM_NO_MEMORY(error);
    const builder b = {space, factor, shift, lists, lists + n, lists + 2 * n};
    for (size_t u = 0; u < n; u++)
        b.first[u] = b.place[u] = -1;
    for (int e = 0; e < space->count; e++) {
        for (int i = 0; i < EEM_SHAPES; i++) {
            const int u = space->elements[e].unknown[i];
            if (u < 0)
                continue;
            b.first[u] = b.first[u] < 0 ? e : b.first[u];
            b.last[u] = e;
        }
    }
    block nothing = {0};
    status = condense(&b, 0, space->count, &nothing, error);
    free(nothing.storage);
    free(lists);
    return status;
}

void eem_factor_free(eem_factor *factor)
{
    for (int f = 0; f < factor->count; f++) {
        free(factor->fronts[f].unknown);
        free(factor->fronts[f].inverse);
    }
    free(factor->fronts);
    *factor = (eem_factor){0};
}

static void gather(const eem_factor *factor, const int *unknown, int rows, int columns,
                   const double *x, double *local)
{
    for (int c = 0; c < columns; c++, x += factor->unknowns)
        for (int i = 0; i < rows; i++)
            *local++ = x[unknown[i]];
}

void eem_factor_forward(const eem_factor *factor, int columns, double *x, double *work)
{
    double *result = work + (ptrdiff_t)factor->widest * columns;
    for (int f = 0; f < factor->count; f++) {
        const eem_front *front = factor->fronts + f;
        const int n = front->size, p = front->pivots;
        if (p == 0)
            continue;
        gather(factor, front->unknown, p, columns, x, work);
        eem_narrow_product('T', n, columns, p, 1, front->inverse, p, work, p, result, n);
        for (int c = 0; c < columns; c++) {
            double *column = x + (ptrdiff_t)c * factor->unknowns;
            for (int i = 0; i < p; i++)
                column[front->unknown[i]] = result[c * n + i];
            for (int i = p; i < n; i++)
                column[front->unknown[i]] += result[c * n + i];
        }
    }
}

void eem_factor_backward(const eem_factor *factor, int columns, double *x, double *work)
{
    double *result = work + (ptrdiff_t)factor->widest * columns;
    for (int f = factor->count - 1; f >= 0; f--) {
        const eem_front *front = factor->fronts + f;
        const int n = front->size, p = front->pivots;
        if (p == 0)
            continue;
        gather(factor, front->unknown, n, columns, x, work);
        eem_narrow_product('N', p, columns, n, 1, front->inverse, p, work, n, result, p);
        for (int c = 0; c < columns; c++)
            for (int i = 0; i < p; i++)
                x[(ptrdiff_t)c * factor->unknowns + front->unknown[i]] = result[c * p + i];
    }
}
