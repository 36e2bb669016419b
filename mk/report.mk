# The report's templates, and the script and style sheet of report.html, compiled into the command as arrays of bytes.
BROWSER := harness/report/browser
TEMPLATES := $(filter-out %/README.md,$(sort $(wildcard harness/report/pages/*.md)))
as_array = echo 'const unsigned char $(1)[] = {'; od -An -v -tu1 $(2) | sed 's/[0-9][0-9]*/&,/g'; echo '0};'

$(BUILD)/harness/report/assets.o: $(TEMPLATES) $(BROWSER)/browser.js $(BROWSER)/report.css mk/report.mk
	@mkdir -p $(@D)
	@echo "CC harness/report/pages/*.md $(BROWSER)/browser.js $(BROWSER)/report.css"
	@{ $(call as_array,TEMPLATES,$(TEMPLATES)); $(call as_array,BROWSER_SCRIPT,$(BROWSER)/browser.js); \
		$(call as_array,BROWSER_STYLE,$(BROWSER)/report.css); } | $(CC) $(CFLAGS) -x c -c - -o $@
$(BUILD)/libharness.a: $(BUILD)/harness/report/assets.o

.PHONY: test-browser
test-browser: $(SYNSEM) ## test report.html in headless Chromium
	@tests/harness/report/browser/run.sh $(SYNSEM)
