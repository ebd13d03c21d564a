add_library(gbcheck_program STATIC
  arguments.cpp
  jobs.cpp
  manifest.cpp
  printer.cpp
  program.cpp
  tally.cpp)
target_link_libraries(gbcheck_program
  PUBLIC gbcert_checker gbcert_kernel gbcert_process
  PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(gbcheck_program PRIVATE GBCERT_VERSION="${PROJECT_VERSION}")
# Nothing here is hot, and the libraries' headers are slow to optimise.
target_compile_options(gbcheck_program PUBLIC -O1)

add_executable(gbcheck main.cpp)
target_link_libraries(gbcheck PRIVATE gbcheck_program)

if(GBCERT_MPI)
  add_executable(gbcheck-mpi mpi_main.cpp)
  target_link_libraries(gbcheck-mpi PRIVATE gbcheck_program gbcert_checker_cluster gbcert_mpi_ranks)
endif()
