find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
# Loading all of libcrypto for one hash would take longer than a small check does.
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  list(PREPEND CMAKE_FIND_LIBRARY_SUFFIXES .a)
  find_library(OPENSSL_CRYPTO_LIBRARY crypto)
  list(POP_FRONT CMAKE_FIND_LIBRARY_SUFFIXES)
endif()
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(CLI11 REQUIRED)

gbcert_library(kernel
  kernel/certificate_reader.cpp
  kernel/division.cpp
  kernel/lemmas/lemma_claim.cpp
  kernel/lemmas/lemma_rules.cpp
  kernel/methods.cpp
  kernel/packed_reader.cpp
  kernel/pairs.cpp
  kernel/plain_polynomial.cpp
  kernel/polynomial_rules.cpp
  kernel/rules.cpp
  kernel/standard_monomials.cpp
  kernel/decision/exhaustion.cpp
  kernel/decision/range.cpp
  kernel/decision/reader.cpp
  kernel/decision/roots.cpp
  kernel/decision/rules.cpp
  kernel/fields/exceptions.cpp
  kernel/fields/field_rules.cpp
  kernel/fields/pseudo_division.cpp
  kernel/fields/scalars.cpp
  kernel/roots/completeness.cpp
  kernel/roots/methods.cpp
  kernel/roots/reader.cpp
  kernel/roots/real_rules.cpp
  kernel/roots/rules.cpp
  kernel/roots/substitution.cpp
  kernel/roots/univariate.cpp

  accelerated/accelerators.cpp
  accelerated/lanes/digit_products.cpp
  accelerated/division.cpp
  accelerated/monomials/divisor_masks.cpp
  accelerated/lanes/lane_integers.cpp
  accelerated/lanes/lane_sums.cpp
  accelerated/long_division.cpp
  accelerated/words/long_words.cpp
  accelerated/monomials/multiples.cpp
  accelerated/normal_forms.cpp
  accelerated/monomials/packed_monomials.cpp
  accelerated/race.cpp
  accelerated/reading/reading.cpp
  accelerated/reduction_plan.cpp
  accelerated/reading/shared_coefficients.cpp
  accelerated/words/short_words.cpp
  accelerated/threads.cpp
  accelerated/words/word_forms.cpp
  accelerated/words/word_products.cpp
  accelerated/words/word_sums.cpp
  accelerated/fields/scalar_products.cpp
  accelerated/roots/fixed_point.cpp
  accelerated/roots/kronecker.cpp
  accelerated/roots/methods.cpp
  accelerated/roots/subdivision.cpp

  randomised/dividend_trials.cpp
  randomised/entropy.cpp
  randomised/randomised.cpp
  randomised/step_trials.cpp

  check.cpp
  plain_polynomials.cpp)
target_link_libraries(gbcert_kernel
  PUBLIC $<BUILD_INTERFACE:Boost::headers> Threads::Threads
  PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> OpenSSL::Crypto)
if(GBCERT_CPP_INT)
  target_compile_definitions(gbcert_kernel PUBLIC $<BUILD_INTERFACE:GBCERT_CPP_INT>)
else()
  gbcert_import_library(gmp gmp.h libgmp-dev)
  target_link_libraries(gbcert_kernel PUBLIC gbcert_gmp)
endif()

# Compares certificates with the user's files: the only part of the checker that needs common/.
gbcert_library(checker
  ties/answers.cpp
  ties/comparison.cpp
  ties/constraints.cpp
  ties/demands.cpp
  ties/evaluation.cpp
  ties/faults.cpp
  ties/fields/field_values.cpp
  ties/growth.cpp
  ties/hilbert.cpp
  ties/orders.cpp
  ties/printed_solutions.cpp
  ties/remainders.cpp
  ties/solutions.cpp
  ties/ties.cpp
  library.cpp
  verdict_text.cpp)
target_link_libraries(gbcert_checker PRIVATE
  gbcert_kernel gbcert_common $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_compile_options(gbcert_checker PRIVATE $<$<CONFIG:Release>:-O1>)

# Sharing a check among ranks. It knows nothing of MPI, and only gbcheck-mpi and the tests link it.
add_library(gbcert_checker_cluster STATIC EXCLUDE_FROM_ALL
  cluster/disk_shelf.cpp
  cluster/helper.cpp
  cluster/leader.cpp
  cluster/line_file.cpp
  cluster/rank_check.cpp)
target_link_libraries(gbcert_checker_cluster PUBLIC gbcert_kernel PRIVATE OpenSSL::Crypto)

add_subdirectory(cli)
