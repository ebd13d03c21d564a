find_package(doctest REQUIRED)
# Debian's own interpreter comes first: it is the one that sees Debian's Python packages.
find_program(GBCERT_PYTHON python3 HINTS /usr/bin REQUIRED)

add_library(gbcert_test_main STATIC support/main.cpp)
target_link_libraries(gbcert_test_main PUBLIC doctest::doctest)
target_compile_definitions(gbcert_test_main PUBLIC
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS
  GBCERT_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  GBCERT_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# gbcert_doctest(<name> SOURCES <file>... LIBRARIES <target>...)
function(gbcert_doctest name)
  cmake_parse_arguments(PARSE_ARGV 1 TEST "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${TEST_SOURCES})
  target_link_libraries(${name} PRIVATE gbcert_test_main ${TEST_LIBRARIES})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  # Optimising the tests' own code costs more time than it saves.
  target_compile_options(${name} PRIVATE -O1)
  add_test(NAME ${name} COMMAND ${name})
endfunction()

add_subdirectory(common)
add_subdirectory(checker)
add_subdirectory(forgery)
if(GBCERT_SOLVER)
  add_subdirectory(solver)

  # Each file drives the built programs as a user does.
  file(GLOB end_to_end CONFIGURE_DEPENDS end_to_end/test_*.py)
  if(NOT GBCERT_VERIFIED)
    list(FILTER end_to_end EXCLUDE REGEX "/test_verified.py$")
  endif()
  if(NOT GBCERT_MPI)
    list(FILTER end_to_end EXCLUDE REGEX "/test_mpi.py$")
  endif()
  foreach(file IN LISTS end_to_end)
    get_filename_component(name ${file} NAME_WE)
    add_test(NAME ${name} COMMAND ${GBCERT_PYTHON} -B -m pytest -q -p no:cacheprovider ${file})
    set_tests_properties(${name} PROPERTIES
      LABELS end_to_end ENVIRONMENT GBCERT_BIN_DIR=${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
  endforeach()
endif()
