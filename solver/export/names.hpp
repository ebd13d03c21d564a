// Variable names for other systems, which reserve some words and cannot take some letters.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/algebra/polynomial.hpp"

namespace gbcert::solver {

using AcceptsName = std::function<bool(const std::string&)>;

/// Keeps every name that the system accepts, and finds each other one a similar, unused name of
/// ASCII letters and digits.
std::vector<std::string> names_for(const std::vector<std::string>& names,
                                   const AcceptsName& accepts);

/// The same ring under other names. Its monomials are those of the original.
Ring renamed(const Ring& ring, std::vector<std::string> names);

/// A name for the ring or the ideal itself: the wanted one, with a number if a variable has it.
std::string unused_name(const std::string& wanted, const Ring& ring);

/// One comment line for each name that has changed.
std::string renaming_comments(const Ring& original, const Ring& changed, std::string_view opening,
                              std::string_view closing = "");

bool is_ascii(std::string_view name);
/// One ASCII letter and then only digits, which few systems reserve.
bool is_letter_and_digits(std::string_view name);
/// Whether it is among words that are separated by spaces.
bool is_listed(std::string_view name, std::string_view words);

}  // namespace gbcert::solver
