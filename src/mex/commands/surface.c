/* s = gateway('surface', caller, section, tol, volts): the columns s.x, s.y, s.charge (over eps0)
 * and s.strip (1 if both faces are bare) along the metal, with the field to the left and NaN
 * between edges. */
#include "fields/surface.h"
#include "mex/commands.h"
#include "mex/engine.h"

enum { PER_CELL = 12, COLUMNS = 4 };

static bool ends_edge(const eem_cell **cells, int k, int count)
{
    return k + 1 < count && cells[k + 1]->ray->edge != cells[k]->ray->edge;
}

static mxArray *pack_samples(const eem_field *field)
{
    const char *names[COLUMNS] = {"x", "y", "charge", "strip"};
    mxArray *result = mxCreateStructMatrix(1, 1, COLUMNS, names);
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
                                            cells[k]->ray->edge->right != EEM_IN_METAL};
            for (int c = 0; c < COLUMNS; c++)
                columns[c][row] = step < PER_CELL ? values[c] : NAN;
        }
    }
    return result;
}

void eem_surface_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 4);
    plhs[0] = pack_samples(eem_gateway_solve_field(prhs + 1, EEM_EMPTY_BOX));
}
