PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

WORKBOOKS := $(filter-out inputs/~$$%,$(wildcard inputs/*.xlsx))
REPORTS := $(patsubst inputs/%.xlsx,build/%.pdf,$(WORKBOOKS))
# Folders are left out: Python touches them when it caches bytecode.
SOURCES := $(shell find pipeline templates -type f -not -path '*/__pycache__/*' | sed 's/ /\\ /g')
PICTURES := $(shell find inputs -type f \( -iname '*.png' -o -iname '*.jp*g' \) | sed 's/ /\\ /g')
# `make watch INPUT=inputs/x.xlsx`; by default the workbook saved last.
INPUT ?= $(shell ls -t $(WORKBOOKS) | head -n 1)

.PHONY: report watch test bench lint docs clean

# One refused workbook does not stop the others.
MAKEFLAGS += --keep-going --no-builtin-rules

report: $(REPORTS)

build/%.pdf: inputs/%.xlsx $(PICTURES) $(SOURCES) $(READY)
	$(BIN)/hitung build "$<" -o build
	@touch "$@"

watch: $(READY)
	$(BIN)/hitung watch "$(INPUT)" -o build

test: $(READY)
	$(BIN)/python -m pytest -q -n auto

bench: $(READY)
	$(BIN)/pip install -q --disable-pip-version-check -c constraints.txt -e '.[dev,bench]'
	OPENBLAS_NUM_THREADS=1 PYTHONPATH=tests $(BIN)/python -m bench

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: $(READY)
	$(BIN)/python tools/write_reference.py

clean:
	rm -rf build/* build/.cache

$(READY): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit("Hitung needs Python 3.11 or later: make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install -q --disable-pip-version-check -c constraints.txt -e '.[dev]'
	sh tools/system_libraries.sh $(BIN)/python
	touch $@
