#include <unordered_set>

#include "checker/accelerated/race.hpp"
#include "checker/accelerated/words/word_forms.hpp"
#include "checker/randomised/remainder_trial.hpp"
#include "checker/randomised/trials.hpp"

namespace gbcert::checker {
namespace {

using accelerated::ReductionPlan;
using accelerated::Spend;

std::size_t rows_passed_over_rationals(const ReductionPlan& plan, const Spend& spend) {
  double height = 0;
  std::unordered_set<const Polynomial*> measured;
  for (const ReductionPlan::Row& row : plan.rows()) {
    if (!measured.insert(row.polynomial).second) continue;
    height = std::max(height, height_of(*row.polynomial));
  }
  const double bits = static_cast<double>(plan.reducer_count() + 5) * height;
  Entropy entropy;
  return least_over_primes(1, bits, entropy, [&](const WordResidues& field) {
    return RemainderTrial(plan, field, 1).rows_passed(entropy, spend);
  });
}

std::size_t rows_passed_in_words(const Field& field, const ReductionPlan& plan,
                                 const Context& context, std::size_t memory, const Spend& spend) {
  const std::size_t forms = remainder_width(field.characteristic);
  const std::size_t count = plan.irreducible_count();
  if (count <= 4 * forms) return rows_proved_by_coordinates(field, plan, context, memory, spend);
  constexpr std::size_t kStep = accelerated::kFormsAtOnce;
  const std::size_t width = (forms + kStep - 1) / kStep * kStep;
  if (4 * width * (count + plan.reducer_count()) > memory) throw accelerated::GiveUp();
  spend(8 * count * forms);
  std::vector<std::uint32_t> values(count * width);
  Entropy entropy;
  for (std::size_t k = 0; k < count; ++k) {
    std::generate_n(&values[k * width], forms, [&] { return entropy.below(field.word); });
  }
  return rows_where_forms_vanish(field, plan, width, values, spend);
}

}  // namespace

std::size_t dividends_passed(const accelerated::LongDivision& rival) {
  const Field& field = rival.certificate.ring.field;
  const auto follow = [&](const ReductionPlan& plan, std::size_t memory, const Spend& spend) {
    if (field.is_rational()) return rows_passed_over_rationals(plan, spend);
    if (field.word != 0) return rows_passed_in_words(field, plan, rival.context, memory, spend);
    Entropy entropy;
    return with_wide_residues(field.characteristic, [&](const auto& residues) {
      const std::size_t width = remainder_width(field.characteristic);
      return RemainderTrial(plan, residues, width).rows_passed(entropy, spend);
    });
  };
  return sums_proved_by_plan(rival, follow, 2);
}

}  // namespace gbcert::checker
