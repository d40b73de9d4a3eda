%{
#include <string.h>
%}
%%
if
else
