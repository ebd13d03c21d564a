#include "solver/fields/certificate.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <unordered_map>

#include "solver/derivation/draft.hpp"
#include "solver/fields/relations.hpp"
#include "solver/fields/text.hpp"

namespace gbcert::solver {
namespace {

/// `Element` is Residue where the field has them, and else Number.
template <class Element>
class StepFlattener {
 public:
  explicit StepFlattener(FieldRing& ring) : ring_(ring) {}

  Step flattened(const FieldStep& step) {
    BasicStep<std::vector<Element>> flat;
    for (std::size_t k = 0; k < step.polynomial.size(); ++k) {
      append(step.polynomial.coefficients[k], step.polynomial.monomials[k], flat.polynomial);
    }
    Terms cofactors;
    for (std::size_t k = 0; k < step.multiples.size(); ++k) {
      append(step.multipliers[k], step.multiples[k].factor, cofactors);
      while (flat.multiples.size() < cofactors.size()) {
        flat.multiples.push_back(
            {step.multiples[k].id, cofactors.monomials[flat.multiples.size()]});
      }
    }
    flat.multipliers = std::move(cofactors.coefficients);
    return finish_step(std::move(flat));
  }

 private:
  using Terms = BasicPolynomial<std::vector<Element>>;

  void append(const Scalar& s, Monomial monomial, Terms& terms) {
    const std::size_t first = terms.size();
    if constexpr (std::is_same_v<Element, Residue>) {
      // In a small field the same scalars come again and again.
      const auto [entry, is_new] = known_.try_emplace(s.identity());
      if (is_new) entry->second = in_words(ring_.flattened(s));
      extend(terms, entry->second);
    } else {
      extend(terms, ring_.flattened(s));
    }
    ring_.flat.monomials.multiply(std::span(terms.monomials).subspan(first),
                                  ring_.flattened(monomial));
  }

  static Terms in_words(const Polynomial& p) {
    Terms terms{p.monomials, {}};
    for (const Number& c : p.coefficients) terms.coefficients.push_back(c.get_num().get_ui());
    return terms;
  }

  static void extend(Terms& terms, const Terms& more) {
    terms.monomials.insert(terms.monomials.end(), more.monomials.begin(), more.monomials.end());
    terms.coefficients.insert(terms.coefficients.end(), more.coefficients.begin(),
                              more.coefficients.end());
  }

  FieldRing& ring_;
  std::unordered_map<const void*, Terms> known_;
};

template <class Element>
Proof flattened_proof(FieldRing& ring, const FieldProof& proof, std::span<const FieldStep> more) {
  StepFlattener<Element> flattener(ring);
  Proof flat{proof.input_count, {}, proof.claims};
  for (const std::span<const FieldStep> steps : {std::span(proof.steps), more}) {
    for (const FieldStep& step : steps) flat.add(flattener.flattened(step));
  }
  return flat;
}

std::string field_json(FieldRing& ring, const FieldProof& proof, const Context& context) {
  const CoefficientField& field = ring.field;
  if (field.is_extension()) {
    return fmt::format(R"({{"generator": "{}", "minpoly": "{}"}})", field.symbols.front(),
                       to_text(ring, field.minpoly));
  }
  std::vector<std::string> factors;
  for (const Scalar& factor : exceptional_factors(ring, proof, context)) {
    factors.push_back('"' + to_text(ring, factor) + '"');
  }
  return fmt::format(R"({{"parameters": ["{}"], "factors": [{}]}})",
                     fmt::join(field.symbols, "\", \""), fmt::join(factors, ", "));
}

}  // namespace

void write_certificate(FieldRing& ring, const FieldProof& proof, const Context& context,
                       const TextSink& sink, Spelling spelling) {
  std::vector<FieldStep> relations;
  if (!ring.field.is_extension() && proof.claims.basis) {
    relations = relations_of(ring, proof, context);
  }
  const Proof flat = WordField::can_hold(ring.field.base)
                         ? flattened_proof<Residue>(ring, proof, relations)
                         : flattened_proof<Number>(ring, proof, relations);
  FieldKeys keys{field_json(ring, proof, context), ring.table().order(), {}};
  for (Id id = proof.input_count; id < proof.steps.size(); ++id) {
    const Scalar& scale = proof.steps[id].multipliers.denominator;
    if (!scale.is_zero()) keys.scales[id] = to_text(ring, scale);
  }
  write_certificate(ring.flat, flat, context, sink, spelling, {}, &keys);
}

std::vector<Scalar> exceptional_factors(const FieldRing& ring, const FieldProof& proof,
                                        const Context& context) {
  if (ring.field.is_extension()) return {};
  std::vector<Scalar> non_zero = ring.divisors;
  for (const FieldStep& step : proof.steps) non_zero.push_back(step.multipliers.denominator);
  for (const Id id : proof.claims.basis.value_or(std::vector<Id>())) {
    non_zero.push_back(proof.steps[id].polynomial.coefficients.front());
  }
  // The large ones are mostly products of the factors of smaller ones, and dividing is cheaper.
  std::ranges::stable_sort(non_zero, {}, &Scalar::degree);
  std::vector<Scalar> factors;
  for (Scalar rest : non_zero) {
    context.report("factoring the exceptions");
    for (auto factor = factors.begin(); factor != factors.end() && !rest.is_constant();) {
      if (const std::optional<Scalar> quotient = rest.divided_by(*factor)) {
        rest = *quotient;
      } else {
        ++factor;
      }
    }
    std::ranges::move(rest.factors(), std::back_inserter(factors));
  }
  std::ranges::stable_sort(factors, {},
                           [](const Scalar& s) { return std::pair(s.size(), s.degree()); });
  return factors;
}

}  // namespace gbcert::solver
