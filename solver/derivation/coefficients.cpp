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

WideResidues picked(const WideResidues& residues, std::span<const std::uint32_t> places) {
  WideResidues result{residues.width, {}};
  result.words.reserve(places.size() * residues.width);
  for (const std::uint32_t place : places) {
    result.words.insert(result.words.end(), residues[place].begin(), residues[place].end());
  }
  return result;
}

template <std::size_t N>
Coefficients::Coefficients(const std::vector<Natural<N>>& residues) {
  WideResidues list;
  for (const Natural<N>& residue : residues) {
    for (std::size_t k = list.width; k < N; ++k) {
      if (residue.words[k] != 0) list.width = k + 1;
    }
  }
  list.words.resize(residues.size() * list.width);
  auto next = list.words.begin();
  for (const Natural<N>& residue : residues) {
    for (std::size_t k = 0; k < list.width; ++k) *next++ = residue.words[k];
  }
  storage_ = std::move(list);
}

template Coefficients::Coefficients(const std::vector<Natural<1>>&);
template Coefficients::Coefficients(const std::vector<Natural<4>>&);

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
  if (const auto* wide = std::get_if<WideResidues>(&storage_)) return integer_of((*wide)[k]);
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
