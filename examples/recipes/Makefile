# The programs of docs/recipes.md. Each includes the table that is made from the YAML of its name.
FKSGEN ?= fksgen
BISON ?= bison
PROGRAMS = grammar dialects operators unicode pieces phrases suffixes mnemonics

all: $(PROGRAMS) mount

%.inc: %.yaml
	$(FKSGEN) --fatal-warnings --standalone --static $< -o $@

$(PROGRAMS): %: %.c %.inc
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $<

mnemonics: form.h

grammar.c: grammar.y
	$(BISON) --defines=grammar.h -o $@ $<

module.o: module.c module.inc
	$(CC) $(CFLAGS) -O2 -nostdinc -ffreestanding -mgeneral-regs-only -c $<

mount: mount.c module.o
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

clean:
	rm -f $(PROGRAMS) mount module.o grammar.c grammar.h *.inc

.PHONY: all clean
