/* Metal holds its potential, and an interface holds no free charge. A floating conductor has no
 * net charge, which fixes its potential. All charges sum to zero, which fixes the potential far
 * away, unless a plane's images have done so. Each of those last conditions is met with one more
 * right-hand side. */
#include "statics/charges.h"

#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/memory.h"
#include "statics/equations.h"

/* The lengths of the equations' columns. */
typedef struct {
    size_t unknowns, tops, flux_rows;
} heights;

static heights heights_of(const eem_coupler *coupler)
{
    const eem_mesh *mesh = coupler->mesh;
    const size_t parities = (size_t)mesh->symmetry.parity_count;
    return (heights){parities * (size_t)mesh->unknowns,
                     parities * EEM_TOP_DEGREES * (size_t)mesh->count,
                     parities * (size_t)(coupler->rows - mesh->unknowns)};
}

/* Where a cell of one parity meets a conductor's column, for one of the cell's copies. */
typedef struct {
    const eem_cell_terms *terms;
    size_t row, flux_row, column;
    double sign;
} meeting;

typedef void visitor(const eem_equations *equations, const meeting *at, double *context);

static void visit_conductors(const eem_equations *equations, visitor *visit, double *context)
{
    const eem_coupler *coupler = equations->coupler;
    const eem_mesh *mesh = coupler->mesh;
    const eem_symmetry *symmetry = &mesh->symmetry;
    const int n = mesh->unknowns;
    for (int k = 0; k < mesh->count; k++) {
        const int conductor = mesh->cells[k].ray->edge->conductor;
        for (int copy = 0; copy < EEM_REFLECTIONS && conductor >= 0; copy++)
            for (int p = 0; p < symmetry->parity_count && eem_makes_copy(symmetry, copy); p++) {
                const meeting at = {
                    coupler->terms + k, (size_t)(p * n + mesh->cells[k].first),
                    (size_t)(p * (coupler->rows - n) + coupler->terms[k].flux_row - n),
                    (size_t)eem_twin(symmetry, conductor, copy),
                    eem_parity_sign(symmetry->parities[p], copy)};
                visit(equations, &at, context);
            }
    }
}

/* One volt on the conductor, shared among the parities, and the functional of its free charge. */
static void set_side(const eem_equations *equations, const meeting *at, double *unused)
{
    (void)unused;
    const heights height = heights_of(equations->coupler);
    const size_t entry = at->row + at->column * height.unknowns;
    equations->charges[entry] += at->sign / eem_copy_count(&equations->coupler->mesh->symmetry);
    equations->duals[entry] += at->sign * at->terms->charge;
    if (at->terms->flux != 0)
        equations->flux_weights[at->flux_row + at->column * height.flux_rows] +=
            at->sign * at->terms->flux;
}

/* A functional of a solution is also its dual solution's product with the potentials. */
static void add_response(const eem_equations *equations, const meeting *at, double *responses)
{
    const size_t rows = heights_of(equations->coupler).unknowns;
    const size_t columns = (size_t)equations->columns;
    const double volts = at->sign / eem_copy_count(&equations->coupler->mesh->symmetry);
    for (size_t j = 0; j < columns; j++)
        responses[j + at->column * columns] += volts * equations->duals[at->row + j * rows];
}

/* The last column holds a common potential, and its functional is the total charge, weighted as the
 * conductors' are in one filling. */
static void set_common_side(const eem_equations *equations, double weight)
{
    const eem_mesh *mesh = equations->coupler->mesh;
    const size_t last = (size_t)(equations->columns - 1) * heights_of(equations->coupler).unknowns;
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++) {
        equations->charges[last + (size_t)cell->first] = eem_is_metal(cell);
        equations->duals[last + (size_t)cell->first] = weight;
    }
}

static void add_common_response(const eem_equations *equations, double *responses)
{
    const eem_mesh *mesh = equations->coupler->mesh;
    const size_t rows = heights_of(equations->coupler).unknowns;
    const size_t columns = (size_t)equations->columns;
    for (size_t j = 0; j < columns; j++)
        for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++)
            if (eem_is_metal(cell))
                responses[j + (columns - 1) * columns] +=
                    equations->duals[(size_t)cell->first + j * rows];
}

/* Takes `amounts` of the columns after the signals' from each of theirs. */
static void subtract_later(size_t rows, int signals, int later, const double *amounts, int ld,
                           double *values)
{
    if (values)
        eem_multiply('N', 'N', (int)rows, signals, later, -1, values + (size_t)signals * rows,
                     (int)rows, amounts, ld, 1, values, (int)rows);
}

/* Takes from each signal's solution as much of the later ones as leaves the floating conductors and
 * the whole section neutral. `responses` holds every functional of every solution. */
static eem_status neutralise(const eem_equations *equations, double *responses, eem_charges *result,
                             eem_error *error)
{
    const heights height = heights_of(equations->coupler);
    const int signals = result->signals, all = equations->columns, later = all - signals;
    double *amounts = responses + signals, *beside = responses + (size_t)signals * (size_t)all;
    double *corner = beside + signals;
    double *dual_amounts = eem_calloc((size_t)later * (size_t)signals, sizeof *dual_amounts);
    eem_lapack_int *pivots = eem_calloc((size_t)later, sizeof *pivots);
    const eem_status status =
        dual_amounts && pivots ? eem_lu(later, corner, all, pivots, error) : EEM_NO_MEMORY(error);
    if (status == EEM_OK) {
        for (int k = 0; k < signals; k++)
            for (int j = 0; j < later; j++)
                dual_amounts[j + k * later] = beside[k + j * all];
        eem_lu_solve('T', later, signals, corner, all, pivots, dual_amounts, later);
        eem_lu_solve('N', later, signals, corner, all, pivots, amounts, all);
        eem_multiply('N', 'N', signals, signals, later, -1, beside, all, amounts, all, 1, responses,
                     all);
        subtract_later(height.unknowns, signals, later, amounts, all, result->charges);
        subtract_later(height.unknowns, signals, later, amounts, all, result->fluxes);
        subtract_later(height.tops, signals, later, amounts, all, result->residuals);
        subtract_later(height.unknowns, signals, later, dual_amounts, later, result->duals);
    }
    free(dual_amounts);
    free(pivots);
    return status;
}

static void report(const eem_equations *equations, const double *responses, eem_charges *result)
{
    const int signals = result->signals, all = equations->columns;
    const int floating = equations->coupler->mesh->boundary->floating_count;
    for (int k = 0; k < signals; k++, responses += all) {
        for (int j = 0; j < signals; j++)
            result->capacitance[j + k * signals] = responses[j];
        for (int j = 0; j < floating; j++)
            result->floating_potential[j + k * floating] = -responses[signals + j];
        result->far_potential[k] = all > signals + floating ? responses[all - 1] : 0;
    }
}

static eem_status solve(const eem_equations *equations, double *responses, eem_charges *result,
                        eem_error *error)
{
    const eem_mesh *mesh = equations->coupler->mesh;
    const bool symmetric = equations->coupler->symmetric, common = !mesh->symmetry.imaged;
    const double weight =
        eem_copy_count(&mesh->symmetry) *
        (symmetric ? eem_permittivity(mesh->boundary, mesh->boundary->filling) : 1);
    visit_conductors(equations, set_side, NULL);
    if (common)
        set_common_side(equations, weight);
    eem_status status = mesh->compressed ? eem_solve_compressed(equations, error)
                                         : eem_solve_in_full(equations, error);
    if (status != EEM_OK)
        return status;
    const size_t entries = heights_of(equations->coupler).unknowns * (size_t)equations->columns;
    for (size_t k = 0; symmetric && k < entries; k++)
        equations->duals[k] = weight * equations->charges[k];
    visit_conductors(equations, add_response, responses);
    if (common)
        add_common_response(equations, responses);
    if (equations->columns > result->signals)
        status = neutralise(equations, responses, result, error);
    if (status == EEM_OK)
        report(equations, responses, result);
    return status;
}

/* Not from calloc, whose pages would each fault twice: when first read, and when first written. */
static double *new_zeros(size_t entries)
{
    double *zeros = NULL;
    eem_error unused;
    if (eem_new_matrix(entries, 1, &zeros, &unused) == EEM_OK)
        memset(zeros, 0, entries * sizeof *zeros);
    return zeros;
}

static eem_status allocate_and_solve(const eem_coupler *coupler, double shift, bool with_fluxes,
                                     eem_charges *result, eem_error *error)
{
    const eem_boundary *boundary = coupler->mesh->boundary;
    const heights height = heights_of(coupler);
    const size_t signals = (size_t)boundary->signal_count;
    const size_t columns = (size_t)eem_conductor_count(boundary) + !coupler->mesh->symmetry.imaged;
    const size_t entries = height.unknowns * columns;
    const size_t all_entries = (with_fluxes ? 3 : 2) * entries + height.tops * columns;
    eem_status status = eem_check_memory((double)(all_entries * sizeof(double)), error);
    if (status != EEM_OK)
        return status;
    *result = (eem_charges){.unknowns = coupler->mesh->unknowns,
                            .signals = boundary->signal_count,
                            .charges = new_zeros(entries),
                            .duals = new_zeros(entries),
                            .residuals = eem_calloc(height.tops * columns, sizeof(double)),
                            .capacitance = eem_calloc(signals * signals, sizeof(double)),
                            .far_potential = eem_calloc(signals, sizeof(double)),
                            .floating_potential = eem_calloc(
                                (size_t)boundary->floating_count * signals, sizeof(double)),
                            .fluxes = with_fluxes ? new_zeros(entries) : NULL};
    double *responses = eem_calloc((columns + height.flux_rows) * columns, sizeof *responses);
    if (result->charges && result->duals && result->residuals && result->capacitance &&
        result->far_potential && result->floating_potential && (result->fluxes || !with_fluxes) &&
        responses) {
        const eem_equations equations = {coupler,           shift,
                                         (int)columns,      result->charges,
                                         result->duals,     responses + columns * columns,
                                         result->residuals, result->fluxes};
        status = solve(&equations, responses, result, error);
    } else {
        status = EEM_NO_MEMORY(error);
    }
    free(responses);
    return status;
}

eem_status eem_find_charges(const eem_mesh *mesh, eem_precision precision, double shift,
                            bool with_fluxes, eem_charges *result, eem_error *error)
{
    eem_coupler coupler;
    *result = (eem_charges){0};
    eem_status status = eem_coupler_start(mesh, precision, with_fluxes, &coupler, error);
    if (status == EEM_OK)
        status =
            allocate_and_solve(&coupler, shift, with_fluxes && !coupler.symmetric, result, error);
    eem_coupler_free(&coupler);
    return status;
}

void eem_charges_free(eem_charges *result)
{
    free(result->charges);
    free(result->duals);
    free(result->residuals);
    free(result->capacitance);
    free(result->far_potential);
    free(result->floating_potential);
    free(result->fluxes);
    *result = (eem_charges){0};
}
