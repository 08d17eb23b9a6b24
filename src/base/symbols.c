#define _GNU_SOURCE /* NOLINT: the C library's own switch for RTLD_DEFAULT */
#include "base/symbols.h"

#ifdef _WIN32
#include <string.h>
#include <windows.h>

#include <tlhelp32.h>

/* Windows has no search over all libraries, so each is asked in turn. */
void *eem_find_symbol(const char *name)
{
    HANDLE libraries = CreateToolhelp32Snapshot(TH32CS_SNAPMODULE, 0);
    if (libraries == INVALID_HANDLE_VALUE)
        return NULL;
    MODULEENTRY32W library = {.dwSize = sizeof library};
    FARPROC found = NULL;
    for (BOOL more = Module32FirstW(libraries, &library); more && !found;
         more = Module32NextW(libraries, &library))
        found = GetProcAddress(library.hModule, name);
    CloseHandle(libraries);
    void *address = NULL;
    memcpy(&address, &found, sizeof address);
    return address;
}
#else
#include <dlfcn.h>

void *eem_find_symbol(const char *name)
{
    return dlsym(RTLD_DEFAULT, name);
}
#endif
