# install, uninstall and dist. The installed files find each other relative to PREFIX.

# Each entry is source:destination. @NAME@ in the shared files is filled in on the way.
INSTALLED_TEXT := \
	runtime/fks.h:include/fks.h \
	runtime/fks_dict.h:include/fks_dict.h \
	docs/fksgen.1:share/man/man1/fksgen.1 \
	gen/share/fksgen.pc:share/pkgconfig/fksgen.pc \
	gen/share/fksgen.mk:share/fksgen/fksgen.mk \
	gen/share/fksgen.schema.json:share/fksgen/fksgen.schema.json \
	gen/share/fksgen-config.cmake:share/cmake/fksgen/fksgen-config.cmake \
	gen/share/fksgen-config-version.cmake:share/cmake/fksgen/fksgen-config-version.cmake
DIST := fksgen-$(VERSION)
ABSOLUTE_PREFIX = $(if $(filter /%,$(firstword $(PREFIX))),,$(CURDIR)/)$(PREFIX)

.PHONY: install uninstall dist

install: $(FKSGEN)
	install -d "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 $(FKSGEN) "$(DESTDIR)$(PREFIX)/bin/fksgen"
	ln -sf fksgen "$(DESTDIR)$(PREFIX)/bin/fksgen-gperf"
	@set -e; for entry in $(INSTALLED_TEXT); do \
	    target="$(DESTDIR)$(PREFIX)/$${entry#*:}"; echo "install $$target"; \
	    install -d "$${target%/*}"; \
	    sed -e 's|@PREFIX@|$(ABSOLUTE_PREFIX)|' -e 's|@VERSION@|$(VERSION)|' "$${entry%:*}" >"$$target"; \
	    chmod 644 "$$target"; \
	done
	ln -sf fksgen.1 "$(DESTDIR)$(PREFIX)/share/man/man1/fksgen-gperf.1"

uninstall:
	for entry in bin/fksgen bin/fksgen-gperf share/man/man1/fksgen-gperf.1 $(INSTALLED_TEXT); do \
	    rm -f "$(DESTDIR)$(PREFIX)/$${entry#*:}"; \
	done
	rmdir "$(DESTDIR)$(PREFIX)/share/fksgen" "$(DESTDIR)$(PREFIX)/share/cmake/fksgen" 2>/dev/null || :

dist:
	rm -rf $(BUILD)/$(DIST)
	mkdir -p $(BUILD)/$(DIST)
	cp -R Makefile README.md .ci .clang-format .clang-tidy .gitattributes .gitignore \
	    docs examples gen runtime templates tests $(BUILD)/$(DIST)
	$(MAKE) -s -C $(BUILD)/$(DIST)/examples/lexer clean
	tar -C $(BUILD) -czf $(BUILD)/$(DIST).tar.gz $(DIST)
	rm -rf $(BUILD)/$(DIST)
