/* A few real fields that serve a whole band of frequencies, and the forms among them zone by zone,
 * from which the small problem for any wavenumber and permittivities is a weighted sum. */
#ifndef EEM_WAVES_BASIS_H
#define EEM_WAVES_BASIS_H

#include "waves/cells.h"

/* Potentials are constant on each conductor; streams are free there. */
typedef enum { EEM_POTENTIALS, EEM_STREAMS } eem_family;

/* The fixed fields come first: for potentials, the static field in vacuum of one volt on each
 * conductor, and for streams a constant in each closed region. The others are orthonormal in the
 * plain stiffness, and such potentials are zero on all metal. */
typedef struct {
    double *fields;
    int fixed, count;
} eem_span;

typedef struct {
    eem_zmatrix stiffness[2], mass[2]; /* for each family */
    eem_zmatrix twist;                 /* potentials by streams */
} eem_projection;

typedef struct {
    const eem_cells *cells; /* borrowed */
    eem_span span[2];
    int most;              /* fields in a family */
    eem_projection *zones; /* of which the leading blocks are in use */
    double *means;         /* for each constant: a field's product with this is its mean there */
    double *work, *small;
    int widest;
    eem_scratch scratch;
} eem_wave_basis;

/* It has the constants, and no potentials yet. At most `widest` fields may be added at once. Free
 * the basis whatever the status. */
eem_status eem_wave_basis_start(const eem_cells *cells, int most, int widest, eem_wave_basis *basis,
                                eem_error *error);
void eem_wave_basis_free(eem_wave_basis *basis);

void eem_wave_basis_fix(eem_wave_basis *basis, eem_family family, int count, const double *fields);

/* Adds what is new in the fields, as far as there is room, and spoils them. */
eem_status eem_wave_basis_extend(eem_wave_basis *basis, eem_family family, int count,
                                 double *fields, eem_error *error);

/* Takes each closed region's mean out of streams. */
void eem_remove_means(const eem_wave_basis *basis, int count, double *fields);

/* The fields with these coefficients, each a real column and then an imaginary one. */
void eem_wave_basis_expand(const eem_wave_basis *basis, eem_family family, eem_zmatrix coefficients,
                           double *fields);

#endif
