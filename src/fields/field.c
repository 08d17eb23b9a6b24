#include "fields/field.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* Scaled sizes. The mesh made for the capacitance serves points this near. */
static const double near_window = 16;

/* How far endless edges must go, in coarse steps so that similar windows share a solution. */
static double reach_for(const eem_outlines *outlines, eem_box window, double tolerance)
{
    if (window.left > window.right)
        return 0;
    const double distance = fmax(cabs(eem_to_scaled(outlines, eem_xy(window.left, window.bottom))),
                                 cabs(eem_to_scaled(outlines, eem_xy(window.right, window.top))));
    const double steps = ceil(log(distance) / log(near_window));
    return distance > near_window ? pow(near_window, steps) / sqrt(tolerance) : 0;
}

static void forget_solution(eem_field *field)
{
    free(field->sources);
    field->sources = NULL;
    field->refined = false;
    eem_solution_free(&field->solution);
    eem_boundary_free(&field->boundary);
    eem_section_free(&field->section);
}

static eem_status build_sources(eem_field *field, eem_error *error)
{
    const eem_mesh *mesh = &field->solution.mesh;
    const eem_rules *rules = eem_tables_rules(field->tables);
    /* Quadrature gets a hundredth of the tolerance, and no less than rounding. */
    const double share = 0.01, rounding = 1e-16;
    const double precision =
        fmax(rounding, share * field->request.tolerance / (mesh->narrowness * mesh->contrast));
    free(field->sources);
    field->sources = eem_calloc((size_t)mesh->count, sizeof *field->sources);
    if (!field->sources)
        return EEM_NO_MEMORY(error);
    for (int k = 0; k < mesh->count; k++) {
        const eem_cell *cell = mesh->cells + k;
        eem_nodes_build(rules, &cell->element, cell->size,
                        (eem_precision){precision, sqrt(precision)}, false,
                        &field->sources[k].nodes);
        eem_bend_integrals(rules, &cell->element, &field->sources[k].bend_integrals);
    }
    return EEM_OK;
}

static eem_status solve(const eem_section *section, double tolerance, eem_box window,
                        eem_field *field, eem_error *error)
{
    forget_solution(field);
    eem_status status = eem_tables_prepare(&field->tables, error);
    if (status == EEM_OK)
        status = eem_section_copy(section, &field->section, error);
    if (status == EEM_OK)
        status = eem_boundary_build(&field->section, EEM_WITH_DIELECTRICS, &field->boundary, error);
    if (status != EEM_OK)
        return status;
    field->request =
        (eem_request){.tolerance = tolerance,
                      .pointwise = true,
                      .reach = reach_for(&field->boundary.outlines, window, tolerance)};
    status = eem_solve_boundary(&field->boundary, field->tables, field->request, &field->solution,
                                error);
    return status == EEM_OK ? build_sources(field, error) : status;
}

static void charge_source(const eem_charges *charges, const double *volts, const eem_cell *cell,
                          eem_source *source)
{
    memset(source->node_charges, 0, sizeof source->node_charges);
    for (int j = 0; j < cell->size; j++) {
        double charge = 0;
        for (int signal = 0; signal < charges->signals; signal++)
            charge +=
                volts[signal] * charges->charges[eem_unknown(cell, j) + signal * charges->unknowns];
        source->charges[j] = charge;
        for (int node = 0; node < EEM_ALL_NODES; node++)
            source->node_charges[node] += charge * cell->element.basis->charge_weights[node][j];
    }
}

static void charge_sources(eem_field *field)
{
    const eem_charges *charges = &field->solution.charges;
    field->far_potential = 0;
    for (int signal = 0; signal < charges->signals; signal++)
        field->far_potential += field->volts[signal] * charges->far_potential[signal];
    const int floating = field->boundary.floating_count;
    for (int k = 0; k < floating; k++) {
        double *own = field->volts + charges->signals + k;
        *own = 0;
        for (int signal = 0; signal < charges->signals; signal++)
            *own += field->volts[signal] * charges->floating_potential[k + signal * floating];
    }
    for (int k = 0; k < field->solution.mesh.count; k++)
        charge_source(charges, field->volts, field->solution.mesh.cells + k, field->sources + k);
}

eem_status eem_field_solve(const eem_section *section, double tolerance, eem_box window,
                           const double *volts, eem_field *field, eem_error *error)
{
    const bool solved =
        field->sources && !field->refined && field->request.tolerance == tolerance &&
        eem_sections_equal(section, &field->section) &&
        field->request.reach == reach_for(&field->boundary.outlines, window, tolerance);
    const eem_status status = solved ? EEM_OK : solve(section, tolerance, window, field, error);
    if (status == EEM_OK) {
        memcpy(field->volts, volts, (size_t)field->boundary.signal_count * sizeof *volts);
        charge_sources(field);
    }
    return status;
}

eem_status eem_field_refine(eem_field *field, const eem_estimate *estimate, double goal,
                            eem_error *error)
{
    field->refined = true;
    eem_status status = eem_solution_refine(&field->solution, estimate, goal, error);
    if (status == EEM_OK)
        status = build_sources(field, error);
    if (status == EEM_OK)
        charge_sources(field);
    return status;
}

void eem_field_free(eem_field *field)
{
    forget_solution(field);
    eem_tables_free(field->tables);
    field->tables = NULL;
}
