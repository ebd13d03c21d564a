// The components are shown to be so many distinct solutions, and then to be all of them.
#include "checker/kernel/roots/rules.hpp"

#include <set>

#include "checker/kernel/methods.hpp"
#include "checker/kernel/roots/substitution.hpp"
#include "checker/kernel/rule_list.hpp"

namespace gbcert::checker {
namespace {

// Each function is named for its rule, throws if it is broken, and relies on those before it.
class ComponentRules {
 public:
  ComponentRules(const Certificate& certificate, const Context& context)
      : certificate_(certificate), context_(context) {}

  void squarefree() const {
    const Field& field = field_.is_rational() ? solutions_.witness : field_;
    context_.for_each("squarefree", components_.size(), [&](auto k, auto, const Poll& poll) {
      const Univariate f = settled(field, components_[k].eliminant);
      if (f.size() != components_[k].eliminant.size() ||
          methods_.degree_of_gcd(field, f, settled(field, derivative(f)), poll) > 0) {
        reject("squarefree", "modulo " + field.characteristic.str() + ", the eliminant of " +
                                 name(k) + " has a multiple root or a lower degree");
      }
    });
  }

  void form() const {
    context_.for_each("form", components_.size(), [&](auto k, auto, const Poll& poll) {
      PlainPolynomial difference = components_[k].form;
      difference.push_back({Monomial({{t_, 1}}), -1});
      if (on(k, poll).vanishes(difference)) return;
      reject("form", "the form of " + name(k) + " does not have the value t");
    });
  }

  void substitution() const {
    const std::size_t inputs = certificate_.input_count;
    const auto task = [&](std::size_t item, auto, const Poll& poll) {
      const std::size_t k = item / inputs;
      const Id id = item % inputs;
      if (on(k, poll).vanishes(with_t(input(id), components_[k].form))) return;
      reject("substitution", "input " + certificate_.name(id) + " does not vanish on " + name(k));
    };
    context_.for_each("substitution", components_.size() * inputs, task);
  }

  // Over GF(p), like those below.
  void apart() const {
    enum Zeros { kNowhere, kSomewhere, kEverywhere };
    std::vector<std::vector<Zeros>> marks(components_.size());
    context_.for_each("apart", components_.size(), [&](auto k, auto, const Poll& poll) {
      Substitution component = on(k, poll);
      for (const PlainPolynomial& separator : solutions_.separators) {
        const std::size_t zeros = component.zeros(separator);
        const bool is_all = zeros + 1 == components_[k].eliminant.size();
        marks[k].push_back(zeros == 0 ? kNowhere : is_all ? kEverywhere : kSomewhere);
      }
    });
    const auto may_meet = [](Zeros a, Zeros b) {
      return a == b || a == kSomewhere || b == kSomewhere;
    };
    context_.for_each("apart", components_.size(), [&](std::size_t k, auto, const Poll&) {
      for (std::size_t j = 0; j < k; ++j) {
        if (!std::ranges::equal(marks[j], marks[k], may_meet)) continue;
        reject("apart", "no separator tells " + name(j) + " from " + name(k));
      }
    });
  }

  void points() const {
    const auto& points = solutions_.points;
    if (std::set(points.begin(), points.end()).size() != points.size()) {
      reject("points", "a point is repeated");
    }
    context_.for_each("points", certificate_.input_count, [&](Id id, auto, const Poll& poll) {
      const PlainPolynomial p = input(id);
      for (std::size_t k = 0; k < points.size(); ++k) {
        poll();
        if (value_at(field_, p, points[k]) == 0) continue;
        reject("points",
               "input " + certificate_.name(id) + " is not zero at point " + std::to_string(k + 1));
      }
    });
  }

  void point_count() const {
    const Poll poll = [&] { context_.report("point-count", 0, 0); };
    std::size_t count = 0;
    for (const Component& component : components_) {
      count += count_roots_in_field(field_, component.eliminant, methods_, poll);
    }
    if (count == solutions_.points.size()) return;
    reject("point-count", "the number of solutions in the field is " + std::to_string(count) +
                              ", but " + std::to_string(solutions_.points.size()) + " are listed");
  }

 private:
  static std::string name(std::size_t k) { return "component " + std::to_string(k + 1); }

  PlainPolynomial input(Id id) const {
    return to_plain(certificate_.ring, certificate_.polynomial(id));
  }

  Substitution on(std::size_t k, const Poll& poll) const {
    return {field_, components_[k], methods_, poll};
  }

  // A variable that is the form has the value t, which is far cheaper than its fraction.
  PlainPolynomial with_t(PlainPolynomial p, const PlainPolynomial& form) const {
    if (form.size() != 1 || form[0].coefficient != 1 || form[0].monomial.degree() != 1) return p;
    const std::uint32_t variable = form[0].monomial.powers()[0].variable;
    for (PlainTerm& term : p) {
      Powers powers = term.monomial.powers();
      for (Power& power : powers) {
        if (power.variable == variable) power.variable = t_;
      }
      std::ranges::sort(powers, {}, &Power::variable);
      term.monomial = Monomial(std::move(powers));
    }
    return p;
  }

  const Certificate& certificate_;
  const Context& context_;
  const RootMethods& methods_ = *context_.methods->roots;
  const Field& field_ = certificate_.ring.field;
  const Solutions& solutions_ = *certificate_.solutions;
  const std::vector<Component>& components_ = solutions_.components;
  const std::uint32_t t_ = certificate_.ring.variables.size();
};

}  // namespace

std::vector<std::string> verify_solutions(const Certificate& certificate, const Context& context) {
  const ComponentRules rules(certificate, context);
  const std::size_t components = certificate.solutions->components.size();
  RuleList list{context};

  if (components > 0) {
    list.apply("squarefree", [&] { rules.squarefree(); });
    list.apply("form", [&] { rules.form(); });
    list.apply("substitution", [&] { rules.substitution(); });
  }
  if (components > 1) list.apply("apart", [&] { rules.apart(); });
  verify_completeness(certificate, list);

  if (!certificate.ring.field.is_rational()) {
    list.apply("points", [&] { rules.points(); });
    list.apply("point-count", [&] { rules.point_count(); });
  } else if (components > 0) {
    verify_real_solutions(certificate, list);
  }
  return list.passed;
}

}  // namespace gbcert::checker
