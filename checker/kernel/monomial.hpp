// A monomial is a list of powers of variables.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "checker/kernel/failure.hpp"

namespace gbcert::checker {

struct Power {
  std::uint32_t variable;
  std::uint32_t exponent;
  bool operator==(const Power&) const = default;
};

using Powers = std::vector<Power>;  // by ascending variable, with positive exponents
constexpr std::uint32_t kNone = UINT32_MAX;

// Shows `holds` each variable of a or b with its two exponents, until it returns false.
template <class Predicate>
bool all_exponents(const Powers& a, const Powers& b, Predicate holds) {
  for (auto x = a.begin(), y = b.begin();;) {
    const std::uint32_t in_a = x == a.end() ? kNone : x->variable;
    const std::uint32_t in_b = y == b.end() ? kNone : y->variable;
    if (in_a == kNone && in_b == kNone) return true;
    const std::uint64_t e = in_a <= in_b ? (x++)->exponent : 0;
    const std::uint64_t f = in_b <= in_a ? (y++)->exponent : 0;
    if (!holds(std::min(in_a, in_b), e, f)) return false;
  }
}

class Monomial {
 public:
  Monomial() = default;  // 1
  explicit Monomial(Powers powers) : powers_(std::move(powers)) {
    for (const Power& power : powers_) degree_ += power.exponent;
  }

  const Powers& powers() const { return powers_; }
  std::uint64_t degree() const { return degree_; }
  bool operator==(const Monomial& other) const { return powers_ == other.powers_; }

  bool divides(const Monomial& other) const {
    return all_exponents(powers_, other.powers_, [](auto, auto e, auto f) { return e <= f; });
  }

  std::uint64_t hash() const {
    constexpr std::uint64_t kOdd = 0x9e3779b97f4a7c15;
    std::uint64_t hash = 0;
    for (const Power& power : powers_) {
      hash = (hash * kOdd + power.variable) * kOdd + power.exponent;
    }
    return hash;
  }

 private:
  Powers powers_;
  std::uint64_t degree_ = 0;
};

struct MonomialHash {
  std::size_t operator()(const Monomial& m) const { return m.hash(); }
};

// The monomial whose exponents are `operation` of those of a and b.
template <class Operation>
Monomial combine(const Monomial& a, const Monomial& b, Operation operation) {
  Powers powers;
  powers.reserve(a.powers().size() + b.powers().size());
  all_exponents(a.powers(), b.powers(), [&](std::uint32_t variable, auto e, auto f) {
    const std::uint64_t exponent = operation(e, f);
    if (exponent > UINT32_MAX) limit("a computed exponent reached 2^32");
    if (exponent > 0) powers.push_back({variable, static_cast<std::uint32_t>(exponent)});
    return true;
  });
  return Monomial(std::move(powers));
}

inline Monomial operator*(const Monomial& a, const Monomial& b) {
  return combine(a, b, std::plus());
}

inline Monomial lcm(const Monomial& a, const Monomial& b) {
  return combine(a, b, [](auto e, auto f) { return std::max(e, f); });
}

// lcm(a, b) / b, which is a / b if b divides a.
inline Monomial quotient(const Monomial& a, const Monomial& b) {
  return combine(a, b, [](auto e, auto f) { return e > f ? e - f : 0; });
}

// The powers of a that exceed those of b. It divides c just if lcm(a, b) divides lcm(c, b).
inline Monomial excess(const Monomial& a, const Monomial& b) {
  return combine(a, b, [](auto e, auto f) { return e > f ? e : 0; });
}

inline bool coprime(const Monomial& a, const Monomial& b) {
  return all_exponents(a.powers(), b.powers(), [](auto, auto e, auto f) { return e * f == 0; });
}

// Monomials of which none divides another, each with a label. Here and elsewhere, M is Monomial or
// a faster type with the same operations.
template <class M>
struct Antichain {
  bool divides(const M& m) const {
    return std::ranges::any_of(entries, [&](const auto& entry) { return entry.first.divides(m); });
  }

  // Only for a monomial that no entry divides.
  void insert(M m, std::uint32_t label) {
    std::erase_if(entries, [&](const auto& entry) { return m.divides(entry.first); });
    entries.emplace_back(std::move(m), label);
  }

  std::vector<std::pair<M, std::uint32_t>> entries;
};

}  // namespace gbcert::checker
