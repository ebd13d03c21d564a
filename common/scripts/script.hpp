// The skeleton that every script reader shares. A script is read, never run. A statement is either
// understood to its end, as the assignment of a value that is written out, or it is passed over,
// and then whatever it might have changed is forgotten. A language adds only how it spells things.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "common/reading.hpp"
#include "common/scripts/choice.hpp"
#include "common/scripts/effects.hpp"
#include "common/scripts/scope.hpp"

namespace gbcert::common {

constexpr std::string_view kNoSuchCoefficients =
    "coefficients in {} are not supported, only those in an exact field";

class Script {
 public:
  Script(const Request& request, const Language& language);
  Script(const Script&) = delete;
  Script& operator=(const Script&) = delete;
  virtual ~Script() = default;

  Reading read();

  // It reads the statement in hand, and ends where that does.
  Lexer& lexer() { return lexer_; }
  Scope& scope() { return scope_; }
  // Of that statement.
  Position position() const { return lexer_.position(start_); }
  Characteristic rationals() const { return {"0", position()}; }

  // A number or the name of one; with `computed`, also sums, products and powers of those.
  std::int64_t take_integer(std::string_view what, bool computed = true);
  Characteristic take_prime(bool computed = true);
  Expression take_polynomial();
  // In these variables, whatever the ring at hand.
  Expression take_polynomial_in(const Variables& variables);
  Value take_value();
  // A value without its continuation.
  Value take_operand();
  // Goes on from a value through whatever joins it to more: `I + J`, `L cat M`, `R.ideal(f)`.
  virtual Value take_continuation(Value value) { return value; }
  Value take_value_of(Shape shape, std::string_view what);
  // Polynomials up to the closer, which is taken too, or else to the statement's end.
  // With `flatten`, lists and ideals count.
  Value take_entries(std::string_view closer, bool flatten = false);
  // A word of the system's own, which the script has not given another meaning.
  bool at_builtin(std::string_view words) const;
  // The word that asks for a basis, unless the script has given it another meaning.
  Token take_request_word();
  [[noreturn]] void fail_option() const;

 protected:
  // Reads a statement whole, and only then acts on it. Returns false, or throws InputError, to have
  // it passed over.
  virtual bool take_statement() = 0;
  // A list, ideal, field, ring or order, if one begins here that is no mere name.
  virtual std::optional<Value> take_construction() = 0;
  // A request for a basis, from its start. Returns the ideal, with the ring and order asked for.
  virtual Value take_request() = 0;
  // The function's name, if the statement does nothing but define one.
  virtual std::optional<Token> defined_function() const = 0;
  // Whether the statement, which was not understood, may make an ideal.
  virtual bool may_make_ideal(const Effects& effects) const;

  PolynomialParser& parser();
  // A list or an ideal.
  Value take_generators();
  // `left`, and then the generators of `right`.
  Value join(Value left, const Value& right, const Token& where);

  // Takes `NAME OPERATOR`, if that is next.
  std::optional<std::string> take_target(std::string_view operators);
  // Takes the value that ends the statement, and gives it the name.
  void take_assignment(const std::string& name);
  void assign(const std::string& name, Value value, bool may_be_integer = true);
  // Makes the ring the one at hand.
  Value enter(ScriptRing ring);
  void bind(Variables identifiers);
  // The variables of a ring, or the symbols of a field.
  void bind_generators(const Value& value, Variables identifiers);
  // Scalars alone, with nothing that says which ring is meant, make an ideal of their field.
  void refuse_scalars(const Value& ideal, const Token& where) const;
  // For Maple and Mathematica: the symbols that a list names, and the problem in those. The others
  // are the field's; `obstacle_to_parameter` says why a name is no parameter, if it is none.
  Variables symbols_of(const Value& list);
  Value in_ring(Value ideal, ScriptRing ring,
                const std::function<std::string(const std::string&)>& obstacle_to_parameter);
  void pass_over(const Effects& effects, const std::string& cause);
  void count_copy(const Value& value, const Token& where);

  Lexer lexer_;
  Scope scope_;
  Choice choice_;
  Notation notation_;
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
  Value take_relation();
  std::string take_integer_text(std::string_view what, bool computed);

  const Request& request_;
  const Language& language_;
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
