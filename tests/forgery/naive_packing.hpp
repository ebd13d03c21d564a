// The page on packed polynomials, word for word.
#pragma once

#include "tests/forgery/naive_form.hpp"

namespace gbcert::naive {

inline const std::string kBase64 =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

// What becomes of a polynomial or of cofactors. For the latter, `places` has the earlier ids.
struct Respelling {
  std::function<void(Json& value, bool is_rational)> polynomial;
  std::function<void(Json& value, bool is_rational, const Names& places)> cofactors;
};

// Visits all that may be packed. May throw Json::exception.
void respell(Json& certificate, const Respelling& respelling);

// In readable spelling, and with no table. Throws Malformed.
Json unpacked(Json certificate);

}  // namespace gbcert::naive
