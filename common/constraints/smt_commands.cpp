// An SMT-LIB script: declarations, assertions and one (check-sat). The assertions are taken apart
// into equations and disequations, and whatever would need a disjunction is refused.
#include <fmt/format.h>

#include <set>

#include "common/constraints/readers.hpp"
#include "common/constraints/smt_terms.hpp"
#include "common/limits.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

// These change neither the assertions nor their meaning.
constexpr std::string_view kIdleSmtCommands =
    "set-logic set-info set-option echo get-model get-value get-info get-option get-assignment "
    "get-assertions get-proof get-unsat-core";

// With an underscore for each byte that a certificate's name cannot hold.
std::string name_for_symbol(const std::string& symbol) {
  std::string name = symbol.empty() || is_digit(symbol.front()) ? "_" : "";
  for (const char c : symbol) name += is_letter(c & 0x80 ? 0 : c) || is_digit(c) ? c : '_';
  return name;
}

class SmtScript {
 public:
  explicit SmtScript(const std::shared_ptr<const Source>& source)
      : source_(source), tokens_(*source) {}

  Constraints read() {
    while (!tokens_.at_end()) {
      tokens_.expect_open();
      command(tokens_.expect_symbol());
    }
    if (!terms_.characteristic()) throw InputError({source_->name()}, "it names no finite field");
    if (!is_checked_) {
      result_.notes.push_back(source_->name() + " has no (check-sat); all its assertions count");
    }
    result_.characteristic = *terms_.characteristic();
    name_variables();
    write_out(std::move(graph_), source_, result_);
    return std::move(result_);
  }

 private:
  void command(const SmtToken& name) {
    if (is_one_of(name.text, kIdleSmtCommands)) return skip_arguments();
    if (name.is("exit")) {
      if (end_.empty()) end_ = "(exit)";
      return tokens_.expect_close();
    }
    if (!end_.empty()) {
      tokens_.fail(name.offset, fmt::format("{} comes after {}, and a file may ask only once",
                                            name.quoted(), end_));
    }
    if (name.is("check-sat")) {
      end_ = "(check-sat)";
      is_checked_ = true;
    } else if (name.is("assert")) {
      const SmtValue value = terms_.take_term();
      if (value.sort != SmtSort::kBool) tokens_.fail(name.offset, "an assertion is Boolean");
      take_apart(value.place);
    } else if (is_one_of(name.text,
                         "define-sort declare-fun declare-const define-fun define-const")) {
      introduce(name.text, tokens_.expect_symbol());
    } else {
      tokens_.fail(name.offset, "the command " + name.quoted() + " is not supported");
    }
    tokens_.expect_close();
  }

  // If a bracket is missing here, the commands that follow must not pass for arguments.
  void skip_arguments() {
    while (!tokens_.accept_close()) {
      if (tokens_.at_end()) tokens_.unexpected(tokens_.peek(), "')'");
      if (!tokens_.take().opens()) continue;
      if (tokens_.peek().is("assert")) {
        tokens_.fail(tokens_.peek().offset, "a ')' is missing before this");
      }
      tokens_.skip_rest();
    }
  }

  void introduce(std::string_view command, const SmtToken& name) {
    if (!command.ends_with("const")) {
      tokens_.expect_open();
      if (!tokens_.accept_close()) {
        tokens_.fail(name.offset, fmt::format("'{}' with parameters is not supported", command));
      }
    }
    const SmtSort sort = terms_.take_sort();
    if (command == "define-sort") return terms_.define_sort(name, sort);
    if (command.starts_with("define")) {
      const SmtValue value = terms_.take_term();
      if (value.sort != sort) {
        tokens_.fail(name.offset, name.quoted() + " is not of its stated sort");
      }
      return terms_.define(name, value);
    }
    if (sort == SmtSort::kBool) {
      tokens_.fail(name.offset, "a variable of sort 'Bool' is not supported");
    }
    if (result_.symbols.size() == kMaxVariables) {
      throw LimitError(tokens_.position(name.offset),
                       fmt::format("more than {} variables", kMaxVariables));
    }
    GraphTerm variable{GraphTerm::Kind::kVariable, name.offset};
    variable.variable = result_.symbols.size();
    terms_.define(name, {sort, graph_.add(variable)});
    result_.symbols.emplace_back(name.text);
  }

  void take_apart(std::uint32_t assertion) {
    using Kind = SmtFormula::Kind;
    std::vector<std::pair<std::uint32_t, bool>> waiting{{assertion, true}};
    while (!waiting.empty()) {
      const auto [place, holds] = waiting.back();
      waiting.pop_back();
      if (!asserted_.emplace(place, holds).second) continue;
      const auto& [kind, offset, operands] = terms_.formulas()[place];
      const bool compares = kind == Kind::kEqual || kind == Kind::kDistinct;
      if (!holds && operands.size() > (compares ? 2U : 1U)) {
        const char* name = kind == Kind::kAnd ? "and" : kind == Kind::kEqual ? "=" : "distinct";
        tokens_.fail(
            offset,
            fmt::format("'not' of this '{}' is a disjunction, which is not supported", name));
      }
      if (compares) {
        (kind == Kind::kEqual) == holds ? equate(operands, offset) : separate(operands, offset);
      } else if (operands.empty() && !holds) {
        graph_.equations.push_back(graph_.add({GraphTerm::Kind::kNumeral, offset, {}, "1"}));
      } else {
        for (std::size_t k = operands.size(); k-- > 0;) {
          waiting.emplace_back(operands[k], kind == Kind::kNot ? !holds : holds);
        }
      }
    }
  }

  void equate(const std::vector<TermId>& terms, std::size_t offset) {
    for (std::size_t k = 1; k < terms.size(); ++k) {
      graph_.equations.push_back(graph_.difference(terms[k - 1], terms[k], offset));
    }
  }

  void separate(const std::vector<TermId>& terms, std::size_t offset) {
    for (std::size_t k = 1; k < terms.size(); ++k) {
      if (graph_.disequations.size() + k > kMaxVariables) {
        throw LimitError(tokens_.position(offset),
                         fmt::format("more than {} disequations", kMaxVariables));
      }
      for (std::size_t j = 0; j < k; ++j) {
        graph_.disequations.push_back(graph_.difference(terms[j], terms[k], offset));
      }
    }
  }

  // A symbol that is a name keeps it.
  void name_variables() {
    const std::set<std::string> symbols(result_.symbols.begin(), result_.symbols.end());
    for (const std::string& symbol : result_.symbols) {
      std::string name = name_for_symbol(symbol);
      while (name != symbol && (symbols.contains(name) || result_.variables.find(name))) {
        name += '_';
      }
      result_.variables.add(name);
    }
  }

  const std::shared_ptr<const Source>& source_;
  SmtTokens tokens_;
  TermGraph graph_;
  SmtTerms terms_{tokens_, graph_};
  std::set<std::pair<std::uint32_t, bool>> asserted_;
  std::string_view end_;  // The command after which nothing may be asserted.
  bool is_checked_ = false;
  Constraints result_;
};

}  // namespace

Constraints read_smtlib(const std::shared_ptr<const Source>& source) {
  return SmtScript(source).read();
}

}  // namespace gbcert::common
