gbcert_doctest(common_tests
  SOURCES expand.cpp polynomials.cpp problems.cpp other_scripts.cpp scripts.cpp bases.cpp fields.cpp
  LIBRARIES gbcert_common)
