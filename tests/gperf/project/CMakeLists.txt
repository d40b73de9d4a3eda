cmake_minimum_required(VERSION 3.13)
project(keywords C)

find_program(GPERF_EXECUTABLE gperf)
execute_process(COMMAND ${GPERF_EXECUTABLE} --version OUTPUT_VARIABLE banner)
if(NOT banner MATCHES "^GNU gperf 3\\.[0-9]+\n")
  message(FATAL_ERROR "gperf 3 is needed")
endif()

add_custom_command(OUTPUT keywords.c DEPENDS keywords.gperf
  COMMAND ${GPERF_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/keywords.gperf --output-file=keywords.c)
add_executable(keywords keywords.c)
