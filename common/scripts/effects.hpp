// What a statement might do, judged from its tokens alone. It errs towards too much: that costs a
// refusal at worst, and only if the problem depends on what the statement is thought to change.
#pragma once

#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "common/scripts/language.hpp"
#include "common/text/lexer.hpp"

namespace gbcert::common {

// Without their indices.
using Names = std::set<std::string_view>;

struct Effects {
  Names assigned;  // by the statement's outermost assignment, after all else has happened
  Names changed;   // by any other
  Names used;
  Names handed_on;  // used, and not merely by a harmless function
  bool mutates = false;
  bool makes_function = false;
  std::optional<Token> upset;
  std::optional<Token> load;
  std::optional<Token> setting;
  std::vector<Token> requests;  // where each begins

  // Adds what the other does, as a part of this statement. Its requests are left out.
  void include(const Effects& other);
};

Effects survey_statement(Lexer statement, const Language& language);

}  // namespace gbcert::common
