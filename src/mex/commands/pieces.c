/* p = gateway('pieces', caller, section): the section as the core sees it, with one member for
 * each piece. eem_check.pieces describes the fields. */
#include <math.h>

#include "mex/commands.h"
#include "mex/section_input.h"

void eem_pieces_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 2);
    const eem_section section = eem_gateway_section(prhs[1]);
    eem_error error;
    eem_gateway_check(eem_parts_check(&section, &error), &error);
    const char *fields[] = {"part",  "piece", "conductor", "er",        "tand",
                            "sigma", "mur",   "london",    "roughness", "roughness_under",
                            "huray", "role",  "shape",     "label"};
    plhs[0] = mxCreateStructMatrix(1, section.count, sizeof fields / sizeof *fields, fields);
    for (int k = 0; k < section.count; k++) {
        const eem_part *own = section.parts + k;
        const int part = eem_part_number(&section, k), piece = eem_piece_number(&section, k);
        const int conductor = eem_conductor_of(&section, k);
        const double numbers[] = {part,
                                  piece,
                                  conductor == EEM_INTERFACE ? (double)NAN : conductor + 1,
                                  own->er,
                                  own->tand,
                                  own->sigma,
                                  own->mur,
                                  own->london,
                                  own->roughness,
                                  own->roughness_under};
        for (size_t n = 0; n < sizeof numbers / sizeof *numbers; n++)
            mxSetField(plhs[0], k, fields[n], mxCreateDoubleScalar(numbers[n]));
        mxSetField(plhs[0], k, "huray", eem_gateway_matrix(1, 2, own->huray));
        mxSetField(plhs[0], k, "role", mxCreateString(eem_role_names[own->role]));
        mxSetField(plhs[0], k, "shape",
                   mxDuplicateArray(eem_piece_shape(prhs[1], (size_t)part - 1, (size_t)piece - 1)));
        mxSetField(plhs[0], k, "label", mxCreateString(eem_part_label(&section, k).text));
    }
}
