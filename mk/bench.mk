# Benchmarks. Each tools/bench/*.c is a program on the parser's insides.
BENCH_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(wildcard tools/bench/*.c))

$(BENCH_PROGRAMS): $(BUILD)/%: %.c $(BUILD)/libparser.a
	@mkdir -p $(@D)
	@echo "CC $<"
	@$(CC) $(BASE_FLAGS) -Iparser $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

.PHONY: bench
bench: $(SYNSEM) $(BENCH_PROGRAMS) ## measure accuracy, speed and memory; SPLIT=DIR adds the MASC benchmark
	@tools/bench/run.sh $(BUILD) $(or $(SPLIT),$(wildcard ../shared/benchmarks))
	@set -e; for script in $(sort $(wildcard tools/bench/measure_*.sh)); do $$script $(BUILD); done
