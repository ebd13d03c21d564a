find_package(nlohmann_json REQUIRED)
gbcert_import_library(gmp gmp.h libgmp-dev)
gbcert_import_library(gmpxx gmpxx.h libgmp-dev)

add_executable(forge
  consistent.cpp decisions.cpp edits.cpp fields.cpp forge.cpp lemmas.cpp packing.cpp solutions.cpp
  naive_algebra.cpp naive_buchberger.cpp naive_decision.cpp naive_fields.cpp naive_form.cpp
  naive_lemmas.cpp naive_packing.cpp naive_rules.cpp naive_solutions.cpp proved_judge.cpp)
target_link_libraries(forge PRIVATE gbcert_kernel gbcert_gmpxx gbcert_gmp nlohmann_json::nlohmann_json)
set(proved_program "")
if(GBCERT_VERIFIED)
  set(proved_program ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/gbcheck-verified)
  add_dependencies(forge gbcheck_verified)
endif()
target_compile_definitions(forge PRIVATE GBCERT_VERIFIED_PROGRAM="${proved_program}")
target_compile_options(forge PRIVATE -O1)
set_target_properties(forge PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
add_test(NAME forged_decisions COMMAND forge --decisions 5000)
add_test(NAME forgeries COMMAND forge ${PROJECT_SOURCE_DIR}/tests/data/released/0.1.0.jsonl 5000)
add_test(NAME forged_lemmas COMMAND forge --lemmas 5000)
add_test(NAME forged_solver_lemmas COMMAND forge ${PROJECT_SOURCE_DIR}/tests/data/lemmas.jsonl 1500)
add_test(NAME forged_fields COMMAND forge ${PROJECT_SOURCE_DIR}/tests/data/fields/certificates.jsonl 2000)
add_test(NAME forged_solutions COMMAND forge ${PROJECT_SOURCE_DIR}/tests/data/solutions.jsonl 3000)
