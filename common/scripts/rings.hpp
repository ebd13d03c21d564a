// The ring declarations of scripts: field, variables and order.
#pragma once

#include <optional>

#include "common/scripts/script.hpp"

namespace gbcert::common {

// What follows `ring NAME`, without the semicolon.
ScriptRing take_singular_ring(Script& script);

// `[x, y, MonomialOrder => Lex]`, after the field.
ScriptRing take_macaulay2_ring(Script& script, const ScriptRing& field);

// Names in a string, separated by commas or spaces.
void add_quoted_variables(Lexer& lexer, Variables& variables);
// Such a string, or a list or tuple of them.
void add_listed_names(Lexer& lexer, Variables& variables);
// Julia's "x" or :x
void add_julia_name(Lexer& lexer, Variables& variables);
// "x", ["x", "y"], [:x, :y], :x => 1:3 or a number of variables.
Variables take_julia_names(Script& script);
// The name, followed by each number from `first` on.
Variables numbered_variables(const std::string& name, std::int64_t first, std::int64_t count);
// `[1, 2, 3]`, between any brackets.
WeightRow take_script_weights(Script& script);
// Passes over an option's value, up to the comma or bracket that ends it.
void skip_option_value(Lexer& lexer);

// The indices from `first` to `last`, in either direction.
struct IndexRange {
  std::int64_t first;
  std::int64_t last;
};
// Adds a variable for each choice of indices, the last running fastest.
void add_indexed_variables(const std::string& name, const std::vector<IndexRange>& ranges,
                           Variables& variables, std::string_view brackets = "()");

// Builds a product order from the left, as scripts write it.
class OrderBuilder {
 public:
  explicit OrderBuilder(std::size_t variable_count) : count_(variable_count) {}

  std::int64_t remaining() const { return static_cast<std::int64_t>(count_ - used_); }
  // Weights for the next variables, which leave those variables to a later block.
  void add_weights(WeightRow weights);
  void add_block(std::int64_t size, Order order, bool reversed = false);
  Order finish() const;

 private:
  std::size_t count_;
  std::uint32_t used_ = 0;
  std::vector<OrderBlock> blocks_;
};

}  // namespace gbcert::common
