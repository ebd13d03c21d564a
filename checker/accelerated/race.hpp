// Long division is never hopeless, but shared remainders can be far quicker. They get their chance
// first, and lose it as soon as they are seen to cost more than long division would.
#pragma once

#include "checker/accelerated/long_division.hpp"
#include "checker/accelerated/reduction_plan.hpp"

namespace gbcert::checker::accelerated {

// With the memory that the certificate's size allows, and in lanes if they pay.
LongDivision long_division_for(const Certificate& certificate, const Division& job,
                               const Context& context);

// Returns how many leading rows of the plan have true claims, or gives up.
using PlanFollower =
    std::function<std::size_t(const ReductionPlan& plan, std::size_t memory, const Spend& spend)>;

// The number of leading sums that the follower shows to reduce to zero, before it loses the race.
// Planning and following are expected to cost at least `plan_weight` times the planning alone.
// The follower of a slice races against the same share of long division.
std::size_t sums_proved_by_plan(const LongDivision& rival, const PlanFollower& follow,
                                Work plan_weight, Slice slice = {});

}  // namespace gbcert::checker::accelerated
