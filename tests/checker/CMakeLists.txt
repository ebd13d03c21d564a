gbcert_doctest(checker_tests
  SOURCES accelerators_test.cpp cluster_test.cpp conformance_test.cpp corners_test.cpp
    decision_test.cpp fields_test.cpp grading_test.cpp lemmas_test.cpp packing_test.cpp
    pairs_test.cpp reading_test.cpp relations_test.cpp solutions_test.cpp trust_boundary_test.cpp
  LIBRARIES gbcert_kernel gbcert_checker_cluster)
add_dependencies(checker_tests gbcheck)

gbcert_doctest(divider_tests SOURCES dividers_test.cpp lanes_test.cpp LIBRARIES gbcert_kernel)
