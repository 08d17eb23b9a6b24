/* How the core reports failure: a status to branch on and a sentence for the user. */
#ifndef EEM_BASE_STATUS_H
#define EEM_BASE_STATUS_H

#include <stdbool.h>

typedef enum {
    EEM_OK = 0,
    EEM_BAD_ARGUMENT,
    EEM_BAD_GEOMETRY,
    EEM_TOO_LARGE, /* past a stated limit, or past the memory at hand */
    EEM_SINGULAR,
    EEM_INTERRUPTED
} eem_status;

enum { EEM_MESSAGE_SIZE = 512 };

typedef struct {
    char message[EEM_MESSAGE_SIZE];
} eem_error;

#ifdef __MINGW32__ /* where plain "printf" means Microsoft's, which lacks %zu */
#include <stdio.h>
#define EEM_PRINTF(text, first) __attribute__((format(__MINGW_PRINTF_FORMAT, text, first)))
#elif defined(__GNUC__)
#define EEM_PRINTF(text, first) __attribute__((format(printf, text, first)))
#else
#define EEM_PRINTF(text, first)
#endif

void eem_describe(eem_error *error, const char *format, ...) EEM_PRINTF(2, 3);

/* Puts words, such as the member of a sweep, in front of the message. */
void eem_prefix(eem_error *error, const char *format, ...) EEM_PRINTF(2, 3);

/* Macros, so that static analysis sees which status comes back. */
#define EEM_FAIL(error, status, ...) (eem_describe(error, __VA_ARGS__), (eem_status)(status))
#define EEM_NO_MEMORY(error) EEM_FAIL(error, EEM_TOO_LARGE, "there is not enough free memory")

/* The host names its Ctrl-C flag once; any thread may then poll it. */
void eem_set_interrupt_test(bool (*test)(void));
bool eem_interrupted(void);
eem_status eem_poll(eem_error *error);

#endif
