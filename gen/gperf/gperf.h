/* The stand-in for GNU gperf: one more reader and one more template over the same pipeline. */
#ifndef GPERF_GPERF_H
#define GPERF_GPERF_H

#include "base/fail.h"

enum exit_status gperf_run(int argc, char **argv);

#endif
