target_sources(gbcert_solver PRIVATE
  basis.cpp
  bit_sums.cpp
  branching.cpp
  decide.cpp
  library.cpp
  enumeration.cpp
  factoring.cpp
  facts.cpp
  refutation.cpp
  shortcuts.cpp
  simplification.cpp
  tree_search.cpp)
