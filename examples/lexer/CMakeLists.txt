cmake_minimum_required(VERSION 3.13)
project(lexer C)

find_package(fksgen REQUIRED NO_CMAKE_FIND_ROOT_PATH)

add_executable(lexer main.c lexer.c)
fksgen_generate(lexer INPUT keywords.yaml OPTIONS --fatal-warnings)
