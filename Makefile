VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: setup test lint

setup:
	@bash tools/setup.sh $(VENV)

test: setup
	xvfb-run -a -s "-screen 0 1600x1000x24" $(BIN)/pytest -q $(PYTEST_ARGS)

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
