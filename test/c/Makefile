# Builds the C tests. Run from the top folder:  make -f test/c/Makefile build/BUILD/test_NAME
#   sanitised   under ASan and UBSan
#   portable    the same, without the run-time choice of AVX2 and AVX-512
#   blas64      with a BLAS whose integers have 64 bits
#   windows     with MinGW; test_NAME is a script that starts test_NAME.exe under Wine
# Every C file here that is not a test is linked into the tests that use it.

include src/flags.mk

SOURCES := $(filter-out src/mex/% test/c/test_%,$(wildcard src/*/*.c test/c/*.c))
FLAGS := $(CORE_FLAGS) -O2 -fopenmp -Isrc -Itest/c
EEM_CACHE ?= $(HOME)/.cache/eem
VENV ?= build/venv

sanitised_CC := gcc -g1 -fno-omit-frame-pointer -fsanitize=address,undefined,float-cast-overflow \
                -fno-sanitize-recover=all
sanitised_LIBRARIES := -llapack -lblas -lm -ldl
portable_CC := $(sanitised_CC) -DEEM_PORTABLE
portable_LIBRARIES := $(sanitised_LIBRARIES)
blas64_CC := gcc -DEEM_PORTABLE -DEEM_LAPACK_INT_BYTES=8 -Werror=incompatible-pointer-types
blas64_LIBRARIES := -lopenblas64 -lm -ldl
windows_CC := x86_64-w64-mingw32-gcc -Wall -Wextra -Werror '-DEEM_FORTRAN(name)=scipy_\#\#name\#\#_'

.SECONDARY:

# The portable build compiles only the files that differ in it.
VECTORISED := $(shell grep -l EEM_VECTORISED $(SOURCES))
objects = $(SOURCES:%.c=build/$(1)/%.o)
portable_objects := $(VECTORISED:%.c=build/portable/%.o) \
                    $(patsubst %.c,build/sanitised/%.o,$(filter-out $(VECTORISED),$(SOURCES)))

define build
build/$(1)/%.o: %.c test/c/Makefile src/flags.mk
	@mkdir -p $$(@D)
	$$($(1)_CC) $$(FLAGS) -MMD -MP -c -o $$@ $$<

build/$(1)/libeem.a: $(or $($(1)_objects),$(call objects,$(1)))
	$$(RM) $$@
	$$(AR) rcs $$@ $$^
endef

define program
build/$(1)/test_%: build/$(1)/test/c/test_%.o build/$(1)/libeem.a
	$$($(1)_CC) $$(FLAGS) -o $$@ $$^ $$($(1)_LIBRARIES)
endef

$(foreach name,sanitised portable blas64 windows,$(eval $(call build,$(name))))
$(foreach name,sanitised portable blas64,$(eval $(call program,$(name))))

build/windows/libeem.a: AR := x86_64-w64-mingw32-ar
WINDOWS_BLAS := build/windows/libscipy_openblas.dll

# OpenBLAS as SciPy's developers build it for Windows. It is pinned, as 0.3.33 and 0.3.34
# overrun their own stack on Zen 4 and 5 when OPENBLAS_CORETYPE is Haswell.
$(WINDOWS_BLAS):
	test -x "$(VENV)/bin/pip" || python3 -m venv "$(VENV)"
	"$(VENV)/bin/python" -m pip install --quiet --disable-pip-version-check --no-deps --upgrade \
	    --platform win_amd64 --only-binary :all: --target build/windows/wheel \
	    'scipy-openblas32==0.3.31.*'
	cp build/windows/wheel/scipy_openblas32/lib/libscipy_openblas.dll $@

# Without its debugger, a crash ends the test in place of waiting.
WINE := WINEDEBUG=-all WINEDLLOVERRIDES=winedbg.exe=d WINEPREFIX='$(EEM_CACHE)/wine'

build/windows/wine-ready:
	mkdir -p '$(EEM_CACHE)' $(@D)
	$(WINE) wine wineboot --init >$@.log 2>&1 || { cat $@.log; false; }
	touch $@

build/windows/test_%: build/windows/test/c/test_%.o build/windows/libeem.a $(WINDOWS_BLAS) \
                      | build/windows/wine-ready
	$(windows_CC) $(FLAGS) -static -o $@.exe $^
	printf '#!/bin/sh\n%s exec wine "$$0.exe" "$$@"\n' "$(WINE)" >$@
	chmod +x $@

-include $(wildcard build/*/src/*/*.d build/*/test/c/*.d)
