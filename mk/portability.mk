# Other machines. These are slow, so .github/workflows/weekly.yml runs them.
GNUPLOT6 ?= $(BUILD)/gnuplot6

.PHONY: test-arm test-new-gnuplot
test-arm: $(SYNSEM) ## run the tests and a study on 64-bit Arm under qemu; TESTS=tests/FOLDER/test_NAME picks some
	@tools/setup.sh gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
	@+tests/portability/arm.sh $(BUILD) $(TESTS)

test-new-gnuplot: $(GNUPLOT6)/bin/gnuplot ## run the figure tests with gnuplot 6, from conda-forge or GNUPLOT6=PREFIX
	@$< --version | grep '^gnuplot 6'
	@mkdir -p $(BUILD)/gnuplot6-path && ln -sf $(call quote,$(abspath $<)) $(BUILD)/gnuplot6-path/
	@PATH=$(call quote,$(abspath $(BUILD))/gnuplot6-path):"$$PATH" $(MAKE) $(filter run/tests/harness/report/%,$(TEST_RUNS))

$(GNUPLOT6)/bin/gnuplot:
	@command -v micromamba >/dev/null || { echo "Install micromamba, or give GNUPLOT6=PREFIX." >&2; exit 1; }
	micromamba create --yes --quiet --prefix $(call quote,$(abspath $(GNUPLOT6))) --channel conda-forge 'gnuplot=6'
