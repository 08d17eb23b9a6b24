#include "base/status.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static bool (*interrupt_test)(void);

void eem_describe(eem_error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

void eem_prefix(eem_error *error, const char *format, ...)
{
    const eem_error rest = *error;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    const size_t used = strlen(error->message);
    (void)snprintf(error->message + used, sizeof error->message - used, "%s", rest.message);
}

void eem_set_interrupt_test(bool (*test)(void))
{
    interrupt_test = test;
}

bool eem_interrupted(void)
{
    return interrupt_test && interrupt_test();
}

eem_status eem_poll(eem_error *error)
{
    return eem_interrupted() ? EEM_FAIL(error, EEM_INTERRUPTED, "interrupted") : EEM_OK;
}
