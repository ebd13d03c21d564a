// The fields that scripts make: finite fields, simple extensions and rational functions. Each
// function returns a value of the shape kField. It is for the language to bind the symbols' names.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "common/scripts/script.hpp"

namespace gbcert::common {

constexpr std::string_view kStateTheMinpoly =
    "this field is not understood; make it a NumberField of its minimal polynomial";
// These return the field together with its symbols.
constexpr std::string_view kJuliaFieldsWithSymbols =
    "finite_field number_field rational_function_field";

// QQ, ZZ/p, GF(...), toField(...) or frac(...), if that is what follows. Refuses other
// coefficients by name.
std::optional<Value> take_macaulay2_field(Script& script);
// `/ (t^2+1)` after a ring: what toField or GF makes a field of.
Value take_macaulay2_quotient(Script& script, const Value& ring);

// GF(...), NumberField(...), Frac(...) and the like, if that is what follows. `names` are those
// between the brackets of K.<a> or K<a>.
std::optional<Value> take_sage_field(Script& script, const std::optional<Variables>& names);
// `.fraction_field()`, `.base_ring()` or `.extension(...)`, if that follows the value.
Value take_sage_field_method(Script& script, Value value, const std::optional<Variables>& names);
std::optional<Value> take_magma_field(Script& script, const std::optional<Variables>& names);
std::optional<Value> take_julia_field(Script& script);

struct FieldSize {
  Characteristic prime;
  std::int64_t degree = 1;
};
// The q of GF(q), or the p and n of GF(p, n).
FieldSize field_size(const Characteristic& size, std::optional<std::int64_t> degree = {});

// Whether a system is known to take the Conway polynomial where it is left the choice.
enum class Modulus : std::uint8_t { kConway, kUnknown };

Value prime_field(Characteristic characteristic);
Value finite_field(Script& script, const FieldSize& size, const std::string& generator,
                   Modulus modulus);
// The base is Q or a prime field, and so are the polynomial's coefficients.
Value extension_field(Script& script, const Value& base, const Expression& minpoly,
                      const std::string& generator);
Value function_field(Script& script, const Value& base, const Variables& parameters);
// Of the ring at hand.
Value fraction_field(Script& script, const Value& ring);
// The field that the coefficients of a ring lie in.
Value coefficients_of(const ScriptRing& ring);
// Q, for NumberField(f); unless f is written in a ring over another field.
Value number_field_base(Script& script);
// Q[x]/(x^2 - d)
Value quadratic_field(Script& script, const Expression& d, const std::string& generator);

// The Conway polynomial of GF(p^n) in the variable z, if p^n is at most 2^16; else nothing.
std::string_view conway_polynomial(std::string_view prime, std::int64_t degree);

}  // namespace gbcert::common
