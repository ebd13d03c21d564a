// Boxes are read, since they may be rounded outward. All else is spelled here from the certificate,
// and must stand in the file just so.
#include "checker/ties/printed_solutions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "checker/kernel/json_values.hpp"
#include "checker/kernel/methods.hpp"
#include "checker/kernel/roots/methods.hpp"
#include "checker/plain_polynomials.hpp"
#include "checker/ties/printed_text.hpp"

namespace gbcert::checker {
namespace {

// By variable. Over GF(p) its ends are equal.
using Box = std::vector<Range>;

bool box_holds(const Box& outer, const Box& inner) {
  return std::ranges::equal(outer, inner, [](const Range& a, const Range& b) {
    return a.low <= b.low && b.high <= a.high;
  });
}

// Boxes that are disjoint, and that each hold a solution, hold one each if there are no more.
void require_real_boxes(const std::vector<Box>& printed, const Solutions& solutions) {
  for (std::size_t k = 0; k < printed.size(); ++k) {
    const auto is_held = [&](const RealSolution& own) { return box_holds(printed[k], own.box); };
    if (std::ranges::none_of(solutions.real, is_held)) {
      reject("solutions", fmt::format("solution {} holds no box of the certificate", k + 1));
    }
    for (std::size_t j = 0; j < k; ++j) {
      if (are_disjoint(printed[j], printed[k])) continue;
      reject("solutions", fmt::format("the boxes of solutions {} and {} meet", j + 1, k + 1));
    }
  }
}

void require_points(const std::vector<Box>& printed, const Solutions& solutions) {
  std::set unmet(solutions.points.begin(), solutions.points.end());
  for (std::size_t k = 0; k < printed.size(); ++k) {
    std::vector<Integer> point;
    for (const auto& [low, high] : printed[k]) {
      if (low == high && denominator(low) == 1) point.push_back(numerator(low));
    }
    if (unmet.erase(point) == 1) continue;
    reject("solutions", fmt::format("solution {} is repeated, or is none", k + 1));
  }
}

void require_all_solutions(const std::vector<Box>& printed, const Certificate& certificate) {
  const Solutions& solutions = *certificate.solutions;
  if (printed.size() != solutions.listed()) {
    reject("solutions", fmt::format("the number of solutions listed is {}, but should be {}",
                                    printed.size(), solutions.listed()));
  }
  if (certificate.ring.field.is_rational()) {
    require_real_boxes(printed, solutions);
  } else {
    require_points(printed, solutions);
  }
}

class Layouts {
 public:
  Layouts(std::string_view text, const Certificate& certificate, std::int64_t dimension,
          const Context& context)
      : text_(text), certificate_(certificate), dimension_(dimension), context_(context) {}

  void text() {
    const std::string closure = is_real_ ? "complex solutions :" : "solutions in the closure :";
    in_.expect(fmt::format("dimension : {}", dimension_));
    if (dimension_ > 0) {
      in_.expect(closure + " infinitely many");
      return in_.expect_end();
    }
    in_.expect("degree : " + solutions().degree.str());
    in_.expect(fmt::format("{} {}", closure, solutions().distinct()));
    in_.expect(fmt::format("{} : {}", is_real_ ? "real solutions" : "solutions in the field",
                           solutions().listed()));
    std::vector<Box> boxes;
    while (in_.accept(fmt::format("solution {}", boxes.size() + 1))) boxes.push_back(text_box());
    if (!in_.at_end()) text_components();
    in_.expect_end();
    require_all_solutions(boxes, certificate_);
  }

  void json() {
    const ByteSource source = source_of(text_);
    JsonReader reader(source);
    const Json root = reader.value();
    reader.expect_end();
    require_keys(root, {"dimension", "degree", "distinct", "solutions"},
                 {"variables", "characteristic", "representation"});
    const auto require = [&](const char* key, const Json& value) {
      if (!root.contains(key) || root[key] == value) return;
      reject("solutions", fmt::format("the value of '{}' should be {}", key, quote(value.dump())));
    };
    require("variables", ring_.variables);
    require("characteristic", ring_.field.characteristic.str());
    require("dimension", dimension_);
    if (dimension_ > 0) {
      for (const char* key : {"degree", "distinct", "solutions", "representation"}) {
        require(key, nullptr);
      }
      return;
    }
    require("degree", solutions().degree.convert_to<std::int64_t>());
    require("distinct", solutions().distinct());
    if (root.contains("representation")) require("representation", json_components());
    std::vector<Box> boxes;
    for (const Json& solution : as_array(root["solutions"])) boxes.push_back(json_box(solution));
    require_all_solutions(boxes, certificate_);
  }

  void msolve() {
    if (dimension_ < 0) in_.expect("[ -1 ]");
    if (dimension_ > 0) in_.expect(fmt::format("[ 1 , {} , -1 , [ ] ]", ring_.variables.size()));
    if (dimension_ == 0) {
      in_.expect("[ 0");
      if (!is_real_) in_.expect(", [ " + ring_.field.characteristic.str());
      if (!is_real_ || in_.accept(", [ 0")) msolve_parametrisation();
      if (is_real_) msolve_boxes();
      in_.expect("]");
    }
    in_.expect(":");
    in_.expect_end();
  }

 private:
  const Solutions& solutions() const { return *certificate_.solutions; }

  std::string form_text(const Component& component) const {
    return spell(ring_, collect_terms(ring_, component.form));
  }

  Box text_box() {
    Box box;
    for (const std::string& name : ring_.variables) {
      if (in_.accept(name + " =")) {
        const Rational value = in_.number();
        box.push_back({value, value});
      } else {
        in_.expect(name + " in");
        box.push_back(in_.range());
      }
    }
    return box;
  }

  void text_components() {
    const Ring in_t{{"t"}, ring_.field, {}, {}};
    const auto expect = [&](const std::string& label, const Univariate& p) {
      PlainPolynomial terms;
      for (std::uint32_t k = p.size(); k-- > 0;) {
        if (p[k] != 0) terms.push_back({k == 0 ? Monomial() : Monomial({{0, k}}), Rational(p[k])});
      }
      in_.expect(label + " : " + spell(in_t, terms));
    };
    std::size_t number = 0;
    for (const Component& component : solutions().components) {
      in_.expect(fmt::format("component {} form : {}", ++number, form_text(component)));
      expect("eliminant", component.eliminant);
      expect("denominator", component.denominator(ring_.field));
      for (std::size_t v = 0; v < ring_.variables.size(); ++v) {
        expect("numerator of " + ring_.variables[v], component.numerators[v]);
      }
    }
  }

  Box json_box(const Json& solution) const {
    Box box;
    for (const Json& item : as_array(solution)) {
      if (is_real_ && as_array(item).size() != 2) malformed("expected two ends");
      box.push_back({parse_fraction(as_string(is_real_ ? item[0] : item)),
                     parse_fraction(as_string(is_real_ ? item[1] : item))});
    }
    if (box.size() != ring_.variables.size()) malformed("expected one item for each variable");
    return box;
  }

  Json json_components() const {
    const auto coefficients = [](const Univariate& p) {
      Json list = Json::array();
      for (const Integer& c : p) list.push_back(c.str());
      return list;
    };
    Json list = Json::array();
    for (const Component& component : solutions().components) {
      Json& entry = list.emplace_back();
      entry["form"] = form_text(component);
      entry["eliminant"] = coefficients(component.eliminant);
      entry["scale"] = component.scale.str();
      for (const Univariate& p : component.numerators) {
        entry["numerators"].push_back(coefficients(p));
      }
    }
    return list;
  }

  void msolve_boxes() {
    in_.expect(", [ 1 ,");
    std::vector<Box> boxes;
    in_.list([&] {
      Box& box = boxes.emplace_back();
      in_.list([&] { box.push_back(in_.range()); });
      if (box.size() != ring_.variables.size()) in_.depart("expected a range for each variable");
    });
    in_.expect("]");
    require_all_solutions(boxes, certificate_);
  }

  // [degree, [coefficients]]
  Univariate msolve_polynomial() {
    in_.expect("[");
    const Rational degree = in_.number();
    in_.expect(",");
    Univariate p;
    in_.list([&] {
      const Rational c = in_.number();
      if (denominator(c) != 1) in_.depart("expected integers");
      p.push_back(numerator(c));
    });
    if (degree + 1 != p.size()) in_.depart("expected the stated number of coefficients");
    in_.expect("]");
    return settled(ring_.field, std::move(p));
  }

  // The parameter is the last of the variables. It is a new one, unless the form is the ring's
  // last.
  std::size_t msolve_variables(const Component& component) {
    std::vector<std::string> names = ring_.variables;
    std::vector<std::string> form(names.size(), "0");
    if (form_text(component) == names.back()) {
      form.back() = "1";
    } else {
      for (const auto& [monomial, c] : collect_terms(ring_, component.form)) {
        if (monomial.degree() != 1) in_.depart("expected another layout for a form of that degree");
        form[monomial.powers()[0].variable] = ring_.field.element(-c).str();
      }
      std::string added = "A";
      while (std::ranges::count(names, added) > 0) added += '_';
      names.push_back(added);
      form.emplace_back("1");
    }
    in_.expect(fmt::format(", {} , {} , [ '{}' ] , [ {} ]", names.size(), solutions().degree.str(),
                           fmt::join(names, "' , '"), fmt::join(form, " , ")));
    return names.size();
  }

  // A coordinate is minus its polynomial; over Q, divided by f' and by the number beside it.
  void msolve_parametrisation() {
    if (solutions().components.size() != 1) in_.depart("expected a layout with several components");
    const Component& own = solutions().components[0];
    const Field& field = ring_.field;
    const RootMethods& methods = *context_.methods->roots;
    const Remainder remainder = is_real_ ? Remainder() : methods.remainder(field, own.eliminant);
    const std::size_t count = msolve_variables(own);

    in_.expect(", [ 1 , [");
    bool agrees = msolve_polynomial() == own.eliminant;
    in_.expect(",");
    agrees &= msolve_polynomial() == (is_real_ ? derivative(own.eliminant) : Univariate{1});
    in_.expect(", [");
    for (std::size_t v = 0; v + 1 < count; ++v) {
      in_.expect(v == 0 ? "[" : ", [");
      Univariate p = msolve_polynomial();
      if (!is_real_) p = settled(field, methods.product(p, own.denominator(field), [] {}));
      const Univariate sum = settled(field, plus(p, own.numerators[v]));
      agrees &= (is_real_ ? sum : remainder(sum)).empty();
      in_.expect(is_real_ ? ", " + own.scale.str() + " ]" : "]");
    }
    in_.expect("] ] ] ]");
    if (!agrees) reject("solutions", "the parametrisation is not the certificate's");
  }

  std::string_view text_;
  PrintedText in_{text_};
  const Certificate& certificate_;
  std::int64_t dimension_;
  const Context& context_;
  const Ring& ring_ = certificate_.ring;
  const bool is_real_ = ring_.field.is_rational();
};

}  // namespace

void require_printed_solutions(std::string_view text, const Certificate& certificate,
                               std::int64_t dimension, const Context& context) {
  Layouts layouts(text, certificate, dimension, context);
  if (PrintedText(text).accept("{")) return layouts.json();
  if (PrintedText(text).accept("[")) return layouts.msolve();
  layouts.text();
}

}  // namespace gbcert::checker
