// Chooses among the exact methods. docs/exact-check.md describes them.
#include "checker/accelerated/division.hpp"

#include "checker/accelerated/fields/scalar_products.hpp"
#include "checker/accelerated/normal_forms.hpp"
#include "checker/accelerated/race.hpp"
#include "checker/accelerated/words/word_forms.hpp"

namespace gbcert::checker {

bool suits_shared_remainders(const Division& job) {
  constexpr std::size_t kFewSums = 32;  // They have too little to share.
  return job.count > kFewSums && !job.divisors.empty() && !job.whole;
}

std::size_t sums_proved_together(const Certificate& certificate, const Division& job,
                                 const Context& context, Slice slice) {
  using namespace accelerated;
  if (!suits_shared_remainders(job)) return 0;
  const Field& field = certificate.ring.field;
  const Work plan_weight = has_words(field) ? 4 : 12;
  const auto method = has_words(field) ? rows_proved_by_coordinates : rows_proved_by_normal_forms;
  const auto follow = [&](const ReductionPlan& plan, std::size_t memory, const Spend& spend) {
    return method(field, plan, context, memory, spend);
  };
  return sums_proved_by_plan(long_division_for(certificate, job, context), follow, plan_weight,
                             slice);
}

void divide_separately(const Certificate& certificate, const Division& job, const Context& context,
                       const Found& found) {
  accelerated::long_division_for(certificate, job, context).run(0, found);
}

void divide(const Certificate& certificate, const Division& job, const Context& context,
            const Found& found) {
  using namespace accelerated;
  if (job.is_of_steps && certificate.has_parameters()) {
    return divide_steps_with_parameters(certificate, job, context, found);
  }
  const std::size_t proved = sums_proved_together(certificate, job, context);
  if (proved < job.count) long_division_for(certificate, job, context).run(proved, found);
}

}  // namespace gbcert::checker
