// A short polynomial's big integers take several times the room of its text. But short lists of
// coefficients recur, so each is kept once.
#include <set>

#include "checker/accelerated/accelerators.hpp"

namespace gbcert::checker {
namespace {

struct ByCoefficients {
  bool operator()(const Polynomial& a, const Polynomial& b) const {
    if (a.denominator() != b.denominator()) return a.denominator() < b.denominator();
    return std::ranges::lexicographical_compare(a.numerators(), b.numerators(),
                                                std::less<Integer>());
  }
};

}  // namespace

Compactor coefficient_sharer() {
  constexpr std::size_t kMaxTerms = 8;
  constexpr std::size_t kMaxLists = 1 << 15;
  return [seen = std::set<Polynomial, ByCoefficients>()](Polynomial& p) mutable {
    if (p.numerators().empty() || p.numerators().size() > kMaxTerms) return;
    if (seen.size() == kMaxLists) seen.clear();
    p.share_coefficients_of(*seen.insert(p).first);
  };
}

}  // namespace gbcert::checker
