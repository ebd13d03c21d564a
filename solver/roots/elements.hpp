// A list of elements of a quotient, in coordinates. The multiples of the standard monomials by one
// element are such a list: its matrix.
#pragma once

#include <span>

#include "solver/roots/vectors.hpp"

namespace gbcert::solver::roots {

template <class AnyField>
class Elements {
 public:
  using Element = typename AnyField::Element;

  Elements(const AnyField& field, std::size_t dimension) : field_(field), dimension_(dimension) {}

  std::size_t size() const { return size_; }
  /// About how many products `evaluate` takes.
  std::size_t entries() const { return entries_; }
  /// Functionals have so many coordinates; those past the dimension do not count.
  std::size_t padded_dimension() const { return padded(dimension_); }

  void add_standard(std::uint32_t place) { units_.push_back({size_++, place}); }

  /// Adds the element whose coordinate at places[k] is `coefficient(k)`. Places descend.
  template <class Coefficient>
  void add(std::span<const std::uint32_t> places, Coefficient coefficient) {
    if (places.size() * kGatherCost > dimension_ && dimension_ > kStretch) {
      Element* row = add_dense_row(padded(places.front() + 1));
      for (std::size_t k = 0; k < places.size(); ++k) row[places[k]] = coefficient(k);
      return;
    }
    SparseRow& row = sparse_.emplace_back(SparseRow{size_++, {places.begin(), places.end()}, {}});
    for (std::size_t k = 0; k < places.size(); ++k) row.coefficients.push_back(coefficient(k));
    entries_ += places.size() * kGatherCost;
  }

  /// The value of the functional at each element.
  void evaluate(const Vector<AnyField>& functional, Vector<AnyField>& values) const {
    for (const auto [index, place] : units_) values[index] = functional[place];
    for (const auto& [index, places, coefficients] : sparse_) {
      typename AnyField::Sum sum{};
      for (std::size_t k = 0; k < places.size(); ++k) {
        field_.add_product(sum, coefficients[k], functional[places[k]]);
      }
      values[index] = field_.settle(sum);
    }
    std::array<Element, kRowsTogether> results;
    for (const auto& [indices, length, rows] : dense_) {
      dot_rows(field_, rows.data(), functional.data(), length, results.data());
      for (std::size_t k = 0; k < indices.size(); ++k) values[indices[k]] = results[k];
    }
  }

  /// The sum of the elements, each times its weight.
  Vector<AnyField> combine(const Vector<AnyField>& weights) const {
    Vector<AnyField> sum(padded_dimension());
    for (const auto [index, place] : units_) sum[place] = field_.add(sum[place], weights[index]);
    for (const auto& [index, places, coefficients] : sparse_) {
      for (std::size_t k = 0; k < places.size(); ++k) {
        sum[places[k]] =
            field_.add(sum[places[k]], field_.multiply(weights[index], coefficients[k]));
      }
    }
    for (const auto& [indices, length, rows] : dense_) {
      for (std::size_t k = 0; k < indices.size(); ++k) {
        add_scaled(field_, weights[indices[k]], &rows[k * length], sum.data(), length);
      }
    }
    sum.resize(dimension_);
    return sum;
  }

 private:
  /// A product that must look up its place takes as long as so many in a dense row.
  static constexpr std::size_t kGatherCost = std::is_same_v<AnyField, WordField> ? 12 : 2;

  struct Unit {
    std::uint32_t index, place;
  };
  struct SparseRow {
    std::uint32_t index;
    std::vector<std::uint32_t> places;
    Vector<AnyField> coefficients;
  };
  struct DenseRows {
    std::vector<std::uint32_t> indices;  // At most kRowsTogether; the other rows are zero.
    std::size_t length = 0;
    Vector<AnyField> rows;
  };

  static std::size_t padded(std::size_t size) {
    return (size + kStretch - 1) / kStretch * kStretch;
  }

  Element* add_dense_row(std::size_t length) {
    if (dense_.empty() || dense_.back().indices.size() == kRowsTogether) dense_.emplace_back();
    DenseRows& group = dense_.back();
    if (length > group.length) {
      Vector<AnyField> longer(kRowsTogether * length);
      for (std::size_t k = 0; k < group.indices.size(); ++k) {
        std::copy_n(&group.rows[k * group.length], group.length, &longer[k * length]);
      }
      group.rows.swap(longer);
      group.length = length;
    }
    entries_ += length;
    group.indices.push_back(size_++);
    return &group.rows[(group.indices.size() - 1) * group.length];
  }

  const AnyField& field_;
  std::size_t dimension_;
  std::uint32_t size_ = 0;
  std::size_t entries_ = 0;
  std::vector<Unit> units_;
  std::vector<SparseRow> sparse_;
  std::vector<DenseRows> dense_;
};

}  // namespace gbcert::solver::roots
