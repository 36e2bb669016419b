# Lint: layout, clang-tidy, and the compiler's strict checks. FILES="a.c b.h" narrows it.
FILES ?= $(sort $(shell find $(wildcard parser harness tests tools bindings) -name '*.[ch]'))
TIDY_RUNS := $(addprefix tidy/,$(filter %.c,$(FILES)))
STRICT_RUNS := $(addprefix strict/,$(filter parser/%.c harness/%.c tools/%.c,$(FILES)))
LINT_FLAGS = $(BASE_FLAGS) $(PARSER_FLAGS) $(TEST_FLAGS)

.PHONY: lint format format-check include-check $(TIDY_RUNS) $(STRICT_RUNS)
lint: format-check include-check $(STRICT_RUNS) $(TIDY_RUNS) ## clang-format, clang-tidy, strict warnings, and who includes what
format: ## lay the code out with clang-format
	@clang-format -i $(FILES)
format-check:
	@clang-format --dry-run --Werror $(FILES)
include-check:
	@tools/check-includes.sh
$(STRICT_RUNS): strict/%:
	@$(CC) $(LINT_FLAGS) $(WARNINGS) -Werror -fsyntax-only $*
# Shallow analysis keeps the whole tree within a few minutes.
$(TIDY_RUNS): tidy/%:
	@clang-tidy --quiet $* -- $(LINT_FLAGS) -fno-caret-diagnostics -Xclang -analyzer-config -Xclang mode=shallow
