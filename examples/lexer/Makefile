# vendor/ holds all that this needs from fksgen, so it builds where fksgen is not installed.
CFLAGS ?= -O2
OBJECTS = main.o lexer.o vendor/keywords.o

lexer: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS)

$(OBJECTS): %.o: %.c lexer.h vendor/keywords.h vendor/fks_dict.h
	$(CC) -Ivendor $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

.PHONY: clean
clean:
	rm -f lexer $(OBJECTS)

# Where it is installed, a change to keywords.yaml regenerates vendor/keywords.c and .h.
FKSGEN_TABLES = keywords.yaml
FKSGEN_DIR = vendor
FKSGEN_FLAGS = --standalone
FKSGEN_MK ?= $(shell pkg-config --variable=fksgen_mk fksgen 2>/dev/null)
-include $(FKSGEN_MK)
