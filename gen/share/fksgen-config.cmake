# The package that find_package(fksgen) loads. fksgen.cmake describes fksgen_generate.

get_filename_component(_fksgen_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
include("${_fksgen_prefix}/share/fksgen/fksgen.cmake")
_fksgen_import("${_fksgen_prefix}/bin/fksgen" "${_fksgen_prefix}/share/fksgen/runtime")

# A cross build may have found the package in the target's root, whose program does not run here.
_fksgen_import_from_path()
unset(_fksgen_prefix)
