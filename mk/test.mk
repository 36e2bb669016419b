# Tests: each tests/**/test_*.c is one cmocka program, run from the project's root.
TEST_SOURCES := $(sort $(shell find tests -name 'test_*.c'))
SUPPORT_SOURCES := $(sort $(wildcard tests/support/*.c))
TEST_PROGRAMS := $(TEST_SOURCES:%.c=$(BUILD)/%)
TEST_RUNS := $(TEST_SOURCES:%.c=run/%)
TEST_FLAGS := -Iparser -Iharness -Itests -DSYNSEM_BINARY=$(call c_string,$(abspath $(SYNSEM)))
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

.PHONY: test unit sanitize $(TEST_RUNS)
test: unit ## run the tests, then `make check`
	@$(MAKE) check
unit: $(TEST_RUNS) ## run the tests alone; `make run/tests/FOLDER/test_NAME` runs one
sanitize: ## run the tests under ASan and UBSan
	@G_SLICE=always-malloc $(MAKE) unit BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE)'

# A fresh container has no locale, and there gnuplot warns of every UTF-8 script.
$(TEST_RUNS): run/%: $(BUILD)/% $(SYNSEM)
	@LC_ALL=C.UTF-8 $<

$(BUILD)/tests/%.o: tests/%.c mk/build.mk $(BUILD)/checkout.txt | libraries-present
	@mkdir -p $(@D)
	@echo "CC $<"
	@$(CC) $(BASE_FLAGS) $(TEST_FLAGS) -Wall -Wextra $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libsupport.a: $(SUPPORT_SOURCES:%.c=$(BUILD)/%.o)
	@rm -f $@
	@$(AR) qcsD $@ $^

$(TEST_PROGRAMS): %: %.o $(BUILD)/libsupport.a $(ARCHIVES)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -lcmocka -o $@

-include $(TEST_PROGRAMS:=.d) $(SUPPORT_SOURCES:%.c=$(BUILD)/%.d)
