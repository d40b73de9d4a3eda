# The entry for add_subdirectory and FetchContent. It builds the generator while CMake configures,
# with this machine's compiler and not the project's, and defines fksgen_generate.
cmake_minimum_required(VERSION 3.13...3.25)

include("${CMAKE_CURRENT_LIST_DIR}/fksgen.cmake")
get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)

set(host_build "${CMAKE_COMMAND}" -E env)
foreach(name CC CFLAGS CPPFLAGS LDFLAGS PKG_CONFIG PKG_CONFIG_PATH PKG_CONFIG_LIBDIR)
  set(${name}_FOR_BUILD "$ENV{${name}_FOR_BUILD}" CACHE STRING "${name} for building fksgen itself")
  mark_as_advanced(${name}_FOR_BUILD)
  list(APPEND host_build "${name}_FOR_BUILD=${${name}_FOR_BUILD}")
endforeach()
list(APPEND host_build sh "${root}/gen/tools/host-build.sh")

execute_process(COMMAND ${host_build} possible RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  # No other fksgen stands in, since the project has chosen this version.
  set(absence "fksgen cannot be built without GNU Make, pkg-config, libcyaml and libyaml")
  set_property(GLOBAL PROPERTY FKSGEN_ABSENCE "${absence}")
  message(STATUS "${absence}")
  return()
endif()

message(STATUS "Bringing the fksgen program up to date")
execute_process(COMMAND ${host_build} build "${CMAKE_CURRENT_BINARY_DIR}" RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR "Building fksgen in ${CMAKE_CURRENT_BINARY_DIR}/fksgen-host failed")
endif()
_fksgen_import("${CMAKE_CURRENT_BINARY_DIR}/fksgen-host/build/fksgen" "${root}/runtime")

_fksgen_glob_literal(tree "${root}")
file(GLOB_RECURSE sources "${tree}/gen/*.[ch]" "${tree}/runtime/*.h" "${tree}/templates/*.[ch]")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
