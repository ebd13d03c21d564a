target_sources(gbcert_kernel PRIVATE
  ../../accelerated/fields/scalar_products.cpp
  exceptions.cpp
  field_rules.cpp
  pseudo_division.cpp
  scalars.cpp)
