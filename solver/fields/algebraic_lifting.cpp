#include "solver/fields/algebraic_lifting.hpp"

#include <flint/ulong_extras.h>
#include <fmt/format.h>

#include "solver/fields/univariate.hpp"
#include "solver/lifting/reconstruction.hpp"

namespace gbcert::solver {
namespace {

struct SplitPrime {
  WordField field;
  Residues roots;
};

/// Their share among all primes is one over the order of the Galois group.
class SplitPrimes {
 public:
  SplitPrimes(const Scalar& minpoly, Residue after, const Context& context)
      : minpoly_(minpoly), last_(after), context_(context) {}

  std::optional<SplitPrime> next() {
    patience_ += kTriesForEach / minpoly_.degree();
    while (patience_ > 0) {
      --patience_;
      context_.report("looking for primes");
      do {
        last_ = last_ > WordField::kPrimeBound / 2 ? last_ - 2 : WordField::kPrimeBound - 1;
      } while (n_is_prime(last_) == 0);
      const WordField field(last_);
      Residues roots = roots_of(minpoly_, field, minpoly_.degree());
      if (!roots.empty()) return SplitPrime{field, std::move(roots)};
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t kTriesForEach = 2048;

  const Scalar& minpoly_;
  Residue last_;
  const Context& context_;
  std::size_t patience_ = 0;
};

/// Its lists have, for each coefficient, those of 1, a, ..., a^(n-1). None if a prime is unlucky.
Pass pass_in_powers(const Guide& guide, const FieldProof& proof, std::span<const SplitPrime> lanes,
                    const std::vector<bool>& wanted) {
  const std::size_t n = lanes.front().roots.size();
  Pass pass{{}, std::vector<std::vector<LaneResidues>>(wanted.size())};
  for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
    pass.primes[lane] = lanes[lane].field.prime();
  }
  Probe probe(guide, proof, pass.primes);
  Probe::Point point(1);
  std::array<Residues, kPrimeLanes> basis;
  for (std::size_t root = 0; root < n; ++root) {
    for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
      const auto& [field, roots] = lanes[lane];
      point.front().lane[lane] = roots[root];
      basis[lane].resize(n);
      const Residue factor = LagrangeBasis(field, roots).unscaled(root, basis[lane]);
      for (Residue& c : basis[lane]) c = field.multiply(c, factor);
    }
    if (!probe.run(point, wanted)) return {};
    for (std::size_t list = 0; list < wanted.size(); ++list) {
      if (!wanted[list]) continue;
      const std::vector<LaneResidues>& values = probe.list(list);
      pass.lists[list].resize(n * values.size());
      LaneResidues* sum = pass.lists[list].data();
      for (const LaneResidues& value : values) {
        for (std::size_t e = 0; e < n; ++e, ++sum) {
          for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
            const WordField::Sum product = WordField::Sum{value.lane[lane]} * basis[lane][e];
            sum->lane[lane] = lanes[lane].field.settle(product + sum->lane[lane]);
          }
        }
      }
    }
  }
  return pass;
}

Scalars scalars_of(const CoefficientField& field, const Fractions& fractions) {
  const std::size_t n = field.minpoly.degree();
  Scalars scalars;
  std::vector<Exponent> exponents(n);
  std::vector<Number> numerators(n);
  for (std::size_t first = 0; first < fractions.size(); first += n) {
    const auto denominator_at = [&](std::size_t e) -> const mpz_class& {
      return fractions.runs[fractions.run_of(first + e)].denominator;
    };
    mpz_class common = denominator_at(n - 1);
    for (std::size_t e = 0; e < n; ++e) {
      if (denominator_at(e) != common) common = lcm(common, denominator_at(e));
    }
    for (std::size_t e = 0; e < n; ++e) {
      exponents[e] = e;
      numerators[e] = fractions.numerators[first + e] * (common / denominator_at(e));
    }
    scalars.push_back(field.scalars.from_terms(exponents, numerators) *
                      field.scalars.constant(Number(1, common)));
  }
  return scalars;
}

}  // namespace

std::optional<std::vector<Scalars>> lift_algebraic(const CoefficientField& field,
                                                   const Guide& guide, const FieldProof& proof,
                                                   std::vector<bool> wanted,
                                                   const Context& context) {
  SplitPrimes primes(field.minpoly, guide.point.field.prime(), context);
  // A witness has one prime in all lanes. No passes mean that the primes have run out.
  const auto next_passes = [&](std::size_t count, bool is_witness) {
    std::vector<Pass> passes;
    while (passes.empty()) {
      std::vector<SplitPrime> lanes;
      while (lanes.size() < count * kPrimeLanes) {
        const auto prime = is_witness && !lanes.empty() ? lanes.front() : primes.next();
        if (!prime) return passes;
        lanes.push_back(*prime);
      }
      passes.resize(count);
      context.for_each(count, [&](std::size_t k, std::size_t) {
        passes[k] = pass_in_powers(guide, proof, std::span(lanes).subspan(k * kPrimeLanes), wanted);
      });
      std::erase_if(passes, [](const Pass& pass) { return pass.lists.empty(); });
    }
    return passes;
  };

  std::vector<std::size_t> open;
  for (std::size_t list = wanted.size(); list-- > 0;) {
    if (wanted[list]) open.push_back(list);
  }
  std::vector<Scalars> found(wanted.size());
  if (open.empty()) return found;
  const std::vector<Pass> witness = next_passes(1, true);
  if (witness.empty()) return std::nullopt;
  Reconstruction reconstruction(WordField(witness.front().primes.front()), context.threads());
  std::vector<Fractions> lists(wanted.size());
  while (!open.empty()) {
    const std::size_t done = reconstruction.pass_count();
    context.report(fmt::format("lifting: {} primes, {} lists of coefficients open",
                               done * kPrimeLanes, open.size()));
    std::vector<Pass> passes = next_passes(1 + done / 6, false);
    if (passes.empty()) return std::nullopt;
    reconstruction.add(std::move(passes));
    std::vector<std::uint8_t> complete(wanted.size());
    context.for_each(open.size(), [&](std::size_t k, std::size_t worker) {
      const std::size_t list = open[k];
      Residues witnessed;
      for (const LaneResidues& value : witness.front().lists[list]) {
        witnessed.push_back(value.lane[0]);
      }
      complete[list] = reconstruction.extend(lists[list], list, witnessed, worker);
      if (complete[list] != 0) found[list] = scalars_of(field, std::exchange(lists[list], {}));
    });
    for (const std::size_t list : open) wanted[list] = complete[list] == 0;
    std::erase_if(open, [&](std::size_t list) { return !wanted[list]; });
  }
  return found;
}

}  // namespace gbcert::solver
