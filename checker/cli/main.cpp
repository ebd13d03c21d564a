// gbcheck
#include "checker/cli/program.hpp"

int main(int argc, char** argv) {
  using namespace gbcert::checker;
  return run_program(argc, argv, [](std::size_t, const Job& job, const Options& options) {
    return check_file(job.file, options);
  });
}
