/* The values of pp.yaml. */
#ifndef DIRECTIVES_H
#define DIRECTIVES_H

enum directive { PP_UNKNOWN, PP_IF, PP_ELSE, PP_ENDIF, PP_DEFINE, PP_INCLUDE };

#endif
