#include "solver/roots/layouts.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "common/errors.hpp"
#include "solver/certificate/polynomial_text.hpp"
#include "solver/roots/claim.hpp"
#include "solver/roots/univariate.hpp"

namespace gbcert::solver::roots {
namespace {

/// Rounded outward, by less than the length of the range.
std::string decimal_range(const Range& range) {
  const mpq_class length = range.high - range.low;
  const std::size_t places = mpz_class(length.get_den() / length.get_num()).get_str().size();
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, places);
  const auto decimal = [&](const mpq_class& end, auto divide) {
    mpz_class whole = end.get_num() * power;
    divide(whole.get_mpz_t(), whole.get_mpz_t(), end.get_den_mpz_t());
    std::string digits = fmt::format("{:0>{}}", mpz_class(abs(whole)).get_str(), places + 1);
    return (whole < 0 ? "-" : "") + digits.insert(digits.size() - places, ".");
  };
  return fmt::format("[{}, {}]", decimal(range.low, mpz_fdiv_q), decimal(range.high, mpz_cdiv_q));
}

std::string text_in_t(const Field& field, const Univariate& coefficients) {
  Ring ring{{"t"}, field, MonomialTable(1, {})};
  Polynomial p;
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    if (coefficients[k] == 0) continue;
    p.monomials.push_back(k == 0 ? Monomial::kOne : ring.monomials.power(0, k));
    p.coefficients.emplace_back(coefficients[k]);
  }
  return to_text(ring, p);
}

std::string msolve_number(const mpq_class& x) {
  const mpz_srcptr below = x.get_den_mpz_t();
  if (x.get_den() == 1) return x.get_str();
  if (mpz_popcount(below) > 1) return x.get_num().get_str() + " / " + x.get_den().get_str();
  return fmt::format("{} / 2^{}", x.get_num().get_str(), mpz_scan1(below, 0));
}

std::string msolve_polynomial(Univariate p, std::size_t least_size = 1) {
  p.resize(std::max(p.size(), least_size));
  return fmt::format("[{}, {}]", p.size() - 1,
                     bracketed(p, [](const mpz_class& c) { return c.get_str(); }));
}

class Layouts {
 public:
  Layouts(const Ring& ring, const Solutions& solutions, bool with_representation)
      : ring_(ring), solutions_(solutions), with_representation_(with_representation) {}

  std::string text() const {
    const char* closure = is_real_ ? "complex solutions" : "solutions in the closure";
    std::string out = fmt::format("dimension: {}\n", solutions_.dimension);
    if (solutions_.dimension > 0) return out + closure + ": infinitely many\n";
    const std::size_t count = solutions_.real.size() + solutions_.points.size();
    out += fmt::format("degree: {}\n{}: {}\n{}: {}\n", solutions_.degree, closure,
                       solutions_.distinct(),
                       is_real_ ? "real solutions" : "solutions in the field", count);
    for (std::size_t k = 0; k < count; ++k) {
      out += fmt::format("solution {}\n", k + 1);
      for (std::size_t v = 0; v < ring_.variables.size(); ++v) {
        out += fmt::format("  {} {}\n", ring_.variables[v], coordinate_text(k, v));
      }
    }
    return with_representation_ ? out + components_text() : out;
  }

  std::string json() const {
    std::string out =
        fmt::format(R"({{"variables": ["{}"], "characteristic": "{}", "dimension": {}, )",
                    fmt::join(ring_.variables, "\", \""), characteristic(), solutions_.dimension);
    if (solutions_.dimension > 0) {
      return out + "\"degree\": null, \"distinct\": null, \"solutions\": null}\n";
    }
    const auto box_of = [](const RealSolution& solution) { return box_json(solution.box); };
    out += fmt::format(R"("degree": {}, "distinct": {}, "solutions": {})", solutions_.degree,
                       solutions_.distinct(),
                       is_real_ ? bracketed(solutions_.real, box_of)
                                : bracketed(solutions_.points, integers_json));
    if (with_representation_) out += ", \"representation\": " + components_json(ring_, solutions_);
    std::ranges::replace(out, '\n', ' ');
    return out + "}\n";
  }

  std::string msolve() const {
    if (solutions_.dimension < 0) return "[-1]:\n";
    if (solutions_.dimension > 0) return fmt::format("[1, {}, -1, []]:\n", ring_.variables.size());
    if (!is_real_) return fmt::format("[0, {}]:\n", msolve_parametrisation());
    const auto box_of = [](const RealSolution& solution) {
      return bracketed(solution.box, [](const Range& side) {
        return fmt::format("[{}, {}]", msolve_number(side.low), msolve_number(side.high));
      });
    };
    return fmt::format("[0, {}[1,\n{}\n]]:\n",
                       with_representation_ ? msolve_parametrisation() + "," : "",
                       bracketed(solutions_.real, box_of));
  }

 private:
  std::string characteristic() const { return ring_.field.characteristic().get_str(); }

  std::string coordinate_text(std::size_t k, std::size_t v) const {
    if (!is_real_) return "= " + solutions_.points[k][v].get_str();
    const Range& side = solutions_.real[k].box[v];
    return side.low == side.high ? "= " + side.low.get_str() : "in " + decimal_range(side);
  }

  std::string components_text() const {
    std::string out;
    std::size_t number = 0;
    for (const Component& component : solutions_.components) {
      out +=
          fmt::format("component {}\n  form: {}\n  eliminant: {}\n  denominator: {}\n", ++number,
                      to_text(ring_, component.form), text_in_t(ring_.field, component.eliminant),
                      text_in_t(ring_.field, denominator_of(component, ring_.field)));
      for (std::size_t v = 0; v < ring_.variables.size(); ++v) {
        out += fmt::format("  numerator of {}: {}\n", ring_.variables[v],
                           text_in_t(ring_.field, component.numerators[v]));
      }
    }
    return out;
  }

  /// Its parameter is the last variable. Unless that is the form, a new one is added, with a linear
  /// equation that ties it to the others.
  std::string msolve_parametrisation() const {
    const Component& component = solutions_.components.front();
    const MonomialTable& table = ring_.monomials;
    const auto is_linear = [&](Monomial m) { return table.degree(m) == 1; };
    if (solutions_.components.size() > 1 ||
        !std::ranges::all_of(component.form.monomials, is_linear)) {
      throw common::InputError(
          "msolve's layout needs a linear form that separates the solutions, and none was found "
          "in so small a field; print them as text or with --json");
    }
    std::vector<std::string> names = ring_.variables;
    std::vector<std::string> equation(names.size(), "0");
    if (to_text(ring_, component.form) == names.back()) {
      equation.back() = "1";
    } else {
      for (std::size_t k = 0; k < component.form.size(); ++k) {
        table.for_each_power(component.form.monomials[k], [&](Power power) {
          equation[power.variable] = ring_.field.negate(component.form.coefficients[k]).get_str();
        });
      }
      std::string added = "A";
      while (std::ranges::count(names, added) > 0) added += '_';
      names.push_back(added);
      equation.emplace_back("1");
    }

    std::vector<Univariate> coordinates =
        is_real_ ? component.numerators : coordinates_of(component, ring_.field);
    coordinates.resize(names.size() - 1);
    const auto coordinate = [&](Univariate p) {
      for (mpz_class& c : p) c = ring_.field.negate(c).get_num();
      if (!is_real_) return "[" + msolve_polynomial(std::move(p)) + "]";
      return fmt::format("[{},\n{}]", msolve_polynomial(std::move(p), solutions_.distinct()),
                         component.scale.get_str());
    };
    const Component unscaled{{}, component.eliminant, 1, {}};
    return fmt::format(
        "[{},\n{},\n{},\n['{}'],\n[{}],\n[1,\n[{},\n{},\n{}]]]", characteristic(), names.size(),
        solutions_.degree, fmt::join(names, "', '"), fmt::join(equation, ", "),
        msolve_polynomial(component.eliminant),
        msolve_polynomial(is_real_ ? denominator_of(unscaled, ring_.field) : Univariate{1}),
        bracketed(coordinates, coordinate, ",\n"));
  }

  const Ring& ring_;
  const Solutions& solutions_;
  bool with_representation_;
  const bool is_real_ = ring_.field.is_rational();
};

}  // namespace

std::string solutions_text(const Ring& ring, const Solutions& solutions, Layout layout,
                           bool with_representation) {
  const Layouts layouts(ring, solutions, with_representation);
  if (layout == Layout::kJson) return layouts.json();
  return layout == Layout::kMsolve ? layouts.msolve() : layouts.text();
}

}  // namespace gbcert::solver::roots
