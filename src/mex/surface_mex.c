/* s = surface_mex(caller, section, tol, volts): the columns s.x, s.y, s.charge (over eps0), s.field
 * and s.part along the metal, with NaN between edges; the peak s.Emax at s.at, with its relative
 * error s.err; s.sharp, the part at whose corner the field is unbounded, or 0; and s.C, the
 * capacitance over eps0. */
#include "bem/surface.h"
#include "mex/engine.h"

enum { PER_CELL = 12, COLUMNS = 5 };

static bool ends_edge(const eem_cell **cells, int k, int count)
{
    return k + 1 < count && cells[k + 1]->ray->edge != cells[k]->ray->edge;
}

static void pack_samples(const eem_field *field, mxArray *result)
{
    static const char *const names[COLUMNS] = {"x", "y", "charge", "field", "part"};
    const eem_mesh *mesh = &field->solution.mesh;
    const eem_cell **cells = mxCalloc((size_t)mesh->count, sizeof(const eem_cell *));
    const int count = eem_list_metal_cells(mesh, cells);
    size_t rows = 0, row = 0;
    for (int k = 0; k < count; k++)
        rows += (size_t)PER_CELL + ends_edge(cells, k, count);
    double *columns[COLUMNS];
    for (int c = 0; c < COLUMNS; c++)
        columns[c] = eem_gateway_field(result, 0, names[c], rows, 1, 1);
    for (int k = 0; k < count; k++) {
        for (int step = 0; step < PER_CELL + ends_edge(cells, k, count); step++, row++) {
            const double along = fmin(step + 0.5, PER_CELL - 0.5) / PER_CELL;
            const eem_sample sample =
                eem_surface_sample(field, (int)(cells[k] - mesh->cells),
                                   eem_runs_backward(cells[k]) ? 1 - along : along);
            const double values[COLUMNS] = {creal(sample.at), cimag(sample.at), sample.charge,
                                            sample.strength, cells[k]->ray->edge->part + 1};
            for (int c = 0; c < COLUMNS; c++)
                columns[c][row] = step < PER_CELL ? values[c] : NAN;
        }
    }
}

static void pack_peak(const eem_peak *peak, mxArray *result)
{
    double *at = eem_gateway_field(result, 0, "at", 1, 2, 1);
    at[0] = creal(peak->at);
    at[1] = cimag(peak->at);
    *eem_gateway_field(result, 0, "Emax", 1, 1, 1) = peak->strength;
    *eem_gateway_field(result, 0, "err", 1, 1, 1) = peak->err;
    *eem_gateway_field(result, 0, "sharp", 1, 1, 1) = peak->sharp_part + 1;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 4);
    const eem_field *field = eem_gateway_solve_field(prhs + 1, EEM_EMPTY_BOX);
    eem_peak peak;
    eem_error error;
    eem_gateway_check(eem_find_peak(field, &peak, &error), &error);
    const char *fields[] = {"x", "y", "charge", "field", "part", "Emax", "at", "err", "sharp", "C"};
    plhs[0] = mxCreateStructMatrix(1, 1, 10, fields);
    const size_t n = (size_t)field->boundary.signal_count;
    eem_solution_capacitance(&field->solution, eem_gateway_field(plhs[0], 0, "C", n, n, 1));
    pack_samples(field, plhs[0]);
    pack_peak(&peak, plhs[0]);
}
