// SMT-LIB's sorts, terms and formulas over one finite field. Nothing here recurses, and a name that
// `let` binds stands for one place in the graph, however often it is used.
#pragma once

#include <optional>
#include <unordered_map>

#include "common/constraints/smt_tokens.hpp"
#include "common/constraints/term_graph.hpp"

namespace gbcert::common {

enum class SmtSort : std::uint8_t { kField, kBool };

struct SmtValue {
  SmtSort sort;
  std::uint32_t place;  // in the graph, or among the formulas
};

struct SmtFormula {
  enum class Kind : std::uint8_t { kEqual, kDistinct, kAnd, kNot };

  Kind kind;
  std::size_t offset;
  std::vector<std::uint32_t> operands;  // terms for the first two kinds, and else formulas
};

class SmtTerms {
 public:
  SmtTerms(SmtTokens& tokens, TermGraph& graph) : tokens_(tokens), graph_(graph) {}

  SmtSort take_sort();
  SmtValue take_term();
  // For the rest of the file.
  void define_sort(const SmtToken& name, SmtSort sort);
  void define(const SmtToken& name, SmtValue value);

  const std::vector<SmtFormula>& formulas() const { return formulas_; }
  // Once a field has been named.
  const std::optional<Characteristic>& characteristic() const { return characteristic_; }

 private:
  // A list that is still open.
  struct Frame {
    SmtToken head;
    std::vector<SmtValue> values = {};
    std::vector<SmtToken> names = {};  // of a `let`; it is in its body once all have values
  };

  std::optional<SmtValue> begin_term();
  std::optional<SmtValue> continue_list(SmtValue value);
  std::optional<SmtValue> continue_let(SmtValue value);
  void begin_binding();
  void take_attributes(SmtValue value);

  SmtValue atom(const SmtToken& token);
  SmtValue element(const SmtToken& token, std::string_view numeral);
  SmtValue take_qualified(const SmtToken& head);
  SmtValue applied(const Frame& frame);
  SmtValue formula(SmtFormula::Kind kind, std::size_t offset, std::vector<std::uint32_t> operands);
  void name_field(const SmtToken& token, std::string_view digits);

  SmtTokens& tokens_;
  TermGraph& graph_;
  std::vector<SmtFormula> formulas_;
  std::optional<Characteristic> characteristic_;
  std::unordered_map<std::string_view, SmtSort> sorts_{{"Bool", SmtSort::kBool}};
  std::unordered_map<std::string_view, std::vector<SmtValue>> bindings_;  // the innermost last
  std::vector<Frame> open_;
};

}  // namespace gbcert::common
