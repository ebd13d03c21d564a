// Sparse FGLM, after Wiedemann and after Faugère and Mou.
//
// Let r be a random linear form on a quotient of dimension D. The sequence r(x^k) has a recurrence
// that divides the minimal polynomial P of x. If its length is D it is P, whatever r was. For any
// element v, the series of r(v·x^k)/z^(k+1) is then N_v(z)/P(z), and v = N_v(x)/N_1(x).
#pragma once

#include <random>
#include <string>

#include "solver/matrix/lanes.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// An element of the quotient.
template <class AnyField>
struct Coordinates {
  std::uint32_t unit;  // Unless it is dense, it is this vector of the basis.
  std::vector<typename AnyField::Element> dense;
};

template <class AnyField>
class Parametrisation {
 public:
  using Element = typename AnyField::Element;
  using Vector = std::vector<Element>;

  Parametrisation(const AnyField& field, const Context& context)
      : field_(field), context_(context) {}

  /// `matrix` holds x times each vector of the basis, the first of which is 1. Returns polynomials
  /// of degree below D, lowest term first, that equal -x^D and then minus each of the `others`.
  /// Returns none if the recurrence is short.
  std::vector<Vector> find(std::span<const Coordinates<AnyField>> matrix,
                           std::span<const Coordinates<AnyField>> others) {
    const std::size_t dimension = matrix.size();
    std::mt19937_64 random;
    Vector form(dimension);
    for (Element& value : form) value = field_.settle(random());
    Vector next(dimension);
    Vector of_one;
    std::vector<Vector> of_others(others.size());
    for (std::size_t k = 0; k < 2 * dimension; ++k) {
      if (k % 64 == 0) context_.report("changing the order: power " + std::to_string(k));
      of_one.push_back(form.front());
      for (std::size_t v = 0; k < dimension && v < others.size(); ++v) {
        of_others[v].push_back(apply(form, others[v]));
      }
      for (std::size_t row = 0; row < dimension; ++row) next[row] = apply(form, matrix[row]);
      form.swap(next);
    }

    find_recurrence(of_one);
    if (recurrence_.size() <= dimension) return {};
    const Element scale = field_.negate(field_.invert(scaled_element(of_one).front()));
    std::vector<Vector> tails{Vector(recurrence_.rbegin(), recurrence_.rend() - 1)};
    for (const Vector& sequence : of_others) {
      tails.push_back(scaled_element(sequence));
      for (Element& c : tails.back()) c = field_.multiply(c, scale);
    }
    return tails;
  }

 private:
  Element apply(const Vector& form, const Coordinates<AnyField>& element) const {
    if (element.dense.empty()) return form[element.unit];
    return dot_product(field_, form.data(), element.dense.data(), form.size());
  }

  /// One coefficient of the product of two polynomials, the second with its highest term first.
  Element product_at(std::size_t degree, const Vector& a, const Vector& reversed) const {
    const std::size_t first = degree + 1 - std::min(degree + 1, reversed.size());
    const std::size_t end = std::min(a.size(), degree + 1);
    if (first >= end) return 0;
    return dot_product(field_, &a[first], &reversed[reversed.size() + first - 1 - degree],
                       end - first);
  }

  /// The algorithm of Berlekamp and Massey.
  void find_recurrence(const Vector& sequence) {
    const Vector reversed(sequence.rbegin(), sequence.rend());
    recurrence_ = previous_ = {1};
    Element previous_inverse = 1;  // Of the error at which the previous recurrence failed.
    for (std::size_t k = 0, shift = 1; k < sequence.size(); ++k, ++shift) {
      const Element error = product_at(k, recurrence_, reversed);
      if (error == 0) continue;
      const Element factor = field_.negate(field_.multiply(error, previous_inverse));
      Vector mended = recurrence_;
      mended.resize(std::max(mended.size(), previous_.size() + shift));
      for (std::size_t j = 0; j < previous_.size(); ++j) {
        mended[j + shift] = field_.add(mended[j + shift], field_.multiply(factor, previous_[j]));
      }
      recurrence_.swap(mended);
      if (mended.size() == recurrence_.size()) continue;
      previous_ = std::move(mended);
      previous_inverse = field_.invert(error);
      shift = 0;
    }
  }

  /// The element v whose sequence that is, as a polynomial, times a constant that is the same for
  /// all. The previous recurrence is such a multiple of 1/N_1 modulo P.
  Vector scaled_element(const Vector& sequence) const {
    const std::size_t dimension = std::max<std::size_t>(recurrence_.size(), 1) - 1;
    const Vector minimal(recurrence_.rbegin(), recurrence_.rend());
    Vector numerator(dimension);
    for (std::size_t j = 0; j < dimension; ++j) {
      numerator[j] = dot_product(field_, &minimal[j + 1], sequence.data(), dimension - j);
    }
    Vector quotient(dimension);
    Vector remainder(dimension);
    for (std::size_t j = 2 * dimension; j-- > 0;) {
      (j < dimension ? remainder[j] : quotient[j - dimension]) = field_.add(
          product_at(j, numerator, previous_), field_.negate(product_at(j, quotient, recurrence_)));
    }
    return remainder;
  }

  const AnyField& field_;
  const Context& context_;
  Vector recurrence_;  // P, with its highest term first.
  Vector previous_;    // The last one that was shorter.
};

}  // namespace gbcert::solver
