/* What the gateway can be asked. Command NAME is in commands/NAME.c, whose head gives its call. */
#ifndef EEM_MEX_COMMANDS_H
#define EEM_MEX_COMMANDS_H

#include "mex.h"

/* clang-format off */
#define EEM_COMMANDS(X) \
    X(charges) \
    X(current) \
    X(cutoff) \
    X(eddy) \
    X(electrodes) \
    X(field) \
    X(hermitian) \
    X(losses) \
    X(matrix) \
    X(mode_field) \
    X(outline) \
    X(peak) \
    X(pieces) \
    X(rectcoax) \
    X(solve) \
    X(surface) \
    X(surface_field) \
    X(waves)
/* clang-format on */

/* The arguments are those after the command's name. */
typedef void eem_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]);

#define EEM_DECLARE_COMMAND(name) eem_command eem_##name##_command;
EEM_COMMANDS(EEM_DECLARE_COMMAND)

#endif
