# `make help` lists the targets. Each installs the tools that it needs; NRCOSIM_NO_INSTALL=1 turns that off.
export CARGO_TARGET_DIR ?= target
NRCOSIM := "$(CARGO_TARGET_DIR)/release/nrcosim"
VENV := $(CARGO_TARGET_DIR)/venv
IN_VENV := PATH="$$(cd "$(VENV)/bin" && pwd):$$PATH"
# Where `make test` puts the bindings.
STAGED := $(CARGO_TARGET_DIR)/bindings
GOLDEN := tests/cases --snapshots tests/snapshots
REGRESSION := $(NRCOSIM) cosim $(GOLDEN) --random 400 --require-coverage
BUILD := cargo build --locked --release --bin nrcosim
GENERATED := verilog --out rtl/verilog --ports docs/ports
# The committed files are compared with the generator again only when they or the command have changed.
SUMS := cksum $(NRCOSIM) rtl/verilog/* docs/ports/*
CHECKED := $(CARGO_TARGET_DIR)/generated.cksum
SIMULATION_TOOLS := verilator g++ zlib
CHECK_TOOLS := $(SIMULATION_TOOLS) yosys iverilog z3

# More arguments for `nrcosim cosim`, the subject of `make vivado`, and the faults of `make mutate`.
ARGS ?=
CORE ?= dmrs_x1 dmrs_x4 deici_x1 deici_x4 harq rx_x1 rx_x4
BOARD ?= zcu208
SEED ?= 1
PREFIX ?= out/libnrcosim
# The parts of `make promises` that need no build of a release. `make signoff` runs them all.
PARTS ?= ports cases

# Yosys takes minutes on even the smallest receiver, so its checks wait for `make signoff`.
QUICK_TO_MAP := dmrs_small deici_small harq_small
SIGNOFF := $(addprefix signoff-,lint slang equivalence proofs flow four-state netlist coverage mutation mutation-large random \
    verilator harq grant install wheel fuzz link rx promises)
# A fault takes longer in the large builds, so they get fewer.
MUTATE := $(NRCOSIM) mutate --cases tests/cases
PROMISES := scripts/setup.sh git python3 && python3 -B scripts/promises/check.py $(NRCOSIM)
STAGE_slang := $(MAKE) python && $(IN_VENV) $(NRCOSIM) check slang
STAGE_equivalence := $(NRCOSIM) check equivalence --small
STAGE_mutation := $(MUTATE) dmrs_x1 deici_small harq
STAGE_mutation-large := $(MUTATE) --faults 80 dmrs_x4 deici_x4 rx_x4
STAGE_random := $(NRCOSIM) cosim --random 10000 --seed 2 --require-coverage --out out/signoff
STAGE_verilator := scripts/with_new_verilator.sh "$(VENV)-verilator" sh -ec '$(REGRESSION) --out out/verilator; \
    $(NRCOSIM) cosim --core dmrs_small --random 1 --waves --out out/waves; test -s out/waves/dmrs_small.random_0.fst; \
    cargo test --locked --workspace --test monitor'
STAGE_grant := scripts/setup.sh venv && python3 -m venv "$(VENV)-grant" && \
    "$(VENV)-grant/bin/pip" install --quiet --no-deps -r scripts/requirements-grant.txt && \
    "$(VENV)-grant/bin/python" -B scripts/check_grant_packages.py $(NRCOSIM)
STAGE_harq := cargo test --locked --workspace harq -- --ignored --nocapture
STAGE_install := scripts/check_install.sh
STAGE_wheel := scripts/check_wheel.sh
STAGE_fuzz := NRCOSIM_FUZZ=200000 NRCOSIM_FUZZ_SEED=2 cargo test --locked --workspace --test files fuzz
STAGE_link := status=0; for case in link/cases/*.json; do \
    $(NRCOSIM) run $$case --out out/link/$$(basename $$case .json) || status=$$?; done; exit $$status
STAGE_rx := $(MAKE) python && "$(VENV)/bin/python" -B tests/reference/rx_loss.py $(NRCOSIM)
STAGE_promises := $(PROMISES)
PASSED := $(CARGO_TARGET_DIR)/signoff
# Folders count too, so that a deleted file does. The `/.` keeps them apart from the targets `cosim` and `link`.
SOURCES := Makefile Cargo.toml Cargo.lock pyproject.toml \
    $(shell find $(addsuffix /.,bindings cli constraints cosim examples link models rtl scripts tests) ! -path '* *' ! -path '*__pycache__*')

.NOTPARALLEL:
.PHONY: cosim test libnrcosim verilog preview snapshots synth vivado gates promises tutorials lint signoff $(SIGNOFF) mutate bench link \
    grant-tables help no-verdict build tools python

cosim: no-verdict build ## Co-simulate every core against its model, the cases and the golden snapshots
	$(SUMS) | cmp -s - "$(CHECKED)" || { $(NRCOSIM) $(GENERATED) --check && $(SUMS) >"$(CHECKED)"; }
	$(REGRESSION) --out out/cosim $(ARGS)

test: python ## Run all tests
	@scripts/setup.sh $(CHECK_TOOLS) tclsh pkg-config
	$(IN_VENV) cargo test --locked --workspace
	@# The same build as the tests', so the bindings only need linking.
	cargo build --locked --workspace --lib --tests
	rm -rf "$(STAGED)" && bindings/c/lay_out.sh "$(CARGO_TARGET_DIR)/debug" "$(STAGED)"
	cp -R bindings/python/nrcosim "$(STAGED)"
	cp "$(CARGO_TARGET_DIR)"/debug/lib_native.[sd][oy]* "$(STAGED)/nrcosim/_native.so"
	staged=$$(cd "$(STAGED)" && pwd) && PATH="$$staged/../debug:$$PATH" PYTHONPATH="$$staged" \
	    PKG_CONFIG_PATH="$$staged/lib/pkgconfig" "$(VENV)/bin/pytest" -q

libnrcosim: ## Build the C library, with its header and pkg-config file (PREFIX=out/libnrcosim)
	cargo build --locked --release -p nrcosim -p nr-c
	bindings/c/lay_out.sh "$(CARGO_TARGET_DIR)/release" "$(PREFIX)"

verilog: build ## Write rtl/verilog/ and docs/ports/ again
	$(NRCOSIM) $(GENERATED)

preview: ## Show how the models now differ from the snapshots, before the RTL follows
	$(BUILD)
	$(NRCOSIM) preview $(GOLDEN) || [ $$? = 1 ]

snapshots: build ## Show what changed in each snapshot, then accept it if model and RTL agree (ACCEPT=0 only shows)
	@# The regression fails on a changed snapshot too, but offers the new ones only if nothing else failed.
	rm -f tests/snapshots/*.snap.new
	$(NRCOSIM) cosim $(GOLDEN) --random 400 --out out/snapshots || ls tests/snapshots/*.snap.new >/dev/null 2>&1
	$(NRCOSIM) review tests/snapshots $(if $(filter 0,$(ACCEPT)),,--accept)

synth: cosim tools ## Map every core with Yosys, hold it to its budget, and write docs/synthesis.md
	$(NRCOSIM) synth --out docs

vivado: cosim ## Place and route in Vivado, out of context (CORE=, BOARD=)
	for core in $(CORE); do $(NRCOSIM) export $$core --board "$(BOARD)" --out out/$$core || exit; done
	@command -v vivado >/dev/null || { echo "vivado is not on the PATH. The folders in out/ are ready for it." >&2; exit 3; }
	for core in $(CORE); do (cd out/$$core && vivado -mode batch -source ooc.tcl) || exit; done

gates: tools python ## Lint and proofs; the rules for the clock, four-state and netlist runs on the small builds
	$(NRCOSIM) check lint dmrs_x1 dmrs_x4 deici_x1 deici_x4 harq rx_small
	$(IN_VENV) $(NRCOSIM) check slang
	$(NRCOSIM) check proofs
	$(NRCOSIM) check flow $(QUICK_TO_MAP)
	$(NRCOSIM) synth $(QUICK_TO_MAP)
	$(NRCOSIM) check four-state $(QUICK_TO_MAP)
	$(NRCOSIM) check netlist $(QUICK_TO_MAP)

promises: build ## Check that the ports, cases and snapshots of every release still work (PARTS=)
	$(PROMISES) $(PARTS)
	NRCOSIM=$(NRCOSIM) python3 -B scripts/promises/test_check.py

tutorials: ## Follow the tutorials in a fresh copy of the checkout, and compare their output
	@scripts/setup.sh git venv
	@# The last one changes the sources.
	python3 -B scripts/tutorials.py $(addprefix docs/tutorials/,recording.md python.md model.md)

lint: python ## Check the form of the Rust and Python sources
	cargo fmt --check
	cargo clippy --locked --workspace --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --locked --workspace --no-deps --quiet
	"$(VENV)/bin/ruff" check && "$(VENV)/bin/ruff" format --check && "$(VENV)/bin/mypy"

signoff: synth $(SIGNOFF) ## Run all the long checks; each signoff-STAGE also runs alone
	@echo "PASS signoff"

# A stage that passed is not run again until a source changes.
$(SIGNOFF): signoff-%: $(PASSED)/%
	@echo "PASS $@"

$(PASSED)/%: $(SOURCES) | tools
	$(or $(STAGE_$*),$(NRCOSIM) check $*)
	@mkdir -p $(@D) && touch $@

mutate: tools ## Plant random faults in each block, and count how many the regression catches (SEED=)
	status=0; $(STAGE_mutation) --seed $(SEED) || status=$$?; $(STAGE_mutation-large) --seed $(SEED) && exit $$status

bench: build python ## Measure the speed of the testbench and the models, and the waits of a developer
	$(NRCOSIM) bench
	"$(VENV)/bin/pip" install --quiet --no-deps --upgrade --target "$(CARGO_TARGET_DIR)/wheel" .
	@# cocotb 2 needs a recent Verilator.
	$(IN_VENV) PYTHONPATH="$(CARGO_TARGET_DIR)/wheel" scripts/with_new_verilator.sh "$(VENV)-verilator" \
	    python3 -B scripts/python_bench.py
	scripts/time_make.sh

link: build ## Rerun the cases behind docs/link-results.md and docs/link-ptrs.md, and draw the plots again
	@$(STAGE_link)
	for name in receivers rx table7; do cp out/link/$$name/bler.svg docs/link/$$name-bler.svg; done
	cp out/link/table7/spectral_efficiency.svg docs/link/table7-efficiency.svg

grant-tables: ## Compare the grant tables with the standard's text, as Markdown (STANDARD=folder)
	python3 -B scripts/check_grant_tables.py "$(or $(STANDARD),$(error give STANDARD=FOLDER; see docs/grant.md))"

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1\t\2/p' Makefile | expand -t 12
	@echo "Stages:     $(SIGNOFF)"

# A step that fails before the regression starts must not leave the last one's verdict either.
no-verdict:
	@rm -f $(addprefix out/cosim/,report.html junit.xml summary.json)

build:
	@scripts/setup.sh $(SIMULATION_TOOLS)
	$(BUILD)

tools: build
	@scripts/setup.sh $(CHECK_TOOLS)

python:
	@scripts/setup.sh venv
	@cmp -s scripts/requirements.txt "$(VENV)/installed" || { python3 -m venv "$(VENV)" && \
	    "$(VENV)/bin/pip" install --quiet -r scripts/requirements.txt && cp scripts/requirements.txt "$(VENV)/installed"; }
