/* The one MEX function: gateway(command, caller, ...). */
#include <string.h>

#include "mex/commands.h"
#include "mex/gateway.h"

#define NAME_AND_FUNCTION(name) {#name, eem_##name##_command},

static const struct {
    const char *name;
    eem_command *run;
} commands[] = {EEM_COMMANDS(NAME_AND_FUNCTION)};

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    char name[32];
    if (nrhs > 0 && mxIsChar(prhs[0]) && mxGetString(prhs[0], name, sizeof name) == 0)
        for (size_t k = 0; k < sizeof commands / sizeof *commands; k++)
            if (strcmp(name, commands[k].name) == 0) {
                commands[k].run(nlhs, plhs, nrhs - 1, prhs + 1);
                return;
            }
    eem_gateway_reject("the gateway takes the name of one of its commands first");
}
