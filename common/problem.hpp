// The readers' front door: a user's file becomes names, numerals and expressions.
// Everything here throws InputError or LimitError, and takes the path "-" for standard input.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/errors.hpp"
#include "common/expression.hpp"
#include "common/order.hpp"
#include "common/text/source.hpp"
#include "common/variables.hpp"

namespace gbcert::common {

// Command-line options as typed; empty means not given.
struct ReadOptions {
  std::string dialect;          // --from
  std::string variables;        // --vars, which overrides the file's list
  std::string characteristic;   // --char, which overrides the file's field
  std::string ideal;            // --ideal, which chooses among a script's ideals
  std::string parameters = {};  // --parameters u,v
  std::string minpoly = {};     // --minpoly 'a^2+1'; its one name is the generator
  // Each is refused unless the caller says that it knows what to do with it.
  bool allows_field_symbols = false;
  bool allows_disequations = false;
};

// Whether it is prime, and at most 2^4096, is for the caller to decide and to report.
struct Characteristic {
  std::string digits = "0";  // no leading zeros
  Position position;
};

// The field k(u1..ur) or k[a]/(m), where k is Q or GF(p). Its symbols, the parameters or the one
// generator, are read as if they were variables, and come last among them.
struct Coefficients {
  std::size_t symbols = 0;
  Position position = {};  // of the statement of them
  // m, in the generator alone. Whether it is irreducible is for the caller to decide.
  std::optional<Expression> minpoly = {};
  // The file is over GF(p^n), but names no element outside GF(p), and is read over that. The basis
  // is the same; the solutions in the field are not.
  bool is_prime_subfield = false;
};

struct Problem {
  Variables variables;  // at least one ordinary variable, and then the field's symbols
  Characteristic characteristic;
  std::optional<Order> order;  // if the file states one; on the ordinary variables
  std::vector<Expression> polynomials;
  // What the reader assumed, such as the order of inferred variables: for standard error.
  std::vector<std::string> notes;
  Coefficients coefficients = {};
  std::vector<Expression> disequations = {};  // p - q for each p != q

  std::size_t ordinary_count() const { return variables.size() - coefficients.symbols; }
  Variables ordinary_variables() const;
  // As certificate names.
  std::vector<std::string> symbol_names() const;
};

// A list of polynomials in a known ring, and whatever the file itself says of that ring.
struct Basis {
  std::vector<Expression> polynomials;
  std::optional<std::vector<std::string>> variables;  // the ordinary ones, as certificate names
  std::optional<Characteristic> characteristic;
  std::optional<Order> order;  // on the file's own variables, if it lists them
  std::vector<std::string> notes;
  // If the file states its whole field, even one without symbols: their certificate names.
  std::optional<std::vector<std::string>> symbols = {};
  std::optional<Expression> minpoly = {};  // in the known ring, as the polynomials are
};

Problem read_problem(const std::string& path, const ReadOptions& options = {});
Problem read_problem(const std::shared_ptr<const Source>& source, const ReadOptions& options = {});
// From the parts that a library user gives. Of the options, only the two switches count.
Problem read_parts(const gbcert::Problem& parts, const ReadOptions& options = {});

// How many of a known ring's variables, the last, belong to its field. Macaulay2 prints 1/2a for
// a/2 if a is a generator and for 1/(2a) if it is a parameter, so a reader must know which.
struct KnownSymbols {
  std::size_t parameters = 0;
  bool generator = false;
};

Basis read_basis(const std::string& path, const Variables& variables, std::string_view dialect = {},
                 KnownSymbols symbols = {});
Basis read_basis(const std::shared_ptr<const Source>& source, const Variables& variables,
                 std::string_view dialect = {}, KnownSymbols symbols = {});

// Where a problem and a basis are both read and only --from is given, it is meant for the basis if
// the problem is evidently in another dialect, or if it names a system that has no problem files.
void share_out_dialect(const std::shared_ptr<const Source>& problem, std::string& problem_dialect,
                       std::string& basis_dialect);

// One polynomial or equation from the command line; messages call it `label`.
Expression read_polynomial(std::string_view text, const Variables& variables,
                           const std::string& label = "polynomial");

// The order on the ordinary variables: --order, else the file's, else grevlex; then made to
// eliminate the given variables.
Order choose_order(const Problem& problem, std::string_view order_option,
                   const std::vector<std::uint32_t>& eliminated = {});

}  // namespace gbcert::common
