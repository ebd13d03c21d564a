// Monomial orders as a certificate spells them: rows of weights, then a named order for ties.
// Nothing here compares monomials.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "common/variables.hpp"

namespace gbcert::common {

enum class NamedOrder : std::uint8_t { kLex, kDeglex, kGrevlex };

using WeightRow = std::vector<std::int64_t>;

struct Order {
  std::vector<WeightRow> weights;  // none for a plain named order
  NamedOrder ties = NamedOrder::kGrevlex;

  // Equal spelling. Different spellings can still be one order.
  bool operator==(const Order&) const = default;
};

// "lex", "deglex" or "grevlex".
std::string_view name_of(NamedOrder order);
// The value of a certificate's "order" key.
std::string to_json(const Order& order);
// Text that `parse_order` reads back: a bare name, or the JSON.
std::string to_string(const Order& order);

// Reads the value of --order:
//   lex  deglex  grevlex              (also grlex, degrevlex, lp, Dp, dp)
//   grevlex(2),lex(3)                 blocks of consecutive variables, by size
//   grevlex(a,c),lex(b)               blocks by name
//   weights(1,2,3)  weights(1,2,3),lex    weighted degree first; ties by grevlex unless stated
//   matrix([1,1],[0,-1])              rows of weights
//   {"weights": [[1,2,3]], "ties": "lex"}
Order parse_order(std::string_view text, const Variables& variables);

// Reads the value of --eliminate: indices, ascending and distinct.
std::vector<std::uint32_t> parse_variable_subset(std::string_view text, const Variables& variables);

// An order in which the `eliminated` variables outweigh all others. A named `base` gives two blocks
// of that order. A weighted one is kept if it serves, and else follows their total degree.
Order elimination_order(std::size_t variable_count, const std::vector<std::uint32_t>& eliminated,
                        const Order& base = {});

// One factor of a product order. Its rows have one entry for each of its own variables.
struct OrderBlock {
  std::vector<std::uint32_t> variables;
  Order order;
  bool weights_only = false;  // then its ties pass to the next block
};

// Compares by each block in turn. Every variable must be in exactly one that breaks its own ties.
Order block_order(std::size_t variable_count, const std::vector<OrderBlock>& blocks);

// Throws InputError unless the rows fit the variables and make a well-order.
void require_well_order(const Order& order, const Variables& variables);

// Weighted degree, then reverse lexicographic: Singular's wp and Macaulay2's GRevLex.
Order weighted_revlex(const WeightRow& weights);
// Weighted degree, then lexicographic.
Order weighted_lex(const WeightRow& weights);

}  // namespace gbcert::common
