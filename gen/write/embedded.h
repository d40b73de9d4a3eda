/* The runtime and the templates, as built into the binary by gen/tools/embed.sh. */
#ifndef WRITE_EMBEDDED_H
#define WRITE_EMBEDDED_H

struct embedded_file {
    const char *name; /* without its top directory; NULL ends the list */
    const unsigned char *text;
};

extern const struct embedded_file embedded_files[];

#endif
