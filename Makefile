PYTHON ?= python3
BIN := .venv/bin
NAME := exolab-$(shell sed -n 's/^version = "\(.*\)"/\1/p' pyproject.toml)
LANGUAGES := $(notdir $(wildcard book/locale/*))
# Browser tests spend part of their time waiting, so two cores keep three workers busy.
WORKERS ?= 3

.PHONY: book lab release edition quick test notebooks colab lint format benchmark browser pins

book: .venv/for-reading  ## build the site, serve it and open it
	$(BIN)/exolab read --python --out _build/html

lab: .venv/for-reading  ## open your own copy of the notebooks in JupyterLab
	$(BIN)/exolab lab

release: .venv/for-reading  ## the site, the PDF, the notebooks, the simulators, the SCORM packages and the wheel, in dist/
	$(BIN)/exolab read --python --build-only --language all --out _build/html
	rm -rf dist _build/release && mkdir -p dist _build/release
	cp -R _build/html _build/release/$(NAME)-site
	$(BIN)/python -m zipfile -c dist/$(NAME)-site.zip _build/release/$(NAME)-site
	$(MAKE) edition CODE=en AS=$(NAME) SITE=_build/html
	for code in $(LANGUAGES); do $(MAKE) edition CODE=$$code AS=$(NAME)-$$code SITE=_build/html/$$code || exit; done
	$(BIN)/pip wheel --quiet --no-deps --wheel-dir dist .

edition:  # one language's part of a release
	$(BIN)/exolab pdf --language $(CODE) --site _build/html --out dist/$(AS).pdf
	$(BIN)/exolab scorm --language $(CODE) --site _build/html --out _build/release/$(AS)-scorm
	cp -R $(SITE)/sim _build/release/$(AS)-simulators
	for part in simulators scorm; do $(BIN)/python -m zipfile -c dist/$(AS)-$$part.zip _build/release/$(AS)-$$part || exit; done
	cp $(SITE)/_sources/notebooks.zip dist/$(AS)-notebooks.zip

quick: lint  ## the tests that need no site, no browser and little time
	OMP_NUM_THREADS=1 $(BIN)/pytest -n 2 tests --ignore tests/browser -m "not slow"

test: .venv/for-testing node_modules/.package-lock.json browser  ## every test. One of them builds the site, which runs every notebook
	OMP_NUM_THREADS=1 $(BIN)/pytest -n $(WORKERS) --dist loadfile --no-loadscope-reorder

notebooks: .venv/for-testing  ## nbval. Kernels that start side by side can pick the same port
	$(BIN)/python -m tests.coding.solved _build/solved
	$(BIN)/pytest book _build/solved

# Colab's published versions of the first three, with a traitlets and an IPython that are as old.
COLAB := ipywidgets==7.7.1 anywidget==0.9.21 astropy==7.2.2 traitlets==5.7.1 ipython==7.34.0 ipykernel==6.17.1

colab: .venv/for-reading  ## the site's notebooks, in a Python that is like Colab's and has no exolab
	$(BIN)/exolab read --build-only --out _build/html
	$(PYTHON) -m venv --clear _build/colab
	_build/colab/bin/pip install --quiet $(COLAB) nbclient
	PATH="$$PWD/_build/colab/bin:$$PATH" python tests/publishing/colab.py _build/html

lint: .venv/for-testing node_modules/.package-lock.json
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	npm run --silent check

format: .venv/for-testing node_modules/.package-lock.json
	$(BIN)/python -m tests.book.headers
	$(BIN)/ruff check --fix-only
	$(BIN)/ruff format
	$(BIN)/python -m tests.book.diagrams
	npm run --silent format

benchmark: .venv/for-testing browser
	$(BIN)/pip install --quiet -c requirements-dev.txt -e ".[benchmark]"
	$(BIN)/python -m benchmarks

browser: .venv/for-testing
	@bash .ci/ensure-browser

pins: .venv/pyvenv.cfg  ## after changing the dependencies in pyproject.toml
	$(BIN)/pip install --quiet uv
	$(BIN)/uv pip compile $(PIN) --all-extras -o requirements-dev.txt
	$(BIN)/uv pip compile $(PIN) -c requirements-dev.txt -o requirements.txt

PIN := pyproject.toml --quiet --universal --python-version 3.11 --no-annotate --custom-compile-command "make pins"

.venv/pyvenv.cfg:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("exolab needs Python 3.11 or later. Name one: make book PYTHON=python3.12")'
	$(PYTHON) -m venv .venv || { rm -f $@; exit 1; }

.venv/for-reading: .venv/pyvenv.cfg pyproject.toml requirements.txt
	@echo "Installing into .venv. The first time, this takes a few minutes."
	$(BIN)/pip install --quiet -c requirements.txt -e .
	@touch $@

.venv/for-testing: .venv/pyvenv.cfg pyproject.toml requirements-dev.txt
	@echo "Installing into .venv. The first time, this takes a few minutes."
	$(BIN)/pip install --quiet -c requirements-dev.txt -e ".[test,lint]"
	$(BIN)/pip install --quiet -c requirements-dev.txt -e ".[references]" \
		|| { [ -z "$$CI" ] && echo "No C compiler? The comparisons with other programs will be skipped."; }
	@touch $@ .venv/for-reading

node_modules/.package-lock.json: package-lock.json
	npm ci --silent --no-audit --no-fund
