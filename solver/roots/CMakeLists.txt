target_sources(gbcert_solver PRIVATE
  bound.cpp
  boxes.cpp
  claim.cpp
  dyadic.cpp
  isolation.cpp
  layouts.cpp
  library.cpp
  linear_form.cpp
  multiple_part.cpp
  over_prime_field.cpp
  over_rationals.cpp
  refinement.cpp
  roots.cpp
  univariate.cpp
  vectors.cpp)
# Highway has this file include itself.
set_source_files_properties(vectors.cpp TARGET_DIRECTORY gbcert_solver
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
