#include "common/scripts/fields.hpp"

#include "common/scripts/integers.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

Value field_over(Script& script, const ScriptRing& base, ScriptField field) {
  if (base.field) throw InputError(field.symbols.position, kNoTowers);
  return coefficients_of({{}, base.characteristic, {}, script.scope().add_field(std::move(field))});
}

}  // namespace

FieldSize field_size(const Characteristic& size, std::optional<std::int64_t> degree) {
  if (size.digits == "0" || degree.value_or(1) < 1) {
    throw InputError(size.position, "no finite field has this size");
  }
  if (degree) return {size, *degree};
  const PerfectPower power = as_perfect_power(size.digits);
  return {{power.base, size.position}, power.exponent};
}

Value coefficients_of(const ScriptRing& ring) {
  return {Shape::kField,
          {},
          std::make_shared<const ScriptRing>(ScriptRing{{}, ring.characteristic, {}, ring.field})};
}

Value prime_field(Characteristic characteristic) {
  return coefficients_of({{}, std::move(characteristic), {}});
}

Value finite_field(Script& script, const FieldSize& size, const std::string& generator,
                   Modulus modulus) {
  if (size.degree == 1) return prime_field(size.prime);
  ScriptField field{{Variables({generator}), {}, size.prime.position}};
  field.unstated_modulus_degree = size.degree;
  const std::string_view conway = conway_polynomial(size.prime.digits, size.degree);
  if (modulus == Modulus::kConway && !conway.empty()) {
    field.symbols.minpoly = read_minpoly(conway, "the Conway polynomial").minpoly;
  }
  return field_over(script, {{}, size.prime, {}}, std::move(field));
}

Value extension_field(Script& script, const Value& base, const Expression& minpoly,
                      const std::string& generator) {
  if (holds_symbol(minpoly)) throw InputError(minpoly.position(), kNoTowers);
  const auto& home = script.scope().ring();
  if (home && !is_one_of(home->characteristic.digits, "0 " + base.ring->characteristic.digits)) {
    throw InputError(minpoly.position(), "this polynomial is over another field");
  }
  return field_over(script, *base.ring, {extension_by(minpoly, generator)});
}

Value number_field_base(Script& script) {
  const auto& ring = script.scope().ring();
  if (!ring) return prime_field(script.rationals());
  if (ring->characteristic.digits != "0") {
    throw InputError(script.position(), "a number field needs a polynomial over the rationals");
  }
  return coefficients_of(*ring);
}

Value quadratic_field(Script& script, const Expression& d, const std::string& generator) {
  if (!d.variables().empty()) throw InputError(d.position(), "expected a rational number");
  const std::size_t offset = script.lexer().peek().offset;
  const VariablePower square{0, 2};
  Expression minpoly = d;
  minpoly.append(Operation::kNegate, offset);
  minpoly.append_term(offset, "1", {&square, 1});
  minpoly.append(Operation::kSum, offset, 2);
  return extension_field(script, prime_field(script.rationals()), minpoly, generator);
}

Value function_field(Script& script, const Value& base, const Variables& parameters) {
  return field_over(script, *base.ring, {{parameters, {}, script.position()}});
}

Value fraction_field(Script& script, const Value& ring) {
  if (ring.shape == Shape::kField) return ring;
  if (ring.shape != Shape::kRing) throw InputError(script.position(), "expected a polynomial ring");
  ScriptField field{{ring.ring->variables, {}, script.position()}};
  field.fractions_of = ring.ring;
  return field_over(script, *ring.ring, std::move(field));
}

}  // namespace gbcert::common
