#include "fields/losses.h"

#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/legendre.h"
#include "base/memory.h"
#include "base/threads.h"
#include "fields/crowding.h"

static void add_squares(const eem_element *element, double t, double weight, eem_lanes *gram)
{
    const double power = element->basis->power;
    double densities[EEM_DEGREES];
    eem_legendre(EEM_DEGREES, t, densities);
    weight /= power * eem_abs(eem_element_velocity(element, pow(t, power)));
    for (int j = 0; j < EEM_DEGREES; j++)
        for (int i = 0; i < EEM_DEGREES; i++)
            gram[j][i] += weight * densities[i] * densities[j];
}

/* The integrals of products of densities along an element. At a corner the integrand is
 * t^(1 - power) times a polynomial: graded panels, then the leading term in closed form. */
static void find_gram(const eem_rules *rules, const eem_element *element,
                      eem_lanes gram[EEM_DEGREES])
{
    const double power = element->basis->power;
    /* Quartering 14 times leaves t below 4e-9; only the first 3 panels need the finer rule. */
    enum { GRADED_PANELS = 14, FINE_PANELS = 3 };
    const int panels = power == 1 ? 1 : GRADED_PANELS;
    memset(gram, 0, EEM_DEGREES * sizeof *gram);
    double high = 1;
    for (int panel = 0; panel < panels; panel++) {
        const double low = power == 1 ? 0 : high / 4;
        for (int k = eem_rule_start(panel < FINE_PANELS);
             k < eem_rule_start((panel < FINE_PANELS) + 1); k++) {
            const double t = low + (high - low) * rules->nodes[k];
            add_squares(element, t, (high - low) * rules->weights[k] * pow(t, 1 - power), gram);
        }
        high = low;
    }
    if (high > 0)
        add_squares(element, 0, pow(high, 2 - power) / (2 - power), gram);
}

/* The surface current is the charge in vacuum. `currents` gets it for 1 A in each signal, as a
 * row of signals for each unknown. */
static eem_status find_currents(const eem_solution *solution, double *currents, double *factor,
                                eem_error *error)
{
    const int signals = solution->charges.signals, n = solution->charges.unknowns;
    for (int k = 0; k < n; k++)
        for (int signal = 0; signal < signals; signal++)
            currents[signal + k * signals] = solution->charges.duals[k + signal * n];
    eem_solution_capacitance(solution, factor);
    const eem_status status = eem_cholesky(signals, factor, signals, error);
    if (status == EEM_OK) {
        eem_lower_solve('N', signals, n, factor, signals, currents, signals);
        eem_lower_solve('T', signals, n, factor, signals, currents, signals);
    }
    return status;
}

static eem_status find_skin(const eem_solution *solution, const double *currents,
                            const eem_losses *losses, eem_error *error)
{
    const eem_mesh *mesh = &solution->mesh;
    const int signals = solution->charges.signals;
    const size_t row = (size_t)signals, page = row * row, few = EEM_DEGREES * row;
    double *own = eem_calloc(2 * few, sizeof *own);
    if (!own)
        return EEM_NO_MEMORY(error);
    double *weighted = own + few;
    eem_status status = EEM_OK;
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count && status == EEM_OK;
         cell++) {
        const eem_edge *edge = cell->ray->edge;
        double *sum = losses->skin + page * (size_t)edge->part;
        if (cell->ray->edge->right != EEM_IN_METAL || cell->element.basis->power >= 2) {
            for (size_t k = 0; k < page; k++)
                sum[k] = INFINITY;
            continue;
        }
        eem_lanes gram[EEM_DEGREES];
        find_gram(eem_tables_rules(mesh->tables), &cell->element, gram);
        for (int j = 0; j < cell->size; j++)
            memcpy(own + row * (size_t)j, currents + row * (size_t)eem_unknown(cell, j),
                   row * sizeof *own);
        eem_multiply('N', 'N', signals, cell->size, cell->size, 1 / mesh->boundary->outlines.scale,
                     own, signals, gram[0], EEM_LANES, 0, weighted, signals);
        eem_multiply('N', 'T', signals, signals, cell->size, 1, weighted, signals, own, signals, 1,
                     sum, signals);
        if (eem_is_underside(mesh->boundary->outlines.section.parts + edge->part, &edge->curve))
            eem_multiply('N', 'T', signals, signals, cell->size, 1, weighted, signals, own, signals,
                         1, losses->skin_under + page * (size_t)edge->part, signals);
        status = eem_poll(error);
    }
    free(own);
    return status;
}

/* The permittivity on one side of a cell (+1 left, -1 right) enters a signal's free charge
 * directly, and an interface's equation through jump / mean, whose effect the dual solution gives.
 */
static void add_derivative(const eem_solution *solution, const eem_cell *cell, int side,
                           double *page)
{
    const eem_charges *found = &solution->charges;
    const int signals = found->signals, n = found->unknowns, conductor = cell->ray->edge->conductor;
    const int floating = solution->mesh.boundary->floating_count;
    for (int j = 0; j < signals && conductor >= 0; j++) {
        const double gained =
            found->charges[cell->first + j * n] / 2 + side * found->fluxes[cell->first + j * n];
        if (conductor < signals)
            page[conductor + j * signals] += gained;
        /* By reciprocity, charge on floating metal counts as much as its potential. */
        for (int i = 0; i < signals && conductor >= signals; i++)
            page[i + j * signals] +=
                found->floating_potential[conductor - signals + i * floating] * gained;
    }
    if (conductor != EEM_INTERFACE)
        return;
    const eem_materials sides = eem_cell_materials(&solution->mesh, cell);
    const double rate = (side - sides.jump / (2 * sides.mean)) / sides.mean;
    for (int degree = 0; degree < cell->size; degree++) {
        const int k = eem_unknown(cell, degree);
        for (int j = 0; j < signals; j++)
            for (int i = 0; i < signals; i++)
                page[i + j * signals] -= rate * found->duals[k + i * n] * found->fluxes[k + j * n];
    }
}

static void find_derivatives(const eem_solution *solution, double *pages)
{
    const eem_mesh *mesh = &solution->mesh;
    const eem_boundary *boundary = mesh->boundary;
    const size_t signals = (size_t)boundary->signal_count, size = signals * signals;
    if (boundary->filling >= 0) {
        double *page = pages + size * (size_t)boundary->filling;
        eem_solution_capacitance(solution, page);
        for (size_t k = 0; k < size; k++)
            page[k] /= eem_permittivity(boundary, boundary->filling);
    }
    if (boundary->filling != EEM_IN_METAL)
        return;
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++) {
        if (cell->ray->left >= 0)
            add_derivative(solution, cell, 1, pages + size * (size_t)cell->ray->left);
        if (cell->ray->right >= 0)
            add_derivative(solution, cell, -1, pages + size * (size_t)cell->ray->right);
    }
    for (double *page = pages; page < pages + size * (size_t)boundary->outlines.section.count;
         page += size)
        for (size_t j = 0; j < signals; j++)
            for (size_t i = 0; i < j; i++)
                page[i + j * signals] = page[j + i * signals] =
                    (page[i + j * signals] + page[j + i * signals]) / 2;
}

static void measure_parts(const eem_boundary *metal, const eem_losses *losses)
{
    const eem_outlines *outlines = &metal->outlines;
    for (int k = 0; k < outlines->section.count; k++) {
        const eem_box *box = &outlines->parts[k].box;
        const bool endless =
            fmax(fmax(-box->left, box->right), fmax(-box->bottom, box->top)) >= EEM_FRAME;
        const bool shield = outlines->section.parts[k].role == EEM_SHIELD;
        losses->area[k] = shield || (endless && outlines->parts[k].closed)
                              ? INFINITY
                              : fmax(0, metal->areas[k]) * outlines->scale * outlines->scale;
    }
    for (const eem_edge *edge = metal->edges; edge < metal->edges + metal->edge_count; edge++) {
        const bool endless =
            metal->vertices[edge->from].endless || metal->vertices[edge->to].endless;
        const int faces = edge->right == EEM_IN_METAL ? 1 : 2;
        losses->perimeter[edge->part] +=
            endless ? INFINITY : faces * eem_curve_length(&edge->curve) * outlines->scale;
    }
}

eem_status eem_find_losses(const eem_line *line, const double *solid, const eem_losses *losses,
                           eem_error *error)
{
    const eem_solution *metal = eem_line_currents(line);
    measure_parts(metal->mesh.boundary, losses);
    find_derivatives(&line->filled, losses->dc_by_er);

    const size_t signals = (size_t)metal->charges.signals;
    double *factor = eem_calloc(signals * (signals + (size_t)metal->mesh.unknowns), sizeof *factor);
    if (!factor)
        return EEM_NO_MEMORY(error);
    double *currents = factor + signals * signals;
    /* Once woken, the BLAS's threads spin for milliseconds, in the way of the next solve's. */
    const int held = metal->mesh.unknowns < EEM_ORDER_WORTH_BLAS_THREADS ? eem_blas_hold() : 1;
    eem_status status = find_currents(metal, currents, factor, error);
    if (status == EEM_OK)
        status = find_skin(metal, currents, losses, error);
    if (status == EEM_OK)
        status = eem_find_crowding(metal, currents, solid, losses->crowding, error);
    eem_blas_release(held);
    free(factor);
    return status;
}
