// Monomials, their orders, and a table that numbers them. A monomial is a sparse list of powers.
// Summaries beside it add up under multiplication, and answer most questions in a few words.
#pragma once

#include <algorithm>
#include <vector>

#include "checker/kernel/field.hpp"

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
  Monomial() = default;
  explicit Monomial(Powers powers) : powers_(std::move(powers)) {
    for (const auto [variable, exponent] : powers_) {
      std::uint64_t scrambled = (variable + std::uint64_t{1}) * 0x9e3779b97f4a7c15;
      scrambled = (scrambled ^ scrambled >> 31) * 0xbf58476d1ce4e5b9;
      hash_ += (scrambled ^ scrambled >> 29) * exponent;
      degree_ += exponent;
      packed_ = packed_ && variable < 16 && exponent < 64;
      if (packed_) bytes_ |= Wide{exponent} << (8 * variable);
    }
  }

  const Powers& powers() const { return powers_; }
  std::uint64_t degree() const { return degree_; }
  std::uint64_t hash() const { return hash_; }
  bool operator==(const Monomial& other) const { return powers_ == other.powers_; }

  bool divides(const Monomial& other) const {
    const auto at_most = [](auto, auto e, auto f) { return e <= f; };
    if (!packed_ || !other.packed_) return all_exponents(powers_, other.powers_, at_most);
    constexpr Wide kTopBits = ~Wide{0} / 255 * 128;
    return (((other.bytes_ | kTopBits) - bytes_) & kTopBits) == kTopBits;
  }
  bool is_product_of(const Monomial& a, const Monomial& b) const {
    if (packed_ && a.packed_ && b.packed_) return bytes_ == a.bytes_ + b.bytes_;
    if (hash_ != a.hash_ + b.hash_) return false;
    auto own = powers_.begin();
    const auto matches = [&](auto variable, auto e, auto f) {
      return own != powers_.end() && own->variable == variable && (own++)->exponent == e + f;
    };
    return all_exponents(a.powers_, b.powers_, matches) && own == powers_.end();
  }

 private:
  friend struct Order;
  Wide bytes_ = 0;  // if packed, byte v is the exponent of variable v
  std::uint64_t hash_ = 0;
  std::uint64_t degree_ = 0;
  bool packed_ = true;  // only the first 16 variables occur, and every exponent is below 64
  Powers powers_;
};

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

// Comparisons give a negative number, zero or a positive number, as for a - b.
constexpr auto compare_numbers = [](auto a, auto b) { return int{a > b} - int{a < b}; };

struct Order {
  enum Name { kLex, kDeglex, kGrevlex };
  std::vector<std::vector<std::int64_t>> weights;
  Name ties = kGrevlex;

  int compare(const Monomial& a, const Monomial& b) const {
    for (const auto& row : weights) {
      __extension__ __int128 difference = 0;  // Each product is below 2^63 in size.
      for (const auto [variable, exponent] : a.powers_) difference += row[variable] * exponent;
      for (const auto [variable, exponent] : b.powers_) difference -= row[variable] * exponent;
      if (difference != 0) return difference > 0 ? 1 : -1;
    }
    if (ties != kLex && a.degree_ != b.degree_) return compare_numbers(a.degree_, b.degree_);
    if (ties == kGrevlex && a.packed_ && b.packed_) return compare_numbers(b.bytes_, a.bytes_);
    // The first difference decides for lex and deglex; the last, reversed, for grevlex.
    int difference = 0;
    all_exponents(a.powers(), b.powers(), [&](auto, auto e, auto f) {
      if (e != f) difference = compare_numbers(e, f);
      return ties == kGrevlex || difference == 0;
    });
    return ties == kGrevlex ? -difference : difference;
  }

  bool operator()(const Monomial& a, const Monomial& b) const { return compare(a, b) < 0; }

  // Compares two products of three, whose packed exponents still fit in their bytes.
  using Product = std::tuple<const Monomial&, const Monomial&, const Monomial&>;
  int compare(const Product& left, const Product& right) const {
    const auto& [a, b, c] = left;
    const auto& [d, e, f] = right;
    const bool packed = a.packed_ && b.packed_ && c.packed_ && d.packed_ && e.packed_ && f.packed_;
    if (!packed || ties != kGrevlex || !weights.empty()) return compare(a * b * c, d * e * f);
    const int by_degree =
        compare_numbers(a.degree_ + b.degree_ + c.degree_, d.degree_ + e.degree_ + f.degree_);
    if (by_degree != 0) return by_degree;
    return compare_numbers(d.bytes_ + e.bytes_ + f.bytes_, a.bytes_ + b.bytes_ + c.bytes_);
  }
};

// Monomials of which none divides another, each with a label.
struct Antichain {
  bool divides(const Monomial& m) const {
    return std::any_of(entries.begin(), entries.end(), [&](auto& e) { return e.first.divides(m); });
  }
  // Only for a monomial that no entry divides.
  void insert(Monomial m, std::uint32_t label) {
    std::erase_if(entries, [&](const auto& entry) { return m.divides(entry.first); });
    entries.emplace_back(std::move(m), label);
  }
  std::vector<std::pair<Monomial, std::uint32_t>> entries;
};

using Handle = std::uint32_t;
constexpr Handle kOne = 0;  // of the monomial 1

// Equal monomials get equal handles, counted from 0. Adding one invalidates references to others.
class MonomialTable {
 public:
  MonomialTable() { intern({}); }
  std::size_t size() const { return monomials_.size(); }
  const Monomial& operator[](Handle handle) const { return monomials_[handle]; }

  // The handle of a*b.
  Handle intern(const Monomial& a, const Monomial& b = {}) {
    std::size_t bucket = (a.hash() + b.hash()) >> shift_;
    for (; buckets_[bucket] != kNone; bucket = (bucket + 1) & (buckets_.size() - 1)) {
      if (monomials_[buckets_[bucket]].is_product_of(a, b)) return buckets_[bucket];
    }
    return insert(a, b, bucket);
  }

 private:
  [[gnu::noinline]] Handle insert(const Monomial& a, const Monomial& b, std::size_t bucket) {
    if (size() >= kNone / 2) limit("there are more than 2^31 monomials");
    monomials_.push_back(a * b);
    buckets_[bucket] = size() - 1;
    if (4 * size() > buckets_.size()) {
      buckets_.assign(2 * buckets_.size(), kNone);
      --shift_;
      for (Handle handle = 0; handle < size(); ++handle) {
        bucket = monomials_[handle].hash() >> shift_;
        while (buckets_[bucket] != kNone) bucket = (bucket + 1) & (buckets_.size() - 1);
        buckets_[bucket] = handle;
      }
    }
    return size() - 1;
  }

  std::vector<Monomial> monomials_;
  std::vector<Handle> buckets_ = std::vector<Handle>(16, kNone);
  unsigned shift_ = 60;
};

}  // namespace gbcert::checker
