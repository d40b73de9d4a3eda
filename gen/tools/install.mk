# install, uninstall and dist. The installed files find each other relative to PREFIX.

# Each entry is source:destination. @NAME@ in the shared files is filled in on the way, and the man
# page gets the version, and the prefix in place of /usr/local.
# The runtime is installed twice: a cross build must not have this machine's include/ on its path.
INSTALLED_TEXT := \
	runtime/fks.h:include/fks.h \
	runtime/fks_dict.h:include/fks_dict.h \
	runtime/fks.h:share/fksgen/runtime/fks.h \
	runtime/fks_dict.h:share/fksgen/runtime/fks_dict.h \
	docs/fksgen.1:share/man/man1/fksgen.1 \
	gen/share/fksgen.pc:share/pkgconfig/fksgen.pc \
	gen/share/fksgen.mk:share/fksgen/fksgen.mk \
	gen/share/fksgen.cmake:share/fksgen/fksgen.cmake \
	gen/share/fksgen-update.sh:share/fksgen/fksgen-update.sh \
	gen/share/fksgen.schema.json:share/fksgen/fksgen.schema.json \
	gen/share/fksgen-config.cmake:share/cmake/fksgen/fksgen-config.cmake \
	gen/share/fksgen-config-version.cmake:share/cmake/fksgen/fksgen-config-version.cmake
DIST := fksgen-$(VERSION)

# Only some shells expand the tilde in PREFIX=~/x.
with_home = $(if $(filter ~%,$(firstword $1)),$(if $(and $(HOME),$(filter ~ ~/%,$(firstword $1))),$(HOME)$(patsubst \
	^~%,%,^$1),$(error cannot expand the ~ in $1; write the path in full)),$1)
override PREFIX := $(call with_home,$(PREFIX))
override DESTDIR := $(call with_home,$(DESTDIR))
ABSOLUTE_PREFIX = $(if $(filter /%,$(firstword $(PREFIX))),,$(CURDIR)/)$(PREFIX)

# The prefix as a replacement for sed, with a backslash before each of these characters.
escaped_prefix = $$(printf '%s\n' "$(ABSOLUTE_PREFIX)" | sed -e "s/[$1]/\\\\&/g" -e 's/[\\&|]/\\&/g')

.PHONY: install uninstall dist

install: $(FKSGEN)
	$(Q)install -d "$(DESTDIR)$(PREFIX)/bin"
	$(call step,INSTALL,$(DESTDIR)$(PREFIX)/bin/fksgen)install -m 755 $(FKSGEN) "$(DESTDIR)$(PREFIX)/bin/fksgen"
	$(Q)ln -sf fksgen "$(DESTDIR)$(PREFIX)/bin/fksgen-gperf"
	$(Q)set -e; for_pkg_config=$(call escaped_prefix, '\\); for_man=$(call escaped_prefix,\\); \
	for entry in $(INSTALLED_TEXT); do \
	    target="$(DESTDIR)$(PREFIX)/$${entry#*:}"; $(call say,INSTALL,$$target) \
	    install -d "$${target%/*}"; \
	    sed -e "s|@PREFIX@|$$for_pkg_config|" -e 's|@VERSION@|$(VERSION)|' \
	        -e "/^\.I /s|/usr/local|$$for_man|" -e '/^\.TH /s|"fksgen"|"fksgen $(VERSION)"|' \
	        "$${entry%:*}" >"$$target"; \
	    chmod 644 "$$target"; \
	done
	$(Q)ln -sf fksgen.1 "$(DESTDIR)$(PREFIX)/share/man/man1/fksgen-gperf.1"

uninstall:
	$(call step,REMOVE,fksgen from $(DESTDIR)$(PREFIX))for entry in \
	    bin/fksgen bin/fksgen-gperf share/man/man1/fksgen-gperf.1 $(INSTALLED_TEXT); do \
	    rm -f "$(DESTDIR)$(PREFIX)/$${entry#*:}"; \
	done
	$(Q)rmdir "$(DESTDIR)$(PREFIX)/share/fksgen/runtime" "$(DESTDIR)$(PREFIX)/share/fksgen" \
	    "$(DESTDIR)$(PREFIX)/share/cmake/fksgen" 2>/dev/null || :

dist:
	$(Q)rm -rf $(BUILD)/$(DIST)
	$(Q)mkdir -p $(BUILD)/$(DIST)
	$(Q)cp -R Makefile README.md .ci .clang-format .clang-tidy .gitattributes .gitignore \
	    docs examples gen runtime templates tests $(BUILD)/$(DIST)
	$(Q)$(MAKE) -s -C $(BUILD)/$(DIST)/examples/lexer clean
	$(call step,TAR,$(BUILD)/$(DIST).tar.gz)tar -C $(BUILD) -czf $(BUILD)/$(DIST).tar.gz $(DIST)
	$(Q)rm -rf $(BUILD)/$(DIST)
