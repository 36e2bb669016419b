# MASC is not in the repository, so the report reads these rates from a committed table.
PLAIN_TREES = $(firstword $(wildcard $(or $(SPLIT),../shared/benchmarks)/masc.test.trees*))

.PHONY: breakdowns
breakdowns: $(BUILD)/tools/bench/breakdowns ## write expected/breakdowns.csv from MASC's test trees: SPLIT=DIR
	@test -n "$(PLAIN_TREES)" || \
		{ echo "Name the folder of masc.test.trees: make breakdowns SPLIT=DIR (see docs/performance.md)." >&2; exit 2; }
	@xz --decompress --stdout --force $(PLAIN_TREES) >$(BUILD)/plain.trees
	@$< $(MODEL) $(BUILD)/plain.trees >$(BUILD)/breakdowns.csv
	@cp $(BUILD)/breakdowns.csv expected/breakdowns.csv
	@echo "Wrote expected/breakdowns.csv."
