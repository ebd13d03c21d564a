// Any text is refused or multiplied out. The kernel's own parser must find the same polynomial in
// our spelling of it, and in the text itself if that is in the format's syntax.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "checker/check.hpp"
#include "checker/ties/evaluation.hpp"
#include "common/problem.hpp"

namespace {

using namespace gbcert;

std::shared_ptr<checker::Certificate> with_input(const char* field, const std::string& text) {
  std::istringstream stream(
      R"({"format": "gbcert", "version": 1, "variables": ["x", "y", "e", "x_1", "α"], "steps": [],)"
      R"("order": "grevlex", "members": ["f1"], "characteristic": ")" +
      std::string(field) + R"(", "inputs": [")" + text + "\"]}");
  return checker::check(stream).certificate;
}

checker::PlainPolynomial input_of(const checker::Certificate& certificate) {
  return checker::to_plain(certificate.ring, certificate.polynomial(0));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  const char* field = size % 2 == 0 ? "0" : "7";
  const bool needs_escapes = text.find_first_of("\"\\") != text.npos;
  const auto as_written = needs_escapes ? nullptr : with_input(field, text);
  const auto zero = with_input(field, "0");
  try {
    const auto expression = common::read_polynomial(text, common::Variables(zero->ring.variables));
    // Within the limits, a power of a sum or of a number may rightly take minutes.
    double growth = 1;
    common::Instruction step;
    for (std::size_t at = 0; at < expression.size();) {
      at = expression.decode(at, step);
      if (step.operation == common::Operation::kPower) growth *= std::max(1U, step.operand);
    }
    if (growth > 30) return 0;
    const checker::PlainPolynomial p = checker::evaluate(zero->ring, expression);
    const auto as_spelled = with_input(field, checker::spell(zero->ring, p));
    if (!as_spelled || input_of(*as_spelled) != p) std::abort();
    if (as_written && input_of(*as_written) != p) std::abort();
  } catch (const common::InputError&) {
  } catch (const common::LimitError&) {
  }
  return 0;
}
