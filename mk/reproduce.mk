# The project's own results, and the floors that they must keep.
RESULTS := $(BUILD)/results

.PHONY: reproduce check
# The committed copies are replaced only once the run has succeeded. The pages on downloads are handed to the run, which
# keeps them if it has no downloads. If it writes them anew, whatever it did not write is an earlier run's.
reproduce: $(SYNSEM) ## write REPORT.md, plots/ and build/results/
	@rm -rf $(RESULTS)/plots && mkdir -p $(RESULTS)/plots
	@test ! -d plots/downloads || cp -R plots/downloads $(RESULTS)/plots
	@find $(RESULTS)/plots -type f -exec touch -t 200001010000 {} + && touch -t 200001020000 $(BUILD)/reproduce.earlier
	@SYNSEM_HOME=. $(SYNSEM) reproduce --out $(RESULTS) --force
	@if [ $(RESULTS)/plots/downloads/README.md -nt $(BUILD)/reproduce.earlier ]; then \
		find $(RESULTS)/plots -type f ! -newer $(BUILD)/reproduce.earlier -delete; \
		find $(RESULTS)/plots -type d -empty -delete; fi
	@rm -rf .plots.new && cp -R $(RESULTS)/plots .plots.new && cp $(RESULTS)/REPORT.md .REPORT.md.new
	@rm -rf plots && mv .plots.new plots && mv .REPORT.md.new REPORT.md
	@echo "Wrote REPORT.md and plots/."

check: $(SYNSEM) ## fail if a result is below its floor in expected/thresholds.csv
	@SYNSEM_HOME=. $(SYNSEM) check

SEEDS ?= 1 2 3 4 5
SEED_MODELS ?= $(SEEDS:%=$(BUILD)/seeds/%.model)

$(BUILD)/seeds/%.model: $(BUILD)/libparser.a | $(SYNSEM)
	@mkdir -p $(@D)
	@$(MAKE) model SEED=$* MODEL_OUT=$@

# The trainings share the files of build/model, so they run one after another.
.PHONY: seeds
seeds: $(SYNSEM) ## train five models, and write how far the results move to expected/seeds.csv: make seeds CORPORA=DIR
	@$(MAKE) -j1 $(SEED_MODELS)
	@tools/seeds.sh $(SYNSEM) $(SEED_MODELS) >$(BUILD)/seeds.csv
	@cp $(BUILD)/seeds.csv expected/seeds.csv
	@echo "Wrote expected/seeds.csv."
