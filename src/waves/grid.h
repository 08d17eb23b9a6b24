/* The mesh for a line's modes at one level of fineness. Each level has a higher degree, smaller
 * triangles at the corners and a larger box than the last, so that two levels' results differ by
 * more than the finer one's error. */
#ifndef EEM_WAVES_GRID_H
#define EEM_WAVES_GRID_H

#include "fem/space.h"
#include "waves/enclosure.h"

enum { EEM_MAX_WAVE_TRIANGLES = 12000 };

typedef struct {
    int level;             /* from 1 */
    double k;              /* the highest wavenumber in vacuum, per unit of the user's length */
    const eem_complex *er; /* of each part, there */
    double least_eeff;     /* of the static line */
    bool lossy_metal;
} eem_grid_request;

typedef struct {
    eem_reference reference;
    eem_enclosure enclosure;
    const eem_boundary *boundary; /* the enclosure's if the line is open */
    eem_space space;
    int degree, regions;
    eem_square core; /* round the finite parts */
    bool open;
    eem_plates plates;
    bool fenced;  /* the box stands close, and joins the plates as vias would */
    bool absorbs; /* a mode may leak, so the far field must take up what it sends out */
} eem_grid;

/* The grid borrows the boundary. Free it whatever the status. */
eem_status eem_grid_build(const eem_boundary *boundary, const eem_grid_request *request,
                          eem_grid *grid, eem_error *error);
void eem_grid_free(eem_grid *grid);

#endif
