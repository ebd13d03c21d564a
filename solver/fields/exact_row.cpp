#include "solver/fields/exact_row.hpp"

#include <map>

#include "solver/algebra/divisors.hpp"

namespace gbcert::solver {
namespace {

class ExactRow {
 public:
  ExactRow(FieldRing& ring, const FieldProof& proof)
      : field_(ring.field), table_(ring.table()), proof_(proof), terms_(Larger{&table_}) {}

  FieldStep reduce(Multiple seed, const Columns::ChooseReducer& choose, const Context& context) {
    add(seed, field_.one, 0);
    std::vector<Monomial> kept;
    for (auto term = terms_.begin(); term != terms_.end();) {
      const Monomial column = term->first;
      if (const std::optional<Id> reducer = is_zero(term->second) ? std::nullopt : choose(column)) {
        context.report("reducing over the field");
        cancel({*reducer, table_.quotient(column, lead_of(*reducer))});
      } else if (!is_zero(term->second)) {
        kept.push_back(column);
      }
      term = terms_.upper_bound(column);
    }
    return finish(kept);
  }

  FieldStep relate(Multiple seed, const Columns::ChooseReducer& choose, const Context& context) {
    only_reducible_ = &choose;
    return reduce(seed, choose, context);
  }

  std::optional<FieldStep> follow(const DraftStep<WordField>& planned, const Context& context) {
    add(planned.multiples.front(), field_.one, 0);
    for (const Multiple& reducer : std::span(planned.multiples).subspan(1)) {
      context.report("reducing over the field");
      cancel(reducer);
    }
    const std::vector<Monomial>& kept = planned.polynomial.monomials;
    const auto is_there = [&](Monomial m) { return !is_zero(terms_[m]); };
    const auto count =
        std::ranges::count_if(terms_, [&](auto& term) { return !is_zero(term.second); });
    if (count != std::ssize(kept) || !std::ranges::all_of(kept, is_there)) return std::nullopt;
    return finish(kept);
  }

 private:
  /// A value that has met only the first `level` scalings.
  struct Lagging {
    Scalar value;
    std::size_t level = 0;
  };
  struct Larger {
    bool operator()(Monomial a, Monomial b) const { return table->less(b, a); }
    const MonomialTable* table;
  };

  std::size_t level() const { return scalings_.size(); }

  Monomial lead_of(Id id) const { return proof_.steps[id].polynomial.lead(); }

  bool is_zero(Lagging& c) const { return (c.value = field_.settle(std::move(c.value))).is_zero(); }

  FieldStep finish(const std::vector<Monomial>& kept) {
    FieldStep step{{kept, {}}, std::move(multiples_), {}};
    for (const Monomial m : kept) step.polynomial.coefficients.push_back(current(terms_[m]));
    for (const Lagging& c : multipliers_) step.multipliers.push_back(current(c));
    return step;
  }

  Scalar current(const Lagging& c) {
    if (c.level == level() || c.value.is_zero()) return c.value;
    Lagging& product = products_[c.level];
    while (product.level < level()) product.value = product.value * scalings_[product.level++];
    return c.value * product.value;
  }

  /// Adds the multiple's terms from that one on.
  void add(Multiple multiple, const Scalar& multiplier, std::size_t first) {
    const FieldPolynomial& p = proof_.steps[multiple.id].polynomial;
    for (std::size_t k = first; k < p.size(); ++k) {
      const Monomial column = table_.product(multiple.factor, p.monomials[k]);
      if (only_reducible_ != nullptr && !(*only_reducible_)(column)) continue;
      Lagging& entry = terms_[column];
      entry = {current(entry) + multiplier * p.coefficients[k], level()};
    }
    multiples_.push_back(multiple);
    multipliers_.push_back({multiplier, level()});
  }

  /// Clears the column of the reducer's first term.
  void cancel(Multiple reducer) {
    Lagging entry = std::exchange(terms_[table_.product(reducer.factor, lead_of(reducer.id))], {});
    if (is_zero(entry)) return;
    const Scalar value = field_.settle(current(entry));
    const Scalar& lead = proof_.steps[reducer.id].polynomial.coefficients.front();
    const Scalar common = lead.is_one() || field_.is_extension() ? lead : gcd(value, lead);
    if (const Scalar lacking = lead / common; !lacking.is_one()) {
      products_.push_back({field_.one, level()});
      scalings_.push_back(lacking);
    }
    add(reducer, -(value / common), 1);
  }

  const CoefficientField& field_;
  MonomialTable& table_;
  const FieldProof& proof_;
  const Columns::ChooseReducer* only_reducible_ = nullptr;  // If set, other columns are left out.
  std::map<Monomial, Lagging, Larger> terms_;
  std::vector<Multiple> multiples_;
  std::vector<Lagging> multipliers_;
  std::vector<Scalar> scalings_;
  std::vector<Lagging> products_;  // Of the scalings from each on.
};

/// The gcd of the coefficients, with the sign or the unit of the first.
Scalar content_of(const Scalars& coefficients) {
  std::vector<Scalar> by_size = coefficients;
  std::ranges::stable_sort(by_size, {}, &Scalar::size);
  Scalar content = by_size.front();
  for (const Scalar& c : by_size) content = gcd(content, c);
  const Scalar unit = (coefficients.front() / content).unit();
  // Over Q this leaves the unit's sign; in GF(p), the unit itself.
  return content * (unit / gcd(unit, unit));
}

}  // namespace

FieldStep reduce_exactly(FieldRing& ring, const FieldProof& proof, Multiple seed,
                         const Columns::ChooseReducer& choose, const Context& context) {
  return ExactRow(ring, proof).reduce(seed, choose, context);
}

FieldStep relation_of(FieldRing& ring, const FieldProof& proof, Multiple seed,
                      const Columns::ChooseReducer& choose, const Context& context) {
  return ExactRow(ring, proof).relate(seed, choose, context);
}

std::optional<FieldStep> follow_exactly(FieldRing& ring, const FieldProof& proof,
                                        const DraftStep<WordField>& planned,
                                        const Context& context) {
  return ExactRow(ring, proof).follow(planned, context);
}

void normalise(const CoefficientField& field, FieldStep& step) {
  if (step.polynomial.is_zero()) return;
  Scalars& coefficients = step.polynomial.coefficients;
  if (field.is_extension()) {
    const Scalar inverse = field.inverse(coefficients.front());
    for (Scalar& c : coefficients) c = field.settle(c * inverse);
    for (Scalar& c : step.multipliers) c = field.settle(c * inverse);
    return;
  }
  const Scalar content = content_of(coefficients);
  for (Scalar& c : coefficients) c = c / content;
  if (!content.is_one()) step.multipliers.denominator = content;
}

Columns::ChooseReducer smallest_reducer(const MonomialTable& table, const FieldProof& proof,
                                        std::vector<Id> ids) {
  std::ranges::stable_sort(ids, {}, [&](Id id) { return flat_size(proof.steps[id].polynomial); });
  DivisorList leads(table);
  for (const Id id : ids) leads.add(proof.steps[id].polynomial.lead());
  return [leads = std::move(leads), ids = std::move(ids)](Monomial m) {
    const auto first = leads.first_divisor(m);
    return first ? std::optional(ids[*first]) : std::nullopt;
  };
}

std::size_t flat_size(const FieldPolynomial& p) {
  std::size_t size = 0;
  for (const Scalar& c : p.coefficients) size += c.size();
  return size;
}

}  // namespace gbcert::solver
