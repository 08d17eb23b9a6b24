/* Products of matrices too small to be worth a call to BLAS. */
#ifndef EEM_ELEMENTS_PRODUCT_H
#define EEM_ELEMENTS_PRODUCT_H

#include <stddef.h>

#include "elements/basis.h"

/* Doubles in an AVX2 register. Sizes are rounded up to this, so arrays must be padded to it. */
enum { EEM_TILE = 4 };

typedef struct {
    const double *first;
    ptrdiff_t row_step, column_step;
} eem_strided;

/* out = a b, where a is `rows` by `depth` and each row of b is an eem_lanes, for the first `lanes`
 * lanes: EEM_DEGREES at most. */
void eem_lanes_product(eem_strided a, const double *b, int rows, int depth, int lanes,
                       eem_lanes *out);

#endif
