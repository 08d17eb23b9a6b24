#include "mex/gateway.h"

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/symbols.h"

static char caller[64] = "eem";

#ifdef HAVE_OCTAVE
_Static_assert(sizeof(eem_lapack_int) == OCTAVE_SIZEOF_F77_INT_TYPE,
               "the core must pass LAPACK the integers that Octave does");
#endif

/* Octave's count of Ctrl-C presses (liboctave's quit.h). It is looked up, not linked, because from
 * Octave 10 a MEX file links to liboctmex alone. MATLAB has no documented counterpart. */
static const volatile sig_atomic_t *interrupts;

static bool interrupt_pending(void)
{
    return *interrupts > 0;
}

static void connect_interrupts(void)
{
    static bool searched;
    if (searched)
        return;
    searched = true;
    interrupts = eem_find_symbol("octave_interrupt_state");
    if (interrupts)
        eem_set_interrupt_test(interrupt_pending);
}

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
    connect_interrupts();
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
