#include "solver/derivation/coefficients.hpp"

#include <algorithm>

namespace gbcert::solver {

std::size_t Fractions::run_of(std::size_t k) const {
  const auto after = std::partition_point(runs.begin(), runs.end(),
                                          [k](const Run& run) { return run.begin <= k; });
  return after - runs.begin() - 1;
}

std::size_t Coefficients::size() const {
  return std::visit([](const auto& list) { return list.size(); }, storage_);
}

Number Coefficients::operator[](std::size_t k) const {
  if (const auto* residues = std::get_if<std::vector<Residue>>(&storage_)) return (*residues)[k];
  if (const auto* exact = std::get_if<std::vector<Number>>(&storage_)) return (*exact)[k];
  const auto& fractions = std::get<Fractions>(storage_);
  Number number(fractions.numerators[k], fractions.runs[fractions.run_of(k)].denominator);
  number.canonicalize();
  return number;
}

std::vector<Number> Coefficients::numbers() const {
  std::vector<Number> list;
  list.reserve(size());
  for (std::size_t k = 0; k < size(); ++k) list.push_back((*this)[k]);
  return list;
}

}  // namespace gbcert::solver
