/* One electrostatic problem, refined until it meets a tolerance. */
#ifndef EEM_STATICS_SOLUTION_H
#define EEM_STATICS_SOLUTION_H

#include "statics/estimate.h"

#define EEM_ALL_SAVINGS                                                                            \
    ((eem_savings){.planes = true, .mirrors = true, .bases = true, .blocks = true})

typedef struct {
    double tolerance; /* on the capacitance */
    bool pointwise;   /* the field itself is wanted, whose error is the root of the energy's */
    bool with_fluxes;
    double reach; /* scaled; endless edges are followed at least this far */
    /* With any of these the charges serve only for the capacitance. Blocks are then compressed only
     * where that is faster. */
    eem_savings savings;
} eem_request;

typedef struct {
    eem_mesh mesh;
    eem_charges charges;
    eem_precision precision; /* of the matrix that gave them */
    /* Added to its diagonal if rounding made it indefinite: opposite charges on two faces that all
     * but coincide have almost no energy. */
    double shift;
    double err; /* may exceed the tolerance, if rounding or size allowed no better */
} eem_solution;

/* The solution borrows the boundary and the tables. Free it whatever the status. */
eem_status eem_solve_boundary(const eem_boundary *boundary, eem_tables *tables, eem_request request,
                              eem_solution *solution, eem_error *error);
void eem_solution_free(eem_solution *solution);

/* One more pass, by the caller's own measure of error; see eem_mesh_refine. */
eem_status eem_solution_refine(eem_solution *solution, const eem_estimate *estimate, double goal,
                               eem_error *error);

/* The symmetric capacitance matrix, over eps0. */
void eem_solution_capacitance(const eem_solution *solution, double *capacitance);

#endif
