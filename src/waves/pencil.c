#include "waves/pencil.h"

static void add_leading(eem_zmatrix to, eem_complex weight, eem_zmatrix from)
{
    eem_zadd(to, weight, 'N', eem_zpart(from, 0, 0, to.rows, to.columns));
}

/* Adds a block at a row and column, and its transpose opposite. */
static void add_pair(eem_zmatrix to, int row, int column, eem_complex scale, eem_zmatrix block)
{
    eem_zadd(eem_zpart(to, row, column, block.rows, block.columns), scale, 'N', block);
    if (row != column)
        eem_zadd(eem_zpart(to, column, row, block.columns, block.rows), scale, 'T', block);
}

/* Solves mass h = stiffness w for w. That, unlike solving for h, does not square the condition of
 * a stiffness that a conducting filling makes nearly singular. Returns h's mass. */
static eem_zmatrix tie_streams(eem_scratch *s, eem_pencil *p, eem_zmatrix stiffness,
                               eem_zmatrix mass)
{
    const int fixed = p->constants, loose = p->streams - fixed;
    p->to_h = eem_znew(s, p->streams, loose);
    p->to_w = eem_znew(s, p->streams, loose);
    for (int j = 0; j < p->to_h.columns; j++)
        *eem_zentry(p->to_h, fixed + j, j) = 1;
    eem_zadd(p->to_h, -1, 'N',
             eem_zsolve(s, eem_zpart(mass, 0, 0, fixed, fixed),
                        eem_zpart(mass, 0, fixed, fixed, loose)));
    const eem_zmatrix own = eem_zproduct(s, 'N', eem_zrows(mass, fixed, loose), p->to_h);
    eem_zadd(eem_zrows(p->to_w, fixed, loose), 1, 'N',
             eem_zsolve(s, eem_zpart(stiffness, fixed, fixed, loose, loose), own));
    return own;
}

static void assemble(eem_scratch *s, eem_pencil *p, eem_zmatrix h_mass)
{
    const int n = p->conductors, u = p->potentials, e = u - n, g = p->streams - p->constants;
    const double k = p->k;
    const eem_zmatrix twist = eem_zproduct(s, 'N', p->twist, p->to_w);
    p->a = eem_znew(s, u + e + g, u + e + g);
    p->b = eem_znew(s, u + e + g, u + e + g);
    add_pair(p->a, 0, 0, 1, p->filled);
    add_pair(p->a, u + e, u + e, k * k,
             eem_zproduct(s, 'N', h_mass, eem_zrows(p->to_w, p->constants, g)));
    add_pair(p->a, u + e, u + e, -1, h_mass);
    add_pair(p->b, 0, 0, 1, p->empty);
    add_pair(p->b, 0, u, -1, eem_zcolumns(p->empty, n, e));
    add_pair(p->b, u, u, 1, eem_zpart(p->empty, n, n, e, e));
    add_pair(p->b, u, u, -k * k, eem_zpart(p->filled_mass, n, n, e, e));
    add_pair(p->b, 0, u + e, -k, twist);
    add_pair(p->b, u, u + e, k, eem_zrows(twist, n, e));
    add_pair(p->b, u + e, u + e, k * k,
             eem_zproduct(s, 'T', p->to_w, eem_zproduct(s, 'N', p->w_energy, p->to_w)));
}

eem_pencil eem_pencil_build(eem_scratch *scratch, const eem_wave_basis *basis, eem_medium medium)
{
    const int u = basis->span[EEM_POTENTIALS].count, v = basis->span[EEM_STREAMS].count;
    eem_pencil p = {.conductors = basis->span[EEM_POTENTIALS].fixed,
                    .potentials = u,
                    .constants = basis->span[EEM_STREAMS].fixed,
                    .streams = v,
                    .k = medium.k};
    p.filled = eem_znew(scratch, u, u);
    p.empty = eem_znew(scratch, u, u);
    p.filled_mass = eem_znew(scratch, u, u);
    p.twist = eem_znew(scratch, u, v);
    p.w_energy = eem_znew(scratch, v, v);
    const eem_zmatrix stiffness = eem_znew(scratch, v, v), mass = eem_znew(scratch, v, v);
    for (int z = 0; z < basis->cells->zone_count; z++) {
        const eem_projection *zone = basis->zones + z;
        const eem_complex er = eem_filling_er(medium.er, basis->cells->zones[z].filling);
        add_leading(p.filled, er, zone->stiffness[EEM_POTENTIALS]);
        add_leading(p.empty, 1, zone->stiffness[EEM_POTENTIALS]);
        add_leading(p.filled_mass, er, zone->mass[EEM_POTENTIALS]);
        add_leading(p.twist, 1 / er, zone->twist);
        add_leading(p.w_energy, 1 / (er * er), zone->stiffness[EEM_STREAMS]);
        add_leading(stiffness, 1 / er, zone->stiffness[EEM_STREAMS]);
        add_leading(mass, 1, zone->mass[EEM_STREAMS]);
    }
    if (medium.k > 0)
        assemble(scratch, &p, tie_streams(scratch, &p, stiffness, mass));
    return p;
}

eem_zmatrix eem_pencil_capacitance(eem_scratch *scratch, const eem_pencil *pencil,
                                   eem_zmatrix stiffness, eem_zmatrix *potentials)
{
    const int n = pencil->conductors, rest = pencil->potentials - n;
    *potentials = eem_znew(scratch, n + rest, n);
    for (int j = 0; j < potentials->columns; j++)
        *eem_zentry(*potentials, j, j) = 1;
    eem_zadd(eem_zrows(*potentials, n, rest), -1, 'N',
             eem_zsolve(scratch, eem_zpart(stiffness, n, n, rest, rest),
                        eem_zpart(stiffness, n, 0, rest, n)));
    return eem_zproduct(scratch, 'N', eem_zrows(stiffness, 0, n), *potentials);
}

eem_waves eem_static_waves(eem_scratch *scratch, const eem_pencil *pencil)
{
    eem_waves waves = {0};
    const eem_zmatrix filled = eem_pencil_capacitance(scratch, pencil, pencil->filled, &waves.phi);
    const eem_zmatrix empty = eem_pencil_capacitance(scratch, pencil, pencil->empty, &waves.psi);
    const eem_zmatrix volts = eem_zeigen(scratch, eem_zsolve(scratch, empty, filled), &waves.eeff);
    waves.phi = eem_zproduct(scratch, 'N', waves.phi, volts);
    waves.psi = eem_zproduct(scratch, 'N', waves.psi, volts);
    waves.w = eem_znew(scratch, pencil->streams, pencil->conductors);
    waves.h = eem_znew(scratch, pencil->streams, pencil->conductors);
    return waves;
}

eem_zmatrix eem_pencil_unknowns(eem_scratch *scratch, const eem_pencil *pencil,
                                const eem_waves *waves)
{
    const int n = pencil->conductors, u = pencil->potentials, fixed = pencil->constants;
    const eem_zmatrix x = eem_znew(scratch, pencil->a.rows, n);
    eem_zadd(x, 1, 'N', waves->phi);
    eem_zadd(eem_zrows(x, u, u - n), 1, 'N', eem_zrows(waves->phi, n, waves->phi.rows - n));
    eem_zadd(eem_zrows(x, u, u - n), -1, 'N', eem_zrows(waves->psi, n, waves->psi.rows - n));
    eem_zadd(eem_zrows(x, 2 * u - n, pencil->streams - fixed), 1, 'N',
             eem_zrows(waves->h, fixed, waves->h.rows - fixed));
    return x;
}

eem_waves eem_pencil_waves(eem_scratch *scratch, const eem_pencil *pencil, eem_zmatrix unknowns,
                           eem_zmatrix eeff)
{
    const int n = pencil->conductors, u = pencil->potentials;
    const eem_zmatrix h = eem_zrows(unknowns, 2 * u - n, pencil->streams - pencil->constants);
    eem_waves waves = {0};
    waves.phi = eem_zcopy(scratch, eem_zrows(unknowns, 0, u));
    waves.psi = eem_zcopy(scratch, waves.phi);
    eem_zadd(eem_zrows(waves.psi, n, u - n), -1, 'N', eem_zrows(unknowns, u, u - n));
    waves.w = eem_zproduct(scratch, 'N', pencil->to_w, h);
    waves.h = eem_zproduct(scratch, 'N', pencil->to_h, h);
    waves.eeff = eem_zcopy(scratch, eeff);
    return waves;
}
