#include "solver/derivation/coefficients.hpp"

#include <algorithm>

namespace gbcert::solver {

Fractions picked(const Fractions& fractions, std::span<const std::uint32_t> places) {
  Fractions result{solver::picked(fractions.numerators, places), {}};
  for (std::size_t k = 0; k < places.size(); ++k) {
    const mpz_class& denominator = fractions.runs[fractions.run_of(places[k])].denominator;
    if (k == 0 || denominator != result.runs.back().denominator) {
      result.runs.push_back({k, denominator});
    }
  }
  return result;
}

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

Coefficients Coefficients::picked(std::span<const std::uint32_t> places) const {
  return std::visit([&](const auto& list) { return Coefficients(solver::picked(list, places)); },
                    storage_);
}

}  // namespace gbcert::solver
