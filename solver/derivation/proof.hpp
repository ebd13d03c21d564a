// What every engine hands over: a derivation of polynomials from the inputs, and claims about them.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "solver/algebra/polynomial.hpp"
#include "solver/derivation/coefficients.hpp"
#include "solver/derivation/signature.hpp"

namespace gbcert::solver {

/// A place in a derivation: the inputs come first, then the steps.
using Id = std::uint32_t;

/// The polynomial with that id, times a monomial.
struct Multiple {
  Id id;
  Monomial factor;

  auto operator<=>(const Multiple&) const = default;
};

/// polynomial = sum of multipliers[k]·multiples[k]. An input has no multiples.
template <class CoefficientList>
struct BasicStep {
  BasicPolynomial<CoefficientList> polynomial;
  std::vector<Multiple> multiples;
  CoefficientList multipliers;
};

struct RewriteBasis {
  struct Element {
    Id id;
    Signature signature;

    bool operator==(const Element&) const = default;
  };
  struct Syzygy {
    /// One step whose polynomial is zero, or the two sides of a Koszul syzygy.
    std::vector<Id> witnesses;
    Signature signature;

    bool operator==(const Syzygy&) const = default;
  };

  std::vector<Id> generators;  // The images of the unit vectors.
  ModuleOrder module_order = ModuleOrder::kSchreyer;
  RewriteOrder rewrite_order = RewriteOrder::kRat;
  std::vector<Element> elements;
  std::vector<Syzygy> syzygies;
  bool minimal = false;

  bool operator==(const RewriteBasis&) const = default;
};

struct Claims {
  std::optional<std::vector<Id>> basis;  // By ascending leading monomial.
  bool reduced = false;
  std::vector<Id> members;
  std::vector<Polynomial> nonmembers;
  std::optional<RewriteBasis> rewrite_basis;

  /// Every id that a claim names.
  std::vector<Id*> ids();

  bool operator==(const Claims&) const = default;
};

template <class CoefficientList>
struct BasicProof;

/// Puts polynomials into the ideal without cofactors. See docs/certificate-format-2.md.
struct Lemma {
  enum class Route { kA, kB, kH, kCount };
  static constexpr std::array kRouteNames{"A", "B", "H", "count"};

  Route route = Route::kA;
  /// Consecutive steps, which have no multiples. The lemma stands where they do.
  std::vector<Id> states;
  std::vector<std::uint64_t> degrees;  // Of the stated polynomials, for route H.
  bool truncated = false;
  std::vector<std::uint64_t> grading;  // For route A: the variables' degrees, unless all are 1.
  std::optional<MonomialOrder> order;  // Unless it is the ring's.
  std::vector<Id> premises;            // The list `from`; for route kCount, the list `counted`.
  /// Modulo `prime`, for all routes but kCount. Its inputs stand for the premises, and may be left
  /// empty. Its monomials are the ring's, but its terms come in any order.
  std::shared_ptr<const BasicProof<Coefficients>> derivation;
  std::uint64_t prime = 0;  // The same for all lemmas of a proof.
};

template <class CoefficientList>
struct BasicProof {
  std::size_t input_count = 0;
  std::vector<BasicStep<CoefficientList>> steps;  // By id, so the inputs are here too.
  Claims claims;
  std::vector<Lemma> lemmas = {};  // In the order of their steps. They need format version 2.

  Id add(BasicStep<CoefficientList> step) {
    steps.push_back(std::move(step));
    return static_cast<Id>(steps.size() - 1);
  }

  /// Marks the steps from which the marked ones are derived.
  void mark_ancestors(std::vector<bool>& marked) const {
    for (std::size_t id = steps.size(); id-- > 0;) {
      if (!marked[id]) continue;
      for (const Multiple& multiple : steps[id].multiples) marked[multiple.id] = true;
    }
  }

  /// Drops the steps that no claim or lemma needs and renumbers the rest.
  void trim() {
    std::vector<Id*> claimed = claims.ids();
    for (Lemma& lemma : lemmas) {
      for (Id& id : lemma.states) claimed.push_back(&id);
      for (Id& id : lemma.premises) claimed.push_back(&id);
    }
    std::vector<bool> needed(input_count, true);
    needed.resize(steps.size());
    for (const Id* id : claimed) needed[*id] = true;
    mark_ancestors(needed);

    std::vector<Id> renumbered(steps.size());
    Id kept = 0;
    for (Id id = 0; id < steps.size(); ++id) {
      if (!needed[id]) continue;
      for (Multiple& multiple : steps[id].multiples) multiple.id = renumbered[multiple.id];
      if (kept != id) steps[kept] = std::move(steps[id]);
      renumbered[id] = kept++;
    }
    steps.resize(kept);
    for (Id* id : claimed) *id = renumbered[*id];
  }
};

using Step = BasicStep<Coefficients>;
using Proof = BasicProof<Coefficients>;

Polynomial polynomial_of(const Step& step);
std::vector<Polynomial> basis_polynomials(const Proof& proof);

}  // namespace gbcert::solver
