find_package(CLI11 REQUIRED)

add_library(gbcert_program STATIC
  command_line.cpp
  program.cpp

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

  plumbing/checker_process.cpp
  plumbing/checkpoint.cpp
  plumbing/input_file.cpp
  plumbing/out_of_memory.cpp
  plumbing/session.cpp

  shared/certificate_output.cpp
  shared/problem_options.cpp
  shared/question.cpp
)
target_link_libraries(gbcert_program
  PUBLIC gbcert_solver gbcert_process gbcert_flint gbcert_gmpxx gbcert_gmp
  PRIVATE Boost::headers CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(gbcert_program PRIVATE GBCERT_VERSION="${PROJECT_VERSION}")
# No inner loop is here, and CLI11 takes long to optimise.
target_compile_options(gbcert_program PUBLIC $<$<CONFIG:Release>:-O1>)

add_executable(gbcert main.cpp)
target_link_libraries(gbcert PRIVATE gbcert_program)

if(GBCERT_MPI)
  add_executable(gbcert-mpi mpi_main.cpp)
  target_link_libraries(gbcert-mpi PRIVATE gbcert_program gbcert_mpi_ranks)
endif()
