#include "solver/algebra/word_field.hpp"

#include <flint/ulong_extras.h>

namespace gbcert::solver {

std::optional<Residue> WordField::image(const mpq_class& fraction) const {
  const Residue numerator = image_of_integer(fraction.get_num());
  const Residue denominator = image_of_integer(fraction.get_den());
  if (denominator == 0) return std::nullopt;
  return denominator == 1 ? numerator : multiply(numerator, invert(denominator));
}

Residue WordField::invert(Residue a) const { return static_cast<Residue>(n_invmod(a, prime_)); }

}  // namespace gbcert::solver
