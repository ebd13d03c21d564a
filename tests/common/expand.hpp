// Turns what the readers return into text that a test can state: small polynomials, expanded.
#pragma once

#include <doctest/doctest.h>

#include <string>

#include "common/problem.hpp"

namespace gbcert::common::testing {

// "x,y | 7 | lex | x^2-1/2*y, y", with terms in descending lex order and "-" for what is not
// stated. A field with symbols is "7(u,v)" or "7(a) mod a^2+1". A refusal comes back as "error:
// MESSAGE" or "limit: MESSAGE".
std::string problem(const std::string& text, const ReadOptions& options = {});
std::string basis(const std::string& text, const std::string& variables = "x,y,z",
                  const std::string& dialect = "", KnownSymbols symbols = {});

// Only the polynomials of the above.
std::string polynomials(const std::string& description);

}  // namespace gbcert::common::testing

// The whole message is shown on failure.
#define CHECK_HAS(text, part)                                    \
  do {                                                           \
    const std::string whole = (text);                            \
    CHECK_MESSAGE(whole.find(part) != std::string::npos, whole); \
  } while (false)
