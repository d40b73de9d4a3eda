# fksgen_generate(<target> INPUT <file> [OUTPUT <file.c>] [HEADER <file.h>] [OPTIONS <option>...])
#
# Generates a table from INPUT whenever that changes, adds it to the target, and puts it and the
# runtime on the target's include path. The outputs default to <stem>.c and <stem>.h, and relative
# ones go in the current binary directory. With --static among the OPTIONS there is no default
# header, and the source is left for you to #include.

get_filename_component(_fksgen_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
if(NOT TARGET fksgen::fksgen)
  add_executable(fksgen::fksgen IMPORTED)
  set_target_properties(fksgen::fksgen PROPERTIES
    IMPORTED_LOCATION "${_fksgen_prefix}/bin/fksgen"
    FKSGEN_INCLUDE_DIR "${_fksgen_prefix}/include")
endif()
unset(_fksgen_prefix)

function(fksgen_generate target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "INPUT;OUTPUT;HEADER" "OPTIONS")
  if(NOT arg_INPUT OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: fksgen_generate(<target> INPUT <file> [OUTPUT <file.c>] "
                        "[HEADER <file.h>] [OPTIONS <option>...])")
  endif()
  get_filename_component(input "${arg_INPUT}" ABSOLUTE)
  get_filename_component(stem "${input}" NAME_WE)
  list(FIND arg_OPTIONS --static static_at)
  if(NOT arg_OUTPUT)
    set(arg_OUTPUT "${stem}.c")
  endif()
  if(NOT arg_HEADER AND static_at EQUAL -1)
    set(arg_HEADER "${stem}.h")
  endif()

  get_filename_component(source "${arg_OUTPUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  set(outputs "${source}")
  if(arg_HEADER)
    get_filename_component(header "${arg_HEADER}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
    list(APPEND outputs "${header}")
    list(APPEND arg_OPTIONS --header "${header}")
  endif()
  foreach(output IN LISTS outputs)
    get_filename_component(directory "${output}" DIRECTORY)
    file(MAKE_DIRECTORY "${directory}")
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${directory}>")
  endforeach()

  add_custom_command(OUTPUT ${outputs}
    COMMAND fksgen::fksgen ${arg_OPTIONS} "${input}" -o "${source}"
    DEPENDS "${input}" "$<TARGET_FILE:fksgen::fksgen>"
    COMMENT "Generating the keyword table from ${arg_INPUT}"
    VERBATIM)
  get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
  list(FIND languages C c_at)
  if(NOT static_at EQUAL -1)
    set_source_files_properties("${source}" PROPERTIES HEADER_FILE_ONLY TRUE)
  elseif(c_at EQUAL -1)
    set_source_files_properties("${source}" PROPERTIES LANGUAGE CXX)
  endif()
  get_target_property(runtime fksgen::fksgen FKSGEN_INCLUDE_DIR)
  target_sources(${target} PRIVATE ${outputs})
  target_include_directories(${target} PRIVATE "${runtime}")
endfunction()
