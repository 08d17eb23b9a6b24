/* A line's own modes over a band of frequencies, with perfect metal and complex permittivity.
 * Floating metal counts as signals, and all grounds are taken to be joined all along the line. */
#ifndef EEM_WAVES_BAND_H
#define EEM_WAVES_BAND_H

#include "waves/circuit.h"
#include "waves/surface.h"

enum { EEM_MAX_WAVE_CONDUCTORS = 32, EEM_MAX_WAVE_LEVEL = 9 };

/* The frequencies rise, in steps small enough to follow a mode once it disperses. The first is
 * static. Lengths are the user's. */
typedef struct {
    int count;
    const double *k;                /* wavenumbers in vacuum; 0 leaves out dispersion */
    const eem_complex *er;          /* for each part, then for each frequency */
    const eem_complex *depth;       /* likewise, EEM_DEPTHS for each part: see waves/surface.h */
    double least_eeff;              /* of the static line, or 0 where a mode is known to leak */
    int level;                      /* see waves/grid.h */
    const eem_surface_field *field; /* or NULL, for which the depths stand in */
} eem_band_request;

/* The matrices have a block of columns for each frequency. */
typedef struct {
    eem_wave_circuit circuit;
    eem_surface_integrals metal;
    double *doubt; /* the relative error left at each frequency by iterations that did not end */
    bool *bound;   /* whether no mode leaks there */
    bool absorbs;
    double room;       /* how many times as far out as the finite parts an open line's box stands */
    double fence;      /* how far from the middle the plates were joined, or 0: see waves/grid.c */
    double plate_eeff; /* of the wave between them */
    int triangles, fields, steps;
    eem_scratch scratch;
} eem_band;

/* EEM_TOO_LARGE past a limit. Free the band whatever the status. */
eem_status eem_band_solve(const eem_boundary *boundary, const eem_band_request *request,
                          eem_band *band, eem_error *error);
void eem_band_free(eem_band *band);

#endif
