# Builds the core and one MEX file for each mex/*_mex.c. `pkg install` runs this file.

MKOCTFILE ?= mkoctfile
ifeq ($(origin CC),default)
CC := $(shell $(MKOCTFILE) -p CC)
endif
OCTAVE_FLAGS := $(shell $(MKOCTFILE) -p CFLAGS) $(shell $(MKOCTFILE) -p CPICFLAG) \
                $(shell $(MKOCTFILE) -p XTRA_CFLAGS)
OCTAVE_INCLUDES := $(shell $(MKOCTFILE) -p INCFLAGS)
LIBRARIES := $(shell $(MKOCTFILE) -p LAPACK_LIBS) $(shell $(MKOCTFILE) -p BLAS_LIBS)

include flags.mk

SOURCES := $(filter-out %_mex.c,$(wildcard */*.c))
GATEWAYS := $(wildcard mex/*_mex.c)
MEX := $(GATEWAYS:mex/%.c=../inst/private/%.mex)

.PHONY: all clean
.SECONDARY:
all: $(MEX)

../inst/private/%.mex: mex/%.o libeem.a
	$(MKOCTFILE) --mex -o $@ $^ $(LIBRARIES)

libeem.a: $(SOURCES:.c=.o)
	$(RM) $@
	$(AR) rcs $@ $^

mex/%.o: INCLUDES := $(OCTAVE_INCLUDES)
%.o: %.c Makefile flags.mk
	$(CC) $(OCTAVE_FLAGS) -O3 $(CORE_FLAGS) -I. $(INCLUDES) $(EXTRA_FLAGS) -MMD -MP -c -o $@ $<

clean:
	$(RM) */*.o */*.d libeem.a ../inst/private/*.mex

-include $(wildcard */*.d)
