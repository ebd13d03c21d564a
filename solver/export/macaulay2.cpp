// A Macaulay2 script that defines the ring R and the ideal G.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/export/basis_formats.hpp"
#include "solver/export/names.hpp"

namespace gbcert::solver {
namespace {

// The keywords, and what the script itself or the interpreter's echo needs.
constexpr std::string_view kMacaulay2Words =
    "and break catch continue do elapsedTime elapsedTiming else for from global if in list local "
    "new not of or return shield SPACE step symbol then threadLocal threadVariable throw time "
    "timing to try when while xor ideal oo ooo oooo QQ ZZ";

/// An underscore is an operator there. It makes an indexed variable of x_1, unless x is in use.
bool macaulay2_accepts(const std::string& name, const std::vector<std::string>& variables) {
  const std::size_t underscore = name.find('_');
  if (underscore == std::string::npos) return !is_listed(name, kMacaulay2Words);
  const std::string base = name.substr(0, underscore);
  const std::string index = name.substr(underscore + 1);
  const bool canonical_index = !index.empty() && (index == "0" || index.front() != '0');
  return underscore == 1 && canonical_index && is_letter_and_digits(base + index) &&
         !is_listed(base, "R G v") &&
         std::find(variables.begin(), variables.end(), base) == variables.end();
}

/// Some two thousand words, such as gamma and degree, name protected symbols. A symbol of the
/// user's own hides one of those.
std::string macaulay2_declaration(const std::string& name) {
  if (name.size() > 1 && name[1] == '_') {
    return fmt::format("(symbol {}){}", name[0], name.substr(1));
  }
  if (name == "R" || name == "G") return "symbol " + name;  // Another file of ours may be loaded.
  const bool surely_free = is_letter_and_digits(name) || !is_ascii(name);
  return surely_free ? name : fmt::format("getSymbol \"{}\"", name);
}

std::string macaulay2_order(const MonomialOrder& order) {
  constexpr std::array kTies{"Lex", "GLex", "GRevLex"};
  const char* ties = kTies[static_cast<std::size_t>(order.ties)];
  std::string rows;
  for (const auto& row : order.weights) {
    rows += fmt::format("Weights => {{{}}}, ", fmt::join(row, ","));
  }
  return rows.empty() ? ties : fmt::format("{{{}{}}}", rows, ties);
}

}  // namespace

void write_macaulay2(const BasisExport& basis) {
  const std::vector<std::string>& given = basis.ring.variables;
  const auto accepts = [&](const std::string& name) { return macaulay2_accepts(name, given); };
  const Ring ring = renamed(basis.ring, names_for(given, accepts));
  std::vector<std::string> declarations(given.size());
  std::transform(ring.variables.begin(), ring.variables.end(), declarations.begin(),
                 macaulay2_declaration);
  const std::string field =
      ring.field.is_rational() ? "QQ" : "ZZ/" + ring.field.characteristic().get_str();
  const std::string ring_name = unused_name("R", ring);
  basis.sink(renaming_comments(basis.ring, ring, "--"));
  basis.sink(fmt::format("{} = {}[{}, MonomialOrder => {}];\n{} = ideal(\n", ring_name, field,
                         fmt::join(declarations, ", "), macaulay2_order(ring.monomials.order()),
                         unused_name("G", ring)));
  // A bare number would make an ideal of the integers.
  if (basis.ids.empty()) basis.sink("  0_" + ring_name + ");\n");
  spell_each(basis, ring, [&](const std::string& text, bool last) {
    basis.sink(fmt::format("  {}{}\n", text == "1" ? "1_" + ring_name : text, last ? ");" : ","));
  });
}

}  // namespace gbcert::solver
