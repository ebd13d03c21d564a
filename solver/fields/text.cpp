#include "solver/fields/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/certificate/polynomial_text.hpp"
#include "solver/export/basis_formats.hpp"
#include "solver/export/names.hpp"
#include "solver/problem/evaluation.hpp"

namespace gbcert::solver {
namespace {

/// Spells with the names of a ring that has the flat ring's variables.
class FieldSpeller {
 public:
  FieldSpeller(const FieldRing& ring, std::span<const std::string> names)
      : ring_(ring), names_(names) {}

  std::string scalar(const Scalar& s) const {
    std::string text;
    s.for_each_term([&](Exponents exponents, const Number& c) {
      std::string powers;
      for (std::size_t v = 0; v < exponents.size(); ++v) {
        append_power(powers, ring_.ordinary.variables.size() + v, exponents[v]);
      }
      append_term(text, c.get_str(), powers);
    });
    return text.empty() ? "0" : text;
  }

  std::string polynomial(const FieldPolynomial& p) const {
    std::string text;
    for (std::size_t k = 0; k < p.size(); ++k) {
      std::string powers;
      ring_.table().for_each_power(p.monomials[k], [&](Power power) {
        append_power(powers, power.variable, power.exponent);
      });
      append_term(text, coefficient(p.coefficients[k], p.coefficients.denominator), powers);
    }
    return text.empty() ? "0" : text;
  }

  /// Each line but the last ends with a comma.
  void write_lines(std::span<const FieldPolynomial> list, std::string_view before,
                   std::string_view after, std::string_view at_end, const TextSink& sink) const {
    for (const FieldPolynomial& p : list) {
      sink(fmt::format("{}{}{}{}\n", before, polynomial(p), after,
                       &p == &list.back() ? at_end : ","));
    }
  }

 private:
  void append_power(std::string& powers, std::size_t variable, Exponent exponent) const {
    if (exponent > 0) powers += '*' + names_[variable];
    if (exponent > 1) powers += '^' + std::to_string(exponent);
  }

  static void append_term(std::string& text, const std::string& c, std::string_view powers) {
    if (!text.empty() && c.front() != '-') text += '+';
    if (!powers.empty() && (c == "1" || c == "-1")) {
      if (c != "1") text += '-';
      text += powers.substr(1);
    } else {
      text.append(c).append(powers);
    }
  }

  std::string coefficient(const Scalar& numerator, const Scalar& denominator) const {
    if (denominator.is_zero()) {
      return numerator.is_constant() ? scalar(numerator) : "(" + scalar(numerator) + ")";
    }
    if (const auto whole = numerator.divided_by(denominator)) return coefficient(*whole, {});
    const Scalar common = gcd(numerator, denominator);
    return fmt::format("({})/({})", scalar(numerator / common), scalar(denominator / common));
  }

  const FieldRing& ring_;
  std::span<const std::string> names_;
};

void write_singular_over_field(const FieldRing& ring, std::span<const FieldPolynomial> basis,
                               const TextSink& sink) {
  const Ring named = renamed(ring.flat, singular_names(ring.flat.variables));
  const FieldSpeller speller(ring, named.variables);
  const std::span names(named.variables);
  const std::size_t count = ring.ordinary.variables.size();
  std::vector<Monomial> monomials;
  for (const auto& p : basis) {
    monomials.insert(monomials.end(), p.monomials.begin(), p.monomials.end());
  }
  sink(renaming_comments(ring.flat, named, "//"));
  sink(fmt::format("ring {} = ({}, {}), ({}), {};\n", unused_name("R", named),
                   ring.field.base.characteristic().get_str(),
                   fmt::join(names.subspan(count), ", "), fmt::join(names.first(count), ", "),
                   singular_order(ring.table(), monomials)));
  if (ring.field.is_extension()) sink("minpoly = " + speller.scalar(ring.field.minpoly) + ";\n");
  sink(fmt::format("ideal {} =\n{}", unused_name("G", named), basis.empty() ? "  0;\n" : ""));
  speller.write_lines(basis, "  ", "", ";", sink);
}

void write_json_over_field(const FieldRing& ring, std::span<const FieldPolynomial> basis,
                           const TextSink& sink) {
  const CoefficientField& field = ring.field;
  const std::string symbols =
      field.is_extension()
          ? fmt::format(R"("minpoly": "{}")", to_text(ring, field.minpoly))
          : fmt::format(R"("parameters": ["{}"])", fmt::join(field.symbols, "\", \""));
  sink(fmt::format(
      "{{\n\"variables\": [\"{}\"],\n\"characteristic\": \"{}\",\n{},\n\"order\": {},\n\"basis\": "
      "[\n",
      fmt::join(ring.ordinary.variables, "\", \""), field.base.characteristic().get_str(), symbols,
      common::to_json(spelled_order(ring.ordinary))));
  FieldSpeller(ring, ring.flat.variables).write_lines(basis, "\"", "\"", "", sink);
  sink("]\n}\n");
}

}  // namespace

std::string to_text(const FieldRing& ring, const Scalar& s) {
  return FieldSpeller(ring, ring.flat.variables).scalar(s);
}

std::string to_text(const FieldRing& ring, const FieldPolynomial& p) {
  return FieldSpeller(ring, ring.flat.variables).polynomial(p);
}

std::string list_text(const FieldRing& ring, std::span<const FieldPolynomial> polynomials) {
  std::string text;
  FieldSpeller(ring, ring.flat.variables)
      .write_lines(polynomials, "", "", "", [&](std::string_view line) { text += line; });
  return text;
}

void require_expressible(std::string_view format, const FieldRing& ring) {
  if (format != "plain" && format != "singular" && format != "json") {
    throw common::InputError(fmt::format(
        "--to {} is for Q and GF(p) only; this field has plain, singular and json", format));
  }
  require_expressible(format, ring.ordinary);
  if (format == "singular" && ring.field.base.characteristic() > 1 << 29) {
    throw common::InputError("singular has no field with symbols in a characteristic above 2^29");
  }
}

void write_basis(std::string_view format, const FieldRing& ring,
                 std::span<const FieldPolynomial> basis, const TextSink& sink) {
  require_expressible(format, ring);
  if (format == "singular") return write_singular_over_field(ring, basis, sink);
  if (format == "json") return write_json_over_field(ring, basis, sink);
  sink(basis.empty() ? "0\n" : list_text(ring, basis));
}

}  // namespace gbcert::solver
