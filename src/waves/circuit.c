#include "waves/circuit.h"

/* Adds scale op(a) m b, with the leading block of m. */
static void add_form(eem_scratch *s, eem_zmatrix to, eem_complex scale, char op, eem_zmatrix a,
                     eem_zmatrix m, eem_zmatrix b)
{
    eem_zadd_product(to, scale, op, a, eem_zproduct(s, 'N', eem_zpart(m, 0, 0, a.rows, b.rows), b));
}

/* Adds the integral over a zone of op(v) v, for v = -grad potential + factor curl w. */
static void add_square(eem_scratch *s, eem_zmatrix to, eem_complex scale, char op,
                       const eem_projection *zone, eem_zmatrix potential, eem_complex factor,
                       eem_zmatrix w)
{
    const eem_zmatrix cross = eem_znew(s, to.rows, to.columns);
    add_form(s, cross, -factor, op, potential, zone->twist, w);
    eem_zadd(to, scale, 'N', cross);
    eem_zadd(to, scale, op, cross);
    add_form(s, to, scale, op, potential, zone->stiffness[EEM_POTENTIALS], potential);
    add_form(s, to, scale * factor * (op == 'C' ? conj(factor) : factor), op, w,
             zone->stiffness[EEM_STREAMS], w);
}

static eem_zmatrix difference(eem_scratch *s, eem_zmatrix a, eem_zmatrix b)
{
    const eem_zmatrix result = eem_zcopy(s, a);
    eem_zadd(result, -1, 'N', b);
    return result;
}

/* A conductor's current is the residual of psi's equation, tested with its fixed potential. */
static eem_zmatrix currents(eem_scratch *s, const eem_pencil *p, const eem_waves *waves)
{
    const int n = p->conductors;
    const eem_zmatrix q = eem_zproduct(s, 'N', eem_zrows(p->empty, 0, n), waves->psi);
    eem_zadd_product(q, -p->k, 'N', eem_zrows(p->twist, 0, n), waves->w);
    eem_zadd_product(q, p->k * p->k, 'N', eem_zrows(p->filled_mass, 0, n),
                     difference(s, waves->phi, waves->psi));
    return q;
}

eem_waves eem_find_circuit(eem_scratch *scratch, const eem_wave_basis *basis,
                           const eem_pencil *pencil, eem_medium medium, const eem_waves *waves,
                           const eem_wave_circuit *circuit)
{
    eem_scratch *s = scratch;
    const double k = medium.k;
    const eem_zmatrix q = currents(s, pencil, waves), mix = eem_zinverse(s, q);
    eem_waves unit = {0};
    unit.phi = eem_zproduct(s, 'N', waves->phi, mix);
    unit.psi = eem_zproduct(s, 'N', waves->psi, mix);
    unit.w = eem_zproduct(s, 'N', waves->w, mix);
    unit.h = eem_zproduct(s, 'N', waves->h, mix);
    for (int j = 0; j < mix.columns; j++)
        eem_zadd_product(circuit->eeff, waves->eeff.at[j], 'N', eem_zcolumns(q, j, 1),
                         eem_zrows(mix, j, 1));
    const eem_zmatrix ez = difference(s, unit.phi, unit.psi);
    const eem_zmatrix slowed = eem_zproduct(s, 'N', ez, circuit->eeff);
    for (int z = 0; z < basis->cells->zone_count; z++) {
        const eem_projection *zone = basis->zones + z;
        const eem_complex er = eem_filling_er(medium.er, basis->cells->zones[z].filling);
        const eem_zmatrix mass = zone->mass[EEM_POTENTIALS], own = eem_znew(s, q.rows, q.rows);
        add_square(s, own, 1, 'T', zone, unit.psi, k / er, unit.w);
        add_form(s, own, -k * k * er, 'T', ez, mass, ez);
        eem_zadd(circuit->inductance, 1, 'N', own);
        add_square(s, circuit->absorbed, eem_xy(0, cimag(er)), 'T', zone, unit.phi, k / er, unit.w);
        add_form(s, circuit->absorbed, eem_xy(0, k * k * cimag(er)), 'T', ez, mass, slowed);
        /* Power has no meaning where the coordinates are complex. */
        if (basis->cells->zones[z].moved)
            continue;
        add_square(s, circuit->by_power, 1, 'C', zone, unit.psi, k / er, unit.w);
        add_form(s, circuit->by_power, -k * k * conj(er), 'C', ez, mass, ez);
        eem_zadd(circuit->by_power, -1, 'N', own);
    }
    eem_zmatrix potentials = {0};
    eem_zadd(circuit->quasi, 1, 'N',
             eem_pencil_capacitance(s, pencil, pencil->filled, &potentials));
    return unit;
}
