// The prime field in which a trial computes: the certificate's own, or for Q that of a random
// prime. Products are added up unreduced, in a `Total` that is wide enough for 2^32 of them.
#pragma once

#include "checker/accelerated/work.hpp"
#include "checker/kernel/certificate.hpp"
#include "checker/randomised/entropy.hpp"
#include "checker/randomised/limb_arrays.hpp"

namespace gbcert::checker {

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

  explicit Residues(const Integer& prime) : prime_(static_cast<Number>(prime)) {
    if constexpr (kIsWord) {
      limb_values_[0] = 1;
      for (std::size_t k = 1; k < limb_values_.size(); ++k) {
        limb_values_[k] = (Wide{limb_values_[k - 1]} << 64) % prime_;
      }
    }
  }

  Residue random(Entropy& entropy) const { return Residue(entropy.below(prime_)); }
  Residue negative(const Residue& a) const {
    return a == Residue(0) ? a : Residue(Number(prime_ - number(a)));
  }
  Residue product(const Residue& a, const Residue& b) const {
    Total total{};
    add_product(total, a, b);
    return modulo(total, prime_);
  }
  // Gives up on zero.
  Residue inverse(Residue a) const {
    if (a == Residue(0)) throw accelerated::GiveUp();
    Residue result = 1;
    if (a == result) return result;
    for (Number exponent = prime_ - 2; exponent != 0; exponent >>= 1) {
      if ((exponent & 1) != 0) result = product(result, a);
      a = product(a, a);
    }
    return result;
  }

  // Only a word-size prime serves for Q. For a wider one, the value must be a residue already.
  Residue of(const Integer& value) const {
    if constexpr (kIsWord) {
      const Residue size = of_limbs(accelerated::limbs_of(value));
      return value.sign() < 0 ? negative(size) : size;
    } else {
      return Residue(value);
    }
  }
  // The term's coefficient times the polynomial's denominator.
  Residue numerator_of(const Polynomial& p, const Term& term) const {
    return p.numerators().empty() ? Residue(term.coefficient)
                                  : of(p.numerators()[term.coefficient]);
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
      if (factor != Residue(1)) values[k] = product(values[k], factor);
    }
  }

 private:
  static constexpr bool kIsWord = std::is_integral_v<Residue>;
  static constexpr std::size_t kLimbsAtOnce = 64;
  using Number = std::conditional_t<kIsWord, Residue, Integer>;

  static Number number(const Residue& a) {
    if constexpr (std::is_same_v<Residue, Number>) {
      return a;
    } else {
      return a.integer();
    }
  }

  // Horner's rule, from the top and in blocks of limbs.
  template <class Limbs>
  std::uint64_t of_limbs(Limbs limbs) const {
    if (limbs.size() == 1 && limbs[0] < prime_) return limbs[0];
    std::uint64_t value = 0;
    while (!limbs.empty()) {
      const Limbs block = limbs.last(std::min(limbs.size(), kLimbsAtOnce));
      ThreeWords total{Wide{value} * limb_values_[block.size()]};
      for (std::size_t k = 0; k < block.size(); ++k) add_product(total, block[k], limb_values_[k]);
      value = modulo(total, std::uint64_t{prime_});
      limbs = limbs.first(limbs.size() - block.size());
    }
    return value;
  }

  Number prime_;
  std::array<std::uint64_t, kLimbsAtOnce + 1> limb_values_{};  // the residues of the powers of 2^64
};

using SmallResidues = Residues<std::uint16_t, std::uint64_t>;
using HalfWordResidues = Residues<std::uint32_t, Wide>;
using WordResidues = Residues<std::uint64_t, ThreeWords>;
template <std::size_t kLimbs>
using WideResidues = Residues<LimbArray<kLimbs>, LimbColumns<kLimbs>>;
using LargeResidues = Residues<Integer, Integer>;

// Calls `trial` with the narrowest arithmetic that holds a prime above 2^32.
template <class Trial>
auto with_wide_residues(const Integer& prime, const Trial& trial) {
  switch (msb(prime) / 64 + 1) {
    case 1:
      return trial(WordResidues(prime));
    case 2:
      return trial(WideResidues<2>(prime));
    case 3:
      return trial(WideResidues<3>(prime));
    case 4:
      return trial(WideResidues<4>(prime));
    default:
      return trial(LargeResidues(prime));
  }
}

}  // namespace gbcert::checker
