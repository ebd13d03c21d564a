find_package(TBB REQUIRED)
find_package(hwy REQUIRED)
gbcert_import_library(gmp gmp.h libgmp-dev)
gbcert_import_library(gmpxx gmpxx.h libgmp-dev)
gbcert_import_library(flint flint/flint.h libflint-dev)

add_library(gbcert_solver STATIC
  algebra/field.cpp
  algebra/monomial_order.cpp
  algebra/monomials.cpp
  algebra/word_field.cpp

  certificate/polynomial_text.cpp
  certificate/writer.cpp

  derivation/coefficients.cpp
  derivation/proof.cpp

  runtime/context.cpp
)
target_link_libraries(gbcert_solver
  PUBLIC gbcert_common gbcert_gmpxx gbcert_gmp fmt::fmt
  PRIVATE gbcert_flint hwy::hwy TBB::tbb)
