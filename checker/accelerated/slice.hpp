// A share of all monomials. A remainder is zero if it has no term in any of the `count` slices.
#pragma once

#include "checker/kernel/monomial.hpp"

namespace gbcert::checker {

struct Slice {
  std::uint64_t number = 0, count = 1;

  // It depends on nothing but the monomial, so ranks cannot disagree.
  bool holds(const Monomial& m) const {
    constexpr std::uint64_t kOdd = 0xd6e8feb86659fd93;
    return (m.hash() * kOdd >> 32) % count == number;
  }
};

}  // namespace gbcert::checker
