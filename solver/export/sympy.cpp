// A Python module that defines the list G, and `gens` and `options` for SymPy's functions.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/export/basis_formats.hpp"
#include "solver/export/names.hpp"

namespace gbcert::solver {
namespace {

// The keywords, and what the module itself names.
constexpr std::string_view kPythonWords =
    "False None True and as assert async await break class continue def del elif else except "
    "finally for from global if import in is lambda nonlocal not or pass raise return try while "
    "with yield Add Rational grevlex grlex lex symbols sum zip gens options weights";

bool python_accepts(const std::string& name) {
  return is_ascii(name) && !name.starts_with("__") && !is_listed(name, kPythonWords);
}

/// Python refuses decimal literals of more than 4,300 digits, but not hexadecimal ones.
std::string python_integer(std::string_view digits) {
  constexpr std::size_t kLongestDecimal = 4000;
  if (digits.size() <= kLongestDecimal) return std::string(digits);
  return "0x" + mpz_class(std::string(digits), 10).get_str(16);
}

/// A term in the certificate's syntax, with its sign.
std::string python_term(std::string_view term) {
  std::string out = term.front() == '-' ? "-" : "";
  if (term.front() == '-' || term.front() == '+') term.remove_prefix(1);
  const std::string_view number = term.substr(0, term.find_first_not_of("0123456789/"));
  if (const std::size_t slash = number.find('/'); slash != std::string_view::npos) {
    out += fmt::format("Rational({}, {})", python_integer(number.substr(0, slash)),
                       python_integer(number.substr(slash + 1)));
  } else {
    out += python_integer(number);
  }
  for (const char c : term.substr(number.size())) c == '^' ? out += "**" : out += c;
  return out;
}

std::string python_polynomial(std::string_view text) {
  std::vector<std::string> terms;
  while (!text.empty()) {
    const std::string_view term = text.substr(0, text.find_first_of("+-", 1));
    terms.push_back(python_term(term));
    text.remove_prefix(term.size());
  }
  // A long chain of additions takes quadratic time, and overflows the compiler's stack.
  constexpr std::size_t kLongestChain = 50;
  if (terms.size() > kLongestChain) return fmt::format("Add({})", fmt::join(terms, ", "));
  std::string out = terms.front() == "1" ? "Rational(1)" : terms.front();
  for (std::size_t k = 1; k < terms.size(); ++k) {
    out += terms[k].front() == '-' ? " - " + terms[k].substr(1) : " + " + terms[k];
  }
  return out;
}

std::string sympy_options(const Ring& ring) {
  constexpr std::array kTies{"lex", "grlex", "grevlex"};
  const MonomialOrder& order = ring.monomials.order();
  const char* ties = kTies[static_cast<std::size_t>(order.ties)];
  const std::string field = ring.field.is_rational()
                                ? R"("domain": "QQ")"
                                : R"("modulus": )" + ring.field.characteristic().get_str();
  if (order.weights.empty()) return fmt::format("options = {{{}, \"order\": {}}}\n", field, ties);
  std::string rows;
  for (const auto& row : order.weights) rows += fmt::format("    [{}],\n", fmt::join(row, ", "));
  return fmt::format(
      "weights = [\n{}]\noptions = {{\n    {},\n    \"order\": lambda m: "
      "([sum(w * e for w, e in zip(row, m)) for row in weights], {}(m)),\n}}\n",
      rows, field, ties);
}

}  // namespace

void write_sympy(const BasisExport& basis) {
  // Only the identifiers change: the symbols keep their names.
  const Ring ring = renamed(basis.ring, names_for(basis.ring.variables, python_accepts));
  basis.sink("from sympy import Add, Rational, grevlex, grlex, lex, symbols\n\n");
  basis.sink(fmt::format("gens = [{}] = symbols(\"{}\", seq=True)\n",
                         fmt::join(ring.variables, ", "), fmt::join(basis.ring.variables, " ")));
  basis.sink(sympy_options(ring) + unused_name("G", ring) + " = [\n");
  spell_each(basis, ring, [&](const std::string& text, bool) {
    basis.sink("    " + python_polynomial(text) + ",\n");
  });
  basis.sink("]\n");
}

}  // namespace gbcert::solver
