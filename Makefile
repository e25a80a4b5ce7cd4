PYTHON ?= python3
BIN := .venv/bin

.PHONY: exam book test lint benchmark

exam: .venv/installed
	$(BIN)/derive build 2022-05-26 -o build/out/2022-05-26

book: .venv/installed
	$(BIN)/derive build course -o build/out/course

test: .venv/installed
	$(BIN)/pytest -n auto --dist loadgroup

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

benchmark: .venv/installed
	status=0; for script in benchmarks/[a-z]*.py; do $(BIN)/python $$script || status=1; done; exit $$status

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[test,lint]"
	touch $@
