#include "statics/line.h"

static bool is_uniform(const eem_line *line)
{
    return line->boundary.filling != EEM_IN_METAL;
}

eem_status eem_line_solve(const eem_section *section, eem_tables *tables, eem_request request,
                          eem_line *line, eem_error *error)
{
    *line = (eem_line){0};
    eem_status status = eem_boundary_build(section, EEM_WITH_DIELECTRICS, &line->boundary, error);
    if (status == EEM_OK)
        status = eem_solve_boundary(&line->boundary, tables, request, &line->filled, error);
    if (status != EEM_OK || is_uniform(line))
        return status;
    status = eem_boundary_build(section, EEM_METAL_ONLY, &line->metal, error);
    if (status == EEM_OK)
        status = eem_solve_boundary(&line->metal, tables, request, &line->empty, error);
    return status;
}

void eem_line_free(eem_line *line)
{
    eem_solution_free(&line->filled);
    eem_solution_free(&line->empty);
    eem_boundary_free(&line->boundary);
    eem_boundary_free(&line->metal);
}

const eem_solution *eem_line_currents(const eem_line *line)
{
    return is_uniform(line) ? &line->filled : &line->empty;
}

void eem_line_report(const eem_line *line, eem_line_result *result)
{
    const eem_solution *currents = eem_line_currents(line);
    const double er = eem_permittivity(currents->mesh.boundary, currents->mesh.boundary->filling);
    const int signals = line->boundary.signal_count;
    eem_solution_capacitance(&line->filled, result->capacitance);
    eem_solution_capacitance(currents, result->vacuum_capacitance);
    for (int k = 0; k < signals * signals; k++)
        result->vacuum_capacitance[k] /= er;
    result->err = fmax(line->filled.err, currents->err);
    result->unknowns = line->filled.mesh.unknowns > currents->mesh.unknowns
                           ? line->filled.mesh.unknowns
                           : currents->mesh.unknowns;
}
