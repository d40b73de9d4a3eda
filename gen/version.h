#ifndef VERSION_H
#define VERSION_H

#define FKSGEN_VERSION "1.4.0" /* the Makefile reads this line */

#endif
