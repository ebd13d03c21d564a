// Any bytes are read or refused, as SMT-LIB and as Boolean polynomials. What is read uses only
// variables that exist, and each definition only those before its own.
#include "common/constraints/constraints.hpp"

#include <cstdint>
#include <cstdlib>

namespace {

using namespace gbcert::common;

void require_variables_below(const Expression& expression, std::size_t bound) {
  for (const std::uint32_t variable : expression.variables()) {
    if (variable >= bound) std::abort();
  }
}

void read_as(const char* dialect, const std::string& bytes) try {
  ReadOptions options;
  options.dialect = dialect;
  const Constraints read = read_constraints(Source::from_text("constraints", bytes), options);
  std::size_t known = read.symbols.size();
  for (const Expression& definition : read.definitions) {
    require_variables_below(definition, known++);
  }
  for (const Expression& each : read.equations) require_variables_below(each, known);
  for (const Expression& each : read.disequations) require_variables_below(each, known);
  for (const Expression& each : encoded(read)) require_variables_below(each, read.variables.size());
} catch (const InputError&) {
} catch (const LimitError&) {
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  for (const char* dialect : {"smtlib", "anf"}) read_as(dialect, {data, data + size});
  return 0;
}
