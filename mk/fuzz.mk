# Fuzzing: each tests/fuzz/fuzz_NAME.c is a libFuzzer target. What it learns and finds stays in build/fuzz/.
FUZZERS ?= $(patsubst tests/fuzz/fuzz_%.c,%,$(sort $(wildcard tests/fuzz/fuzz_*.c)))
FUZZ_SECONDS ?= 30
FUZZ_RUNS := $(addprefix fuzz/,$(FUZZERS))
FUZZ_PROGRAMS := $(addprefix $(BUILD)/tests/fuzz/fuzz_,$(FUZZERS))
FUZZ_MODEL ?= $(MODEL)
SMALL_MODEL := $(BUILD)/small/small.model

fuzz/%: SEEDS = $(wildcard tests/fuzz/seeds/$*)
fuzz/rds: SEEDS = tests/harness/tables/rds
fuzz/grammar: SEEDS = grammars
fuzz/model: SEEDS = $(dir $(SMALL_MODEL))
# The small model is quick to load, and the English one has every part.
fuzz/model_parts: export FUZZ_MODELS = $(SMALL_MODEL):$(FUZZ_MODEL)

.PHONY: fuzz $(FUZZ_RUNS)
fuzz: ## fuzz the readers under ASan and UBSan; FUZZERS="table rds" and FUZZ_SECONDS=30 narrow it
	@tools/setup.sh clang libclang-rt-dev
	@G_SLICE=always-malloc $(MAKE) $(FUZZ_RUNS) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link'

$(FUZZ_RUNS): fuzz/%: $(BUILD)/tests/fuzz/fuzz_% $(SMALL_MODEL)
	@mkdir -p $(BUILD)/corpus/$*
	@$< -max_total_time=$(FUZZ_SECONDS) -timeout=30 -artifact_prefix=$(BUILD)/$*- $(BUILD)/corpus/$* $(SEEDS) \
		2>$(BUILD)/$*.log || { tail -n 60 $(BUILD)/$*.log; exit 1; }
	@echo "$*: $$(tail -n 1 $(BUILD)/$*.log)"

$(SMALL_MODEL): tests/fuzz/seeds/trees/small.trees $(SYNSEM)
	@mkdir -p $(@D)
	@$(SYNSEM) train --treebank $< --out $@

$(FUZZ_PROGRAMS): %: %.o $(BUILD)/tests/fuzz/fuzzing.o $(ARCHIVES)
	@$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) $^ $(LIBS) -o $@

-include $(FUZZ_PROGRAMS:=.d)
