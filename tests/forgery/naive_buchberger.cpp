#include "tests/forgery/naive_buchberger.hpp"

#include <algorithm>

namespace gbcert::naive {
namespace {

class Completion {
 public:
  explicit Completion(const Ring& ring) : ring_(ring) {}

  void add(Derived row) {
    const bool is_zero = row.polynomial.empty();
    if (!is_zero) {
      const Monomial lead = ring_.lm(row.polynomial);
      for (const auto& [k, other] : leads_) {
        pairs_.emplace(ring_.key(lcm(lead, other)), std::pair(k, list.size()));
      }
      leads_[list.size()] = lead;
    }
    list.push_back(std::move(row));
  }

  // Takes the least pair, and returns false if none is left.
  bool step() {
    if (pairs_.empty()) return false;
    const auto [a, b] = pairs_.extract(pairs_.begin()).mapped();
    const Monomial t = lcm(leads_[a], leads_[b]);
    Derived row;
    add_multiple(row, 1, t, a);
    add_multiple(row, -1, t, b);
    while (!row.polynomial.empty()) {
      const Monomial top = ring_.lm(row.polynomial);
      const auto divisor = std::find_if(leads_.begin(), leads_.end(), [&](const auto& lead) {
        return divides(lead.second, top);
      });
      if (divisor == leads_.end()) {
        add(std::move(row));
        break;
      }
      add_multiple(row, -row.polynomial.at(top), top, divisor->first);
    }
    return true;
  }

  std::vector<Derived> list;

 private:
  // Adds the multiple of polynomial k whose leading term is c*t.
  void add_multiple(Derived& row, const mpq_class& c, const Monomial& t, std::size_t k) const {
    const mpq_class factor = c / list[k].polynomial.at(leads_.at(k));
    const Monomial m = over(t, leads_.at(k));
    ring_.add(row.polynomial, factor, m, list[k].polynomial);
    ring_.add(row.cofactors[k], factor, m, {{ring_.one(), 1}});
  }

  const Ring& ring_;
  std::map<std::size_t, Monomial> leads_;
  std::multimap<std::vector<long>, std::pair<std::size_t, std::size_t>> pairs_;
};

}  // namespace

std::vector<Derived> derive_basis(const Ring& ring, const std::vector<Polynomial>& inputs,
                                  std::size_t max_size) {
  Completion completion(ring);
  for (const Polynomial& p : inputs) completion.add({p, {}});
  while (completion.step()) require_form(completion.list.size() <= max_size);
  return completion.list;
}

std::vector<Polynomial> minimal_basis(const Ring& ring, const std::vector<Polynomial>& inputs,
                                      std::size_t max_size) {
  std::map<std::vector<long>, Polynomial> ascending;
  for (const Derived& row : derive_basis(ring, inputs, max_size)) {
    if (!row.polynomial.empty()) ascending[ring.key(ring.lm(row.polynomial))] = row.polynomial;
  }
  std::vector<Polynomial> basis;
  for (const auto& entry : ascending) {
    if (ring.is_standard(ring.lm(entry.second), basis)) basis.push_back(entry.second);
  }
  return basis;
}

}  // namespace gbcert::naive
