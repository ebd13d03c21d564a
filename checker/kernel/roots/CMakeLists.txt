target_sources(gbcert_kernel PRIVATE
  completeness.cpp
  methods.cpp
  reader.cpp
  real_rules.cpp
  rules.cpp
  substitution.cpp
  univariate.cpp)
