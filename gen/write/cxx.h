/* What the setting `namespace` changes: the file is C++, and leaves no macro behind. */
#ifndef WRITE_CXX_H
#define WRITE_CXX_H

#include "write/template.h"

void cxx_add_gaps(struct emitter *emitter);

#endif
