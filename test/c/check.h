/* Checks for the C tests. A test is a program whose main() calls RUN(name) for each of its
 * `static void name(void)` and ends with `return check_summary();`. A failed check prints its place
 * and lets the test go on; each is also an expression, true when it held. */
#ifndef EEM_TEST_CHECK_H
#define EEM_TEST_CHECK_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define CHECK(condition) ((condition) ? check_held() : check_broke(#condition, __FILE__, __LINE__))

/* Within an absolute tolerance, and within a relative one. */
#define CHECK_NEAR(value, expected, tolerance)                                                     \
    check_difference(value, expected, tolerance, false, #value, __FILE__, __LINE__)
#define CHECK_CLOSE(value, expected, tolerance)                                                    \
    check_difference(value, expected, tolerance, true, #value, __FILE__, __LINE__)

#define RUN(test) check_run(test, #test)

static struct {
    long held, broke;   /* checks */
    int passed, failed; /* tests */
} check_tally;

static inline bool check_held(void)
{
    check_tally.held++;
    return true;
}

static inline bool check_broke(const char *text, const char *file, int line)
{
    check_tally.broke++;
    (void)printf("%s:%d: failed: %s\n", file, line, text);
    return false;
}

static inline bool check_difference(double value, double expected, double tolerance, bool relative,
                                    const char *text, const char *file, int line)
{
    const double allowed = relative ? tolerance * fabs(expected) : tolerance;
    if (fabs(value - expected) <= allowed)
        return check_held();
    check_broke(text, file, line);
    (void)printf("  is %.17g, not within %.3g of %.17g\n", value, allowed, expected);
    return false;
}

/* A test that checks nothing fails. */
static inline void check_run(void (*test)(void), const char *name)
{
    const long held = check_tally.held, broke = check_tally.broke;
    test();
    if (check_tally.broke == broke && check_tally.held > held) {
        check_tally.passed++;
    } else {
        check_tally.failed++;
        (void)printf("%s failed\n", name);
    }
    (void)fflush(stdout);
}

/* Prints the line that test/run.sh adds up, and gives main's exit status. */
static inline int check_summary(void)
{
    (void)printf("tally %d %d\n", check_tally.passed, check_tally.failed);
    (void)fflush(stdout);
    return check_tally.broke > 0 || check_tally.failed > 0 || check_tally.passed == 0;
}

/* Uniform in [low, high), from a linear congruential generator whose state is the seed. */
static inline double check_random(uint64_t *state, double low, double high)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * (double)(*state >> 11U) * 0x1p-53;
}

/* One of 0 to choices - 1. */
static inline int check_pick(uint64_t *state, int choices)
{
    return (int)check_random(state, 0, choices);
}

#endif
