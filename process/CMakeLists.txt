# Only the programs link this, so it is not installed.
add_library(gbcert_process STATIC
  child_process.cpp
  cleanup.cpp
  heap.cpp
  output_file.cpp
  progress.cpp
  scratch_file.cpp
  sizes.cpp
  terminal.cpp
  watchdog.cpp)
target_link_libraries(gbcert_process PUBLIC gbcert_common)

if(GBCERT_MPI)
  add_library(gbcert_mpi_ranks STATIC mpi_ranks.cpp)
  target_link_libraries(gbcert_mpi_ranks PUBLIC gbcert_process PRIVATE MPI::MPI_CXX)
endif()
