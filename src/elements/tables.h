/* Quadrature tables, and the integrals between touching elements, which recur in every line. All
 * are pure functions of their keys, so keeping them changes no result. One thread at a time. */
#ifndef EEM_ELEMENTS_TABLES_H
#define EEM_ELEMENTS_TABLES_H

#include "base/status.h"
#include "elements/block.h"

typedef struct eem_tables eem_tables;

/* Readies `*tables` for a new section: creates them if NULL, and empties them if they have grown
 * large. No mesh may be using them. */
eem_status eem_tables_prepare(eem_tables **tables, eem_error *error);
void eem_tables_free(eem_tables *tables);

const eem_rules *eem_tables_rules(const eem_tables *tables);

/* NULL without memory. */
const eem_basis *eem_tables_basis(eem_tables *tables, double power);

/* Which end of the test element meets which end of the source. */
typedef enum { EEM_START_START, EEM_START_END, EEM_END_START, EEM_END_END, EEM_APART } eem_contact;

/* The block for a test chord of length 1, valid until the next call. */
const eem_block *eem_tables_block(eem_tables *tables, const eem_element *test,
                                  const eem_element *source, eem_contact contact);

#endif
