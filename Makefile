# make [deps] [all | demo | install | uninstall | dist | clean]
# make [deps] [check | check-slow | sanitize | portability | fuzz | bench | bench-quick | lint]
# make [deps] [check-hosts | check-windows]
# Each step prints one short line. V=1 prints the commands instead.

PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
JOBS ?= $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)

# A cross compiler for Windows has a folder and a pkg-config of its own. Where that finds no
# libraries, every file is compiled against this machine's headers for them, and nothing is linked.
WINDOWS :=
ifneq ($(OS),Windows_NT)
WINDOWS := $(filter %-mingw32 %-windows-gnu,$(shell $(CC) -dumpmachine 2>/dev/null))
endif
BUILD = build$(WINDOWS:%=/%)
EXE := $(if $(WINDOWS),.exe)
PKG_CONFIG ?= $(WINDOWS:%=%-)pkg-config
CANNOT_LINK := $(if $(WINDOWS),$(shell $(PKG_CONFIG) --exists libcyaml yaml-0.1 2>/dev/null || echo yes))

VERSION := $(shell sed -n 's/.*FKSGEN_VERSION "\(.*\)".*/\1/p' gen/version.h)
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wvla -Wcast-qual -Wundef \
	-Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wformat=2

# pkg-config runs inside the recipes, as `make deps` may have installed it only just before.
REQUIRED_FLAGS = -std=c11 -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -Igen -Iruntime \
	$(if $(CANNOT_LINK),-isystem $(BUILD)/include,$$($(PKG_CONFIG) --cflags libcyaml yaml-0.1))
LIBRARIES = $$($(PKG_CONFIG) --libs libcyaml yaml-0.1) $(RPATH)
COMPILE = $(CC) $(REQUIRED_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)

# pkg-config names only folders that the system does not search, so the program must record them.
# A static program and one for Windows cannot, and a sysroot's folders are not those of the target.
ifeq ($(filter -static -static-pie,$(LDFLAGS))$(WINDOWS)$(filter Windows_NT,$(OS))$(PKG_CONFIG_SYSROOT_DIR),)
RPATH = $$($(PKG_CONFIG) --libs-only-L libcyaml yaml-0.1 | sed 's/^/ /; s/ -L/ -Wl,-rpath,/g')
endif

SOURCES := $(sort $(wildcard gen/*.c gen/*/*.c))
EMBEDDED := runtime/fks.h $(sort $(wildcard templates/*/*.[ch]))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/embedded.o
STAGE_OBJECTS := $(filter-out $(BUILD)/gen/main.o,$(OBJECTS))
FKSGEN := $(BUILD)/fksgen$(EXE)

# $(call step,VERB,FILE) goes before a command, and $(Q) before one that needs no line of its own.
# MAKEFLAGS would not tell of -s, since in GNU Make 3.81 it may start with a variable.
SILENT := $(findstring s,$(filter-out --% -I% -O%,$(filter -%,$(MFLAGS))))
Q := $(if $(filter-out 0,$(V)),,@)
say = $(if $(Q),$(if $(SILENT),,printf '  %-7s %s\n' $1 "$2"; ))
step = $(Q)$(say)

# The first two commands that a user types compile on every core. A -j on the command line wins.
ifeq ($(MAKELEVEL)$(filter-out deps demo check,$(or $(MAKECMDGOALS),all))$(filter -j%,$(MAKEFLAGS)),0)
MAKEFLAGS += -j$(JOBS)
endif

# The groups of gen/tools/deps.sh that a goal needs. `make deps` alone prepares for `make check`.
groups_for = $(if $(filter clean dist uninstall,$1),,build) $(filter portability fuzz bench lint,$(1:-quick=)) \
	$(if $(filter check-hosts check-windows,$1),hosts) $(if $(filter check-windows,$1),windows) \
	$(if $(filter check check-slow unit sanitize lint tests/%,$1),check)
DEPS_GROUPS := $(foreach goal,$(or $(filter-out deps,$(MAKECMDGOALS)),check),$(call groups_for,$(goal)))
AFTER_DEPS := $(filter deps,$(MAKECMDGOALS))

.PHONY: all deps libraries demo clean
.DELETE_ON_ERROR:

ifeq ($(CANNOT_LINK),)
all: $(FKSGEN) $(BUILD)/fksgen-gperf$(EXE)
HEADERS := libraries
else
all: $(OBJECTS)
	@echo "Every file is compiled, but $(FKSGEN) is not linked:" >&2
	@echo "$(PKG_CONFIG) finds no libcyaml and libyaml for Windows. Set PKG_CONFIG to one that does." >&2
HEADERS := $(BUILD)/include/yaml.h $(BUILD)/include/cyaml/cyaml.h
endif

deps:
	@sh gen/tools/deps.sh $(sort $(DEPS_GROUPS))

# Under -j too, `deps` finishes before anything is compiled.
libraries: $(AFTER_DEPS)
	@$(PKG_CONFIG) --exists libcyaml yaml-0.1 || \
	    { echo "fksgen needs pkg-config, libcyaml and libyaml: run 'make deps'" >&2; exit 1; }

# These two alone, since the rest of this machine's headers would hide what Windows lacks.
$(BUILD)/include/yaml.h $(BUILD)/include/cyaml/cyaml.h: $(BUILD)/include/%: | $(AFTER_DEPS)
	@mkdir -p $(@D)
	@from=$$(pkg-config --variable=includedir $(if $(*D:.=),libcyaml,yaml-0.1)) && cp "$$from/$*" $@ || \
	    { echo "fksgen needs pkg-config, libcyaml and libyaml: run 'make deps'" >&2; exit 1; }

$(FKSGEN): $(OBJECTS) | libraries
	$(call step,LINK,$@)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES) $(LDLIBS)

$(BUILD)/fksgen-gperf: | $(FKSGEN)
	$(call step,LINK,$@)ln -sf fksgen $@

$(BUILD)/fksgen-gperf.exe: $(FKSGEN)
	$(call step,COPY,$@)cp $< $@

$(BUILD)/%.o: %.c | $(HEADERS)
	@mkdir -p $(@D)
	$(call step,CC,$<)$(COMPILE) -MMD -MP -c -o $@ $<

# A folder's time changes when a template in it is removed or renamed.
$(BUILD)/embedded.c: gen/tools/embed.sh $(EMBEDDED) $(sort $(dir $(EMBEDDED)))
	@mkdir -p $(@D)
	$(call step,EMBED,$@)sh gen/tools/embed.sh $(EMBEDDED) >$@

$(BUILD)/embedded.o: $(BUILD)/embedded.c gen/write/embedded.h | $(HEADERS)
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
