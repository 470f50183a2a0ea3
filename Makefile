# make [all]       the solver, the verifier and the generator; NATIVE=1 for this processor only
# make pace        the solver with --exact or --heuristic as its default, for contest judges
# make test        needs a C compiler, make and sh; docs/testing.md has the other test targets
# make install     under $(DESTDIR)$(PREFIX); also uninstall, dist and clean
BUILD ?= build
PREFIX ?= /usr/local
CFLAGS ?= -O3
WARNINGS = -Wall -Wextra -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes -Wvla
LANGUAGE = -std=c11 -pedantic $(WARNINGS) -I. -Ilib
SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all

# The flag, if the compiler can link a program with it. Each is probed once, when first needed.
supported = $(shell probe=$$(mktemp) && echo 'int main(void) { return 0; }' | \
	$(CC) -Werror $(1) -x c - -o "$$probe" 2>/dev/null && echo $(1); rm -f "$$probe")
LTO ?= $(eval LTO := $(or $(call supported,-flto=auto),$(call supported,-flto)))$(LTO)
STATIC ?= $(eval STATIC := $(call supported,-static))$(STATIC)

# Programs are built from release objects, and tests from checked ones, which keep assertions.
FLAVOUR = release
release_FLAGS = $(CFLAGS) $(LTO) $(if $(NATIVE),-march=native) -DNDEBUG
checked_FLAGS = $(CHECKED) -Itests
CHECKED = -O2 -g
LINK = $(CC) $($(FLAVOUR)_FLAGS) $(STATIC) $(LDFLAGS) $^ -lm -o $@
objects = $(patsubst %.c,$(BUILD)/$(FLAVOUR)/%.o,$(wildcard $(1)))

LIBRARY = $(filter-out solver.c,$(wildcard *.c lib/*/*.c))
PROGRAMS = strongcut strongcut-verify strongcut-generate
UNIT_TESTS = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/test_*.c))
RUN_TESTS = BUILD='$(abspath $(BUILD))' tests/run

.PHONY: all pace test clean
.SECONDARY:
.DELETE_ON_ERROR:

all: $(addprefix $(BUILD)/,$(PROGRAMS))
pace: all $(BUILD)/pace-exact $(BUILD)/pace-heuristic

$(BUILD)/strongcut: $(call objects,solver.c $(LIBRARY))
	$(LINK)
$(BUILD)/strongcut-verify: $(call objects,verify/*.c lib/io/*.c lib/base/*.c)
	$(LINK)
$(BUILD)/strongcut-generate: $(call objects,instances/generate*.c graph.c lib/base/*.c)
	$(LINK)
$(BUILD)/pace-exact: solver.c $(call objects,$(LIBRARY))
	$(LINK) $(LANGUAGE) -DDEFAULT_GOAL=GOAL_EXACT
$(BUILD)/pace-heuristic: solver.c $(call objects,$(LIBRARY))
	$(LINK) $(LANGUAGE) -DDEFAULT_GOAL=GOAL_HEURISTIC

$(BUILD)/release/%.o: %.c $(BUILD)/release/flags
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(CPPFLAGS) $(release_FLAGS) -MMD -MP -c $< -o $@
$(BUILD)/checked/%.o: %.c $(BUILD)/checked/flags
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(CPPFLAGS) $(checked_FLAGS) -MMD -MP -c $< -o $@

# Touched when the compiler or its flags change, so that `make NATIVE=1` after `make` rebuilds.
$(BUILD)/%/flags: always
	@mkdir -p $(@D) && flags='$(CC) $(CPPFLAGS) $($*_FLAGS)' && \
		{ [ "$$flags" = "$$(cat $@ 2>/dev/null)" ] || echo "$$flags" >$@; }
.PHONY: always

$(BUILD)/checked/library.a: \
		$(patsubst %.c,$(BUILD)/checked/%.o,$(LIBRARY) $(wildcard tests/support/*.c))
	rm -f $@ && $(AR) rcs $@ $^
$(BUILD)/tests/%: $(BUILD)/checked/tests/%.o $(BUILD)/checked/library.a
	@mkdir -p $(@D)
	$(CC) $(checked_FLAGS) $^ -lm -o $@

test: all $(UNIT_TESTS)
	@$(RUN_TESTS) $(UNIT_TESTS) $(wildcard tests/test_*.sh)

FUZZ_SECONDS = 600
FUZZ_READERS = pace edges csv dimacs mtx dot solution
$(BUILD)/fuzz/read: tests/fuzz/read.c $(wildcard lib/io/* lib/base/*)
	@mkdir -p $(@D)
	clang $(LANGUAGE) -O1 -g $(SANITIZERS) -fsanitize=fuzzer $(filter %.c,$^) -lm -o $@
fuzz: $(BUILD)/fuzz/read
	tests/fuzz/run $(BUILD)/fuzz $(FUZZ_SECONDS) $(FUZZ_READERS)

clean:
	rm -rf $(BUILD)

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d)
