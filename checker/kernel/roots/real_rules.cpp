// The real solutions are the points of the real roots of the eliminant. Changes of its sign show so
// many roots, Descartes' rule shows that there are no more, and each root's point lies in its box.
#include "checker/kernel/methods.hpp"
#include "checker/kernel/roots/methods.hpp"
#include "checker/kernel/roots/rules.hpp"
#include "checker/kernel/roots/solutions.hpp"
#include "checker/kernel/rule_list.hpp"

namespace gbcert::checker {
namespace {

bool lies_within(const Rational& value, const Range& range) {
  return range.low <= value && value <= range.high;
}

// Whether every quotient of a value in the one range by a value in the other does.
bool quotients_lie_within(const Range& above, const Range& below, const Range& range) {
  if (lies_within(0, below)) return false;
  for (const Rational* a : {&above.low, &above.high}) {
    for (const Rational* b : {&below.low, &below.high}) {
      if (!lies_within(*a / *b, range)) return false;
    }
  }
  return true;
}

// Each function is named for its rule, throws if it is broken, and relies on those before it.
class RealRules {
 public:
  RealRules(const Certificate& certificate, const Context& context)
      : certificate_(certificate), context_(context) {}

  void intervals() const {
    context_.for_each("intervals", real_.size(), [&](std::size_t k, auto, const Poll&) {
      if (k > 0 && real_[k - 1].interval.high >= real_[k].interval.low) {
        reject("intervals", "the interval of " + name(k) + " is not above the one before");
      }
      if (changes_sign(f_, real_[k].interval)) return;
      reject("intervals", "the eliminant has one sign at both ends of the interval of " + name(k));
    });
  }

  void real_count() const {
    const std::size_t bound = methods_.root_bound(f_, solutions_.cuts, context_);
    if (bound == real_.size()) return;
    reject("real-count", "the cuts leave room for " + std::to_string(bound) +
                             " real solutions, but " + std::to_string(real_.size()) +
                             " are listed");
  }

  void edges() const {
    context_.for_each("edges", solutions_.edges.size(), [&](auto k, auto, const Poll& poll) {
      const auto& [variable, value, factor] = solutions_.edges[k];
      const Univariate difference =
          settled(Field(), plus(times(component_.numerators[variable], denominator(value)),
                                times(denominator_, -numerator(value))));
      const Univariate g = primitive_part(factor);
      if (methods_.divides(g, f_, poll) && methods_.divides(g, difference, poll)) return;
      reject("edges", "the factor of edge " + std::to_string(k + 1) +
                          " has a root that is no solution with that value");
    });
  }

  void boxes() const {
    context_.for_each("boxes", real_.size(), [&](std::size_t k, auto, const Poll& poll) {
      const auto& [interval, box] = real_[k];
      const Range below = methods_.enclose(denominator_, interval);
      for (std::uint32_t v = 0; v < box.size(); ++v) {
        poll();
        if (is_on_edge(real_[k], v)) continue;
        const Univariate& above = component_.numerators[v];
        if (quotients_lie_within(methods_.enclose(above, interval), below, box[v])) continue;
        // Rounding must not change an outcome.
        const auto exact = plain_root_methods().enclose;
        if (quotients_lie_within(exact(above, interval), exact(denominator_, interval), box[v])) {
          continue;
        }
        reject("boxes",
               certificate_.ring.variables[v] + " is not shown to lie in the box of " + name(k));
      }
    });
  }

  void disjoint() const {
    context_.for_each("disjoint", real_.size(), [&](std::size_t k, auto, const Poll&) {
      for (std::size_t j = 0; j < k; ++j) {
        if (are_disjoint(real_[j].box, real_[k].box)) continue;
        reject("disjoint", "the boxes of " + name(j) + " and " + name(k) + " meet");
      }
    });
  }

 private:
  static std::string name(std::size_t k) { return "real solution " + std::to_string(k + 1); }

  bool changes_sign(const Univariate& p, const Range& interval) const {
    return methods_.sign_at(p, interval.low) * methods_.sign_at(p, interval.high) <= 0;
  }

  // A root of the factor is one of the eliminant, which has only one in the interval.
  bool is_on_edge(const RealSolution& solution, std::uint32_t variable) const {
    return std::ranges::any_of(solutions_.edges, [&](const Edge& edge) {
      return edge.variable == variable && lies_within(edge.value, solution.box[variable]) &&
             changes_sign(edge.factor, solution.interval);
    });
  }

  const Certificate& certificate_;
  const Context& context_;
  const RootMethods& methods_ = *context_.methods->roots;
  const Solutions& solutions_ = *certificate_.solutions;
  const std::vector<RealSolution>& real_ = solutions_.real;
  const Component& component_ = solutions_.components.at(0);
  const Univariate& f_ = component_.eliminant;
  const Univariate denominator_ = component_.denominator(Field());
};

}  // namespace

void verify_real_solutions(const Certificate& certificate, RuleList& list) {
  const RealRules rules(certificate, list.context);
  list.apply("intervals", [&] { rules.intervals(); });
  list.apply("real-count", [&] { rules.real_count(); });
  if (!certificate.solutions->edges.empty()) list.apply("edges", [&] { rules.edges(); });
  list.apply("boxes", [&] { rules.boxes(); });
  list.apply("disjoint", [&] { rules.disjoint(); });
}

}  // namespace gbcert::checker
