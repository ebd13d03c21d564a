// Reads the polynomials of a well-formed certificate, in either spelling, term by term as they
// are written: nothing is sorted, added up or cancelled.
#pragma once

#include <unordered_map>

#include "solver/certificate/json_span.hpp"
#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

/// The ids that a step's cofactors may name, by their places.
class Scope {
 public:
  /// For a lemma's steps, which go on from what the outer scope holds now.
  static Scope within(const Scope& outer);

  void add(const std::string& name);
  Id size() const { return first_ + names_.size(); }
  Id place(const std::string& name) const;
  const std::string& name(Id place) const {
    return place < first_ ? outer_->name(place) : names_.at(place - first_);
  }

 private:
  const Scope* outer_ = nullptr;
  Id first_ = 0;
  std::vector<std::string> names_;
  std::unordered_map<std::string, Id> places_;
};

/// In GF(p) the terms that it gives have integers for coefficients, though perhaps not residues.
class TermReader {
 public:
  TermReader(Ring& ring, const JsonObject& root);

  BasicPolynomial<Coefficients> polynomial(JsonSpan value, const Field& field);
  /// Sets the step's multiples and multipliers.
  void read_cofactors(Step& step, JsonSpan value, const Scope& scope, const Field& field);

 private:
  void read_text(std::string text, std::vector<Monomial>& monomials, Fractions& coefficients);
  void read_coefficient(std::string_view text, bool negative, Fractions& coefficients);
  Monomial read_powers(std::string_view text);

  Ring& ring_;
  std::unordered_map<std::string_view, std::size_t> variables_;
  std::vector<Monomial> table_;
  std::vector<Exponent> exponents_;
  std::string denominator_;  // The last one read, which most likely comes again.
};

MonomialOrder stored_order(JsonSpan order);
Ring stored_ring(const JsonObject& root);
/// GF(q), for the steps of a lemma.
Field modular_field(const JsonObject& root);

}  // namespace gbcert::solver
