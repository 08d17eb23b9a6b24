#ifndef EEM_MEX_UNPACK_ELECTRODES_H
#define EEM_MEX_UNPACK_ELECTRODES_H

#include "classic/electrodes.h"
#include "mex/gateway.h"

/* Borrows and checks the columns x, y, radius and conductor of a struct. */
eem_electrodes eem_unpack_electrodes(const mxArray *array);

#endif
