# In fksgen's own tree:  make FKSGEN=../../build/fksgen && ./compiler <squares.txt
# With CPPFLAGS=-DWITH_ASSERT, assert is a keyword. Without it, assert is an ordinary name.
FKSGEN ?= fksgen
BISON ?= bison
CFLAGS ?= -O2
OBJECTS = main.o lexer.o parser.o tokens.o

compiler: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS)

$(OBJECTS): lexer.h parser.h tokens.h

tokens.c: tokens.yaml parser.y
	$(FKSGEN) --fatal-warnings --standalone tokens.yaml -o tokens.c --header tokens.h

parser.c: parser.y
	$(BISON) -Wall -Werror --defines=parser.h -o parser.c parser.y

# Each header is written along with its source.
tokens.h parser.h: %.h: %.c
	@touch -c $@

.PHONY: clean
clean:
	rm -f compiler $(OBJECTS) parser.c parser.h tokens.c tokens.h
