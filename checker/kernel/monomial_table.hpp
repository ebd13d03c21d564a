// Numbers monomials, so that a term needs only a few bytes.
#pragma once

#include <unordered_map>

#include "checker/kernel/monomial.hpp"

namespace gbcert::checker {

using Handle = std::uint32_t;
constexpr Handle kOne = 0;  // of the monomial 1

// Equal monomials get equal handles, counted from 0. Adding one invalidates references to others.
class MonomialTable {
 public:
  MonomialTable() { intern({}); }

  std::size_t size() const { return monomials_.size(); }
  const Monomial& operator[](Handle handle) const { return monomials_[handle]; }

  Handle intern(const Monomial& m) {
    const auto [first, last] = by_hash_.equal_range(m.hash());
    for (auto entry = first; entry != last; ++entry) {
      if (monomials_[entry->second] == m) return entry->second;
    }
    if (size() >= kNone / 2) limit("there are more than 2^31 monomials");
    by_hash_.emplace(m.hash(), size());
    monomials_.push_back(m);
    return size() - 1;
  }

 private:
  std::vector<Monomial> monomials_;
  std::unordered_multimap<std::uint64_t, Handle> by_hash_;
};

}  // namespace gbcert::checker
