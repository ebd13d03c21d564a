#include "solver/export/names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <set>

#include "common/text/unicode.hpp"

namespace gbcert::solver {
namespace {

constexpr std::array kGreekLetters{
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};

/// Spells out Greek letters, and keeps only ASCII letters and digits besides.
std::string transliterated(std::string_view name) {
  std::string plain;
  while (!name.empty()) {
    const common::Character next = common::first_character(name);
    name.remove_prefix(std::max<std::size_t>(next.length, 1));
    if (next.code >= U'α' && next.code <= U'ω') {
      plain += kGreekLetters[next.code - U'α'];
    } else if (next.code >= U'Α' && next.code <= U'Ω') {
      const std::string_view letter = kGreekLetters[next.code - U'Α'];
      plain += static_cast<char>(std::toupper(letter.front()));
      plain += letter.substr(1);
    } else if (next.code < 0x80 && next.code != U'_') {
      plain += static_cast<char>(next.code);
    }
  }
  return plain.empty() || std::isdigit(plain.front()) != 0 ? "v" + plain : plain;
}

}  // namespace

std::vector<std::string> names_for(const std::vector<std::string>& names,
                                   const AcceptsName& accepts) {
  std::set<std::string> taken(names.begin(), names.end());
  std::vector<std::string> chosen = names;
  for (std::string& name : chosen) {
    if (accepts(name)) continue;
    const std::string stem = transliterated(name);
    name = stem;
    for (int k = 0; !accepts(name) || !taken.insert(name).second; ++k) {
      name = stem + std::to_string(k);
    }
  }
  return chosen;
}

Ring renamed(const Ring& ring, std::vector<std::string> names) {
  return {std::move(names), ring.field, ring.monomials};
}

std::string unused_name(const std::string& wanted, const Ring& ring) {
  const std::set<std::string> taken(ring.variables.begin(), ring.variables.end());
  std::string name = wanted;
  for (int k = 0; taken.contains(name); ++k) name = wanted + std::to_string(k);
  return name;
}

std::string renaming_comments(const Ring& original, const Ring& changed, std::string_view opening,
                              std::string_view closing) {
  std::string comments;
  for (std::size_t v = 0; v < original.variables.size(); ++v) {
    if (original.variables[v] == changed.variables[v]) continue;
    comments += fmt::format("{} {} stands for {}.{}\n", opening, changed.variables[v],
                            original.variables[v], closing);
  }
  return comments;
}

bool is_ascii(std::string_view name) {
  return std::all_of(name.begin(), name.end(), [](unsigned char c) { return c < 0x80; });
}

bool is_letter_and_digits(std::string_view name) {
  return is_ascii(name) && std::isalpha(name.front()) != 0 &&
         name.find_first_not_of("0123456789", 1) == std::string_view::npos;
}

bool is_listed(std::string_view name, std::string_view words) {
  return fmt::format(" {} ", words).find(fmt::format(" {} ", name)) != std::string::npos;
}

}  // namespace gbcert::solver
