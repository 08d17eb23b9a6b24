# make demo      install what is missing, build, solve and draw a line, and print a table
# make check     the same, then every test; TESTS="name ..." picks some (see test/run.sh)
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

.PHONY: all demo check bench figures lint format dist install clean
.NOTPARALLEL:

all:
	@sh tools/setup.sh run
	@$(MAKE) --no-print-directory -s -j$(JOBS) -C src

demo:
	@sh tools/setup.sh run demo
	@$(MAKE) --no-print-directory all
	@$(OCTAVE) --path inst --path tools/figures tools/first_demo.m

check:
	@sh tools/setup.sh run demo test
	@$(MAKE) --no-print-directory all
	@JOBS=$(JOBS) sh test/run.sh $(TESTS)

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
	@find build/dist \( -name '*.[oda]' -o -name '*.mex*' \) -exec rm {} +
	@tar -czf $(TARBALL) -C build/dist eem-$(VERSION) && rm -rf build/dist
	@echo $(TARBALL)

install: dist
	@sh tools/setup.sh run
	$(OCTAVE) --eval "pkg install $(TARBALL)"

clean:
	$(RM) -r build src/*/*.[od] src/mex/commands/*.[od] inst/+eem_core/*.mex
