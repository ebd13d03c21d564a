cmake_minimum_required(VERSION 3.20)
project(gbcert VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "Gröbner bases that come with proof")

option(GBCERT_SOLVER "Build the solver; the checker alone needs none of its libraries" ON)
option(GBCERT_TESTS "Build the tests" OFF)
option(GBCERT_CPP_INT "Build the checker on Boost's cpp_int instead of GMP" OFF)
option(GBCERT_WERROR "Treat warnings as errors" OFF)
set(GBCERT_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined")

include(cmake/Settings.cmake)
include(cmake/Libraries.cmake)

add_subdirectory(common)
add_subdirectory(checker)
if(GBCERT_SOLVER)
  add_subdirectory(solver)
endif()

if(GBCERT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
