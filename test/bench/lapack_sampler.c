/* lapack_sampler(1) starts to sample where the calling thread is; share = lapack_sampler(0) stops,
 * and gives the share of samples that fell in BLAS or LAPACK. Linux only; see lapack_share.m. */
#define _GNU_SOURCE /* NOLINT: the C library's own switch for dladdr and the registers */
#include <dlfcn.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

#include "mex.h"

/* A prime interval, so that no loop keeps step with it; the samples then last 26 s. */
enum { INTERVAL_NS = 99991, MOST_SAMPLES = 262144 };

static void *places[MOST_SAMPLES];
static volatile sig_atomic_t count;
static timer_t timer;
static struct sigaction before;

static void sample(int number, siginfo_t *info, void *context)
{
    (void)number;
    (void)info;
    const mcontext_t *registers = &((const ucontext_t *)context)->uc_mcontext;
#ifdef __x86_64__
    const void *counter = registers->gregs + REG_RIP;
#else
    const void *counter = &registers->pc;
#endif
    if (count < MOST_SAMPLES)
        memcpy((void *)(places + count++), counter, sizeof *places);
}

static void start(void)
{
    const struct sigaction action = {.sa_sigaction = sample, .sa_flags = SA_SIGINFO | SA_RESTART};
    struct sigevent event = {.sigev_notify = SIGEV_THREAD_ID, .sigev_signo = SIGPROF};
    event._sigev_un._tid = gettid();
    const struct itimerspec every = {{0, INTERVAL_NS}, {0, INTERVAL_NS}};
    count = 0;
    if (sigaction(SIGPROF, &action, &before) != 0 ||
        timer_create(CLOCK_MONOTONIC, &event, &timer) != 0 ||
        timer_settime(timer, 0, &every, NULL) != 0)
        mexErrMsgTxt("the timer cannot be started");
}

static double stop(void)
{
    (void)timer_delete(timer);
    (void)sigaction(SIGPROF, &before, NULL);
    int inside = 0;
    for (int k = 0; k < count; k++) {
        Dl_info found;
        const char *name = dladdr(places[k], &found) ? strrchr(found.dli_fname, '/') : NULL;
        inside += name && (strstr(name, "blas") || strstr(name, "lapack") || strstr(name, "mkl"));
    }
    return count > 0 ? (double)inside / count : NAN;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    if (nrhs > 0 && mxGetScalar(prhs[0]) != 0)
        start();
    else
        plhs[0] = mxCreateDoubleScalar(stop());
}
