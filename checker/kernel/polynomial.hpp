// A polynomial in memory. All cofactors of a step are also held as one.
#pragma once

#include <boost/smart_ptr/intrusive_ptr.hpp>
#include <boost/smart_ptr/intrusive_ref_counter.hpp>

#include "checker/kernel/field.hpp"
#include "checker/kernel/monomial_table.hpp"

namespace gbcert::checker {

// Inputs are numbered from 0, and steps after them.
using Id = std::uint32_t;
using Ids = std::vector<Id>;

struct Term {
  Id id;                      // among cofactors, the polynomial that the term multiplies; else 0
  Handle monomial;            // in the ring's table
  std::uint32_t coefficient;  // the residue if the field has a `word`; else a place in `numerators`
};

struct Coefficients {
  std::vector<Integer> numerators;  // in GF(p), residues
  Integer denominator = 1;          // positive, and 1 in GF(p)

  // Returns what a Term holds for it.
  std::uint32_t add(const Field& field, Integer numerator) {
    if (field.word != 0) return numerator.convert_to<std::uint32_t>();
    numerators.push_back(std::move(numerator));
    return numerators.size() - 1;
  }
};

// Terms are non-zero and distinct, by ascending id and then by descending monomial.
class Polynomial {
 public:
  std::vector<Term> terms;

  bool is_zero() const { return terms.empty(); }
  const std::vector<Integer>& numerators() const { return coefficients().numerators; }
  const Integer& denominator() const { return coefficients().denominator; }

  Integer numerator(const Term& term) const {
    return numerators().empty() ? Integer(term.coefficient) : numerators()[term.coefficient];
  }

  Rational coefficient(const Term& term) const {
    if (numerators().empty()) return term.coefficient;
    return Rational(numerators()[term.coefficient]) / denominator();
  }

  void set_coefficients(Coefficients own) {
    shared_ = own.numerators.empty() ? nullptr : new Shared(std::move(own));
  }

  void share_coefficients_of(const Polynomial& other) { shared_ = other.shared_; }

 private:
  // They never change, so copies share them. The count lies within, to keep a Polynomial small.
  struct Shared : Coefficients, boost::intrusive_ref_counter<Shared> {
    explicit Shared(Coefficients own) : Coefficients(std::move(own)) {}
  };

  const Coefficients& coefficients() const {
    static const Coefficients none;
    return shared_ ? *shared_ : none;
  }

  boost::intrusive_ptr<const Shared> shared_;
};

}  // namespace gbcert::checker
