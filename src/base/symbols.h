/* What the host program has loaded, found by name at run time. */
#ifndef EEM_BASE_SYMBOLS_H
#define EEM_BASE_SYMBOLS_H

/* The address of a variable or function that any library of this process exports, or NULL. */
void *eem_find_symbol(const char *name);

#endif
