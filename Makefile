# make [deps] [all | demo | check | portability | fuzz | bench | lint | install | uninstall | dist]

PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
BUILD = build

VERSION := $(shell sed -n 's/.*FKSGEN_VERSION "\(.*\)".*/\1/p' gen/version.h)
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wvla -Wcast-qual -Wundef \
	-Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wformat=2

# pkg-config runs inside the recipes, as `make deps` may have installed it only just before.
REQUIRED_FLAGS = -std=c11 -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -Igen -Iruntime \
	$$($(PKG_CONFIG) --cflags libcyaml yaml-0.1)
LIBRARIES = $$($(PKG_CONFIG) --libs libcyaml yaml-0.1)
COMPILE = $(CC) $(REQUIRED_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)

SOURCES := $(sort $(wildcard gen/*.c gen/*/*.c))
EMBEDDED := runtime/fks.h $(sort $(wildcard templates/*.[ch]))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/embedded.o
STAGE_OBJECTS := $(filter-out $(BUILD)/gen/main.o,$(OBJECTS))
FKSGEN := $(BUILD)/fksgen

.PHONY: all deps libraries demo clean
.DELETE_ON_ERROR:

all: $(FKSGEN) $(FKSGEN)-gperf

deps:
	@sh gen/tools/deps.sh build check

# Under -j too, `deps` finishes before anything is compiled.
libraries: $(filter deps,$(MAKECMDGOALS))
	@$(PKG_CONFIG) --exists libcyaml yaml-0.1 || \
	    { echo "fksgen needs pkg-config, libcyaml and libyaml: run 'make deps'" >&2; exit 1; }

$(FKSGEN): $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES) $(LDLIBS)

$(FKSGEN)-gperf: | $(FKSGEN)
	ln -sf fksgen $@

$(BUILD)/%.o: %.c | libraries
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

$(BUILD)/embedded.c: gen/tools/embed.sh $(EMBEDDED)
	@mkdir -p $(@D)
	sh gen/tools/embed.sh $(EMBEDDED) >$@

$(BUILD)/embedded.o: $(BUILD)/embedded.c gen/write/embedded.h | libraries
	$(COMPILE) -c -o $@ $<

demo: $(FKSGEN)
	@mkdir -p $(BUILD)/demo
	$(FKSGEN) examples/c11.yaml -o $(BUILD)/demo/c11.c --header $(BUILD)/demo/c11.h
	$(CC) $(CFLAGS) $(LDFLAGS) -Iruntime -I$(BUILD)/demo -o $(BUILD)/demo/classify \
	    examples/classify.c $(BUILD)/demo/c11.c
	$(BUILD)/demo/classify while whale _Static_assert main int

clean:
	rm -rf $(BUILD)

include gen/tools/install.mk
include tests/tests.mk
-include $(OBJECTS:.o=.d)
