// The command line of gbcheck.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/ties/ties.hpp"
#include "process/watchdog.hpp"

namespace gbcert::checker {

struct Arguments {
  std::vector<std::string> certificates;
  std::string manifest;
  Demands demands;
  std::string junit;
  Options options;
  process::ResourceLimits limits;
  bool json = false;
  bool show = false;
  bool quiet = false;
};

// Nothing if --help or --version has been answered. Throws InputError on bad usage.
std::optional<Arguments> parse_arguments(int argc, const char* const* argv);

}  // namespace gbcert::checker
