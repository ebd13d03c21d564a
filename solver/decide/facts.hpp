// What the search knows: polynomials that vanish under its present assumptions. A fact holds on to
// those that it was derived from, so whatever no refutation needs is freed by itself.
#pragma once

#include <algorithm>
#include <deque>
#include <memory>
#include <optional>
#include <random>

#include "solver/algebra/polynomial.hpp"
#include "solver/decide/scalar.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver::decision {

using Variable = std::uint32_t;
/// An assumption goes by the depth at which the search made it. A list of them is ascending.
using Level = std::uint32_t;
using Levels = std::vector<Level>;

void unite(Levels& levels, const Levels& more);

struct Term {
  Monomial monomial;
  Scalar coefficient;

  bool operator==(const Term&) const = default;
};
/// Not zero, and by ascending handle, which is cheaper than a monomial order.
using Terms = std::vector<Term>;

struct Fact;
using FactPointer = std::shared_ptr<const Fact>;
using Facts = std::vector<FactPointer>;

struct Summand {
  FactPointer fact;
  Monomial factor;
  Scalar coefficient;
};

struct Fact {
  /// How a variable occurs.
  struct Occurrence {
    Variable variable;
    Exponent degree;
    std::uint32_t terms;
    bool is_lone;  // Whether only as one term c·x, so that the fact determines it.
  };

  Fact() = default;
  Fact(const Fact&) = delete;
  Fact& operator=(const Fact&) = delete;
  ~Fact();

  bool is_zero() const { return terms.empty(); }
  bool is_univariate() const { return variables.size() == 1; }
  bool is_long_sum() const { return degree == 1 && variables.size() > 2; }
  const Occurrence* find(Variable variable) const;
  /// Null if there is no such term.
  const Scalar* coefficient(Monomial monomial) const;

  Terms terms;
  std::vector<Summand> summands;  // None for an input of the certificate.
  Levels levels;
  std::uint64_t serial = 0;  // Above those of its summands.

  std::vector<Occurrence> variables;  // Ascending.
  std::uint64_t degree = 0;
  std::uint64_t shape = 0;  // A hash of the monomials that are not linear.

  /// Polynomials of which one must vanish, once someone has looked for them.
  mutable std::optional<std::vector<Terms>> cases;
};

/// Ends an attempt that has had its share of work.
struct OutOfWork : std::exception {};

/// The ring, its arithmetic and a count of the work, of which one unit is about one term.
class Workspace {
 public:
  Workspace(Ring& own_ring, const Context& own_context);

  Ring& ring;
  const Context& context;
  MonomialTable& table;
  const ScalarField field;
  /// p, if x^p - x is short enough to be of use, and else 0.
  const Exponent small_prime;

  void allow(std::uint64_t work) { work_left_ = work; }
  std::uint64_t work_left() const { return work_left_; }
  /// Throws OutOfWork, or what the context's listener throws.
  void spend(std::uint64_t work);
  /// The same numbers on every run.
  std::uint64_t random() { return generator_(); }
  Scalar random_element();

  Powers powers(Monomial m);
  Exponent exponent(Monomial m, Variable variable);
  Monomial product(Monomial a, Monomial b);
  Monomial lead(const Fact& fact) const;

  /// From terms in any order, which may repeat or be zero.
  Terms collected(Terms terms) const;
  Terms terms_of(const Polynomial& polynomial) const;
  /// x - root
  Terms linear(Variable x, const Scalar& root);
  /// With a value for each variable.
  Scalar value(const Terms& terms, const std::vector<Scalar>& point);

  /// The terms must be the sum of the summands, if there are any.
  FactPointer state(Terms terms, std::vector<Summand> summands = {}, Levels levels = {});
  FactPointer sum(std::vector<Summand> summands);
  Terms total(std::span<const Summand> summands);
  /// x^p - x, for a small prime.
  const FactPointer& field_equation(Variable x);
  /// The remainder by a fact whose only term with the highest power of x is c·x^d.
  FactPointer remainder(const FactPointer& fact, const FactPointer& divisor, Variable x);

 private:
  std::uint64_t work_left_ = UINT64_MAX;
  std::uint64_t unreported_ = 0;
  std::uint64_t serial_ = 0;
  std::mt19937_64 generator_;
  std::deque<std::vector<Power>> powers_;  // By monomial.
  Facts field_equations_;
  std::vector<std::uint32_t> places_;  // By variable, for `state`; all zero between calls.
};

}  // namespace gbcert::solver::decision
