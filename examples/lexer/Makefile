# vendor/ holds all that this needs from fksgen, so it builds where fksgen is not installed.
CFLAGS ?= -O2
OBJECTS = main.o lexer.o vendor/keywords.o
here := $(dir $(lastword $(MAKEFILE_LIST)))

lexer: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS)

$(OBJECTS): %.o: %.c lexer.h vendor/keywords.h vendor/fks_dict.h
	@mkdir -p $(@D)
	$(CC) -I$(here)vendor $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

.PHONY: clean
clean:
	rm -f lexer $(OBJECTS)

# Where fksgen is installed, a change to keywords.yaml regenerates vendor/keywords.c and .h.
FKSGEN_TABLES = keywords.yaml
FKSGEN_DIR = vendor
FKSGEN_FLAGS = --standalone --fatal-warnings
FKSGEN_MK ?= $(shell exec 2>/dev/null; bin=$$(readlink -f "$$(command -v fksgen)"); \
    mk=$${bin%/*}/../share/fksgen/fksgen.mk; \
    test -f "$$mk" && echo "$$mk" | sed 's/ /\\ /g' || pkg-config --variable=fksgen_mk fksgen)
-include $(FKSGEN_MK)

# Where it is not, the change draws a warning, and an empty recipe keeps Make's built-in rules away.
ifndef FKSGEN_SOURCES
vendor/keywords.c: ;
recorded := $(shell sed '/^[a-z]/q' $(here)vendor/keywords.c | tr -s '\r\n*' '   ' | \
    sed -n 's/.* Checksum: \([0-9]* [0-9]*\).*/\1/p')
ifneq ($(recorded),$(if $(recorded),$(shell tr -d '\r' <$(here)keywords.yaml | cksum)))
$(warning warning: keywords.yaml has changed, but fksgen is not installed, so the old table is compiled)
endif
endif
