#include "solver/decide/bit_sums.hpp"

namespace gbcert::solver::decision {
namespace {

bool makes_a_bit(const Fact& fact, const Workspace& workspace) {
  return fact.is_univariate() && fact.degree == 2 && fact.terms.size() == 2 &&
         fact.coefficient(Monomial::kOne) == nullptr &&
         workspace.field.add(fact.terms[0].coefficient, fact.terms[1].coefficient).is_zero();
}

}  // namespace

BitSums::BitSums(const Facts& facts, Workspace& workspace)
    : workspace_(workspace), prime_(workspace.ring.field.characteristic()) {
  if (std::ranges::none_of(facts, &Fact::is_long_sum)) return;
  domains_.resize(workspace.table.variables());
  for (const FactPointer& fact : facts) {
    if (makes_a_bit(*fact, workspace)) domains_[fact->variables.front().variable] = fact;
  }
  const auto is_bit = [&](const Fact::Occurrence& x) { return domains_[x.variable] != nullptr; };
  for (const FactPointer& fact : facts) {
    if (fact->is_long_sum() && std::ranges::all_of(fact->variables, is_bit)) {
      sums_.push_back(sum_of(narrowed(fact)));
    }
  }
}

/// Elimination may have scaled the weights. This undoes that, if it brings their total below p.
FactPointer BitSums::narrowed(const FactPointer& fact) const {
  const ScalarField& field = workspace_.field;
  const auto is_narrow = [&](const Scalar& scale) {
    mpz_class total = 0;
    for (const Term& term : fact->terms) {
      workspace_.spend(1);
      if (term.monomial != Monomial::kOne) {
        total += abs(field.multiply(scale, term.coefficient).integer());
      }
      if (total >= prime_) return false;
    }
    return true;
  };
  if (is_narrow(1)) return fact;
  for (const Term& term : fact->terms) {
    workspace_.spend(8 * fmpz_size(field.prime()));
    const Scalar scale = field.minus_quotient(1, term.coefficient);
    if (is_narrow(scale)) return workspace_.sum({{fact, Monomial::kOne, scale}});
  }
  return fact;
}

BitSums::Sum BitSums::sum_of(FactPointer fact) const {
  Sum sum{std::move(fact), {}, 0, 0};
  for (const auto& [monomial, coefficient] : sum.fact->terms) {
    mpz_class weight = coefficient.integer();
    const bool is_constant = monomial == Monomial::kOne;
    if (is_constant || weight < 0) sum.low += weight;
    if (is_constant || weight > 0) sum.high += weight;
    if (!is_constant) {
      sum.bits.push_back({std::move(weight), workspace_.powers(monomial).front().variable});
    }
  }
  const auto is_heavier = [](const Bit& a, const Bit& b) {
    const int order = mpz_cmpabs(a.weight.get_mpz_t(), b.weight.get_mpz_t());
    return order != 0 ? order > 0 : a.variable < b.variable;
  };
  std::partial_sort(sum.bits.begin(), sum.bits.begin() + 2, sum.bits.end(), is_heavier);
  return sum;
}

bool BitSums::allows(const Sum& sum, std::initializer_list<int> values) const {
  mpz_class low = sum.low;
  mpz_class high = sum.high;
  auto bit = sum.bits.begin();
  for (const int value : values) {
    const mpz_class& weight = (bit++)->weight;
    if ((weight > 0) == (value == 1)) {
      low += abs(weight);
    } else {
      high -= abs(weight);
    }
  }
  mpz_class above_multiple;
  mpz_mod(above_multiple.get_mpz_t(), high.get_mpz_t(), prime_.get_mpz_t());
  return above_multiple <= high - low;
}

Facts BitSums::out_of_range() const {
  for (const Sum& sum : sums_) {
    if (allows(sum, {})) continue;
    Facts evidence{sum.fact};
    for (const Fact::Occurrence& x : sum.fact->variables) evidence.push_back(domains_[x.variable]);
    return evidence;
  }
  return {};
}

FactPointer BitSums::forced() const {
  for (const Sum& sum : sums_) {
    if (!allows(sum, {0}) || !allows(sum, {1})) return domains_[sum.bits[0].variable];
  }
  for (const Sum& sum : sums_) {
    const bool may_be_equal = allows(sum, {0, 0}) || allows(sum, {1, 1});
    const bool may_be_opposite = allows(sum, {0, 1}) || allows(sum, {1, 0});
    if (!may_be_equal || !may_be_opposite) {
      return equal_or_opposite(sum.bits[0].variable, sum.bits[1].variable);
    }
  }
  return nullptr;
}

/// (x - y)·(x + y - 1). A split on x instead would prove the rest once for each value.
FactPointer BitSums::equal_or_opposite(Variable x, Variable y) const {
  const auto scaled = [&](Variable bit, int sign) -> Summand {
    const Scalar& lead = *domains_[bit]->coefficient(workspace_.table.power(bit, 2));
    return {domains_[bit], Monomial::kOne, workspace_.field.minus_quotient(-sign, lead)};
  };
  FactPointer product = workspace_.sum({scaled(x, 1), scaled(y, -1)});
  const Monomial a = workspace_.table.power(x);
  const Monomial b = workspace_.table.power(y);
  const Scalar minus_one = workspace_.field.negate(1);
  product->cases = {workspace_.collected({{a, 1}, {b, minus_one}}),
                    workspace_.collected({{a, 1}, {b, 1}, {Monomial::kOne, minus_one}})};
  return product;
}

FactPointer BitSums::heaviest() const {
  const Bit* best = nullptr;
  for (const Sum& sum : sums_) {
    if (best == nullptr || abs(sum.bits[0].weight) > abs(best->weight)) best = sum.bits.data();
  }
  return best == nullptr ? nullptr : domains_[best->variable];
}

}  // namespace gbcert::solver::decision
