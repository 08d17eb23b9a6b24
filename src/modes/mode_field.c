#include "modes/mode_field.h"

#include <float.h>
#include <stdlib.h>

#include "base/memory.h"

static const double tip_margin = 1e-9;   /* a cusp's map is singular at the tip itself */
static const double least_slack = 1e-13; /* the mesh's smallest side */
enum { MOST_CELLS_A_SIDE = 1000 };       /* keeps the search grid to 8 MB */

/* The points, chained cell by cell over the box of the mesh. */
typedef struct {
    eem_box box;
    int side;
    size_t *head, *next; /* a point's index plus 1; 0 ends a chain */
} grid;

void eem_patch_store(const eem_patch *patch, double *numbers)
{
    for (int k = 0; k < 3; k++) {
        numbers[k] = creal(patch->corner[k]);
        numbers[3 + k] = cimag(patch->corner[k]);
        numbers[6 + k] = patch->sweep[k];
    }
}

static eem_patch load_patch(const eem_mode_field *field, size_t index)
{
    const double *numbers = field->patches + index * EEM_PATCH_NUMBERS;
    eem_patch patch;
    for (int k = 0; k < 3; k++) {
        patch.corner[k] = eem_xy(numbers[k], numbers[3 + k]);
        patch.sweep[k] = numbers[6 + k];
    }
    return patch;
}

static const eem_box empty_box = {INFINITY, -INFINITY, INFINITY, -INFINITY};

static eem_box widened(eem_box box, const eem_patch *patch, double slack)
{
    const double margin = slack + eem_patch_bulge(patch);
    for (int k = 0; k < 3; k++) {
        const double x = creal(patch->corner[k]), y = cimag(patch->corner[k]);
        box = (eem_box){fmin(box.left, x - margin), fmax(box.right, x + margin),
                        fmin(box.bottom, y - margin), fmax(box.top, y + margin)};
    }
    return box;
}

static int cell(const grid *cells, double at, double low, double high)
{
    return (int)fmin(fmax((at - low) / (high - low) * cells->side, 0), cells->side - 1);
}

static int column_of(const grid *cells, double x)
{
    return cell(cells, x, cells->box.left, cells->box.right);
}

static int row_of(const grid *cells, double y)
{
    return cell(cells, y, cells->box.bottom, cells->box.top);
}

static eem_point scaled(const eem_mode_field *field, const eem_mode_points *points, size_t i)
{
    return (eem_xy(points->x[i], points->y[i]) - field->origin) / field->scale;
}

static void evaluate(const eem_mode_field *field, size_t index, const eem_patch *patch,
                     eem_point uv, const eem_mode_points *points, size_t i)
{
    const double *coefficients = field->coefficients + index * EEM_SHAPES;
    eem_sample shapes[EEM_SHAPES], sum = {0};
    uv = eem_pulled_inside(uv, tip_margin);
    eem_triangle_basis(uv, shapes);
    for (int s = 0; s < EEM_SHAPES; s++) {
        sum.value += coefficients[s] * shapes[s].value;
        sum.slope += coefficients[s] * shapes[s].slope;
    }
    const eem_mapped map = eem_patch_map(patch, uv);
    const double weight = field->weights ? field->weights[index] : 1;
    const eem_point gradient = eem_plane_gradient(&map, sum.slope) * (weight / field->scale);
    points->value[i] = sum.value;
    points->dx[i] = creal(gradient);
    points->dy[i] = cimag(gradient);
    points->inside[i] = true;
}

static void visit_patch(const eem_mode_field *field, size_t index, const grid *cells, double slack,
                        const eem_mode_points *points)
{
    const eem_patch patch = load_patch(field, index);
    const eem_box box = widened(empty_box, &patch, slack);
    const int left = column_of(cells, box.left), right = column_of(cells, box.right),
              top = row_of(cells, box.top);
    for (int row = row_of(cells, box.bottom); row <= top; row++) {
        for (int c = row * cells->side + left; c <= row * cells->side + right; c++) {
            for (size_t link = cells->head[c]; link > 0; link = cells->next[link - 1]) {
                const eem_point z = scaled(field, points, link - 1);
                eem_point uv = 0;
                if (!points->inside[link - 1] && eem_box_holds(&box, z) &&
                    eem_patch_find(&patch, z, slack, &uv))
                    evaluate(field, index, &patch, uv, points, link - 1);
            }
        }
    }
}

eem_status eem_mode_field_at(const eem_mode_field *field, const eem_mode_points *points,
                             eem_error *error)
{
    /* A point meant to be on the metal's surface may miss it by the rounding of its coordinates. */
    const double slack = least_slack + 4 * DBL_EPSILON * cabs(field->origin) / field->scale;
    grid cells = {.box = empty_box,
                  .side = 1 + (int)fmin(sqrt((double)points->count), MOST_CELLS_A_SIDE)};
    for (size_t index = 0; index < field->count; index++) {
        const eem_patch patch = load_patch(field, index);
        cells.box = widened(cells.box, &patch, slack);
    }
    const size_t cell_count = (size_t)cells.side * (size_t)cells.side;
    cells.head = eem_calloc(cell_count + points->count, sizeof *cells.head);
    if (!cells.head)
        return EEM_NO_MEMORY(error);
    cells.next = cells.head + cell_count;
    for (size_t i = 0; i < points->count; i++) {
        const eem_point z = scaled(field, points, i);
        if (!eem_box_holds(&cells.box, z))
            continue;
        size_t *head =
            cells.head + row_of(&cells, cimag(z)) * cells.side + column_of(&cells, creal(z));
        cells.next[i] = *head;
        *head = i + 1;
    }
    for (size_t index = 0; index < field->count && !eem_interrupted(); index++)
        visit_patch(field, index, &cells, slack, points);
    free(cells.head);
    return eem_poll(error);
}
