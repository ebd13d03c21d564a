#include "checker/accelerated/race.hpp"

#include "checker/accelerated/lanes/digit_products.hpp"
#include "checker/accelerated/limbs.hpp"

namespace gbcert::checker::accelerated {
namespace {

constexpr std::size_t kMemoryForAnyJob = std::size_t{80} << 20;
constexpr Work kHeadStart = 1'000'000;

}  // namespace

LongDivision long_division_for(const Certificate& certificate, const Division& job,
                               const Context& context) {
  std::size_t memory = kMemoryForAnyJob + 8 * certificate.term_count;
  for (const Id id : job.divisors) {
    const Polynomial& p = certificate.polynomial(id);
    if (!p.numerators().empty()) memory += 16 * p.terms.size() * limbs_of(p.numerators()[0]).size();
  }
  const bool has_vectors = runnable_digit_products().size() > 1;
  const bool in_lanes = has_words(certificate.ring.field) || (has_vectors && job.count > 1);
  return {certificate, job, context, memory, in_lanes};
}

std::size_t sums_proved_by_plan(const LongDivision& rival, const PlanFollower& follow,
                                Work plan_weight, Slice slice) {
  const Division& job = rival.job;
  Work spent = 0, allowed = kHeadStart;
  const Poll poll = [&] { rival.context.report(job.phase, 0, 0); };
  const Spend spend = [&, add = polling(poll, spent)](Work work) {
    add(work);
    if (spent <= allowed) return;
    allowed = rival.estimate(2 * spent);
    if (spent > allowed) throw GiveUp();
  };
  try {
    // Each slice has the whole plan to make.
    const Work weight = plan_weight + slice.count - 1;
    const ReductionPlan plan(
        rival.certificate, job, rival.memory, [&](Work work) { spend(weight * work); }, slice);
    spent = spent / weight * slice.count;
    const std::size_t rows = follow(plan, rival.memory - std::min(rival.memory, plan.bytes()),
                                    [&](Work work) { spend(slice.count * work); });
    return rows == plan.rows().size() ? job.count : plan.rows()[rows].sum;
  } catch (const GiveUp&) {
    return 0;
  } catch (const PastPacking&) {
    return 0;  // The plan follows terms that long division may cancel.
  }
}

}  // namespace gbcert::checker::accelerated
