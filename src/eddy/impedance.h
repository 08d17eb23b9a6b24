/* The series impedance of a section at a few frequencies, on a mesh refined to a tolerance. */
#ifndef EEM_EDDY_IMPEDANCE_H
#define EEM_EDDY_IMPEDANCE_H

#include "metal/panels.h"
#include "metal/samples.h"

typedef struct {
    eem_frequency_range band;
    double tolerance;
    double wall; /* infinite for none */
    bool whole;  /* to solve both halves of a symmetric section, and so keep its panels and field */
} eem_eddy_request;

/* Z = mu0 (resistance + s (outer + inner(s))), each signals by signals. */
typedef struct {
    eem_layout layout;
    eem_panels panels;
    eem_samples samples;
    int unknowns;
    double accuracy; /* of the integrals */
    double *resistance, *outer;
    double complex *inner;   /* a page for each sample */
    double complex *surface; /* if `whole`: the terms of metal/surface_field.h */
    bool whole;
    double err[EEM_MOST_SAMPLES]; /* of R and L there, without samples.err */
} eem_impedance;

/* It borrows the section's points. Free it whatever the status. */
eem_status eem_impedance_solve(const eem_section *section, eem_eddy_request request,
                               eem_impedance *impedance, eem_error *error);
void eem_impedance_free(eem_impedance *impedance);

#endif
