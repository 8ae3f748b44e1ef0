# Short names for the usual CMake calls. Each target but the plain build installs what it needs.

BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=
# Debian's own Python, as another on the PATH does not see Debian's modules.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
PYTEST = $(PYTHON) -m pytest -q --program=$(BUILD)/anchorpack
MAKEFLAGS += --no-print-directory

# $(call cmake_build,folder,options,targets)
cmake_build = cmake -S . -B $(1) $(2) $(CMAKE_FLAGS) --log-level=WARNING \
	&& cmake --build $(1) -j $(JOBS) $(if $(3),--target $(3))

.PHONY: all run test test-sanitizers test-figures test-install test-web test-bench test-alone \
	test-memory test-threads test-certificates test-ports lint format fuzz bench bench-page package \
	web npm clean

all:
	$(call cmake_build,$(BUILD),,anchorpack_cli)

run:
	@scripts/need build
	$(MAKE) all
	$(BUILD)/anchorpack solve examples/pinwheel.csv --labels -o $(BUILD)/pinwheel.svg
	@echo "The picture is in $(BUILD)/pinwheel.svg"

test:
	@scripts/need build test
	$(call cmake_build,$(BUILD),-DANCHORPACK_BUILD_TESTS=ON)
	ctest --test-dir $(BUILD) -j $(JOBS) --output-on-failure --progress
	$(PYTEST) tests/command tests/scripts

SANITIZED = -DANCHORPACK_BUILD_TESTS=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS="-O1 -g1"
test-sanitizers:
	$(MAKE) test-memory
	$(MAKE) test-threads

test-memory:
	@scripts/need build test
	$(call cmake_build,$(BUILD)/asan,$(SANITIZED) -DANCHORPACK_SANITIZE=address$(,)undefined)
	ctest --test-dir $(BUILD)/asan -j $(JOBS) --output-on-failure --progress
	$(PYTEST) --program=$(BUILD)/asan/anchorpack tests/command

test-threads:
	@scripts/need build test
	$(call cmake_build,$(BUILD)/tsan,$(SANITIZED) -DANCHORPACK_SANITIZE=thread,anchorpack_cli)
	$(PYTEST) --program=$(BUILD)/tsan/anchorpack tests/command/test_threads.py
, := ,

test-certificates:
	@scripts/need build test
	$(MAKE) all
	$(PYTEST) tests/certificates

test-figures:
	@scripts/need build figures
	$(MAKE) all
	$(PYTEST) tests/consumers

test-install:
	@scripts/need build python package ccache
	$(MAKE) all
	$(PYTEST) tests/install

# Each port has a toolchain file in cmake/ports, and a group in scripts/need.
PORTS ?= clang arm64 windows
RUN_arm64 = --emulator=qemu-aarch64
RUN_windows = --emulator=wine --port=$(BUILD)/ports/windows/anchorpack.exe
# Wine's services start here and stay between the tests, or they would hold a test's pipes open.
START_WINE = mkdir -p $$WINEPREFIX && { wineserver -p10; wineboot --init; } >/dev/null 2>&1
test-ports: export WINEPREFIX = $(abspath $(BUILD))/ports/wine
test-ports: export WINEDEBUG = -all
test-ports: export LC_ALL = C.UTF-8
test-ports:
	@scripts/need build test $(PORTS)
	$(MAKE) all
	$(foreach port,$(PORTS),$(MAKE) port-$(port) &&) true

port-%:
	$(call cmake_build,$(BUILD)/ports/$*,--toolchain cmake/ports/$*.cmake -DANCHORPACK_WERROR=ON \
		-DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG",anchorpack_cli)
	$(if $(filter windows,$*),$(START_WINE))
	$(PYTEST) tests/ports --port=$(BUILD)/ports/$*/anchorpack $(RUN_$*)

EVERY_TARGET = --log-level=WARNING -DANCHORPACK_BUILD_TESTS=ON -DANCHORPACK_BUILD_BENCH=ON \
	-DANCHORPACK_BUILD_PYTHON=ON -DPython_EXECUTABLE=$(PYTHON)

# ONLY narrows it to some files or folders.
test-alone:
	@scripts/need build test lint
	cmake -S . -B $(BUILD)/alone $(EVERY_TARGET) -DANCHORPACK_UNITY=OFF -DANCHORPACK_WERROR=ON -DCMAKE_BUILD_TYPE=None
	$(PYTHON) scripts/compile_alone.py --jobs $(JOBS) $(BUILD)/alone $(ONLY)

lint:
	@scripts/need build test lint
	cmake -S . -B $(BUILD)/lint $(EVERY_TARGET)
	PYTHON=$(PYTHON) JOBS=$(JOBS) scripts/lint $(BUILD)/lint

format:
	git ls-files '*.cpp' '*.hpp' | xargs clang-format -i

FUZZ_SECONDS ?= 300
fuzz:
	@scripts/need build fuzz
	$(call cmake_build,$(BUILD)/fuzz,-DCMAKE_CXX_COMPILER=clang++ -DANCHORPACK_BUILD_FUZZER=ON -DCMAKE_BUILD_TYPE=None \
		-DCMAKE_CXX_FLAGS="-O2 -g1 -fno-sanitize-coverage=trace-cmp$(,)indirect-calls$(,)stack-depth" \
		-DANCHORPACK_SANITIZE=fuzzer-no-link$(,)address$(,)undefined,fuzz_readers fuzz_certificates)
	mkdir -p $(BUILD)/fuzz/corpus $(BUILD)/fuzz/certificates
	cd $(BUILD)/fuzz && ASAN_OPTIONS=malloc_context_size=0:quarantine_size_mb=2:thread_local_quarantine_size_kb=256 \
		./fuzz_readers corpus "$(CURDIR)/tests/inputs" "$(CURDIR)/tests/fuzz/seeds" \
		-dict="$(CURDIR)/tests/fuzz/readers.dict" -max_len=512 -entropic=0 -use_counters=0 -timeout=10 \
		-jobs=$(JOBS) -workers=$(JOBS) -reload=30 -max_total_time=$(FUZZ_SECONDS)
	$(BUILD)/fuzz/fuzz_certificates $(BUILD)/fuzz/certificates tests/certificates -dict=tests/fuzz/certificates.dict \
		-max_len=4096 -timeout=10 -rss_limit_mb=2048 -max_total_time=$(FUZZ_SECONDS) -artifact_prefix=$(BUILD)/fuzz/

# TABLES narrows it to some suites or tables, such as "paper squares.greedy".
bench test-bench:
	@scripts/need build bench
	$(call cmake_build,$(BUILD),-DANCHORPACK_BUILD_BENCH=ON -DANCHORPACK_BUILD_PYTHON=ON \
		-DPython_EXECUTABLE=$(PYTHON),anchorpack_cli _core baselines ordered_rectangles)
	$(PYTHON) bench/run.py --build $(BUILD) $(if $(findstring test,$@),--smoke) $(TABLES)

bench-page:
	$(PYTHON) bench/run.py --build $(BUILD) --page docs/benchmarks.md

package:
	@scripts/need build package
	$(MAKE) all
	cpack --config $(BUILD)/CPackConfig.cmake -B $(BUILD)/packages

web:
	@scripts/need build web
	JOBS=$(JOBS) web/build.sh $(BUILD)

npm: web
	mkdir -p $(BUILD)/packages
	npm pack --silent --pack-destination $(BUILD)/packages $(abspath $(BUILD))/web/npm

test-web:
	@scripts/need build browser
	$(MAKE) all npm
	cd web && npm run --silent check && ANCHORPACK_BUILD=$(abspath $(BUILD)) npm test

clean:
	rm -rf $(BUILD)
