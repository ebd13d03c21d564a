// The module orders, on signatures in the form that makes them cheap to compare.
#pragma once

#include "solver/derivation/signature.hpp"

namespace gbcert::solver {

/// A signature s·e_i that holds s·lm(h_i) in place of s where the module order looks at that.
/// Divisibility and multiplication are the same in either form.
struct WeightedSignature {
  Monomial weight;
  std::uint32_t position;

  bool operator==(const WeightedSignature&) const = default;
};

class SignatureOrder {
 public:
  SignatureOrder(const MonomialTable& table, ModuleOrder kind) : table_(&table), kind_(kind) {}

  bool weighs_generators() const {
    return kind_ == ModuleOrder::kSchreyer || kind_ == ModuleOrder::kDpot;
  }

  /// Compares s·a with t·b.
  std::strong_ordering compare(Monomial s, WeightedSignature a, Monomial t,
                               WeightedSignature b) const {
    if (kind_ == ModuleOrder::kDpot) {
      const auto by_degree = table_->degree(s) + table_->degree(a.weight) <=>
                             table_->degree(t) + table_->degree(b.weight);
      if (by_degree != 0) return by_degree;
    }
    const auto by_position = a.position <=> b.position;
    const bool position_first = kind_ == ModuleOrder::kPot || kind_ == ModuleOrder::kDpot;
    if (position_first && by_position != 0) return by_position;
    const auto by_weight = table_->compare_products(s, a.weight, t, b.weight);
    return by_weight != 0 ? by_weight : by_position;
  }

  bool operator()(WeightedSignature a, WeightedSignature b) const {
    return compare(Monomial::kOne, a, Monomial::kOne, b) < 0;
  }

 private:
  const MonomialTable* table_;
  ModuleOrder kind_;
};

}  // namespace gbcert::solver
