PYTHON ?= python3
BIN := .venv/bin
NOTEBOOKS = $(wildcard notebooks/[0-9]*.ipynb) notebooks/lecture/lecture-completed.ipynb
# Notebooks name the kernel "python3", which has to mean the one in .venv.
export PATH := $(CURDIR)/$(BIN):$(PATH)

.PHONY: lab test test-install lint bench notebooks picture

# The lessons open as copies in hkwidgets-lessons/, which git and `make notebooks` leave alone.
lab: .venv/installed
	$(BIN)/hkwidgets lab --lesson 1 $(ARGS)

test: .venv/installed-test .venv/installed-fast
	$(BIN)/pytest -n 2 --dist loadfile --nbval hkwidgets tests $(NOTEBOOKS)

# Kept apart, because these download packages and `make test` needs no network.
test-install: .venv/installed-test
	$(BIN)/pytest -n 2 -m install tests/install

lint: .venv/installed-lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	npm install --no-package-lock --no-audit --no-fund
	npx biome ci --error-on-warnings

bench: .venv/installed-bench .venv/installed-fast
	$(BIN)/python -m tests.benchmarks $(ARGS)

notebooks: .venv/installed
	$(BIN)/python scripts/refresh_notebooks.py $(NOTEBOOKS)
	$(BIN)/python scripts/lecture_gaps.py

picture: .venv/installed-test
	$(BIN)/python -m scripts.stepper_animation

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
