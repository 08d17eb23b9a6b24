#include "mex/gateway.h"

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char caller[64] = "eem";

#ifdef HAVE_OCTAVE
/* From liboctave's quit.h, which later releases of Octave show to C++ only. */
extern volatile sig_atomic_t octave_interrupt_state;

static bool interrupt_pending(void)
{
    return octave_interrupt_state > 0;
}
#else
static bool interrupt_pending(void)
{
    return false; /* MATLAB has no documented way to ask */
}
#endif

static const char *identifier(eem_status status)
{
    switch (status) {
    case EEM_BAD_GEOMETRY:
        return "eem:geometry";
    case EEM_TOO_LARGE:
        return "eem:tooLarge";
    case EEM_SINGULAR:
        return "eem:singular";
    case EEM_INTERRUPTED:
        return "eem:interrupted";
    default:
        return "eem:argument";
    }
}

/* Through error(), since Octave's mexErrMsgIdAndTxt would put the gateway's own name first. */
static _Noreturn void raise_error(eem_status status, const char *message)
{
    mxArray *arguments[] = {mxCreateString(identifier(status)), mxCreateString("%s: %s"),
                            mxCreateString(caller), mxCreateString(message)};
    mexCallMATLAB(0, NULL, 4, arguments, "error");
    mexErrMsgIdAndTxt(identifier(status), "%s", message);
    abort(); /* not reached */
}

void eem_gateway_open(int nrhs, const mxArray *prhs[], int expected)
{
    if (nrhs != expected || !mxIsChar(prhs[0]) || mxGetString(prhs[0], caller, sizeof caller) != 0)
        eem_gateway_reject("this command takes the caller's name and %d more arguments",
                           expected - 1);
    eem_set_interrupt_test(interrupt_pending);
}

void eem_gateway_check(eem_status status, const eem_error *error)
{
    if (status != EEM_OK)
        raise_error(status, error->message);
}

void eem_gateway_reject(const char *format, ...)
{
    char message[EEM_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    raise_error(EEM_BAD_ARGUMENT, message);
}

const double *eem_gateway_doubles(const mxArray *array, const char *name, size_t *count)
{
    if (!array || !mxIsDouble(array) || mxIsComplex(array) || mxIsSparse(array))
        eem_gateway_reject("%s must hold real numbers of class double", name);
    *count = mxGetNumberOfElements(array);
    return mxGetPr(array);
}

double eem_gateway_scalar(const mxArray *array, const char *name)
{
    size_t count = 0;
    const double *value = eem_gateway_doubles(array, name, &count);
    if (count != 1)
        eem_gateway_reject("%s must be one number, not %zu", name, count);
    return *value;
}

mxArray *eem_gateway_matrix(size_t rows, size_t columns, const double *values)
{
    mxArray *array = mxCreateDoubleMatrix((mwSize)rows, (mwSize)columns, mxREAL);
    if (rows > 0 && columns > 0)
        memcpy(mxGetPr(array), values, rows * columns * sizeof *values);
    return array;
}
