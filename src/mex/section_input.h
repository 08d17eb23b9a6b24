/* From the host's struct array of parts to the core's section. */
#ifndef EEM_MEX_SECTION_INPUT_H
#define EEM_MEX_SECTION_INPUT_H

#include "geometry/section.h"
#include "mex/gateway.h"

/* The parts live until the gateway returns, and borrow from `array`. */
eem_status eem_read_section(const mxArray *array, eem_section *section, eem_error *error);

/* The same, raising the error. */
eem_section eem_gateway_section(const mxArray *array);

/* The host's shape of one piece of a part that has been read; both count from 0. */
const mxArray *eem_piece_shape(const mxArray *section, size_t part, size_t piece);

/* A part's role as the host spells it, by eem_role. */
extern const char *const eem_role_names[];

#endif
