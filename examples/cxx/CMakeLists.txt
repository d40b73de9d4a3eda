cmake_minimum_required(VERSION 3.13)
project(lexer CXX)

find_package(fksgen REQUIRED NO_CMAKE_FIND_ROOT_PATH)

add_executable(lexer main.cc)
target_compile_features(lexer PRIVATE cxx_std_17)
fksgen_generate(lexer INPUT keywords.yaml OPTIONS --fatal-warnings)
fksgen_generate(lexer INPUT keywords.yaml OUTPUT keywords16.cc HEADER keywords16.h
  OPTIONS --fatal-warnings --key-type utf16 --name kw16)
