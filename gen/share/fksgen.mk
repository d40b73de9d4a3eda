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
# It defines FKSGEN_SOURCES, FKSGEN_HEADERS, FKSGEN_CFLAGS (finds fks.h) and the target
# fksgen-check. Where the program is missing, or older than the one that wrote them, the vendored
# files are compiled as they are, with a warning if an input has changed. The rules stop at a file
# that fksgen did not write. With `namespace`, keywords.c is C++, and $(CXX) makes keywords.o of it.
#
# Contents decide what is stale, not file times, so there is no stamp file, and the list that
# `keywords_from` names needs no rule. A recipe that finds nothing to do expands to a lone "+". That
# runs nothing, and has even `make -q` and `make -n` look at the file's time instead of assuming that
# it changed.

fksgen_goal := $(.DEFAULT_GOAL)

# Make splits a path at its spaces, so the shell finds these paths and escapes them as shell words.
fksgen_quote = '$(subst ','\'',$1)'
fksgen_escape = sed 's/[] !"$$&'\''()*;<>?[\\`{|}]/\\&/g'
fksgen_first = $(shell for path in $1; do \
	test -e "$$path" && printf '%s\n' "$$path" && break; done | $(fksgen_escape))
fksgen_special := ' " ( ) & ; < > | ` $$ \ * ? [ { \#
fksgen_word = $(if $(strip $(foreach character,$(fksgen_special),$(findstring \
	$(character),$1))),$(fksgen_quote),$1)
fksgen_above = $(if $(filter %/$1,$2),$(patsubst %/$1,%,$2))

# This file is the longest end of the list that names a file.
fksgen_find_here = file=$(call fksgen_quote,$(MAKEFILE_LIST)); \
	until test -f "$$file" || test "$$file" = "$${file\#* }"; do file=$${file\#* }; done; \
	cd -P . && CDPATH= cd "$$(dirname "$$file")" && pwd | $(fksgen_escape)
fksgen_here := $(shell $(fksgen_find_here))

# The program: the one that this file was installed or checked out with, or else the PATH's.

fksgen_checkout := $(call fksgen_above,gen/share/../tools/host-build.sh,$(call \
	fksgen_first,$(fksgen_here)/../tools/host-build.sh))
fksgen_prefix := $(call fksgen_above,share/fksgen,$(fksgen_here))
fksgen_installed := $(if $(fksgen_prefix),$(call fksgen_first,$(fksgen_prefix)/bin/fksgen))
FKSGEN_BUILD_DIR ?= $(fksgen_checkout)/build
fksgen_built := $(if $(fksgen_checkout),$(FKSGEN_BUILD_DIR)/fksgen-host/build/fksgen)
FKSGEN ?= $(or $(fksgen_built),$(fksgen_installed),fksgen)

# FKSGEN is either the path of a file, whatever it holds, or words for the shell.
fksgen_program = $(or $(fksgen_program_file),$(FKSGEN))
fksgen_program_file := $(if $(findstring /,$(FKSGEN)),$(call fksgen_first,$(call fksgen_quote,$(FKSGEN))))

fksgen_host_build = $(foreach name,CC CFLAGS CPPFLAGS LDFLAGS PKG_CONFIG PKG_CONFIG_PATH \
	PKG_CONFIG_LIBDIR,$(name)_FOR_BUILD=$(call fksgen_quote,$($(name)_FOR_BUILD))) \
	sh $(fksgen_checkout)/gen/tools/host-build.sh
fksgen_builds := $(findstring $(fksgen_built),$(FKSGEN))
ifneq ($(fksgen_builds),)
fksgen_found := $(shell $(fksgen_host_build) possible && echo yes)
fksgen_absence := fksgen cannot be built without pkg-config, libcyaml and libyaml
else
fksgen_found := $(shell set -- $(fksgen_program); test -z "$$1" || command -v "$$1" 2>/dev/null)
fksgen_absence := $(if $(strip $(FKSGEN)),$(FKSGEN) is not installed,FKSGEN is empty)
endif

# Why no file is regenerated, or nothing.
fksgen_hindrance := $(if $(fksgen_found),,$(fksgen_absence))
ifeq ($(strip $(FKSGEN_REGENERATE)),no)
fksgen_hindrance := FKSGEN_REGENERATE is no
else ifneq ($(filter-out yes,$(FKSGEN_REGENERATE)),)
$(error FKSGEN_REGENERATE must be yes or no, not $(FKSGEN_REGENERATE))
else ifeq ($(fksgen_found)$(fksgen_builds)$(findstring /,$(FKSGEN)),/)
$(warning warning: there is no program $(FKSGEN))
endif

# The folder holds only the runtime, so a cross build sees none of this machine's other headers.
fksgen_runtime := $(call fksgen_first,$(if $(fksgen_checkout),$(fksgen_checkout)/runtime) \
	$(if $(fksgen_prefix),$(fksgen_prefix)/share/fksgen/runtime) $(if $(findstring /,$(fksgen_found)), \
	"$$(readlink -f $(call fksgen_quote,$(fksgen_found)) | sed 's|/[^/]*/[^/]*$$||')/share/fksgen/runtime"))
FKSGEN_CFLAGS ?= $(if $(fksgen_runtime),-I$(fksgen_runtime))

# The files. Vendored ones are rewritten where VPATH finds them: a second copy in the build tree
# would lose to the old header that lies beside the file that includes it.

fksgen_vpath = $(patsubst %/,%,$(subst :, ,$(VPATH)))
fksgen_search = $(firstword $(wildcard $1 $(foreach folder,$(fksgen_vpath),$(addprefix $(folder)/,$1))))

# Each of these takes an input, as FKSGEN_TABLES names it.
fksgen_input = $(or $(call fksgen_search,$1),$1)
fksgen_name = $(notdir $(basename $1))
fksgen_named_stem = $(if $(FKSGEN_DIR),$(FKSGEN_DIR:/=)/$(fksgen_name),$(basename $1))
fksgen_new_stem = $(if $(FKSGEN_DIR),$(or $(call fksgen_search,$(FKSGEN_DIR:/=)), \
	$(FKSGEN_DIR:/=))/$(fksgen_name),$(basename $(fksgen_input)))
fksgen_stem = $(or $(basename $(call fksgen_search,$(addprefix $(fksgen_named_stem),$(fksgen_suffix) .h))), \
	$(fksgen_new_stem))
fksgen_flags = $(FKSGEN_FLAGS) $(FKSGEN_FLAGS_$(fksgen_name))
fksgen_suffix = $(strip $(or $(FKSGEN_SUFFIX_$(fksgen_name)),$(FKSGEN_SUFFIX),.c))
fksgen_source = $(fksgen_stem)$(fksgen_suffix)
fksgen_has_header = $(if $(filter --static,$(fksgen_flags)),,yes)
fksgen_header = $(if $(fksgen_has_header),$(fksgen_stem).h)

# Each source belongs to one input, and an input that is listed twice counts once. No path is part
# of a text for $(eval), where its brackets and commas would be syntax.
fksgen_owner = fksgen_owner_$(abspath $(fksgen_stem))
define fksgen_claim
ifeq ($$($$(fksgen_owner)),)
$$(fksgen_owner) := $$1
else ifneq ($$(abspath $$($$(fksgen_owner))),$$(abspath $$1))
$$(error $$($$(fksgen_owner)) and $$1 would both generate $$(fksgen_source); rename one of them)
endif
fksgen_tables += $$(if $$(filter $$($$(fksgen_owner)),$$(fksgen_tables)),,$$1)
endef
fksgen_tables :=
fksgen_add_table = $(eval $(fksgen_claim))
$(foreach input,$(FKSGEN_TABLES),$(call fksgen_add_table,$(input)))

FKSGEN_SOURCES := $(foreach input,$(fksgen_tables),$(call fksgen_source,$(input)))
FKSGEN_HEADERS := $(foreach input,$(fksgen_tables),$(call fksgen_header,$(input)))

# Where VPATH is set only after this file, GPATH keeps the vendored files in their place.
ifeq ($(fksgen_vpath),)
GPATH += $(foreach folder,$(fksgen_vpath),$(if $(wildcard $(FKSGEN_SOURCES:%=$(folder)/%)),$(folder)))
endif

# The comments above a file's code as one line, however a formatter has wrapped them, and the
# version that they name. A merge conflict may leave two versions.
fksgen_notice = export LC_ALL=C; sed -n '/^[\#a-z]/q;p' $(fksgen_word) 2>/dev/null | \
	tr -s '\r\n\t*' '    '
fksgen_releases = $(shell $(fksgen_notice) | grep -o 'Generated by fksgen [0-9][^ ]* from' | cut -d ' ' -f 4)
fksgen_recorded = $(shell $(fksgen_notice) | sed -n 's/.*Generated by fksgen.* $2.*/\1/p')

# Whether an input's source will be C++ once it is up to date, which make must know before any recipe
# runs. Only the program can tell the setting from a keyword of that name. Where it cannot run yet, the
# usual way to write the setting must serve.
fksgen_says_cxx = $(call fksgen_recorded,$(fksgen_source),\(Language\): C++)
fksgen_input_has = $(shell export LC_ALL=C; tr -d '\000' <$(call fksgen_word,$(fksgen_input)) | \
	grep -q '$2' && echo yes)
fksgen_preview = $(shell $(fksgen_program) $(fksgen_flags) $(call fksgen_word,$(fksgen_input)) \
	2>/dev/null | { $(call fksgen_notice,); } | grep -oE 'Generated by|Language: C[+][+]')
fksgen_judge_cxx = $(if $2,$(filter C++,$2),$(fksgen_says_cxx)$(call fksgen_input_has,$1,^namespace:))
fksgen_is_cxx = $(if $(fksgen_hindrance)$(if $(wildcard $(fksgen_input)),,absent),$(fksgen_says_cxx),$(if \
	$(call fksgen_input_has,$1,namespace),$(call fksgen_judge_cxx,$1,$(fksgen_preview))))

# The commands. Each takes an input's name, the path where it was found, and the source's path.

fksgen_command = $(strip $(fksgen_program) $(fksgen_flags) $(call fksgen_word,$2) -o $(call \
	fksgen_word,$3) $(if $(fksgen_has_header),--header $(fksgen_header_word)))
fksgen_header_word = $(call fksgen_word,$(basename $3).h)
fksgen_outputs = $3 $(if $(fksgen_has_header),$(basename $3).h)
fksgen_missing = $(strip $(foreach file,$(fksgen_outputs),$(if $(shell \
	test -s $(call fksgen_word,$(file)) && echo yes),,$(file))))

# Under `seed: random`, the files are current if they agree with the seed that they record.
fksgen_seed = --seed $(or $(call fksgen_recorded,$3,seed \([0-9][0-9]*\)),0)
fksgen_verdict = $(shell $(fksgen_command) --check $4 2>&1 && echo fksgen-current)

# Only a check that ran and passed says so. One that the shell could not even start prints nothing.
fksgen_is_current = $(call fksgen_judge,$1,$2,$3,$(fksgen_verdict))
fksgen_judge = $(filter fksgen-current,$(lastword $(if $(findstring random seed,$4),$(call \
	fksgen_verdict,$1,$2,$3,$(fksgen_seed)),$4)))

fksgen_refuse_strangers = $(strip $(foreach file,$(filter-out $(fksgen_missing),$(fksgen_outputs)), \
	$(if $(call fksgen_releases,$(file)),,$(error $(file) was not written by fksgen; move it, or \
	give the table from $2 another name))))

# The version that wrote the files, if it is newer than the program.
fksgen_newer = $(shell own=$$($(fksgen_program) --version | sed -n 's/^fksgen //p'); test -n "$$own" && \
	printf '%s\n' "$$own" $(foreach file,$(fksgen_outputs),$(call fksgen_releases,$(file))) | \
	sort -t . -k 1,1n -k 2,2n -k 3,3n | tail -n 1 | grep -vxF "$$own")

# Whether make has -s. MAKEFLAGS would not do, since in GNU Make 3.81 it may start with a variable.
fksgen_silent = $(findstring s,$(filter-out --% -I% -O%,$(filter -%,$(MFLAGS))))

# A header that comes out the same gets its old time back, so nothing is recompiled for it.
fksgen_write = $(if $(fksgen_silent),,$(info $(fksgen_command)))@mkdir -p $(call \
	fksgen_word,$(dir $3)) && old=$$(mktemp) && trap 'rm -f "$$old"' EXIT && \
	header=$(fksgen_header_word) && { test ! -f "$$header" || cp -p "$$header" "$$old"; } && \
	$(fksgen_command) && if cmp -s "$$old" "$$header"; then touch -r "$$old" "$$header"; fi

# The fourth argument says why the files stay. Those from fksgen 1.0.0 record no checksum.
fksgen_is_edited = $(shell sum='$(call fksgen_recorded,$3,Checksum: \([0-9]* [0-9]*\))'; \
	input=$(call fksgen_word,$2); test -n "$$sum" && test -f "$$input" && \
	test "$$sum" != "$$(tr -d '\r' <"$$input" | cksum)" && echo yes)
fksgen_warn = $(if $(fksgen_missing),$(warning warning: $(firstword $(fksgen_missing)) is missing, \
	and $4, so it cannot be generated from $2),$(if $(fksgen_is_edited),$(warning warning: $2 has \
	changed, but $4, so the old $3 is compiled)))

fksgen_update = $(fksgen_refuse_strangers)$(if $(fksgen_newer),+$(call fksgen_warn,$1,$2,$3,the \
	table needs fksgen $(fksgen_newer) or later),$(fksgen_write))

fksgen_check = $(fksgen_refuse_strangers)$(if $(fksgen_newer),$(error $3 needs fksgen \
	$(fksgen_newer) or later to check it))$(fksgen_command) --check$(if $(findstring \
	random seed,$(fksgen_verdict)), $(fksgen_seed))

# The rules. One run writes both files, and the header only waits for it. A recipe finds its input
# by its number in the list.

fksgen_table = $$(word $(words $(fksgen_ruled)),$$(fksgen_tables))

define fksgen_rules
$$(fksgen_source): $$(fksgen_input) fksgen-program
	$$(if $$(call fksgen_is_current,$(fksgen_table),$$<,$$@),+,$$(call fksgen_update,$(fksgen_table),$$<,$$@))
ifneq ($$(fksgen_header),)
$$(fksgen_header): $$(fksgen_source) fksgen-program
	+
endif
.PRECIOUS: $$(fksgen_source) $$(fksgen_header)
endef

fksgen_compare = $(call fksgen_warn,$1,$(fksgen_input),$(fksgen_source),$(fksgen_hindrance))
define fksgen_rules_without_program
.PHONY: fksgen-compare-$$1
$$(fksgen_source) $$(fksgen_header): | fksgen-compare-$$1
fksgen-compare-$$1:
	+$$(call fksgen_compare,$(fksgen_table))
endef

# Any other suffix tells make the language by itself.
define fksgen_rule_for_cxx
$$(fksgen_named_stem).o: $$(fksgen_source)
	@mkdir -p $$(call fksgen_word,$$(@D))
	$$(COMPILE.cc) -x c++ -o $$(call fksgen_word,$$@) $$(call fksgen_word,$$<)
endef

fksgen_ruled :=
fksgen_add_rules = $(eval fksgen_ruled += $$1) \
	$(eval $(fksgen_rules$(if $(fksgen_hindrance),_without_program))) \
	$(if $(and $(filter .c,$(fksgen_suffix)),$(fksgen_has_header),$(fksgen_is_cxx)), \
	$(eval $(fksgen_rule_for_cxx)))
$(foreach input,$(fksgen_tables),$(call fksgen_add_rules,$(input)))

.PHONY: fksgen-program fksgen-check
fksgen-program:
	$(if $(fksgen_builds),$(if $(shell $(fksgen_host_build) current $(FKSGEN_BUILD_DIR) && echo yes),, \
	    @echo Building $(FKSGEN) && $(fksgen_host_build) build $(FKSGEN_BUILD_DIR)))

fksgen-check: fksgen-program
	$(if $(fksgen_found),,$(error the tables cannot be checked, because $(fksgen_absence)))
	$(foreach input,$(fksgen_tables),$(call fksgen_check,$(input),$(call \
	    fksgen_input,$(input)),$(call fksgen_source,$(input))) &&) true

.DEFAULT_GOAL := $(fksgen_goal)
