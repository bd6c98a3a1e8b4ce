VENV ?= .venv
PYTHON := $(abspath $(VENV))/bin/python
VERSION = $(shell sed -n 's/^version=//p' metadata.txt)
export QT_QPA_PLATFORM ?= offscreen
# A file's tests share a window, so they stay on one worker. A crashed worker ends the run. JOBS=0 uses none.
JOBS ?= 2
WORKERS = --numprocesses $(JOBS) --dist loadfile --max-worker-restart 0

.PHONY: setup test lint types pytest demo optima bench bench-quick
.PHONY: zip translations translations-check test-qgis-3.40 test-qgis-3.44 test-python-3.9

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
	$(PYTHON) -m pytest $(WORKERS) $(PYTEST_ARGS)

demo: setup
	$(PYTHON) -m wti_plugin.devtools.demo build/demo

# The next three read the OpenFlights tables from the folder named by WTI_DATA.
optima: setup
	$(PYTHON) -m wti_plugin.devtools.optima

bench: setup
	$(PYTHON) -m wti_plugin.devtools.benchmark $(BENCH_ARGS)

bench-quick: setup
	$(PYTHON) -m wti_plugin.devtools.benchmark --quick $(BENCH_ARGS)

# To publish: make zip EMAIL=... REPOSITORY=... TRACKER=... HOMEPAGE=... and, optionally, AUTHOR=...
zip:
	python3 -m wti_plugin.devtools.package dist --author "$$AUTHOR" --email "$$EMAIL" \
		--repository "$$REPOSITORY" --tracker "$$TRACKER" --homepage "$$HOMEPAGE"

# To start a language: make translations LANGUAGES=pt_BR
translations: setup
	$(PYTHON) -m wti_plugin.devtools.catalogues $(LANGUAGES)

translations-check: setup
	$(PYTHON) -m wti_plugin.devtools.catalogues --check

test-qgis-3.40 test-qgis-3.44: test-qgis-%: setup
	PYTHON=$(PYTHON) bash .ci/qgis $* -m pytest -p no:cacheprovider $(PYTEST_ARGS)

# Installs the library with pip, from a wheel and from git, where there is no QGIS, and solves the sample.
.PHONY: wheel test-install
test-install: wheel
	bash .ci/install-library "$$(ls dist/*-$(VERSION)-*.whl)[dask]" "git+file://$(CURDIR)@$$(git rev-parse HEAD)"

wheel: setup
	$(PYTHON) -m hatchling build --target wheel --directory dist

test-python-3.9:
	PYTHONPATH=test bash .ci/python-3.9 -m pytest -p no:cacheprovider -p support.without_qgis --disable-warnings $(PYTEST_ARGS)

.PHONY: test-windows
test-windows:
	bash .ci/windows -m pytest -p no:cacheprovider -p support.without_qgis $(PYTEST_ARGS)

.PHONY: reference
reference: setup
	$(PYTHON) -m wti_plugin.devtools.reference

# Thousands of mixed runs. It fails on a crash, a hang, or memory that grows.
SOAK_RUNS ?= 5000
.PHONY: soak
soak: setup
	$(PYTHON) -m wti_plugin.devtools.soak --count $(SOAK_RUNS)

# A write to freed memory seldom crashes at once, so an ordinary test can miss it.
# The tools that import Pyomo are left out: it imports scipy.stats, which needs long doubles that Valgrind lacks.
MEMCHECK_TESTS ?= test/algorithms/test_threads.py -k "not (ntm or comparemodels or exportmodel)"
.PHONY: memcheck
memcheck: setup
	PYTHONMALLOC=malloc QT_ENABLE_REGEXP_JIT=0 valgrind --quiet --error-exitcode=1 --undef-value-errors=no \
		--fair-sched=yes --suppressions=.ci/valgrind.supp $(PYTHON) -m pytest $(MEMCHECK_TESTS)
