# make demo      install what is missing, build, solve and draw a line, and print a table
# make check     the same, then every test; TESTS="name ..." picks some (see test/run.sh)
# make check-octaves   the tests on newer Octaves, under Wine and with a 64-bit-integer BLAS;
#                PORTS="stable unstable windows blas64" picks some, and TESTS as above
# make bench     the speed targets; BENCH="name ..." picks test/bench/bench_NAME.m
# make lint      the linters and the strict warnings; FILES="path ..." picks files
# make format    rewrite the sources as the linters want them; takes FILES too
# make figures   redraw doc/images; FIGURES="name ..." picks tools/figures/figure_NAME.m
# make dist      build/eem-VERSION.tar.gz, for `pkg install`
# make install   install that tarball
# make clean
# What each of them installs is listed in tools/packages.txt.

VERSION := $(shell sed -n 's/^Version: *//p' DESCRIPTION)
TARBALL := build/eem-$(VERSION).tar.gz
SHIPPED := DESCRIPTION COPYING INDEX NEWS README.md Makefile src inst doc test tools
JOBS ?= $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
export OCTAVE ?= octave --no-gui --no-window-system --norc --no-history --quiet
export VENV ?= $(CURDIR)/build/venv
export EEM_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/eem

.PHONY: all demo check check-octaves bench figures lint format dist install clean
.NOTPARALLEL:

all:
	@sh tools/setup.sh run
	@$(MAKE) --no-print-directory -q -C src || echo "eem: compiling the C core"
	@$(MAKE) --no-print-directory -s -j$(JOBS) -C src

demo:
	@sh tools/setup.sh run demo
	@$(MAKE) --no-print-directory all
	@$(OCTAVE) --path inst --path tools/figures tools/first_demo.m

check:
	@sh tools/setup.sh run demo suites test
	@$(MAKE) --no-print-directory all
	@JOBS=$(JOBS) sh test/run.sh $(TESTS)

check-octaves:
	@JOBS=$(JOBS) PORTS="$(PORTS)" sh test/ports/run.sh $(TESTS)

bench:
	@sh tools/setup.sh run bench
	@$(MAKE) --no-print-directory all
	@$(OCTAVE) --path inst --path test/support --path test/bench --eval "run_benchmarks $(BENCH)"

figures:
	@sh tools/setup.sh run demo $(if $(FIGURES),$(if $(filter peers,$(FIGURES)),bench),bench)
	@$(MAKE) --no-print-directory all
	@$(OCTAVE) --path inst --path test/support --path test/bench --path tools/figures \
	    --eval "redraw_figures doc/images $(FIGURES)"

lint:
	@sh tools/setup.sh run lint
	@JOBS=$(JOBS) sh tools/lint.sh check $(FILES)

format:
	@sh tools/setup.sh lint
	@sh tools/lint.sh fix $(FILES)

dist:
	@rm -rf build/dist && mkdir -p build/dist/eem-$(VERSION)
	@cp -R $(SHIPPED) build/dist/eem-$(VERSION)
	@find build/dist \( -name '*.[oda]' -o -name '*.mex*' -o -name '*.rsp' \) \
	    -exec rm {} +
	@tar -czf $(TARBALL) -C build/dist eem-$(VERSION) && rm -rf build/dist
	@echo $(TARBALL)

install: dist
	@sh tools/setup.sh run
	$(OCTAVE) --eval "pkg install $(TARBALL)"

clean:
	$(RM) -r build src/*/*.[od] src/mex/commands/*.[od] src/*.rsp inst/+eem_core/*.mex
