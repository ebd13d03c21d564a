// The script readers, and how to tell which of them a file needs.
#pragma once

#include <string_view>

#include "common/reading.hpp"

namespace gbcert::common {

Reading read_singular_script(const Request& request);
Reading read_macaulay2_script(const Request& request);
Reading read_sage_script(const Request& request);
Reading read_magma_script(const Request& request);
Reading read_maple_script(const Request& request);
Reading read_mathematica_script(const Request& request);
Reading read_julia_script(const Request& request);

struct ScriptDialect {
  std::string_view name;  // for --from
  Reading (*read)(const Request& request);
};

// The language that the file is a script in, if any. A dialect that is named rules out the others.
const ScriptDialect* recognise_script(const Request& request);

}  // namespace gbcert::common
