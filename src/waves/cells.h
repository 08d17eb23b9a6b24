/* The elements' own matrices. A field is stored cell by cell, with `shapes` numbers for each, so
 * that a matrix acts on one cell at a time and materials only weigh the results.
 *
 * Where a mode may leak, the far cells' corners are moved into the complex plane. That changes no
 * field near the line, and makes an outgoing wave decay: a perfectly matched layer. */
#ifndef EEM_WAVES_CELLS_H
#define EEM_WAVES_CELLS_H

#include "waves/grid.h"

/* The integrals of grad a . grad b, of a b, and of grad a . curl b. The plain ones are those before
 * any corner was moved, and so are positive. */
typedef enum { EEM_STIFFNESS, EEM_MASS, EEM_TWIST, EEM_PLAIN_STIFFNESS, EEM_PLAIN_MASS } eem_form;

typedef struct {
    int element, zone;
    eem_complex by_u[2], by_v[2];       /* the derivatives of x and y, if moved */
    const double *plain, *stiffness[2]; /* its real and imaginary parts */
    const double *mass;
    double plain_area, turn; /* factors of the mass and the twist */
    eem_complex area;
} eem_cell;

/* A run of cells with one filling, all moved or none. */
typedef struct {
    int first, count, filling;
    bool moved;
} eem_zone;

typedef struct {
    const eem_grid *grid; /* borrowed */
    eem_cell *cells;
    eem_zone *zones;
    int count, zone_count;
    int shapes, rows;      /* numbers for one cell, and for all */
    int shape[EEM_SHAPES]; /* their places among an element's */
    double mass[EEM_ENTRIES], twist[EEM_ENTRIES];
    double *store;
    double *work;
} eem_cells;

/* No product may have more real columns than `widest`. Free the cells whatever the status. */
eem_status eem_cells_build(const eem_grid *grid, int widest, eem_cells *cells, eem_error *error);
void eem_cells_free(eem_cells *cells);

static inline const eem_element2d *eem_cell_element(const eem_cells *cells, int cell)
{
    return cells->grid->space.elements + cells->cells[cell].element;
}

/* A form times one cell's part of real fields. The result's columns are `ld` apart, and its
 * imaginary part is written only for the stiffness and mass of a moved cell. */
void eem_cell_apply(const eem_cells *cells, int cell, eem_form form, int columns, const double *x,
                    double *real, double *imaginary, int ld);

/* The same for complex fields, each a real column and then an imaginary one. */
void eem_cell_times(const eem_cells *cells, int cell, eem_form form, int fields, const double *x,
                    eem_complex *result);

/* y = a plain form times real fields. */
void eem_cells_apply(const eem_cells *cells, eem_form form, int columns, const double *x,
                     double *y);

#endif
