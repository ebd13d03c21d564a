// Chooses among the exact methods. docs/exact-check.md describes them.
#include "checker/accelerated/division.hpp"

#include "checker/accelerated/fields/scalar_products.hpp"
#include "checker/accelerated/normal_forms.hpp"
#include "checker/accelerated/race.hpp"
#include "checker/accelerated/word_forms.hpp"

namespace gbcert::checker {

void divide(const Certificate& certificate, const Division& job, const Context& context,
            const Found& found) {
  using namespace accelerated;
  if (job.is_of_steps && certificate.has_parameters()) {
    return divide_steps_with_parameters(certificate, job, context, found);
  }
  constexpr std::size_t kFewSums = 32;  // They have too little to share.
  const LongDivision division = long_division_for(certificate, job, context);
  std::size_t proved = 0;
  if (job.count > kFewSums && !job.divisors.empty() && !job.whole) {
    const Field& field = certificate.ring.field;
    const auto method = has_words(field) ? rows_proved_by_coordinates : rows_proved_by_normal_forms;
    const auto follow = [&](const ReductionPlan& plan, std::size_t memory, const Spend& spend) {
      return method(field, plan, context, memory, spend);
    };
    proved = sums_proved_by_plan(division, follow, has_words(field) ? 4 : 12);
  }
  if (proved < job.count) division.run(proved, found);
}

}  // namespace gbcert::checker
