#include "solver/certificate/cofactor_text.hpp"

#include <algorithm>
#include <numeric>

namespace gbcert::solver {

// The lists are long, so this is a radix sort, in as few passes as their length makes worthwhile.
std::vector<std::uint32_t> places_by_id(std::span<const Multiple> multiples) {
  std::vector<std::uint32_t> places(multiples.size());
  std::iota(places.begin(), places.end(), 0);
  if (std::ranges::is_sorted(multiples, {}, &Multiple::id)) return places;

  const int id_bits = std::bit_width(std::ranges::max(multiples, {}, &Multiple::id).id);
  const int most_bits = std::min<int>(std::bit_width(multiples.size()) + 2, 12);
  const int passes = (id_bits + most_bits - 1) / most_bits;
  const int bits = (id_bits + passes - 1) / passes;
  std::vector<std::uint32_t> sorted(places.size());
  std::vector<std::uint32_t> starts;
  for (int shift = 0; shift < id_bits; shift += bits) {
    const auto digit = [&](const Multiple& m) { return m.id >> shift & ((1U << bits) - 1); };
    starts.assign(std::size_t{1} << bits, 0);
    for (const Multiple& multiple : multiples) ++starts[digit(multiple)];
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
    for (const std::uint32_t k : places) sorted[starts[digit(multiples[k])]++] = k;
    places.swap(sorted);
  }
  return places;
}

void append_cofactors(std::string& out, PolynomialSpeller& speller, const Step& step,
                      const std::function<void(std::string&, Id)>& append_id) {
  speller.select(step.multipliers, PolynomialSpeller::Form::kAsStored);
  std::optional<Id> open;
  out += '{';
  for (const std::uint32_t k : places_by_id(step.multiples)) {
    const auto [id, factor] = step.multiples[k];
    if (open != id) {
      if (open) out += "\", ";
      append_id(out, id);
      out += ": \"";
    }
    speller.append_term(out, k, factor, open != id);
    open = id;
  }
  out += open ? "\"}" : "}";
}

}  // namespace gbcert::solver
