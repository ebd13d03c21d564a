#include "checker/randomised/randomised.hpp"

#include "checker/accelerated/race.hpp"
#include "checker/randomised/trials.hpp"

namespace gbcert::checker {

void divide_at_random(const Certificate& certificate, const Division& job, const Context& context,
                      const Found& found) {
  if (job.count == 0) return;
  const accelerated::LongDivision exact = accelerated::long_division_for(certificate, job, context);
  std::size_t passed = 0;
  try {
    passed = job.is_of_steps ? steps_passed(certificate, context) : dividends_passed(exact);
  } catch (const accelerated::GiveUp&) {
    context.report(job.phase, 0, job.count);
  }
  if (passed != job.count) exact.run(passed, found);
}

}  // namespace gbcert::checker
