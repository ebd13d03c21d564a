// Any bytes are read or refused: as a problem, as a basis and as an order.
#include <cstdint>

#include "common/problem.hpp"

namespace {

using namespace gbcert::common;

template <class Read>
void attempt(Read read) {
  try {
    read();
  } catch (const InputError&) {
  } catch (const LimitError&) {
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  const Variables variables({"x", "y", "z", "a1", "b2", "x(1)"});
  attempt([&] { read_problem(Source::from_text("problem", bytes)); });
  attempt([&] { read_basis(Source::from_text("basis", bytes), variables); });
  attempt([&] { parse_order(bytes, variables); });
  return 0;
}
