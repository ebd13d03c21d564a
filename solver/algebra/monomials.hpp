// Monomials are interned: a 32-bit handle stands for an exponent vector held once in a table.
//
// A monomial of small degree is *packed*: one word encodes it exactly, adds under multiplication
// and compares as the classical order does. Larger ones fall back on their exponent vectors, so
// the packing is never a limit. With more variables than a mask has bits, the vectors are sparse.
#pragma once

#include <bit>
#include <compare>
#include <cstdint>
#include <exception>
#include <span>
#include <vector>

#include "solver/algebra/sparse_exponents.hpp"

namespace gbcert::solver {

enum class Monomial : std::uint32_t { kOne = 0, kAbsent = UINT32_MAX };

constexpr std::size_t index_of(Monomial m) { return static_cast<std::size_t>(m); }

/// If a divides b, then every bit of a's mask is in b's.
using DivisorMask = std::uint64_t;

/// Const members may run on several threads at once; the others may add monomials, which
/// invalidates spans of exponents.
class MonomialTable {
 public:
  /// Interning a larger exponent throws LimitError. Sums of two still fit an Exponent.
  static constexpr Exponent kMaxExponent = Exponent{1} << 30;

  struct RationSpent : std::exception {};
  /// While it lives, the products that callers announce are limited.
  class Ration {
   public:
    Ration(MonomialTable& table, std::uint64_t products) : left_(table.ration_) {
      left_ = products;
    }
    Ration(const Ration&) = delete;
    Ration& operator=(const Ration&) = delete;
    ~Ration() { left_ = UINT64_MAX; }

   private:
    std::uint64_t& left_;
  };

  MonomialTable(std::size_t variables, MonomialOrder order);

  void announce_products(std::uint64_t count) {
    if (count > ration_) throw RationSpent();
    ration_ -= count;
  }

  std::size_t variables() const { return variables_; }
  std::size_t size() const { return facts_.size(); }
  const MonomialOrder& order() const { return order_; }

  Monomial intern(Exponents exponents);
  Monomial intern_powers(Powers powers);
  Monomial power(std::size_t variable, Exponent exponent = 1);
  Monomial product(Monomial a, Monomial b);
  /// Replaces each by its product with `factor`. In a large table that beats one after the other.
  void multiply(std::span<Monomial> monomials, Monomial factor);
  /// a / b, where b divides a.
  Monomial quotient(Monomial a, Monomial b);
  Monomial lcm(Monomial a, Monomial b);

  /// Interns the monomial whose exponent of each variable is `combine(a's, b's)`, which must
  /// be zero if both are.
  template <class Combine>
  Monomial zip(Monomial a, Monomial b, Combine combine) {
    if (is_sparse()) {
      zip_powers(powers(a), powers(b), combine, scratch_powers_);
      return intern_powers(scratch_powers_);
    }
    const Exponents x = dense(a);
    const Exponents y = dense(b);
    for (std::size_t v = 0; v < variables_; ++v) scratch_[v] = combine(x[v], y[v]);
    return intern(scratch_);
  }

  /// With many variables this takes time and memory, and `for_each_power` does not.
  Exponents exponents(Monomial m) const {
    return is_sparse() ? sparse_.dense(index_of(m), variables_) : dense(m);
  }

  /// Calls `visit(power)` for each variable that occurs, in their order. It must add no monomial.
  template <class Visit>
  void for_each_power(Monomial m, Visit visit) const {
    if (is_sparse()) {
      for (const Power power : powers(m)) visit(power);
      return;
    }
    const Exponents own = dense(m);
    for (std::uint32_t v = 0; v < own.size(); ++v) {
      if (own[v] != 0) visit(Power{v, own[v]});
    }
  }

  /// Whether lcm(a, b) is the given common multiple.
  bool is_lcm(Monomial multiple, Monomial a, Monomial b) const;

  std::uint64_t degree(Monomial m) const { return facts(m).degree; }
  DivisorMask mask(Monomial m) const { return facts(m).mask; }

  /// A few bits outside m's mask, one of which is in every mask that is not a part of m's.
  DivisorMask excluded_bits(Monomial m) const {
    return ~mask(m) & ((mask(m) << 1) | lowest_bits_) & used_bits_;
  }

  /// If m is a power of one variable: the bit that just its multiples have, if any. Else zero.
  DivisorMask bit_of_power(Monomial m) const {
    const bool one_variable = std::has_single_bit(mask(m) & lowest_bits_);
    return one_variable && facts(m).mask_is_exact ? std::bit_floor(mask(m)) : 0;
  }

  bool divides(Monomial a, Monomial b) const {
    return (mask(a) & ~mask(b)) == 0 && (facts(a).mask_is_exact || divides_slowly(a, b));
  }
  bool coprime(Monomial a, Monomial b) const;

  std::strong_ordering compare(Monomial a, Monomial b) const {
    if (keys_order(facts(a).key | facts(b).key)) return facts(a).key <=> facts(b).key;
    if (a == b) return std::strong_ordering::equal;
    if (is_sparse()) return compare_powers(order_, powers(a), powers(b), degree(a) <=> degree(b));
    return order_.compare(dense(a), dense(b), degree(a) <=> degree(b));
  }
  bool less(Monomial a, Monomial b) const { return compare(a, b) < 0; }

  /// Compares a1·a2 with b1·b2 and interns neither.
  std::strong_ordering compare_products(Monomial a1, Monomial a2, Monomial b1, Monomial b2) const {
    const std::uint64_t a = product_key(facts(a1), facts(a2));
    const std::uint64_t b = product_key(facts(b1), facts(b2));
    if (keys_order(a | b)) return a <=> b;
    if (is_sparse()) return compare_sparse_products(a1, a2, b1, b2);
    return order_.compare_products(dense(a1), dense(a2), dense(b1), dense(b2),
                                   degree(a1) + degree(a2) <=> degree(b1) + degree(b2));
  }

  void sort_descending(std::span<Monomial> monomials) const;

 private:
  /// Marks a key that is only a hash.
  static constexpr std::uint64_t kUnpacked = std::uint64_t{1} << 63;

  struct Facts {
    std::uint64_t key;
    std::uint64_t hash;  // Additive, like a packed key.
    DivisorMask mask;
    std::uint64_t degree : 63;
    std::uint64_t mask_is_exact : 1;
  };
  struct Bucket {
    std::uint64_t key = 0;
    Monomial monomial = Monomial::kAbsent;
  };

  bool is_sparse() const { return variables_ > 8 * sizeof(DivisorMask); }
  Powers powers(Monomial m) const { return sparse_[index_of(m)]; }
  Exponents dense(Monomial m) const {
    return {exponents_.data() + index_of(m) * variables_, variables_};
  }
  const Facts& facts(Monomial m) const { return facts_[index_of(m)]; }
  bool keys_order(std::uint64_t key) const { return key < kUnpacked && order_.weights.empty(); }
  std::uint64_t product_key(const Facts& a, const Facts& b) const {
    return std::uint64_t{a.degree} + b.degree < radix_ ? a.key + b.key
                                                       : (a.hash + b.hash) | kUnpacked;
  }
  bool divides_slowly(Monomial a, Monomial b) const;
  std::size_t first_bucket(std::uint64_t key) const;
  template <class Matches>
  std::size_t find_bucket(std::uint64_t key, Matches matches) const;
  std::strong_ordering compare_sparse_products(Monomial a1, Monomial a2, Monomial b1,
                                               Monomial b2) const;
  Monomial add(Bucket& bucket, const Facts& facts, Exponent largest);
  void set_mask(Exponents exponents, Facts& facts) const;
  void grow();

  std::size_t variables_;
  MonomialOrder order_;
  std::uint64_t radix_;  // Degrees below it are packed.
  std::vector<std::uint64_t> variable_keys_;
  std::vector<std::uint64_t> variable_hashes_;
  std::size_t mask_levels_;  // Bits per variable; bit k says that the exponent exceeds k.
  DivisorMask lowest_bits_ = 0;
  DivisorMask used_bits_ = 0;

  std::vector<Exponent> exponents_;
  SparseExponents sparse_;  // In their place.
  std::vector<Facts> facts_;
  int bucket_bits_ = 8;
  std::vector<Bucket> buckets_;
  std::vector<Exponent> scratch_;
  std::vector<Power> scratch_powers_;
  std::uint64_t ration_ = UINT64_MAX;
};

}  // namespace gbcert::solver
