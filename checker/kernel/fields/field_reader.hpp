// The form of the root's key `field`, and of the steps' scales.
#pragma once

#include "checker/kernel/line_reader.hpp"
#include "checker/kernel/normalise.hpp"

namespace gbcert::checker {

class FieldReader {
 public:
  // `lines` has parsed all steps into `certificate`.
  FieldReader(Certificate& certificate, LineReader& lines)
      : certificate_(certificate), lines_(lines) {}

  void read(const Json& field) {
    if (field.contains("parameters")) {
      require_keys(field, {"parameters"}, {"factors"});
      read_symbols(as_array(field.at("parameters"), false));
      if (field.contains("factors")) {
        for (const Json& text : as_array(field.at("factors"))) {
          certificate_.factors.push_back(lines_.as_unpacked_polynomial(text));
        }
      }
      for (const auto& [id, text] : lines_.scales()) {
        within([&, own = id] { return "the scale of " + certificate_.name(own); },
               [&, own = id, &written = text] { read_scale(own, written); });
      }
    } else {
      require_keys(field, {"generator", "minpoly"});
      read_symbols({field.at("generator")});
      certificate_.minpoly = certificate_.lines.size();
      certificate_.lines.push_back(
          {"the minimal polynomial", lines_.as_unpacked_polynomial(field.at("minpoly")), {}});
    }
  }

  void read_order(const Json& value) {
    ring_.order = as_order(value, ring_.ordinary_count());
    ring_.order.first_symbol = ring_.ordinary_count();
    for (auto& row : ring_.order.weights) row.resize(ring_.variables.size());
  }

  // Once the polynomials are normalised.
  void finish() const {
    for (const Polynomial& p : certificate_.factors) require_proper_scalar(p, "a factor");
    if (!certificate_.minpoly) return;
    require_proper_scalar(certificate_.polynomial(*certificate_.minpoly), "'minpoly'");
  }

 private:
  void read_symbols(const Json::array_t& names) {
    const std::vector<std::string>& variables = ring_.variables;
    if (names.size() >= variables.size()) malformed("no ordinary variable is left");
    ring_.symbol_count = names.size();
    for (std::size_t k = 0; k < names.size(); ++k) {
      if (as_string(names[k]) == variables[ring_.ordinary_count() + k]) continue;
      malformed("the symbols must be the last of the variables, in their order");
    }
  }

  void require_proper_scalar(const Polynomial& p, const std::string& subject) const {
    if (ring_.is_scalar(p) && ring_.degree(p) > 0) return;
    malformed("field: " + subject + " must involve the field's symbols, and no other variable");
  }

  // s·p = sum just if p = sum + (1 - s)·p, which is what the rule `identity` is given.
  void read_scale(Id id, const std::string& text) {
    const Polynomial& scale = certificate_.scales[id] = lines_.as_unpacked_polynomial(text);
    Polynomial& cofactors = certificate_.lines[id].cofactors;
    Coefficients numbers{{}, cofactors.denominator() * scale.denominator()};
    const auto add = [&](Integer numerator) {
      ring_.field.reduce(numerator);
      return numbers.add(ring_.field, std::move(numerator));
    };
    for (Term& term : cofactors.terms) {
      term.coefficient = add(cofactors.numerator(term) * scale.denominator());
    }
    cofactors.terms.push_back({id, kOne, add(numbers.denominator)});
    for (const Term& term : scale.terms) {
      const Integer numerator = -scale.numerator(term) * cofactors.denominator();
      cofactors.terms.push_back({id, term.monomial, add(numerator)});
    }
    cofactors.set_coefficients(std::move(numbers));
  }

  Certificate& certificate_;
  LineReader& lines_;
  Ring& ring_ = certificate_.ring;
};

}  // namespace gbcert::checker
