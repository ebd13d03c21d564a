// The skeleton that every script reader shares. A script is read, never run. A statement is either
// understood to its end, as the assignment of a value that is written out, or it is passed over,
// and then whatever it might have changed is forgotten. A language adds only how it spells things.
#pragma once

#include <optional>
#include <string>

#include "common/dialects/reading.hpp"
#include "common/scripts/choice.hpp"
#include "common/scripts/effects.hpp"
#include "common/scripts/scope.hpp"

namespace gbcert::common {

constexpr std::string_view kNoParameters =
    "parameters are not supported. Give them values: as variables they would pose another problem, "
    "in which what holds for almost all values can fail";

class Script {
 public:
  Script(const Request& request, const Language& language);
  Script(const Script&) = delete;
  Script& operator=(const Script&) = delete;
  virtual ~Script() = default;

  Reading read();

  // It reads the statement in hand, and ends where that does.
  Lexer& lexer() { return lexer_; }
  const Scope& scope() const { return scope_; }
  // A number or the name of one; with `computed`, also sums, products and powers of those.
  std::int64_t take_integer(std::string_view what, bool computed = true);
  Characteristic take_prime(bool computed = true);

 protected:
  // Reads a statement whole, and only then acts on it. Returns false, or throws InputError, to have
  // it passed over.
  virtual bool take_statement() = 0;
  // A list, ideal, field, ring or order, if one begins here that is no mere name.
  virtual std::optional<Value> take_construction() = 0;
  // A request for a basis, from its start. Returns the ideal, with the ring and order asked for.
  virtual Value take_request() = 0;
  // Goes on from a value through whatever joins it to more: `I + J`, `L cat M`, `R.ideal(f)`.
  virtual Value take_continuation(Value value) { return value; }
  virtual Expression take_generator() { return parser().take_polynomial(); }
  // The function's name, if the statement does nothing but define one.
  virtual std::optional<Token> defined_function() const = 0;
  // Whether the statement, which was not understood, may make an ideal.
  virtual bool may_make_ideal(const Effects& effects) const;

  PolynomialParser& parser();
  Expression take_polynomial();
  Value take_value();
  // A value without its continuation.
  Value take_operand();
  Value take_value_of(Shape shape, std::string_view what);
  // A list or an ideal.
  Value take_generators();
  // Polynomials up to the closer, which is taken too, or else to the statement's end.
  // With `flatten`, lists and ideals count.
  Value take_entries(std::string_view closer, bool flatten = false);
  // `left`, and then the generators of `right`.
  Value join(Value left, const Value& right, const Token& where);

  // A word of the system's own, which the script has not given another meaning.
  bool at_builtin(std::string_view words) const;
  // Takes `NAME OPERATOR`, if that is next.
  std::optional<std::string> take_target(std::string_view operators);
  // Takes the value that ends the statement, and gives it the name.
  void take_assignment(const std::string& name);
  void assign(const std::string& name, Value value, bool may_be_integer = true);
  // Makes the ring the one at hand.
  Value enter(ScriptRing ring);
  Value field_value(Characteristic characteristic) const;
  Characteristic rationals() const { return {"0", lexer_.position(start_)}; }
  void bind(Variables identifiers);
  // For Maple and Mathematica: the symbols that a list names, and the problem in those.
  Variables symbols_of(const Value& list);
  Value in_ring(Value ideal, ScriptRing ring);
  void pass_over(const Effects& effects, const std::string& cause);
  void count_copy(const Value& value, const Token& where);
  [[noreturn]] void fail_option() const;

  Lexer lexer_;
  Scope scope_;
  Choice choice_;
  Token start_;  // of the statement

 private:
  void read_statement(const Lexer& statement);
  void record_requests(const Lexer& statement, const Effects& effects);
  void apply_side_effects(const Effects& effects);
  bool is_keyword(std::string_view name) const;
  bool calls_function(const Effects& effects) const;
  bool builds_on_result(const Effects& effects) const;
  std::string first_cause(const InputError& error) const;
  std::string obstacle_to(const Value& ideal) const;
  std::string place(std::string_view message) const;
  std::string take_integer_text(std::string_view what, bool computed);

  const Request& request_;
  const Language& language_;
  Notation notation_;
  std::vector<std::string> notes_;
  std::optional<PolynomialParser> parser_;
  Names functions_;
  Names requesters_;      // those of them that may ask for a basis
  Effects of_functions_;  // what calling any of them might do
  Names results_;         // what was made from a basis
  std::optional<Token> load_;
  std::string lasting_obstacle_;
  std::set<std::size_t> ideals_;  // the origins of those that have been given a name
  std::size_t depth_ = 0;
  std::size_t copied_bytes_ = 0;
};

}  // namespace gbcert::common
