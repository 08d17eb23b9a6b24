/* Whether every signal and floating conductor is clear of all other metal. Internal to the geometry
 * code. */
#ifndef EEM_GEOMETRY_CONTACT_H
#define EEM_GEOMETRY_CONTACT_H

#include "geometry/arrangement.h"

eem_status eem_check_contacts(const eem_outlines *outlines, const eem_arrangement *arrangement,
                              eem_error *error);

#endif
