// How a list lies on the page: what separates its items, and whether it is text at all.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "common/text/lexer.hpp"

namespace gbcert::common {

// What one pass over the tokens of a list shows, outside brackets where that matters.
struct Survey {
  bool has_commas = false;
  bool has_bare_breaks = false;   // a line that ends an operand, then a line that starts one
  bool has_plus_lines = false;    // an unindented line that starts with '+'
  bool starts_with_plus = false;  // the list as a whole
  bool has_operators = false;     // '*' or '^', which a short form never has
  bool has_run_together = false;  // 2x, or a word that is not a variable
};

Survey survey_list(Lexer lexer, const std::function<bool(std::string_view)>& is_variable);

// Decides, in a list with one item to a line, whether a line begins an item or goes on with one.
class LineRule {
 public:
  LineRule(const Lexer& lexer, const Survey& survey) : lexer_(lexer), survey_(survey) {}

  void begin_item() { item_indent_ = lexer_.position(lexer_.peek()).column; }
  // Throws InputError where the layout does not tell.
  bool begins_item(const Token& token) const;

 private:
  const Lexer& lexer_;
  const Survey& survey_;
  std::size_t item_indent_ = 0;
};

// Calls `take_item` for each item, up to a closing bracket or the end. Commas or semicolons
// separate items and may follow the last; so do line breaks, if allowed.
void take_items(Lexer& lexer, bool lines_separate, const std::function<void()>& take_item);

// Throws InputError if exponents or fractions in this part of the source are drawn over two lines.
void refuse_two_dimensions(const Source& source, std::string_view part);

}  // namespace gbcert::common
