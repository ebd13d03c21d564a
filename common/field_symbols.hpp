// The symbols of a field k(u1..ur) or k[a]/(m), as a file or the options state them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "common/expression.hpp"
#include "common/variables.hpp"

namespace gbcert::common {

class Lexer;

constexpr std::string_view kNoTowers =
    "a tower of fields is not supported, nor are parameters together with a minimal polynomial: "
    "the field must be k(u, v, ...) or k[a]/(m), where k is Q or a prime field";

struct FieldSymbols {
  Variables names = {};
  std::optional<Expression> minpoly = {};  // in the one name, as variable 0
  Position position = {};
};

// k[name]/(polynomial). Throws InputError unless that is a polynomial in exactly one variable.
FieldSymbols extension_by(const Expression& polynomial, const std::string& name);
// From a polynomial that is written out, whose one name is the generator.
FieldSymbols take_minpoly(Lexer& lexer);
// The same, as the whole of a text that messages call `label`.
FieldSymbols read_minpoly(std::string_view text, const std::string& label);
// k[I]/(I^2+1), as several systems have it built in.
FieldSymbols imaginary_unit(const Position& where);

// The degree as it is written, whatever may cancel. Throws InputError if a variable divides.
std::uint64_t written_degree(const Expression& polynomial);

// What a file states, with the symbols that are named besides. Their minimal polynomial prevails.
FieldSymbols combined(const FieldSymbols& stated, const FieldSymbols& named);

// `first`, and then those of `second` that are not among them.
Variables merged(Variables first, const Variables& second);
Variables without(const Variables& all, const Variables& unwanted);

}  // namespace gbcert::common
