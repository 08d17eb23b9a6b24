#include "mex/unpack_electrodes.h"

eem_electrodes eem_unpack_electrodes(const mxArray *array)
{
    static const char *const names[] = {"x", "y", "radius", "conductor"};
    const double *columns[4];
    size_t counts[4];
    if (!mxIsStruct(array) || mxGetNumberOfElements(array) != 1)
        eem_gateway_reject("e must be one struct");
    for (int k = 0; k < 4; k++) {
        columns[k] = eem_gateway_doubles(mxGetField(array, 0, names[k]), names[k], &counts[k]);
        if (counts[k] != counts[0])
            eem_gateway_reject("e.%s has %zu elements, but must have as many as e.x, %zu", names[k],
                               counts[k], counts[0]);
    }
    eem_error error;
    eem_gateway_check(eem_check_electrode_count((double)counts[0], &error), &error);
    const eem_electrodes electrodes = {(int)counts[0], columns[0], columns[1], columns[2],
                                       columns[3]};
    eem_gateway_check(eem_electrodes_check(&electrodes, &error), &error);
    return electrodes;
}
