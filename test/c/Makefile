# Builds the C tests under ASan and UBSan. Run from the top folder:
#   make -f test/c/Makefile build/sanitised/test_NAME build/portable/test_NAME
# The second leaves out the run-time choice of AVX2 and AVX-512. Every C file here that is not a
# test is linked into the tests that use it.

include src/flags.mk

CC := gcc
FLAGS := $(CORE_FLAGS) -O2 -g -fopenmp -fno-omit-frame-pointer -Isrc -Itest/c \
         -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
SOURCES := $(filter-out src/mex/% test/c/test_%,$(wildcard src/*/*.c test/c/*.c))

.SECONDARY:

define variant
build/$(1)/%.o: %.c test/c/Makefile src/flags.mk
	@mkdir -p $$(@D)
	$$(CC) $$(FLAGS) $(2) -MMD -MP -c -o $$@ $$<

build/$(1)/libeem.a: $$(SOURCES:%.c=build/$(1)/%.o)
	$$(RM) $$@
	$$(AR) rcs $$@ $$^

build/$(1)/test_%: build/$(1)/test/c/test_%.o build/$(1)/libeem.a
	$$(CC) $$(FLAGS) -o $$@ $$^ -llapack -lblas -lm -ldl
endef

$(eval $(call variant,sanitised,))
$(eval $(call variant,portable,-DEEM_PORTABLE))

-include $(wildcard build/*/src/*/*.d build/*/test/c/*.d)
