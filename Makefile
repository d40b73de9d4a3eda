# make [deps] [all | demo | install | uninstall | dist | clean]
# make [deps] [check | check-slow | sanitize | portability | fuzz | bench | lint]
# Each step prints one short line. V=1 prints the commands instead.

PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
BUILD = build
JOBS ?= $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)

VERSION := $(shell sed -n 's/.*FKSGEN_VERSION "\(.*\)".*/\1/p' gen/version.h)
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wvla -Wcast-qual -Wundef \
	-Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wformat=2

# pkg-config runs inside the recipes, as `make deps` may have installed it only just before.
REQUIRED_FLAGS = -std=c11 -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -Igen -Iruntime \
	$$($(PKG_CONFIG) --cflags libcyaml yaml-0.1)
LIBRARIES = $$($(PKG_CONFIG) --libs libcyaml yaml-0.1)
COMPILE = $(CC) $(REQUIRED_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)

SOURCES := $(sort $(wildcard gen/*.c gen/*/*.c))
EMBEDDED := runtime/fks.h $(sort $(wildcard templates/*/*.[ch]))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/embedded.o
STAGE_OBJECTS := $(filter-out $(BUILD)/gen/main.o,$(OBJECTS))
FKSGEN := $(BUILD)/fksgen

# $(call step,VERB,FILE) goes before a command, and $(Q) before one that needs no line of its own.
SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))
Q := $(if $(filter-out 0,$(V)),,@)
say = $(if $(Q),$(if $(SILENT),,printf '  %-7s %s\n' $1 "$2"; ))
step = $(Q)$(say)

# The first two commands that a user types compile on every core. A -j on the command line wins.
ifeq ($(MAKELEVEL)$(filter-out deps demo check,$(or $(MAKECMDGOALS),all))$(filter -j%,$(MAKEFLAGS)),0)
MAKEFLAGS += -j$(JOBS)
endif

# The groups of gen/tools/deps.sh that a goal needs. `make deps` alone prepares for `make check`.
groups_for = $(if $(filter clean dist uninstall,$1),,build) $(filter portability fuzz bench lint,$1) \
	$(if $(filter check check-slow unit sanitize lint tests/%,$1),check)
DEPS_GROUPS := $(foreach goal,$(or $(filter-out deps,$(MAKECMDGOALS)),check),$(call groups_for,$(goal)))
AFTER_DEPS := $(filter deps,$(MAKECMDGOALS))

.PHONY: all deps libraries demo clean
.DELETE_ON_ERROR:

all: $(FKSGEN) $(FKSGEN)-gperf

deps:
	@sh gen/tools/deps.sh $(sort $(DEPS_GROUPS))

# Under -j too, `deps` finishes before anything is compiled.
libraries: $(AFTER_DEPS)
	@$(PKG_CONFIG) --exists libcyaml yaml-0.1 || \
	    { echo "fksgen needs pkg-config, libcyaml and libyaml: run 'make deps'" >&2; exit 1; }

$(FKSGEN): $(OBJECTS)
	$(call step,LINK,$@)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES) $(LDLIBS)

$(FKSGEN)-gperf: | $(FKSGEN)
	$(call step,LINK,$@)ln -sf fksgen $@

$(BUILD)/%.o: %.c | libraries
	@mkdir -p $(@D)
	$(call step,CC,$<)$(COMPILE) -MMD -MP -c -o $@ $<

# A folder's time changes when a template in it is removed or renamed.
$(BUILD)/embedded.c: gen/tools/embed.sh $(EMBEDDED) $(sort $(dir $(EMBEDDED)))
	@mkdir -p $(@D)
	$(call step,EMBED,$@)sh gen/tools/embed.sh $(EMBEDDED) >$@

$(BUILD)/embedded.o: $(BUILD)/embedded.c gen/write/embedded.h | libraries
	$(call step,CC,$<)$(COMPILE) -c -o $@ $<

demo: $(FKSGEN)
	@mkdir -p $(BUILD)/demo
	$(call step,FKSGEN,examples/c11.yaml)$(FKSGEN) examples/c11.yaml \
	    -o $(BUILD)/demo/c11.c --header $(BUILD)/demo/c11.h
	$(call step,CC,examples/classify.c)$(CC) $(CFLAGS) $(LDFLAGS) -Iruntime -I$(BUILD)/demo \
	    -o $(BUILD)/demo/classify examples/classify.c $(BUILD)/demo/c11.c
	$(call step,RUN,$(BUILD)/demo/classify)$(BUILD)/demo/classify while whale _Static_assert main int

clean:
	$(call step,CLEAN,$(BUILD))rm -rf $(BUILD)

include gen/tools/install.mk
include tests/tests.mk
-include $(OBJECTS:.o=.d)
