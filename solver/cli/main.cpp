// gbcert
#include "solver/cli/program.hpp"

int main(int argc, char** argv) { return gbcert::cli::run_program(argc, argv); }
