
gbcert_doctest(solver_tests
  SOURCES patience_test.cpp learn_test.cpp library_test.cpp same_bytes_test.cpp truncation_test.cpp
    decide_test.cpp roots_test.cpp wide_field_test.cpp word_lanes_test.cpp
  LIBRARIES gbcert::solver gbcert::checker gbcert_gmpxx gbcert_gmp)

add_executable(embed ${PROJECT_SOURCE_DIR}/examples/embed/embed.cpp)
target_link_libraries(embed PRIVATE gbcert::solver gbcert::checker)
set_target_properties(embed PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
add_test(NAME example COMMAND embed)
