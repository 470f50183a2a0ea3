BUILD ?= build
CFLAGS ?= -O3
WARNINGS = -Wall -Wextra -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes -Wvla
COMPILE = $(CC) -std=c11 -pedantic $(WARNINGS) -I. -Ilib -MMD -MP $(if $(NATIVE),-march=native)

LIBRARY = $(filter-out solver.c,$(wildcard *.c lib/*/*.c))
SUPPORT = $(wildcard tests/support/*.c)
UNIT_TESTS = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/test_*.c))

.PHONY: test clean
.SECONDARY:

test: $(UNIT_TESTS)
	@tests/run $(UNIT_TESTS)

$(BUILD)/release/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) $(CFLAGS) -DNDEBUG -c $< -o $@

# Tests keep the assertions.
$(BUILD)/checked/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -O2 -g $(SANITIZE) -Itests -c $< -o $@

$(BUILD)/checked/library.a: $(patsubst %.c,$(BUILD)/checked/%.o,$(LIBRARY) $(SUPPORT))
	rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/tests/%: $(BUILD)/checked/tests/%.o $(BUILD)/checked/library.a
	@mkdir -p $(@D)
	$(CC) $(SANITIZE) $^ -lm -o $@

clean:
	rm -rf $(BUILD)

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d)
