# Rules that keep vendored fksgen tables up to date. Set these, then include this file:
#
#   FKSGEN_TABLES        the inputs; keywords.yaml gives keywords.c and keywords.h
#   FKSGEN_DIR           where the outputs go; by default, beside each input
#   FKSGEN_FLAGS         options for every table; under --static there is no header
#   FKSGEN_FLAGS_<stem>  further options for one table
#   FKSGEN               the program
#
# It defines FKSGEN_SOURCES, FKSGEN_HEADERS, FKSGEN_CFLAGS (finds fks.h) and the target
# fksgen-check. Where the program is missing it adds no rule for the tables, so the vendored files
# are compiled as they are. You may copy this file into your project.

FKSGEN ?= $(firstword $(wildcard @PREFIX@/bin/fksgen) fksgen)
FKSGEN_CFLAGS ?= $(addprefix -I,$(wildcard @PREFIX@/include))

fksgen_goal := $(.DEFAULT_GOAL)
fksgen_found := $(shell command -v $(firstword $(FKSGEN)) 2>/dev/null)

# Each of these takes an input.
fksgen_stem = $(if $(FKSGEN_DIR),$(FKSGEN_DIR:/=)/$(notdir $(basename $1)),$(basename $1))
fksgen_flags = $(FKSGEN_FLAGS) $(FKSGEN_FLAGS_$(notdir $(basename $1)))
fksgen_source = $(fksgen_stem).c
fksgen_header = $(if $(filter --static,$(fksgen_flags)),,$(fksgen_stem).h)
fksgen_command = $(strip $(FKSGEN) $(fksgen_flags) $1 -o $(fksgen_source) \
	$(addprefix --header ,$(fksgen_header)))

FKSGEN_SOURCES := $(foreach input,$(FKSGEN_TABLES),$(call fksgen_source,$(input)))
FKSGEN_HEADERS := $(foreach input,$(FKSGEN_TABLES),$(call fksgen_header,$(input)))

# One run writes both files. The header waits for the source, so that -j starts no second run.
define fksgen_rules
$(fksgen_source): $1
	@mkdir -p $$(@D)
	$$(call fksgen_command,$1)
ifneq ($(fksgen_header),)
$(fksgen_header): $(fksgen_source)
	@if test -f $$@; then touch $$@; else $$(call fksgen_command,$1) && touch $$@; fi
endif
.PRECIOUS: $(fksgen_source) $(fksgen_header)
endef

ifneq ($(fksgen_found),)
$(foreach input,$(FKSGEN_TABLES),$(eval $(call fksgen_rules,$(input))))
endif

.PHONY: fksgen-check
fksgen-check:
	$(foreach input,$(FKSGEN_TABLES),$(call fksgen_command,$(input)) --check &&) true

.DEFAULT_GOAL := $(fksgen_goal)
