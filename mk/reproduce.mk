# The project's own results, and the floors that they must keep.
RESULTS := $(BUILD)/results

.PHONY: reproduce check
# The committed copies are replaced only once the run has succeeded. Figures that it did not write are an earlier run's.
reproduce: $(SYNSEM) ## write REPORT.md, plots/ and build/results/
	@touch $(BUILD)/reproduce.started
	@SYNSEM_HOME=. $(SYNSEM) reproduce --out $(RESULTS)
	@find $(RESULTS)/plots -type f ! -newer $(BUILD)/reproduce.started -delete
	@rm -rf .plots.new && cp -R $(RESULTS)/plots .plots.new && cp $(RESULTS)/REPORT.md .REPORT.md.new
	@rm -rf plots && mv .plots.new plots && mv .REPORT.md.new REPORT.md
	@echo "Wrote REPORT.md and plots/."

check: $(SYNSEM) ## fail if a result is below its floor in expected/thresholds.csv
	@SYNSEM_HOME=. $(SYNSEM) check
