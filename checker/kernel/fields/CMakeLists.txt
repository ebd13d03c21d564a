target_sources(gbcert_kernel PRIVATE
  exceptions.cpp
  field_rules.cpp
  pseudo_division.cpp
  scalars.cpp)
