# Builds the core and its one MEX file. `pkg install` runs this file.

MKOCTFILE ?= mkoctfile
ifeq ($(origin CC),default)
CC := $(shell $(MKOCTFILE) -p CC)
endif
OCTAVE_FLAGS := $(shell $(MKOCTFILE) -p CFLAGS) $(shell $(MKOCTFILE) -p CPICFLAG) \
                $(shell $(MKOCTFILE) -p XTRA_CFLAGS)
OCTAVE_INCLUDES := $(shell $(MKOCTFILE) -p INCFLAGS)
LIBRARIES := $(shell $(MKOCTFILE) -p LAPACK_LIBS) $(shell $(MKOCTFILE) -p BLAS_LIBS)

include flags.mk

OBJECTS := $(patsubst %.c,%.o,$(wildcard */*.c mex/commands/*.c))
GATEWAY := ../inst/+eem_core/gateway.mex

.PHONY: all clean
all: $(GATEWAY)

$(GATEWAY): $(OBJECTS)
	$(MKOCTFILE) --mex -o $@ $^ $(LIBRARIES)

mex/%.o: INCLUDES := $(OCTAVE_INCLUDES)
%.o: %.c Makefile flags.mk
	$(CC) $(OCTAVE_FLAGS) -O3 $(CORE_FLAGS) -I. $(INCLUDES) $(EXTRA_FLAGS) -MMD -MP -c -o $@ $<

clean:
	$(RM) $(OBJECTS) $(OBJECTS:.o=.d) $(GATEWAY)

-include $(wildcard $(OBJECTS:.o=.d))
