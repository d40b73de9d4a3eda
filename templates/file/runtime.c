#include "fks.h"
