// Any bytes get a verdict, and every mode verifies the same ones.
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "checker/check.hpp"

namespace {

// A well-formed certificate can ask for any amount of work.
struct TooLong {};

bool is_verified(const std::string& text, gbcert::checker::Options options) {
  options.progress = [reports = 0](auto...) mutable {
    if (++reports > 300) throw TooLong();
  };
  std::istringstream stream(text);
  return gbcert::checker::check(stream, options).outcome == gbcert::checker::Outcome::kVerified;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  try {
    const bool verified = is_verified(text, {});
    if (is_verified(text, {.skip_buchberger = true, .fast = true}) != verified) std::abort();
    if (is_verified(text, {.plain = true}) != verified) std::abort();
  } catch (const TooLong&) {
  }
  return 0;
}
