# check, sanitize, portability, fuzz, bench and lint. docs/development.md says what each covers.

FUZZ_SECONDS ?= 60
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
RUN_TESTS = FKSGEN=$(abspath $(FKSGEN)) BUILD=$(abspath $(BUILD)) CC='$(CC)' CXX='$(CXX)' sh

UNIT_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard tests/unit/*.c)))
SUITES := $(sort $(wildcard tests/*_test.sh))
FUZZERS := $(BUILD)/fuzz-yaml $(BUILD)/fuzz-words $(BUILD)/fuzz-gperf

.PHONY: check unit sanitize portability fuzzers fuzz bench lint $(SUITES)

check: unit $(SUITES)

unit: $(BUILD)/unit
	$(BUILD)/unit

$(SUITES): all $(BUILD)/keysets
	@$(RUN_TESTS) $@

$(UNIT_OBJECTS): REQUIRED_FLAGS += $$($(PKG_CONFIG) --cflags check)

$(BUILD)/unit: $(UNIT_OBJECTS) $(STAGE_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES) $$($(PKG_CONFIG) --libs check)

$(BUILD)/keysets: $(BUILD)/tests/e2e/keysets.o
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

# The generator itself under the sanitizers, through the suites that drive it hardest.
sanitize:
	$(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g $(SANITIZERS)' unit \
	    $(patsubst %,tests/%_test.sh,api cli diagnostics files gperf input tables)

portability: all $(BUILD)/keysets
	@sh gen/tools/deps.sh portability
	@$(RUN_TESTS) tests/portability.sh

fuzzers: $(FUZZERS)

$(FUZZERS): $(BUILD)/fuzz-%: $(BUILD)/tests/fuzz/%.o $(BUILD)/tests/fuzz/pipeline.o $(STAGE_OBJECTS)
	$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) -o $@ $^ $(LIBRARIES)

fuzz:
	@sh gen/tools/deps.sh build fuzz
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='-O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link' fuzzers
	sh tests/fuzz/run.sh $(BUILD)/fuzz $(FUZZ_SECONDS)

bench: all
	@sh gen/tools/deps.sh bench
	@$(RUN_TESTS) tests/bench/run.sh

lint: all
	@sh gen/tools/deps.sh build check lint
	@FLAGS="$(REQUIRED_FLAGS)" WARNINGS='$(WARNINGS)' $(RUN_TESTS) tests/lint.sh

-include $(wildcard $(BUILD)/tests/*/*.d)
