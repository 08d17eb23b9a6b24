#include "statics/couple.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/threads.h"
#include "base/vector_math.h"
#include "elements/product.h"

/* Beyond the section's diameter, 2 sqrt(2) when scaled, which makes the matrix positive definite.
 */
static const double reference_distance = 4;

/* With mirror images, two threads save a third of the time at 40 cells, and next to nothing at 28.
 * Without, a pair of cells is less work, and a small solve loses more than it gains whenever the
 * BLAS's threads are still spinning from the caller's last product. */
enum { CELLS_WORTH_THREADS = 100, MIRRORED_CELLS_WORTH_THREADS = 32 };

/* Taking free charge from the flux, and not from the density, keeps the capacitance's error of
 * second order. By Gauss's law the flux out of a whole conductor is its total charge, so only the
 * permittivity above the conductor's `lowest` needs any flux to be integrated. */
static eem_cell_terms metal_terms(const eem_mesh *mesh, const eem_ray *ray, double lowest)
{
    const double left = fmax(0, eem_permittivity(mesh->boundary, ray->left) - lowest);
    const double right = fmax(0, eem_permittivity(mesh->boundary, ray->right) - lowest);
    return (eem_cell_terms){
        .charge = lowest + (left + right) / 2, .flux = left - right, .flux_rows = left != right};
}

static void find_terms(eem_coupler *coupler, bool with_fluxes, double *lowest)
{
    const eem_mesh *mesh = coupler->mesh;
    const eem_boundary *boundary = mesh->boundary;
    for (int k = 0; k < eem_conductor_count(boundary); k++)
        lowest[k] = INFINITY;
    for (int k = 0; k < 2 * boundary->edge_count; k++) {
        const eem_edge *edge = boundary->edges + k / 2;
        const int filling = k % 2 ? edge->left : edge->right;
        if (edge->conductor >= 0 && filling != EEM_IN_METAL)
            lowest[edge->conductor] =
                fmin(lowest[edge->conductor], eem_permittivity(boundary, filling));
    }
    for (int k = 0; k < mesh->count; k++) {
        const eem_ray *ray = mesh->cells[k].ray;
        const int conductor = ray->edge->conductor;
        if (conductor == EEM_INTERFACE)
            coupler->terms[k].flux_rows = mesh->cells[k].size;
        if (conductor >= 0)
            coupler->terms[k] = metal_terms(mesh, ray, lowest[conductor]);
        coupler->terms[k].metal = conductor != EEM_INTERFACE;
        coupler->terms[k].size = mesh->cells[k].size;
        const eem_materials sides = eem_cell_materials(mesh, mesh->cells + k);
        coupler->terms[k].factor = coupler->terms[k].metal ? 1 : sides.jump / sides.mean;
        if (conductor < 0)
            continue;
        if (with_fluxes && !coupler->symmetric)
            coupler->terms[k].flux_rows = 1;
        coupler->terms[k].flux_row = coupler->rows;
        coupler->rows += coupler->terms[k].flux_rows;
    }
}

eem_status eem_coupler_start(const eem_mesh *mesh, eem_precision precision, bool with_fluxes,
                             eem_coupler *coupler, eem_error *error)
{
    const int worth_threads =
        eem_copy_count(&mesh->symmetry) > 1 ? MIRRORED_CELLS_WORTH_THREADS : CELLS_WORTH_THREADS;
    *coupler = (eem_coupler){.mesh = mesh,
                             .precision = precision,
                             .nodes = malloc((size_t)mesh->count * sizeof *coupler->nodes),
                             .terms = eem_calloc((size_t)mesh->count, sizeof *coupler->terms),
                             .rows = mesh->unknowns,
                             .log_reference = log(reference_distance * fmax(1, mesh->reach)),
                             .symmetric = mesh->boundary->filling != EEM_IN_METAL,
                             .threaded = mesh->count >= worth_threads && !eem_in_parallel()};
    double *lowest = eem_calloc((size_t)eem_conductor_count(mesh->boundary), sizeof *lowest);
    const bool allocated = coupler->nodes && coupler->terms && lowest;
    if (allocated)
        find_terms(coupler, with_fluxes, lowest);
    for (int k = 0; allocated && k < mesh->count; k++)
        eem_nodes_build(eem_tables_rules(mesh->tables), &mesh->cells[k].element,
                        mesh->cells[k].size, precision, !coupler->symmetric, coupler->nodes + k);
    free(lowest);
    return allocated ? EEM_OK : EEM_NO_MEMORY(error);
}

void eem_coupler_free(eem_coupler *coupler)
{
    free(coupler->nodes);
    free(coupler->terms);
    *coupler = (eem_coupler){0};
}

EEM_INLINE void add_rows(const eem_lanes *first, double sign, const eem_lanes *second, int rows,
                         int lanes, eem_lanes *sum)
{
    for (int tile = 0; tile < lanes; tile += EEM_TILE)
        for (int j = 0; j < rows; j++)
#pragma omp simd
            for (int i = tile; i < tile + EEM_TILE; i++)
                sum[j][i] = first[j][i] + sign * second[j][i];
}

EEM_VECTORISED void eem_add_couplings(const eem_coupling *first, double sign,
                                      const eem_coupling *second, eem_wanted wanted,
                                      eem_coupling *sum)
{
    const int *sizes = wanted.sizes;
    if (wanted.logs)
        add_rows(first->logs, sign, second->logs, sizes[1], sizes[0], sum->logs);
    for (int side = 0; side < 2; side++)
        add_rows(first->fluxes[side], sign, second->fluxes[side], sizes[1 - side],
                 wanted.fluxes[side], sum->fluxes[side]);
}

static eem_element reflected(const eem_symmetry *symmetry, const eem_element *element,
                             int reflection)
{
    const bool reverses = eem_parity_sign(EEM_FLIP_X | EEM_FLIP_Y, reflection) < 0;
    return (eem_element){eem_reflect(symmetry->centre, element->anchor, reflection),
                         eem_flip(element->start, reflection), eem_flip(element->chord, reflection),
                         reverses ? conj(element->bend) : element->bend, element->basis};
}

/* Two cells as each sees the other, across a reflection. */
typedef struct {
    const eem_cell *cells[2];
    const eem_nodes *nodes[2];
    eem_element images[2];
    int reflection;
} facing;

static facing face(const eem_coupler *coupler, int test, int source, int reflection)
{
    const eem_mesh *mesh = coupler->mesh;
    return (facing){{mesh->cells + test, mesh->cells + source},
                    {coupler->nodes + test, coupler->nodes + source},
                    {reflected(&mesh->symmetry, &mesh->cells[test].element, reflection),
                     reflected(&mesh->symmetry, &mesh->cells[source].element, reflection)},
                    reflection};
}

static void look_up(eem_tables *tables, const facing *pair, eem_wanted wanted, eem_coupling *out)
{
    for (int side = 0; side < 2; side++) {
        const bool logs = side == 0 && wanted.logs;
        if (!logs && wanted.fluxes[side] == 0)
            continue;
        const eem_cell *own = pair->cells[side], *other = pair->cells[1 - side];
        const eem_block *block = eem_tables_block(tables, &own->element, pair->images + 1 - side,
                                                  eem_cell_contact(own, other, pair->reflection));
        const size_t bytes = (size_t)wanted.sizes[1 - side] * sizeof(eem_lanes);
        if (wanted.fluxes[side] > 0)
            memcpy(out->fluxes[side], block->angles, bytes);
        if (logs) {
            memcpy(out->logs, block->logs, bytes);
            out->logs[0][0] += log(eem_abs(own->element.chord));
        }
    }
}

static void couple_touching(const eem_coupler *coupler, const facing *pair, eem_wanted wanted,
                            eem_coupling *out)
{
    if (!coupler->threaded) {
        look_up(coupler->mesh->tables, pair, wanted, out);
        return;
    }
#pragma omp critical(eem_tables)
    look_up(coupler->mesh->tables, pair, wanted, out);
}

static void couple_near(const eem_coupler *coupler, const facing *pair, eem_wanted wanted,
                        eem_coupling *out)
{
    const eem_element *elements[] = {&pair->cells[0]->element, pair->images + 1};
    eem_near_coupling(eem_tables_rules(coupler->mesh->tables), elements, coupler->precision, wanted,
                      out);
    /* A mirror exchanges the source's left and right. */
    if (eem_parity_sign(EEM_FLIP_X | EEM_FLIP_Y, pair->reflection) < 0)
        for (int i = 0; i < wanted.sizes[0]; i++)
            for (int j = 0; j < wanted.fluxes[1]; j++)
                out->fluxes[1][i][j] *= -1;
}

static double height_of(const eem_symmetry *symmetry, const eem_element *element)
{
    return (cimag(element->anchor) - cimag(symmetry->centre)) + cimag(element->start);
}

/* Returns whether the image in the plane is included: it lies farther off than the source, so a
 * product rule that serves one serves both. */
static bool couple_once(const eem_coupler *coupler, const facing *pair, bool with_image,
                        eem_wanted wanted, eem_coupling *out)
{
    if (eem_cell_contact(pair->cells[0], pair->cells[1], pair->reflection) != EEM_APART) {
        couple_touching(coupler, pair, wanted, out);
        return false;
    }
    const eem_symmetry *symmetry = &coupler->mesh->symmetry;
    const eem_element *test = &pair->cells[0]->element;
    eem_far_pair apart = {
        .nodes = {pair->nodes[0], pair->nodes[1]},
        .offset = eem_element_offset(pair->images + 1, test),
        .flip = eem_flip(eem_xy(1, 1), pair->reflection),
        .imaged = with_image,
        .heights = {height_of(symmetry, test), height_of(symmetry, pair->images + 1)}};
    eem_choose_rules(pair->images, &apart);
    if (apart.rules[0] == EEM_NO_RULE || apart.rules[1] == EEM_NO_RULE) {
        couple_near(coupler, pair, wanted, out);
        return false;
    }
    eem_far_coupling(&apart, wanted, out);
    return with_image;
}

void eem_couple(const eem_coupler *coupler, int test, int source, int reflection, eem_wanted wanted,
                eem_coupling *coupling)
{
    const bool imaged = coupler->mesh->symmetry.imaged;
    const facing pair = face(coupler, test, source, reflection);
    if (couple_once(coupler, &pair, imaged, wanted, coupling))
        return;
    if (imaged) {
        _Alignas(64) eem_coupling image;
        const facing below = face(coupler, test, source, reflection | EEM_FLIP_Y);
        couple_once(coupler, &below, false, wanted, &image);
        eem_add_couplings(coupling, -1, &image, wanted, coupling);
    } else if (wanted.logs) {
        coupling->logs[0][0] -= coupler->log_reference;
    }
}
