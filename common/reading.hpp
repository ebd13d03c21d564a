// What every dialect's reader is asked and what it answers, for problems and bases alike.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "common/field_symbols.hpp"
#include "common/problem.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {

struct Request {
  std::shared_ptr<const Source> source;
  std::string dialect;                   // empty if it was not named
  const Variables* variables = nullptr;  // to read the polynomials in, whatever the file lists
  std::string ideal;                     // which of a script's ideals
  bool is_basis = false;
  // Those of the field that are known already. `variables`, if given, holds them too.
  Variables symbols = {};
  bool symbol_is_generator = false;
};

// The polynomials, and as much of the ring as the file states.
struct Reading {
  std::optional<Variables> variables;  // without the symbols that the file states
  std::optional<Characteristic> characteristic;
  std::optional<Order> order;
  std::vector<Expression> polynomials;
  std::vector<std::string> notes;
  FieldSymbols field;
  std::int64_t finite_degree = 0;  // the n of a field that is stated only as GF(p^n)
  bool may_omit_symbols = false;   // as the dialect has no place for them
  bool is_prime_subfield = false;  // see Coefficients
  std::vector<Expression> disequations;
};

// The variables that the polynomials are read in: the request's, or else the file's, and then the
// symbols that are not among those.
Variables working_variables(const Request& request, const Reading& reading);

Reading read_msolve_input(const Request& request);
Reading read_json(const Request& request);
Reading read_sympy_module(const Request& request);
// Lists, as people type them and as systems print them.
Reading read_list(const Request& request);

// Chooses one of the above, or a script reader, by the file's content and the dialect, if one is
// named.
Reading read_any(const Request& request);
// "msolve" or a script's language if the problem is unmistakably that, and else nothing.
std::string_view evident_dialect(const Request& request);

// The first tokens, as far as they can be read in this syntax, and three that stand for the end.
std::vector<Token> first_tokens(const Request& request, Syntax syntax);

// Adds a polynomial, an equation or a disequation to the reading.
void take_constraint(Lexer& lexer, PolynomialParser& parser, Reading& reading);

// Pieces of rings that several dialects share.
void add_variable(Lexer& lexer, Variables& variables);
// Names separated by commas, up to whatever is not a name or is an option such as `order=`.
Variables take_variables(Lexer& lexer);
Characteristic take_characteristic(Lexer& lexer);

}  // namespace gbcert::common
