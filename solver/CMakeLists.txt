find_package(Boost REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_package(hwy REQUIRED)
gbcert_import_library(gmp gmp.h libgmp-dev)
gbcert_import_library(gmpxx gmpxx.h libgmp-dev)
gbcert_import_library(flint flint/flint.h libflint-dev)

gbcert_library(solver
  algebra/arithmetic.cpp
  algebra/field.cpp
  algebra/monomial_order.cpp
  algebra/monomials.cpp
  algebra/sparse_exponents.cpp
  algebra/wide_field.cpp
  algebra/word_field.cpp

  certificate/cofactor_text.cpp
  certificate/conversion.cpp
  certificate/fraction_text.cpp
  certificate/item_writer.cpp
  certificate/json_span.cpp
  certificate/packer.cpp
  certificate/polynomial_text.cpp
  certificate/reader.cpp
  certificate/shared_spelling.cpp
  certificate/term_reader.cpp
  certificate/writer.cpp

  compact/cheapest_proof.cpp
  compact/costs.cpp
  compact/grading.cpp
  compact/homogeneous_route.cpp
  compact/modular_routes.cpp

  derivation/coefficients.cpp
  derivation/cofactors.cpp
  derivation/draft.cpp
  derivation/proof.cpp

  engines/choice.cpp
  engines/f4/f4_search.cpp
  engines/f4/pair_set.cpp
  engines/order_change/conclusion.cpp
  engines/order_change/detour.cpp
  engines/rb/rb_basis.cpp
  engines/rb/rb_search.cpp
  engines/signature/signature_basis.cpp
  engines/signature/signature_search.cpp

  export/basis_formats.cpp
  export/coq.cpp
  export/lean.cpp
  export/macaulay2.cpp
  export/names.cpp
  export/singular.cpp
  export/sympy.cpp

  lifting/learn.cpp
  lifting/lifting.cpp
  lifting/pass_orders.cpp
  lifting/pass_source.cpp
  lifting/primes.cpp
  lifting/reconstruction.cpp
  lifting/replay.cpp

  matrix/block_reducer.cpp
  matrix/columns.cpp
  matrix/frames.cpp
  matrix/lanes.cpp
  matrix/matrix.cpp
  matrix/wide_lanes.cpp

  problem/evaluation.cpp
  problem/size_guard.cpp

  questions/expansion.cpp
  algebra/hilbert_series.cpp
  questions/invariants.cpp
  questions/membership.cpp
  questions/normal_forms.cpp
  questions/other_orders.cpp
  questions/syzygies.cpp

  report/markup.cpp
  report/page.cpp
  report/solutions_section.cpp
  report/staircase.cpp

  runtime/context.cpp
  runtime/crew.cpp

  library.cpp
  solve.cpp
)
# Highway has this file include itself.
set_source_files_properties(matrix/lanes.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(gbcert_solver PRIVATE
  gbcert_common gbcert_flint gbcert_gmpxx gbcert_gmp fmt::fmt hwy::hwy TBB::tbb
  $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

add_subdirectory(decide)
add_subdirectory(fields)
add_subdirectory(roots)
add_subdirectory(cli)
