# The Python and R packages. Each target installs what it needs: Debian's packages, and Python's in $(BUILD).
PYTHON ?= /usr/bin/python3
VENV := $(BUILD)/python/venv
LM_VENV ?= $(BUILD)/python/lm-venv
PYTHON_TOOLS := build mypy pandas pandas-stubs pytest ruff hatchling uv
WHEELS := $(BUILD)/python/dist
PYTEST := -m pytest -q -p no:cacheprovider
MYPY := -m mypy --cache-dir $(abspath $(BUILD))/python/mypy
RUFF = cd bindings/python && $(abspath $(VENV))/bin/ruff
RUFF_FILES := --no-cache --config pyproject.toml . ../../tools/gpt2_costs.py
test-python test-lm wheel: export PYTHONPYCACHEPREFIX := $(abspath $(BUILD))/python/bytecode

.PHONY: test-bindings wheel test-python test-r test-packages test-lm lm-installed gpt2-costs
test-bindings: test-python test-r ## lint and test the Python and R packages

# $(call install_wheel,VENV)
install_wheel = $(1)/bin/pip install -q --no-compile --no-deps --force-reinstall $(WHEELS)/*.whl

$(VENV)/ready: mk/bindings.mk
	@tools/setup.sh python3 python3-venv
	@$(PYTHON) -m venv $(VENV)
	@$(VENV)/bin/pip install -q --no-compile $(PYTHON_TOOLS)
	@touch $@

wheel: $(VENV)/ready $(SYNSEM) ## write the Python package in build/python/dist/
	@rm -rf $(WHEELS)
	@$(VENV)/bin/python -m build --wheel --no-isolation --outdir $(WHEELS) bindings/python

test-python: wheel ## run ruff, mypy, and pytest on the installed wheel
	@$(RUFF) check -q $(RUFF_FILES)
	@$(RUFF) format -q --diff $(RUFF_FILES)
	@cd bindings/python && $(abspath $(VENV))/bin/python $(MYPY)
	@$(call install_wheel,$(VENV))
	@LC_ALL=C.UTF-8 $(VENV)/bin/python $(PYTEST) bindings/python/tests --ignore bindings/python/tests/lm

test-r: $(SYNSEM) ## run lintr, and R CMD check with its tests and vignette
	@tools/setup.sh r-base-core r-cran-knitr r-cran-lintr r-cran-lme4 r-cran-markdown r-cran-testthat
	@tests/bindings/r.sh $(VERSION) $(BUILD)

test-packages: $(VENV)/ready $(SYNSEM) ## install both packages from a git URL, and Python's from its source archive
	@tools/setup.sh git r-base-core r-cran-remotes
	@tests/bindings/packages.sh $(BUILD) $(VENV)

# torch is a download of several gigabytes, so it has an environment of its own, and uv unpacks it.
$(LM_VENV)/ready:
	@$(PYTHON) -m venv $(LM_VENV)
	@$(VENV)/bin/uv pip install -q --python $(LM_VENV) "$$(echo $(WHEELS)/*.whl)[lm]" minicons $(PYTHON_TOOLS)
	@touch $@

lm-installed: wheel
	@$(MAKE) $(LM_VENV)/ready
	@$(call install_wheel,$(LM_VENV))

test-lm: lm-installed ## check synsem-lm against minicons and the SAP Benchmark; downloads torch and GPT-2
	@cd bindings/python && $(abspath $(LM_VENV))/bin/python $(MYPY)-lm
	@SYNSEM_DATA=$(abspath data) $(LM_VENV)/bin/python $(PYTEST) bindings/python/tests/lm

gpt2-costs: lm-installed ## rewrite GPT-2's costs for the built-in datasets; downloads torch and GPT-2
	@$(LM_VENV)/bin/python tools/gpt2_costs.py
