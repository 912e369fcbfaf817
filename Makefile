# Each target installs what it needs: the package into .venv, and the servers into .galaxy.

PYTHON ?= python3
PORT ?= 8080
BIN := .venv/bin
QUICK := counting files formats naming proteins psms tables

# Without cached bytecode, every start of pandas or Galaxy takes several times as long.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: example test quick docs lint test-galaxy test-browser galaxy package benchmark

example: .venv/installed
	$(BIN)/protally count test-data/knockout --fasta test-data/knockout/proteins.fasta \
		--design test-data/knockout/design.tsv -o example

test: lint
	$(BIN)/pytest -n auto

# The tests of reading and counting, without the real files, the browser and the whole chains.
quick: .venv/installed-dev
	$(BIN)/ruff check
	PROTALLY_REFERENCE_DATA= $(BIN)/pytest -n auto -x -q $(addprefix tests/,$(QUICK))

docs: .venv/installed-dev
	$(BIN)/mkdocs build --strict --quiet

lint: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/lint-imports
	$(BIN)/mypy
	$(BIN)/python -m local_galaxy lint

test-galaxy: .venv/installed-dev
	$(BIN)/python -m local_galaxy test

test-browser: .venv/installed-dev
	$(BIN)/python -m local_galaxy browse

galaxy: .venv/installed-dev
	$(BIN)/python -m local_galaxy serve --port $(PORT)

package: .venv/installed-dev
	$(BIN)/python -m local_galaxy package $(ARGS)

benchmark: .venv/installed-dev
	$(BIN)/python -m benchmarks $(ARGS)

$(BIN)/uv:
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet uv

.venv/installed: pyproject.toml | $(BIN)/uv
	$(BIN)/uv pip install --quiet --python .venv --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/uv
	$(BIN)/uv pip install --quiet --python .venv --editable '.[dev]'
	touch $@ .venv/installed
