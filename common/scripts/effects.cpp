#include "common/scripts/effects.hpp"

namespace gbcert::common {
namespace {

class Surveyor {
 public:
  Surveyor(Lexer& lexer, const Language& language) : lexer_(lexer), language_(language) {}

  Effects survey() {
    for (levels_.emplace_back(); !lexer_.at_end(); previous_ = token_) {
      token_ = lexer_.take();
      if (token_.kind == TokenKind::kNumber || token_.is_string()) continue;
      if (at_new_clause()) end_clause();
      note_words();
      if (token_.is_among(language_.assignments) && !at_keyword_argument()) assign();
      if (token_.is_name()) note_name();
      follow_brackets();
    }
    end_clause();
    return std::move(effects_);
  }

 private:
  // The statement as a whole, or an open bracket.
  struct Level {
    Token bracket;
    Token callee;         // what stands before the bracket, if that is a name
    Token operand_start;  // of a chain such as R.ideal(f).groebner_basis
    std::size_t clause_start = 0;
  };

  bool at_new_clause() const {
    const bool in_arguments = levels_.size() > 1 && !levels_.back().bracket.is("{");
    if (token_.is(",")) return in_arguments && !is_pattern_list();
    return token_.is_among(language_.terminators) ||
           (token_.starts_line && language_.lines_end_statements && levels_.size() == 1 &&
            previous_.kind != TokenKind::kSymbol);
  }

  // In `(a, b) = ...`, `P<a, b> := ...` or `(a, b) -> ...` a comma ends nothing.
  bool is_pattern_list() const {
    return !levels_.back().callee.is_name() || levels_.back().bracket.is("<");
  }

  void end_clause() {
    const std::size_t start = levels_.back().clause_start;
    effects_.used.insert(clause_.begin() + start, clause_.end());
    clause_.resize(start);
    binding_ = binding_ && token_.is(",");
  }

  bool at_keyword_argument() const {
    const Level& level = levels_.back();
    return language_.keyword_arguments && token_.is_among("= :=") && level.bracket.is("(") &&
           level.callee.is_name();
  }

  void assign() {
    const bool is_outermost = levels_.size() == 1 && is_straight_ && token_.is_among("= :=") &&
                              previous_.text.find_first_of("+-*/^") == std::string_view::npos;
    is_straight_ = is_straight_ && levels_.size() > 1;
    const std::size_t start = levels_.back().clause_start;
    // Singular's `ideal I = std(I)` empties I before it looks at the right-hand side.
    if (language_.syntax == Syntax::kSingular && clause_.size() > start + 1) {
      effects_.changed.insert(clause_.begin() + start, clause_.end());
    }
    (is_outermost ? effects_.assigned : effects_.changed)
        .insert(clause_.begin() + start, clause_.end());
    clause_.resize(start);
    // ++k has its name on the other side.
    if (token_.is_among("++ --") && lexer_.peek().is_name()) {
      effects_.changed.insert(lexer_.peek().text);
    }
  }

  void note_words() {
    const auto note = [&](std::string_view words, std::optional<Token>& first) {
      if (!first && token_.is_among(words)) first = token_;
    };
    note(language_.upsets, effects_.upset);
    note(language_.loads, effects_.load);
    note(language_.settings, effects_.setting);
    effects_.mutates |= token_.is_among(language_.mutators);
    effects_.makes_function |= token_.is_among(language_.functions);
    if (token_.is_among(language_.binders) || token_.is_among(language_.block_openers) ||
        token_.is_among("if elif else while try except finally with")) {
      is_straight_ = false;
    }
    binding_ = token_.is_among(language_.binders) || (binding_ && !token_.is_among("in from to :"));

    Level& level = levels_.back();
    const bool continues_operand = previous_.is(".") || previous_.is(":-") || token_.is(".") ||
                                   token_.is(":-") || (token_.opens() && follows_operand());
    if (!continues_operand) level.operand_start = token_;
    if (token_.is_name() && token_.is_among(language_.requests)) {
      effects_.requests.push_back(level.operand_start);
    }
  }

  bool follows_operand() const {
    return !token_.spaced && (previous_.is_name() || previous_.closes());
  }

  void note_name() {
    const std::string_view name = base_of(token_.text, language_.syntax);
    if (name.empty()) return;
    clause_.push_back(name);
    if (binding_) effects_.changed.insert(name);
    const Token& next = lexer_.peek();
    const bool stands_alone =
        lexer_.at_end() || next.closes() || next.is_among(", ; : ^") || next.starts_line;
    const bool is_looked_at =
        previous_.is_among(language_.harmless) || previous_.is("in") ||
        previous_.kind == TokenKind::kEnd ||
        (previous_.is_among("( ,") && (levels_.back().callee.is_among(language_.harmless) ||
                                       levels_.back().callee.is_among(language_.requests)));
    if (name == token_.text && !(stands_alone && is_looked_at)) effects_.handed_on.insert(name);
  }

  void follow_brackets() {
    const int step = bracket_step(token_, language_.syntax);
    if (step > 0) {
      // Only in Macaulay2 is `f (x)` as usual as `f(x)`; elsewhere it is `for (a, b)`.
      const bool is_call =
          previous_.is_name() && (!token_.spaced || previous_.is_among(language_.harmless));
      levels_.push_back({token_, is_call ? previous_ : Token{}, {}, clause_.size()});
    } else if (step < 0 && levels_.size() > 1) {
      levels_.pop_back();
    }
  }

  Lexer& lexer_;
  const Language& language_;
  Effects effects_;
  std::vector<Level> levels_;
  std::vector<std::string_view> clause_;  // the names that an assignment here would change
  Token token_;
  Token previous_;
  bool binding_ = false;
  bool is_straight_ = true;  // no loop, condition or assignment has come so far
};

}  // namespace

void Effects::include(const Effects& other) {
  changed.insert(other.assigned.begin(), other.assigned.end());
  changed.insert(other.changed.begin(), other.changed.end());
  used.insert(other.used.begin(), other.used.end());
  handed_on.insert(other.handed_on.begin(), other.handed_on.end());
  mutates |= other.mutates;
  if (!upset) upset = other.upset;
  if (!load) load = other.load;
  if (!setting) setting = other.setting;
}

Effects survey_statement(Lexer statement, const Language& language) {
  return Surveyor(statement, language).survey();
}

}  // namespace gbcert::common
