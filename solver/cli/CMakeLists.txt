find_package(CLI11 REQUIRED)

add_executable(gbcert
  certificate_output.cpp
  checker_process.cpp
  child_process.cpp
  command_line.cpp
  input_file.cpp
  main.cpp
  out_of_memory.cpp
  problem_options.cpp
  question.cpp
  scratch_file.cpp
  session.cpp

  commands/audit.cpp
  commands/convert.cpp
  commands/decide.cpp
  commands/expand.cpp
  commands/info.cpp
  commands/member.cpp
  commands/reduce.cpp
  commands/report.cpp
  commands/roots.cpp
  commands/solve.cpp
  commands/syzygies.cpp
)
target_link_libraries(gbcert PRIVATE
  gbcert_solver gbcert_common gbcert_flint gbcert_gmpxx gbcert_gmp
  CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(gbcert PRIVATE GBCERT_VERSION="${PROJECT_VERSION}")
# No inner loop is here, and CLI11 takes long to optimise.
target_compile_options(gbcert PRIVATE $<$<CONFIG:Release>:-O1>)
