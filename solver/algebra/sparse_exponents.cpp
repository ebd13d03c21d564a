#include "solver/algebra/sparse_exponents.hpp"

#include <algorithm>
#include <mutex>

namespace gbcert::solver {

std::strong_ordering compare_powers(const MonomialOrder& order, Powers a, Powers b,
                                    std::strong_ordering by_degree) {
  __extension__ using Weight = __int128;
  for (const auto& row : order.weights) {
    Weight difference = 0;
    for (const Power power : a) difference += Weight{row[power.variable]} * power.exponent;
    for (const Power power : b) difference -= Weight{row[power.variable]} * power.exponent;
    if (difference != 0) return difference <=> 0;
  }
  if (order.ties != MonomialOrder::Ties::kLex && by_degree != 0) return by_degree;
  if (order.ties == MonomialOrder::Ties::kGrevlex) {
    const auto [x, y] = std::mismatch(a.rbegin(), a.rend(), b.rbegin(), b.rend());
    if (x == a.rend()) return std::strong_ordering::equal;  // As the degrees are.
    return x->variable != y->variable ? y->variable <=> x->variable : y->exponent <=> x->exponent;
  }
  const auto [x, y] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
  if (x == a.end() || y == b.end()) return a.size() <=> b.size();
  return x->variable != y->variable ? y->variable <=> x->variable : x->exponent <=> y->exponent;
}

Exponents SparseExponents::dense(std::size_t k, std::size_t variables) const {
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  const auto [entry, is_new] = written_out_.try_emplace(k, variables);
  if (is_new) {
    for (const Power power : (*this)[k]) entry->second[power.variable] = power.exponent;
  }
  return entry->second;
}

}  // namespace gbcert::solver
