# Rules for GNU Make that keep vendored fksgen tables up to date. You may copy this file into your
# project, without conditions. Set VPATH, if you use it, and these, and then include it:
#
#   FKSGEN_TABLES        the inputs; keywords.yaml gives keywords.c and keywords.h
#   FKSGEN_DIR           where the outputs go; by default, beside each input
#   FKSGEN_FLAGS         options for every table; under --static there is no header
#   FKSGEN_FLAGS_<stem>  further options for one table
#   FKSGEN_SUFFIX        the sources' suffix, by default .c; FKSGEN_SUFFIX_<stem> is for one table
#   FKSGEN               the program
#   FKSGEN_REGENERATE    no, to compile the vendored files as they are
#   FKSGEN_BUILD_DIR     where a checkout of fksgen builds the program; by default, in its build/
#
# It defines FKSGEN_SOURCES, FKSGEN_HEADERS, FKSGEN_CFLAGS (finds fks.h) and the target fksgen-check.
# `fksgen --check` decides what is stale. Where the program is missing, or older than the one that
# wrote the files, they are compiled as they are, with a warning if an input has changed.

fksgen_goal := $(.DEFAULT_GOAL)

# Make splits a path at its spaces, so the shell finds the program's paths and escapes them.
fksgen_quote = '$(subst ','\'',$1)'
fksgen_escape = sed 's/[] !"$$&'\''()*;<>?[\\`{|}]/\\&/g'
fksgen_existing = $(shell for path in $1; do \
	test -e "$$path" && printf '%s\n' "$$path" && break; done | $(fksgen_escape))
fksgen_without_end = $(if $(filter %/$1,$2),$(patsubst %/$1,%,$2))

# This file is the longest end of MAKEFILE_LIST that names a file.
fksgen_find_here = file=$(call fksgen_quote,$(MAKEFILE_LIST)); \
	until test -f "$$file" || test "$$file" = "$${file\#* }"; do file=$${file\#* }; done; \
	cd -P . && CDPATH= cd "$$(dirname "$$file")" && pwd | $(fksgen_escape)
fksgen_here := $(shell $(fksgen_find_here))

# ---- The program is the one that this file was checked out or installed with, or else the PATH's.

fksgen_builder := $(call fksgen_existing,$(fksgen_here)/../tools/host-build.sh)
fksgen_checkout := $(call fksgen_without_end,gen/share/../tools/host-build.sh,$(fksgen_builder))
fksgen_prefix := $(call fksgen_without_end,share/fksgen,$(fksgen_here))
fksgen_installed := $(if $(fksgen_prefix),$(call fksgen_existing,$(fksgen_prefix)/bin/fksgen))
FKSGEN_BUILD_DIR ?= $(fksgen_checkout)/build
fksgen_built := $(if $(fksgen_checkout),$(FKSGEN_BUILD_DIR)/fksgen-host/build/fksgen)
FKSGEN ?= $(or $(fksgen_built),$(fksgen_installed),fksgen)

# FKSGEN is either the path of a file, whatever it holds, or words for the shell.
fksgen_path := $(if $(findstring /,$(FKSGEN)),$(call fksgen_existing,$(call fksgen_quote,$(FKSGEN))))
fksgen_program = $(or $(fksgen_path),$(FKSGEN))

fksgen_host_build = $(foreach name,CC CFLAGS CPPFLAGS LDFLAGS PKG_CONFIG PKG_CONFIG_PATH PKG_CONFIG_LIBDIR, \
	$(name)_FOR_BUILD=$(call fksgen_quote,$($(name)_FOR_BUILD))) sh $(fksgen_builder)
fksgen_must_build := $(findstring $(fksgen_built),$(FKSGEN))
ifneq ($(fksgen_must_build),)
fksgen_found := $(shell $(fksgen_host_build) possible && echo yes)
fksgen_absence := fksgen cannot be built without pkg-config, libcyaml and libyaml
else
fksgen_found := $(shell set -- $(fksgen_program); test -z "$$1" || command -v "$$1" 2>/dev/null)
fksgen_absence := $(if $(strip $(FKSGEN)),$(FKSGEN) is not installed,FKSGEN is empty)
endif

# This says why no file is regenerated, or is empty.
fksgen_disabled := $(if $(fksgen_found),,$(fksgen_absence))
ifeq ($(strip $(FKSGEN_REGENERATE)),no)
fksgen_disabled := FKSGEN_REGENERATE is no
else ifneq ($(filter-out yes,$(FKSGEN_REGENERATE)),)
$(error FKSGEN_REGENERATE must be yes or no, not $(FKSGEN_REGENERATE))
else ifeq ($(fksgen_found)$(fksgen_must_build)$(findstring /,$(FKSGEN)),/)
$(warning warning: there is no program $(FKSGEN))
endif

# Each folder holds only the runtime, so a cross build sees none of this machine's other headers.
fksgen_found_prefix = "$$(readlink -f $(call fksgen_quote,$(fksgen_found)) | sed 's|/[^/]*/[^/]*$$||')"
fksgen_runtime := $(call fksgen_existing,$(if $(fksgen_checkout),$(fksgen_checkout)/runtime) \
	$(if $(fksgen_prefix),$(fksgen_prefix)/share/fksgen/runtime) \
	$(if $(findstring /,$(fksgen_found)),$(fksgen_found_prefix)/share/fksgen/runtime))
FKSGEN_CFLAGS ?= $(if $(fksgen_runtime),-I$(fksgen_runtime))

# ---- From here on, a variable describes the table whose input is $(fksgen_table).

fksgen_name = $(notdir $(basename $(fksgen_table)))
fksgen_flags = $(FKSGEN_FLAGS) $(FKSGEN_FLAGS_$(fksgen_name))
fksgen_suffix = $(strip $(or $(FKSGEN_SUFFIX_$(fksgen_name)),$(FKSGEN_SUFFIX),.c))

# Vendored files are rewritten where VPATH finds them, since a second copy in the build tree would
# lose to the old header that lies beside the file that includes it.
fksgen_vpath = $(patsubst %/,%,$(subst :, ,$(VPATH)))
fksgen_search = $(firstword $(wildcard $1 $(foreach folder,$(fksgen_vpath),$(addprefix $(folder)/,$1))))
fksgen_locate = $(or $(call fksgen_search,$1),$1)
fksgen_stem = $(if $(FKSGEN_DIR),$(FKSGEN_DIR:/=)/$(fksgen_name),$(basename $(fksgen_table)))
fksgen_old_stem = $(basename $(call fksgen_search,$(fksgen_stem)$(fksgen_suffix) $(fksgen_stem).h))
fksgen_new_stem = $(if $(FKSGEN_DIR),$(call fksgen_locate,$(FKSGEN_DIR:/=))/$(fksgen_name),$(basename $(fksgen_input)))

fksgen_input = $(call fksgen_locate,$(fksgen_table))
fksgen_source = $(or $(fksgen_old_stem),$(fksgen_new_stem))$(fksgen_suffix)
fksgen_header = $(if $(filter --static,$(fksgen_flags)),,$(basename $(fksgen_source)).h)
fksgen_outputs = $(fksgen_source) $(fksgen_header)

# These read the comments above the code of file $1 as one line, however a formatter has wrapped
# them. A merge conflict may leave two releases there.
fksgen_comments = export LC_ALL=C; sed -n '/^[\#a-z]/q;p' $(if $1,$(fksgen_quote)) 2>/dev/null | tr -s '\r\n\t*' '    '
fksgen_releases = $(shell $(fksgen_comments) | grep -o 'Generated by fksgen [0-9][^ ]* from' | cut -d ' ' -f 4)
fksgen_recorded = $(call fksgen_comments,$(fksgen_source)) | sed -n 's/.*Generated by fksgen.* $1.*/\1/p'

# Make must know whether the source will be C++ before any recipe runs. Only the program can tell the
# setting from a keyword of that name. Where it cannot run yet, the usual spelling must serve.
fksgen_was_cxx = $(shell $(call fksgen_recorded,\(Language\): C++))
fksgen_input_has = $(shell export LC_ALL=C; tr -d '\000' <$(call fksgen_quote,$(fksgen_input)) | \
	grep -q '$1' && echo yes)
fksgen_preview = $(shell $(fksgen_run) 2>/dev/null | { $(call fksgen_comments,); } | \
	grep -oE 'Generated by|Language: C[+][+]')
fksgen_shows_cxx = $(if $1,$(filter C++,$1),$(fksgen_was_cxx)$(call fksgen_input_has,^namespace:))
fksgen_will_be_cxx = $(and $(call fksgen_input_has,namespace),$(call fksgen_shows_cxx,$(fksgen_preview)))
fksgen_is_cxx = $(if $(if $(fksgen_disabled),,$(wildcard $(fksgen_input))),$(fksgen_will_be_cxx),$(fksgen_was_cxx))

# ---- The commands.

fksgen_run = $(fksgen_program) $(fksgen_flags) $(call fksgen_quote,$(fksgen_input))
fksgen_command = $(strip $(fksgen_run) -o $(call fksgen_quote,$(fksgen_source)) \
	$(if $(fksgen_header),--header $(call fksgen_quote,$(fksgen_header))))

# This leaves what the check said in $said. Under `seed: random`, the files are current if they agree
# with the seed that they record.
fksgen_check = { said=$$($(fksgen_command) --check 2>&1) || \
	{ printf '%s\n' "$$said" | grep -q 'random seed' && \
	seed=$$($(call fksgen_recorded,seed \([0-9][0-9]*\))) && \
	said=$$($(fksgen_command) --check --seed $${seed:-0} 2>&1); }; }
fksgen_show = printf '%s\n' "$$said" >&2
fksgen_show_warnings = case $$said in *warning:*) $(fksgen_show);; esac
fksgen_is_current = $(shell $(fksgen_check) && $(fksgen_show_warnings) && echo yes)

fksgen_missing = $(strip $(foreach file,$(fksgen_outputs),$(if $(shell \
	test -s $(call fksgen_quote,$(file)) && echo yes),,$(file))))
fksgen_refuse_foreign = $(strip $(foreach file,$(filter-out $(fksgen_missing),$(fksgen_outputs)), \
	$(if $(call fksgen_releases,$(file)),, \
	$(error $(file) was not written by fksgen; move it, or give the table from $(fksgen_input) another name))))

# This is the release that wrote the files, if it is newer than the program.
fksgen_newer = $(shell own=$$($(fksgen_program) --version | sed -n 's/^fksgen //p'); test -n "$$own" && \
	printf '%s\n' "$$own" $(foreach file,$(fksgen_outputs),$(call fksgen_releases,$(file))) | \
	sort -t . -k 1,1n -k 2,2n -k 3,3n | tail -n 1 | grep -vxF "$$own")
fksgen_needs_newer = the table needs fksgen $(fksgen_newer) or later

# A header that comes out the same gets its old time back, so nothing is recompiled for it. The test
# for -s reads MFLAGS, since in GNU Make 3.81 MAKEFLAGS may start with a variable.
fksgen_is_silent = $(findstring s,$(filter-out --% -I% -O%,$(filter -%,$(MFLAGS))))
fksgen_write = $(if $(fksgen_is_silent),,$(info $(fksgen_command)))@ \
	mkdir -p $(call fksgen_quote,$(dir $(fksgen_source))) && old=$$(mktemp) && trap 'rm -f "$$old"' EXIT && \
	header=$(call fksgen_quote,$(fksgen_header)) && { test ! -f "$$header" || cp -p "$$header" "$$old"; } && \
	$(fksgen_command) && if cmp -s "$$old" "$$header"; then touch -r "$$old" "$$header"; fi

# The files stay as they are, for the reason $1. Those from fksgen 1.0.0 record no checksum.
fksgen_input_changed = $(shell sum=$$($(call fksgen_recorded,Checksum: \([0-9]* [0-9]*\))); \
	input=$(call fksgen_quote,$(fksgen_input)); test -n "$$sum" && test -f "$$input" && \
	test "$$sum" != "$$(tr -d '\r' <"$$input" | cksum)" && echo yes)
fksgen_leave = +$(strip $(if $(fksgen_missing), \
	$(warning warning: $(firstword $(fksgen_missing)) is missing, and $1, \
	so it cannot be generated from $(fksgen_input)), \
	$(if $(fksgen_input_changed), \
	$(warning warning: $(fksgen_input) has changed, but $1, so the old $(fksgen_source) is compiled))))

# A recipe with nothing to do is a lone "+". That runs nothing, and has even `make -q` and `make -n`
# look at the file's time instead of assuming that it changed.
fksgen_replace = $(if $(fksgen_newer),$(call fksgen_leave,$(fksgen_needs_newer)),$(fksgen_write))
fksgen_refresh = $(if $(fksgen_is_current),+,$(fksgen_refuse_foreign)$(fksgen_replace))
fksgen_update = $(if $(fksgen_disabled),$(call fksgen_leave,$(fksgen_disabled)),$(fksgen_refresh))

fksgen_verify = $(fksgen_refuse_foreign) \
	$(if $(fksgen_newer),$(error $(fksgen_source) needs fksgen $(fksgen_newer) or later to check it)) \
	if $(fksgen_check); then $(fksgen_show_warnings); else $(fksgen_show); exit 1; fi;

# ---- The rules. $(value) keeps the paths out of $(eval), where their brackets would be syntax.

# Both outputs always have a recipe, or a built-in rule could make sql.c from sql.y. One run writes
# both, so the header only waits for the source.
define fksgen_rules
fksgen_tables += $(fksgen_table)
$(fksgen_source): fksgen_table := $(fksgen_table)
$(fksgen_source): fksgen_source = $@
ifeq ($(fksgen_disabled),)
$(fksgen_source): fksgen_input = $<
endif
$(fksgen_source): $(if $(fksgen_disabled),,$(fksgen_input) fksgen-program) fksgen-always
	$(fksgen_update)
ifneq ($(fksgen_header),)
$(fksgen_header): $(fksgen_source) fksgen-always
	+
ifneq ($(and $(filter .c,$(fksgen_suffix)),$(fksgen_is_cxx)),)
$(fksgen_stem).o: $(fksgen_source)
	@mkdir -p $(call fksgen_quote,$(@D))
	$(COMPILE.cc) -x c++ -o $(call fksgen_quote,$@) $(call fksgen_quote,$<)
endif
endif
.PRECIOUS: $(fksgen_outputs)
endef

# Each source belongs to one input, and an input that is listed twice counts once.
fksgen_owner = fksgen_owner_$(abspath $(basename $(fksgen_source)))
define fksgen_add_table
ifeq ($($(fksgen_owner)),)
$(fksgen_owner) := $(fksgen_table)
else ifneq ($(abspath $($(fksgen_owner))),$(abspath $(fksgen_table)))
$(error $($(fksgen_owner)) and $(fksgen_table) would both generate $(fksgen_source); rename one of them)
endif
$(if $(filter $($(fksgen_owner)),$(fksgen_tables)),,$(eval $(value fksgen_rules)))
endef

fksgen_tables :=
$(foreach fksgen_table,$(FKSGEN_TABLES),$(eval $(value fksgen_add_table)))
FKSGEN_SOURCES := $(foreach fksgen_table,$(fksgen_tables),$(fksgen_source))
FKSGEN_HEADERS := $(foreach fksgen_table,$(fksgen_tables),$(fksgen_header))

# Where VPATH is set only after this file, GPATH keeps the vendored files in their place.
ifeq ($(fksgen_vpath),)
GPATH += $(foreach folder,$(fksgen_vpath),$(if $(wildcard $(FKSGEN_SOURCES:%=$(folder)/%)),$(folder)))
endif

.PHONY: fksgen-always fksgen-program fksgen-check
fksgen-program:
	$(if $(fksgen_must_build),$(if $(shell $(fksgen_host_build) current $(FKSGEN_BUILD_DIR) && echo yes),, \
	    @echo Building $(FKSGEN) && $(fksgen_host_build) build $(FKSGEN_BUILD_DIR)))

# The check builds all that the sources depend on, such as a generated list, but not the sources.
fksgen-check: fksgen_update = +
fksgen-check: $(if $(fksgen_found),fksgen-program $(fksgen_tables) $(FKSGEN_SOURCES))
	$(if $(fksgen_found),,$(error the tables cannot be checked, because $(fksgen_absence)))
	@$(foreach fksgen_table,$(fksgen_tables),$(fksgen_verify)) true

.DEFAULT_GOAL := $(fksgen_goal)
