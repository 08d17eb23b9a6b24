#include "geometry/chain.h"

eem_box eem_chain_box(const eem_curve *curves, int count, double margin)
{
    eem_box all = EEM_EMPTY_BOX;
    for (int k = 0; k < count; k++)
        all = eem_box_union(all, eem_curve_box(curves + k, margin));
    return all;
}

void eem_chain_reverse(eem_curve *curves, int count)
{
    for (int low = 0, high = count - 1; low <= high; low++, high--) {
        const eem_curve first = curves[low];
        curves[low] = eem_curve_reversed(curves + high);
        curves[high] = eem_curve_reversed(&first);
    }
}

int eem_chain_winding(const eem_curve *curves, int count, eem_point z)
{
    int winding = 0;
    for (int k = 0; k < count; k++)
        winding += eem_curve_winding(curves + k, z);
    return winding;
}

double eem_swept_area(const eem_curve *curve, eem_point apex)
{
    const double bulge =
        curve->radius > 0 ? curve->radius * curve->radius * (curve->sweep - sin(curve->sweep)) : 0;
    return (eem_cross(curve->from - apex, curve->to - apex) + bulge) / 2;
}

static bool curves_meet(const eem_curve *a, const eem_curve *b, double snap, eem_point *where)
{
    eem_point found[2];
    const bool crossing = eem_curve_crossings(a, b, snap, found) > 0;
    *where = crossing ? found[0] : a->from;
    if (crossing || eem_curve_distance(b, a->from) <= 2 * snap)
        return true;
    *where = b->from;
    return eem_curve_distance(a, b->from) <= 2 * snap;
}

bool eem_chains_meet(const eem_curve *a, int a_count, const eem_curve *b, int b_count, double snap,
                     eem_point *where)
{
    for (int i = 0; i < a_count; i++) {
        const eem_box near = eem_curve_box(a + i, 2 * snap);
        for (int j = 0; j < b_count; j++) {
            const eem_box box = eem_curve_box(b + j, 0);
            if (eem_boxes_meet(&near, &box) && curves_meet(a + i, b + j, snap, where))
                return true;
        }
    }
    return false;
}
