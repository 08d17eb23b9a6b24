# Builds the core and its one MEX file. `pkg install` runs this file. For a debugger, add
# EXTRA_FLAGS=-g.

MKOCTFILE ?= mkoctfile
setting = $(shell $(MKOCTFILE) -p $(1))
# On Windows Octave's folders have backslashes, which the shell would strip.
with_slashes = $(subst \,/,$(call setting,$(1)))

ifeq ($(origin CC),default)
CC := $(call with_slashes,CC)
endif
# Debugging tables and Debian's link-time optimisation would only make the user wait.
OCTAVE_FLAGS := $(filter-out -g -flto% -ffat-lto-objects,$(call with_slashes,CFLAGS)) \
                $(call setting,CPICFLAG) $(call setting,XTRA_CFLAGS)
OCTAVE_INCLUDES := -I'$(subst ','\'',$(call with_slashes,OCTINCLUDEDIR))'
LIBRARIES := $(call with_slashes,LAPACK_LIBS) $(call with_slashes,BLAS_LIBS)
# mex/gateway.c does not compile if this is wrong.
LAPACK_INT_BYTES := $(lastword $(shell echo OCTAVE_SIZEOF_F77_INT_TYPE | \
                      $(CC) $(OCTAVE_INCLUDES) -include octave-config.h -E -P -x c -))

include flags.mk

OBJECTS := $(patsubst %.c,%.o,$(wildcard */*.c mex/commands/*.c))
GATEWAY := ../inst/+eem_core/gateway.mex

.PHONY: all clean
all: $(GATEWAY)

# mkoctfile links through cmd.exe on Windows, which takes 8191 characters. So the linker reads the
# list of objects from a file; mkoctfile itself insists on seeing one.
$(GATEWAY): $(OBJECTS)
	printf '%s\n' $(filter-out mex/entry.o,$^) >objects.rsp
	$(MKOCTFILE) --mex -o $@ mex/entry.o -Wl,@objects.rsp $(LIBRARIES)

mex/%.o: INCLUDES := $(OCTAVE_INCLUDES)
%.o: %.c Makefile flags.mk
	$(CC) $(OCTAVE_FLAGS) -O3 $(CORE_FLAGS) -DEEM_LAPACK_INT_BYTES=$(LAPACK_INT_BYTES) -I. \
	    $(INCLUDES) $(EXTRA_FLAGS) -MMD -MP -c -o $@ $<

clean:
	$(RM) $(OBJECTS) $(OBJECTS:.o=.d) objects.rsp $(GATEWAY)

-include $(wildcard $(OBJECTS:.o=.d))
