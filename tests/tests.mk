# check, check-slow, check-hosts, check-windows, sanitize, portability, fuzz, bench, bench-quick and lint.
# docs/development.md says what each covers.

FUZZ_SECONDS ?= 60
SANITIZED_SUITES ?= api cells cli combinations diagnostics warnings encodings gperf_input print \
	keywords_from accounting parts safe_writes
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
RUN_TESTS = FKSGEN=$(abspath $(FKSGEN)) BUILD=$(abspath $(BUILD)) CC='$(CC)' CXX='$(CXX)' sh

UNIT_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard tests/unit/*.c)))
SUITES := $(sort $(wildcard tests/*/*_test.sh))
suites_named = $(foreach name,$1,$(filter %/$(name)_test.sh,$(SUITES)))
FUZZERS := $(BUILD)/fuzz-yaml $(BUILD)/fuzz-words $(BUILD)/fuzz-gperf $(BUILD)/fuzz-list $(BUILD)/fuzz-c

.PHONY: check check-slow check-hosts check-windows unit sanitize portability fuzzers fuzz bench bench-quick lint $(SUITES)

# These sweep many sets or run other build systems, so they have a target of their own.
SLOW_SUITES := $(call suites_named,release_inputs sweep rules_meson_automake rules_cmake \
	install rules_make gperf_recipes)
# The longest suites start first, so that the cores finish together.
LONG_SUITES := $(call suites_named,combinations edges namespace tables gperf release_fixtures api)
OTHER_SUITES := $(filter-out $(SLOW_SUITES) $(LONG_SUITES),$(SUITES))

check: all $(BUILD)/keysets $(BUILD)/unit
	$(Q)$(RUN_TESTS) tests/run.sh $(JOBS) $(LONG_SUITES) $(OTHER_SUITES) $(BUILD)/unit \
	    $(addprefix --then ,$(wildcard tests/output/template_lines.sh))

check-slow: all $(BUILD)/keysets
	$(Q)$(RUN_TESTS) tests/run.sh $(JOBS) $(SLOW_SUITES)

unit: $(BUILD)/unit
	$(Q)$(BUILD)/unit

$(SUITES): all $(BUILD)/keysets
	$(Q)$(RUN_TESTS) $@

# A suite also answers to its name without the folder, and some to another name.
$(foreach suite,$(SUITES),$(eval tests/$(notdir $(suite)): $(suite)))
tests/cmake_test.sh: tests/rules_cmake_test.sh
tests/compatibility_test.sh: tests/release_fixtures_test.sh
tests/doubts_test.sh tests/input/doubts_test.sh: tests/warnings_test.sh
tests/files_test.sh: tests/safe_writes_test.sh
tests/history_test.sh: tests/release_inputs_test.sh
tests/input_test.sh: tests/encodings_test.sh
tests/make_test.sh: tests/rules_make_test.sh
tests/makefile_test.sh: tests/own_makefile_test.sh
tests/output_test.sh: tests/file_promises_test.sh
tests/update_test.sh: tests/rules_meson_automake_test.sh

$(UNIT_OBJECTS): REQUIRED_FLAGS += $$($(PKG_CONFIG) --cflags check)

$(BUILD)/unit: $(UNIT_OBJECTS) $(STAGE_OBJECTS)
	$(call step,LINK,$@)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES) $$($(PKG_CONFIG) --libs check)

$(BUILD)/keysets: $(BUILD)/tests/e2e/keysets.o
	$(call step,LINK,$@)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

# The generator itself under the sanitizers, through the suites that drive it hardest.
sanitize: $(AFTER_DEPS)
	$(Q)$(MAKE) --no-print-directory BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g $(SANITIZERS)' unit \
	    $(call suites_named,$(SANITIZED_SUITES))

portability: all $(BUILD)/keysets
	@sh gen/tools/deps.sh portability
	$(Q)$(RUN_TESTS) tests/output/portability.sh

# The generator for a host whose libyaml and libcyaml Debian lacks: word lists and gperf mode.
# It still needs yaml.h, which gen/read/private.h includes, so the build for musl gets a copy.
YAML_READER := $(filter $(BUILD)/gen/read/yaml_%,$(OBJECTS))
$(BUILD)/without-yaml$(EXE): $(filter-out $(YAML_READER),$(OBJECTS)) $(BUILD)/tests/hosts/no_yaml.o
	$(call step,LINK,$@)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(BUILD)/hold.exe: $(BUILD)/tests/hosts/hold.o
	$(call step,LINK,$@)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

check-hosts: all
	@sh gen/tools/deps.sh hosts
	$(Q)$(MAKE) --no-print-directory BUILD=$(BUILD)/mingw CC=x86_64-w64-mingw32-gcc \
	    CFLAGS='-O2 -Werror' all $(addprefix $(BUILD)/mingw/,without-yaml.exe hold.exe)
	$(Q)$(MAKE) --no-print-directory BUILD=$(BUILD)/musl CC=musl-gcc CFLAGS=-Werror \
	    HEADERS=$(BUILD)/musl/include/yaml.h CPPFLAGS='-isystem $(BUILD)/musl/include' \
	    $(BUILD)/musl/without-yaml
	$(Q)$(RUN_TESTS) tests/hosts/musl.sh

check-windows: check-hosts
	@sh gen/tools/deps.sh windows
	$(Q)$(RUN_TESTS) tests/hosts/wine.sh

fuzzers: $(FUZZERS)

$(FUZZERS): $(BUILD)/fuzz-%: $(BUILD)/tests/fuzz/%.o $(BUILD)/tests/fuzz/pipeline.o $(STAGE_OBJECTS)
	$(call step,LINK,$@)$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) -o $@ $^ $(LIBRARIES)

fuzz: $(AFTER_DEPS)
	@sh gen/tools/deps.sh build fuzz
	$(Q)$(MAKE) --no-print-directory BUILD=$(BUILD)/fuzz CC=clang \
	    CFLAGS='-O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link' fuzzers
	$(Q)sh tests/fuzz/run.sh $(BUILD)/fuzz $(FUZZ_SECONDS)

bench bench-quick: all
	@sh gen/tools/deps.sh bench
	$(Q)$(RUN_TESTS) tests/bench/run.sh $(@:bench-%=%)

lint: all
	@sh gen/tools/deps.sh build check lint
	@FLAGS="$(REQUIRED_FLAGS)" WARNINGS='$(WARNINGS)' $(RUN_TESTS) tests/lint.sh

-include $(wildcard $(BUILD)/tests/*/*.d)
