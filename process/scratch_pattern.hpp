// Where temporary files go.
#pragma once

#include <cstdlib>
#include <string>

namespace gbcert::process {

// For mkostemp.
inline std::string scratch_pattern() {
  const char* folder = std::getenv("TMPDIR");
  return std::string(folder != nullptr && *folder != '\0' ? folder : "/tmp") + "/gbcert-XXXXXX";
}

}  // namespace gbcert::process
