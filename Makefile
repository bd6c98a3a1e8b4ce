VENV ?= .venv
PYTHON := $(abspath $(VENV))/bin/python
export QT_QPA_PLATFORM ?= offscreen

.PHONY: setup test lint types pytest demo optima bench bench-quick

setup:
	@bash .ci/setup $(VENV)

test: lint types pytest

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .

# mypy needs the plugin folder's name to be an identifier, which a checkout's need not be.
types: setup
	@link=$$(mktemp -d) && trap 'rm -r "$$link"' EXIT && ln -s "$(CURDIR)" "$$link/wti" && cd "$$link" && \
	$(PYTHON) -m mypy --config-file wti/pyproject.toml --cache-dir "$(CURDIR)/.mypy_cache" wti/*.py wti/wti_plugin

pytest: setup
	$(PYTHON) -m pytest $(PYTEST_ARGS)

demo: setup
	$(PYTHON) -m wti_plugin.devtools.demo build/demo

# The next three read the OpenFlights tables from the folder named by WTI_DATA.
optima: setup
	$(PYTHON) -m wti_plugin.devtools.optima

bench: setup
	$(PYTHON) -m wti_plugin.devtools.benchmark $(BENCH_ARGS)

bench-quick: setup
	$(PYTHON) -m wti_plugin.devtools.benchmark --quick $(BENCH_ARGS)
