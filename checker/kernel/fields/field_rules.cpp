#include "checker/kernel/fields/field_rules.hpp"

#include "checker/kernel/fields/pseudo_division.hpp"
#include "checker/kernel/fields/relations.hpp"
#include "checker/kernel/methods.hpp"
#include "checker/kernel/polynomial_rules.hpp"
#include "checker/kernel/rule_list.hpp"

namespace gbcert::checker {
namespace {

// The rules that differ from those over Q and GF(p). Each function is named for its rule, and
// throws if it is broken.
class FieldRules {
 public:
  FieldRules(const Certificate& certificate, const Context& context)
      : certificate_(certificate), context_(context) {}

  void scale() const {
    for (const auto& [id, factor] : certificate_.scales) {
      if (ring_.is_scalar(factor) && !factor.is_zero()) continue;
      reject("scale",
             "the scale of " + name(id) + " is no non-zero polynomial in the parameters alone");
    }
  }

  void leading() const {
    for (const Id id : certificate_.basis.value()) {
      if (is_constant(leading_scalar(ring_, certificate_.polynomial(id)))) continue;
      reject("leading", "the leading coefficient of " + name(id) + " involves the generator");
    }
  }

  void inputs(const Relations& relations) {
    for (Id id = 0; id < certificate_.input_count; ++id) {
      if (relations.settles_input(id)) continue;
      require_zero("inputs", "input " + name(id), divider().remainder(certificate_.polynomial(id)));
    }
  }

  void buchberger(const Relations& relations) {
    const auto is_settled = [&](Id a, Id b) { return relations.settles_pair(a, b); };
    for (const Pair& pair :
         critical_pairs(certificate_, certificate_.basis.value(), context_, is_settled)) {
      require_zero("buchberger", "the S-polynomial of " + name(pair.a) + " and " + name(pair.b),
                   divider().remainder_of_pair(pair.a, pair.b));
    }
  }

  void nonmember() {
    for (std::size_t k = 0; k < certificate_.nonmembers.size(); ++k) {
      const std::string subject = "nonmember " + std::to_string(k + 1);
      const Scalar lead = leading_scalar_of_remainder(certificate_.nonmembers[k]);
      if (lead.empty()) reject("nonmember", subject + " reduces to zero");
      if (certificate_.has_parameters() || is_invertible(certificate_, lead)) continue;
      reject("nonmember", "the remainder of " + subject + " has a leading coefficient that " +
                              "vanishes at a root of the minimal polynomial");
    }
  }

  Scalar leading_scalar_of_remainder(const Polynomial& p) {
    if (certificate_.has_parameters()) return leading_scalar(ring_, divider().remainder(p));
    const auto sum = [&](std::size_t) { return Sum{{{1, {}, &p}}}; };
    const Ids divisors = certificate_.with_minpoly(certificate_.basis.value());
    const Division job{
        .phase = "nonmember", .count = 1, .sum = sum, .divisors = divisors, .whole = true};
    Scalar lead;
    context_.methods->divide(certificate_, job, context_,
                             [&](auto, auto& rest) { lead = leading_scalar(ring_, rest); });
    return lead;
  }

 private:
  const PseudoDivider& divider() {
    return divider_ ? *divider_ : divider_.emplace(certificate_, context_);
  }

  void require_zero(const char* rule, const std::string& subject,
                    const PlainPolynomial& remainder) const {
    if (remainder.empty()) return;
    reject(rule, "the remainder of " + subject + " has the leading monomial " +
                     ring_.spell(ring_.ordinary_part(remainder.front().monomial)));
  }

  const std::string& name(Id id) const { return certificate_.name(id); }

  const Certificate& certificate_;
  const Context& context_;
  const Ring& ring_ = certificate_.ring;
  std::optional<PseudoDivider> divider_;
};

}  // namespace

std::vector<std::string> verify_over_field(const Certificate& certificate, const Context& context) {
  const PolynomialRules rules(certificate, context);
  FieldRules own(certificate, context);
  RuleList list{context};

  if (certificate.has_parameters()) list.apply("scale", [&] { own.scale(); });
  list.apply("identity", [&] { rules.identity(); });
  if (!certificate.basis) return list.passed;

  list.apply("basis", [&] { rules.basis(); });
  if (certificate.has_parameters()) {
    const Relations relations(certificate);
    list.apply("inputs", [&] { own.inputs(relations); });
    list.apply("buchberger", [&] { own.buchberger(relations); });
  } else {
    list.apply("leading", [&] { own.leading(); });
    list.apply("inputs", [&] { rules.inputs(); });
    list.apply("buchberger", [&] { rules.buchberger(); });
  }
  if (certificate.reduced) list.apply("reduced", [&] { rules.reduced(); });
  if (!certificate.nonmembers.empty()) list.apply("nonmember", [&] { own.nonmember(); });
  return list.passed;
}

Exceptions exceptions_of(const Certificate& certificate, const Context& context) {
  Exceptions exceptions(certificate);
  if (!certificate.has_parameters()) return exceptions;
  const auto add_leading_scalar = [&](const Polynomial& p) {
    context.report("exceptions", 0, 0);
    exceptions.add(leading_scalar(certificate.ring, p));
  };
  for (const Id id : certificate.basis.value_or(Ids())) {
    add_leading_scalar(certificate.polynomial(id));
  }
  for (const auto& entry : certificate.scales) add_leading_scalar(entry.second);
  FieldRules rules(certificate, context);
  for (const Polynomial& p : certificate.nonmembers) {
    exceptions.add(rules.leading_scalar_of_remainder(p));
  }
  return exceptions;
}

bool is_invertible(const Certificate& certificate, const Scalar& s) {
  const Ring& ring = certificate.ring;
  const Scalar m = leading_scalar(ring, certificate.polynomial(certificate.minpoly.value()));
  return ScalarArithmetic(ring.field).inverse(s, m).has_value();
}

}  // namespace gbcert::checker
