#include "statics/assemble.h"

#include <stdlib.h>

#include "base/memory.h"

typedef struct {
    double *entries;
    size_t rows;
} destination;

static double *column_of(destination out, const eem_cell *source, int degree)
{
    return out.entries + (size_t)eem_unknown(source, degree) * out.rows;
}

/* Writes a block, or its transpose, into the test cell's rows. */
static inline void store(destination out, const eem_cell *test, const eem_cell *source,
                         const double *block, bool transposed)
{
    const int lower = test->size - EEM_TOP_DEGREES;
    const ptrdiff_t down = transposed ? EEM_LANES : 1, across = transposed ? 1 : EEM_LANES;
    for (int j = 0; j < source->size; j++, block += across) {
        double *column = column_of(out, source, j);
        for (int i = 0; i < lower; i++)
            column[test->first + i] = EEM_PER_RADIAN * block[i * down];
        for (int i = 0; i < EEM_TOP_DEGREES; i++)
            column[test->top + i] = EEM_PER_RADIAN * block[(lower + i) * down];
    }
}

/* Of the transpose, only the source's top rows reach below the diagonal. */
static void store_symmetric(destination out, const eem_cell *test, const eem_cell *source,
                            const eem_lanes *logs)
{
    const int lower = source->size - EEM_TOP_DEGREES;
    store(out, test, source, logs[0], false);
    for (int i = 0; i < test->size - EEM_TOP_DEGREES; i++)
        for (int j = 0; j < EEM_TOP_DEGREES; j++)
            column_of(out, test, i)[source->top + j] = EEM_PER_RADIAN * logs[lower + j][i];
}

static void store_coupling(const eem_coupler *coupler, destination out, const int pair[2],
                           const eem_coupling *coupling)
{
    const eem_cell *cells = coupler->mesh->cells;
    if (coupler->symmetric) {
        store_symmetric(out, cells + pair[0], cells + pair[1], coupling->logs);
        return;
    }
    for (int side = 0; side < (pair[0] == pair[1] ? 1 : 2); side++) {
        const eem_cell *own = cells + pair[side], *other = cells + pair[1 - side];
        const eem_cell_terms *terms = coupler->terms + pair[side];
        if (!terms->metal) {
            store(out, own, other, coupling->fluxes[side][0], false);
            continue;
        }
        store(out, own, other, coupling->logs[0], side == 1);
        for (int j = 0; j < other->size && terms->flux_rows > 0; j++)
            column_of(out, other, j)[terms->flux_row] =
                EEM_PER_RADIAN * coupling->fluxes[side][j][0];
    }
}

/* Both directions are filled. Each parity sums the source's copies with its own signs. */
static void add_pair(const eem_coupler *coupler, const eem_operator *out, int test, int source)
{
    const eem_mesh *mesh = coupler->mesh;
    const eem_symmetry *symmetry = &mesh->symmetry;
    const eem_wanted wanted = eem_rows_wanted(coupler, test, source);
    const int pair[] = {test, source};
    _Alignas(64) eem_coupling copies[EEM_REFLECTIONS], sum;
    for (int reflection = 0; reflection < EEM_REFLECTIONS; reflection++)
        if (eem_makes_copy(symmetry, reflection))
            eem_couple(coupler, test, source, reflection, wanted, copies + reflection);
    for (int k = 0; k < symmetry->parity_count; k++) {
        const eem_coupling *total = copies;
        for (int reflection = 1; reflection < EEM_REFLECTIONS; reflection++) {
            if (!eem_makes_copy(symmetry, reflection))
                continue;
            eem_add_couplings(total, eem_parity_sign(symmetry->parities[k], reflection),
                              copies + reflection, wanted, &sum);
            total = &sum;
        }
        store_coupling(coupler, (destination){out->matrices[k], (size_t)out->rows}, pair, total);
    }
}

eem_status eem_assemble(const eem_coupler *coupler, eem_operator *result, eem_error *error)
{
    const eem_mesh *mesh = coupler->mesh;
    *result = (eem_operator){.order = mesh->unknowns, .rows = coupler->rows};
    const size_t order = (size_t)result->order, rows = (size_t)result->rows;
    const size_t parities = (size_t)mesh->symmetry.parity_count;
    const eem_status status = eem_new_matrix(rows, order * parities, result->matrices, error);
    if (status != EEM_OK)
        return status;
    for (size_t k = 1; k < parities; k++)
        result->matrices[k] = result->matrices[0] + k * rows * order;
#pragma omp parallel for schedule(dynamic) if (coupler->threaded)
    for (int source = 0; source < mesh->count; source++) {
        const int end = eem_interrupted() ? source : mesh->count;
        for (int test = source; test < end; test++)
            add_pair(coupler, result, test, source);
    }
    return eem_poll(error);
}

void eem_operator_free(eem_operator *result)
{
    free(result->matrices[0]);
    *result = (eem_operator){0};
}

eem_status eem_assemble_potentials(const eem_mesh *mesh, eem_precision precision, double **matrix,
                                   eem_error *error)
{
    eem_coupler coupler;
    eem_operator system = {0};
    eem_status status = eem_coupler_start(mesh, precision, false, &coupler, error);
    if (status == EEM_OK)
        status = eem_assemble(&coupler, &system, error);
    eem_coupler_free(&coupler);
    *matrix = system.matrices[0];
    return status;
}
