// Equations and disequations over GF(p), from any kind of file, and the polynomials that stand for
// them in a certificate. docs/decide-format.md says why those have the same solutions.
#pragma once

#include "common/problem.hpp"

namespace gbcert::common {

struct Constraints {
  // The user's variables, as the file spells them.
  std::vector<std::string> symbols;
  // One for each symbol, then one for each definition, then one for each disequation.
  Variables variables;
  Characteristic characteristic;
  // Of terms that are too large to write out. Each uses only the variables before its own.
  std::vector<Expression> definitions;
  std::vector<Expression> equations;     // Each is zero.
  std::vector<Expression> disequations;  // None is zero.
  std::vector<std::string> notes;
};

// "smtlib" or "anf", by --from, the file's name or its first words. Empty for any other file.
std::string constraint_dialect(const Source& source, const std::string& from_option);

// These throw InputError or LimitError. The characteristic is not 0.
Constraints read_constraints(const std::shared_ptr<const Source>& source,
                             const ReadOptions& options = {});
Constraints read_constraints(const gbcert::Problem& parts);

// d - v for each definition of a variable v, the equations, and q·t - 1 for each disequation q
// with its variable t.
std::vector<Expression> encoded(const Constraints& constraints);

}  // namespace gbcert::common
