#ifndef GPERF_FILE_NAME_H
#define GPERF_FILE_NAME_H

/* What a #line directive calls the file, or NULL for a stream, which has no name. */
const char *gperf_file_name(const char *path);

#endif
