// Decides questions about monomial orders from their matrices, whatever their spelling.
#pragma once

#include <vector>

#include "checker/kernel/field.hpp"
#include "checker/kernel/order.hpp"
#include "common/order.hpp"

namespace gbcert::checker {

using VariableList = std::vector<std::uint32_t>;

Order to_kernel_order(const common::Order& order);

// Whether a and b order alike the monomials in some of their variables: the i-th of `in_a` under a
// stands for the i-th of `in_b` under b. Each list ascends.
bool same_order(const Order& a, const VariableList& in_a, const Order& b, const VariableList& in_b);

// Whether each of the `eliminated` variables exceeds every monomial in the `kept` ones.
bool eliminates(const Order& order, const VariableList& eliminated, const VariableList& kept);

}  // namespace gbcert::checker
