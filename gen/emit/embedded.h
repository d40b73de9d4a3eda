/* The runtime and the templates, as built into the binary by gen/tools/embed.sh. */
#ifndef EMIT_EMBEDDED_H
#define EMIT_EMBEDDED_H

struct embedded_file {
    const char *name; /* without its directory; NULL ends the list */
    const unsigned char *text;
};

extern const struct embedded_file embedded_files[];

#endif
