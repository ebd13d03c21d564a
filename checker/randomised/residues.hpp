// The prime field in which a trial computes: the certificate's own, or for Q that of a random
// prime. Products are added up unreduced, in a `Total` that is wide enough for 2^32 of them.
#pragma once

#include <span>

#include "checker/kernel/certificate.hpp"
#include "checker/randomised/entropy.hpp"

namespace gbcert::checker {

// Thrown where a trial cannot decide, which leaves the rule to the exact kernel.
struct Inconclusive : std::exception {};

// The digits of |value| in base 2^64, the least first.
inline auto limbs_of(const Integer& value) {
#ifdef GBCERT_CPP_INT
  const std::span limbs(value.backend().limbs(), value.backend().size());
#else
  const std::span limbs(value.backend().data()->_mp_d, mpz_size(value.backend().data()));
#endif
  static_assert(sizeof limbs[0] == 8);
  return limbs;
}

struct ThreeWords {
  Wide low = 0;
  std::uint64_t high = 0;
};

inline void add_product(std::uint64_t& total, std::uint16_t a, std::uint16_t b) {
  total += std::uint32_t{a} * b;
}
inline void add_product(Wide& total, std::uint32_t a, std::uint32_t b) {
  total += std::uint64_t{a} * b;
}
inline void add_product(ThreeWords& total, std::uint64_t a, std::uint64_t b) {
  total.high += __builtin_add_overflow(total.low, Wide{a} * b, &total.low);
}
inline void add_product(Integer& total, const Integer& a, const Integer& b) { total += a * b; }

inline std::uint16_t modulo(std::uint64_t total, std::uint16_t prime) { return total % prime; }
inline std::uint32_t modulo(Wide total, std::uint32_t prime) { return total % prime; }
inline std::uint64_t modulo(const ThreeWords& total, std::uint64_t prime) {
  const Wide upper = (Wide{total.high} << 64 | total.low >> 64) % prime;
  return (upper << 64 | static_cast<std::uint64_t>(total.low)) % prime;
}
inline Integer modulo(const Integer& total, const Integer& prime) { return total % prime; }

template <class ResidueType, class TotalType>
class Residues {
 public:
  using Residue = ResidueType;
  using Total = TotalType;

  explicit Residues(const Integer& prime) : prime_(static_cast<Residue>(prime)) {
    if constexpr (std::is_integral_v<Residue>) {
      limb_values_[0] = 1;
      for (std::size_t k = 1; k < limb_values_.size(); ++k) {
        limb_values_[k] = (Wide{limb_values_[k - 1]} << 64) % prime_;
      }
    }
  }

  const Residue& prime() const { return prime_; }
  Residue random(Entropy& entropy) const { return entropy.below(prime_); }
  Residue negative(const Residue& a) const { return a == 0 ? a : Residue(prime_ - a); }
  Residue product(const Residue& a, const Residue& b) const {
    Total total{};
    add_product(total, a, b);
    return modulo(total, prime_);
  }
  Residue inverse(Residue a) const {
    if (a == 0) throw Inconclusive();
    Residue result = 1;
    for (Residue exponent = prime_ - 2; exponent != 0 && a != 1; exponent >>= 1) {
      if ((exponent & 1) != 0) result = product(result, a);
      a = product(a, a);
    }
    return result;
  }

  Residue of(const Integer& value) const {
    const Residue size = of_size(value);
    return value.sign() < 0 ? negative(size) : size;
  }
  Residue of(const Rational& value) const {
    return product(of(Integer(numerator(value))), inverse(of(Integer(denominator(value)))));
  }
  // The term's coefficient times the polynomial's denominator.
  Residue numerator_of(const Polynomial& p, const Term& term) const {
    return p.numerators.empty() ? Residue(term.coefficient) : of(p.numerators[term.coefficient]);
  }

  // On vectors of `size` entries: totals += factor * values.
  static void add_multiple(Total* totals, const Residue factor, const Residue* values,
                           std::size_t size) {
    for (std::size_t k = 0; k < size; ++k) add_product(totals[k], factor, values[k]);
  }
  // values = factor * totals, and totals = 0.
  void settle(Total* totals, const Residue& factor, Residue* values, std::size_t size) const {
    for (std::size_t k = 0; k < size; ++k) {
      values[k] = modulo(std::exchange(totals[k], {}), prime_);
      if (factor != 1) values[k] = product(values[k], factor);
    }
  }

 private:
  Residue of_size(const Integer& value) const {
    if constexpr (std::is_integral_v<Residue>) {
      const auto limbs = limbs_of(value);
      if (limbs.size() <= limb_values_.size()) {
        ThreeWords total;
        for (std::size_t k = 0; k < limbs.size(); ++k)
          add_product(total, limbs[k], limb_values_[k]);
        return modulo(total, std::uint64_t{prime_});
      }
    }
    return static_cast<Residue>(Integer(abs(value) % prime_));
  }

  Residue prime_;
  std::array<std::uint64_t, 64> limb_values_{};  // the residues of the powers of 2^64
};

using SmallResidues = Residues<std::uint16_t, std::uint64_t>;
using HalfWordResidues = Residues<std::uint32_t, Wide>;
using WordResidues = Residues<std::uint64_t, ThreeWords>;
using LargeResidues = Residues<Integer, Integer>;

}  // namespace gbcert::checker
