/* Curves that follow each other, end to end. */
#ifndef EEM_GEOMETRY_CHAIN_H
#define EEM_GEOMETRY_CHAIN_H

#include "geometry/curve.h"

eem_box eem_chain_box(const eem_curve *curves, int count, double margin);
void eem_chain_reverse(eem_curve *curves, int count);

/* How often closed chains turn counter-clockwise round `z`. */
int eem_chain_winding(const eem_curve *curves, int count, eem_point z);

/* The area between a curve and the point `apex`; positive if the curve turns counter-clockwise. */
double eem_swept_area(const eem_curve *curve, eem_point apex);

/* Whether two closed chains cross or touch, and where. */
bool eem_chains_meet(const eem_curve *a, int a_count, const eem_curve *b, int b_count, double snap,
                     eem_point *where);

#endif
