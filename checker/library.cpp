// The public interface of include/gbcert/checker.hpp, over the checker's own types.
#include "checker/verdict_text.hpp"
#include "common/monitor.hpp"
#include "gbcert/checker.hpp"

namespace gbcert {

Verdict check(std::istream& certificate, const CheckOptions& options) {
  checker::Demands demands;
  demands.input = options.problem_file;
  demands.parts = options.problem;
  demands.basis = options.basis_file;
  demands.members = options.members;
  demands.decision = options.decision;
  const auto listener = common::listener_of(options.monitor);
  const checker::Options how{options.threads, options.skip_buchberger, options.fast,
                             [&](const char* phase, std::size_t done, std::size_t total) {
                               listener(checker::progress_text(phase, done, total));
                             }};
  const checker::TiedVerdict verdict = checker::Ties(demands).check(certificate, how);
  return {static_cast<Verdict::Outcome>(verdict.outcome), verdict.rule,
          checker::verdict_text("the certificate", verdict), verdict.sha256, verdict.exceptions};
}

}  // namespace gbcert
