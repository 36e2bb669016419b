# `make help` lists the targets. The rules are in mk/, one file a job.
VERSION := 0.2.0
BUILD ?= build

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SUFFIXES:
MAKEFLAGS += --no-print-directory

# These goals change what the others find, so with any of them each goal gets a make of its own, in the order given.
ORDERED_GOALS := setup clean data
ifneq ($(and $(filter $(ORDERED_GOALS),$(MAKECMDGOALS)),$(word 2,$(MAKECMDGOALS))),)
.PHONY: $(MAKECMDGOALS) each-goal-in-turn
$(MAKECMDGOALS): each-goal-in-turn
	@:
each-goal-in-turn:
	@set -e; for goal in $(MAKECMDGOALS); do $(MAKE) $$goal; done
else

include mk/build.mk
include $(filter-out mk/build.mk,$(sort $(wildcard mk/*.mk)))

.PHONY: setup clean help
setup: ## install the Debian packages that are missing
	@tools/setup.sh
clean: ## remove the build folder
	rm -rf $(BUILD)
help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile mk/*.mk | sort | expand -t 16

endif
