// The public interface of include/gbcert/decide.hpp, over the solver's own types.
#include <ostream>

#include "common/monitor.hpp"
#include "gbcert/decide.hpp"
#include "solver/certificate/writer.hpp"
#include "solver/decide/decide.hpp"

namespace gbcert {

struct Decision::State {
  State(const common::Constraints& constraints, const SolveOptions& options)
      : symbols(constraints.symbols),
        found(
            solver::decide(constraints, options.certify,
                           solver::Context(options.threads, common::listener_of(options.monitor)))),
        has_certificate(options.certify && found.answer != solver::Decision::Answer::kUnknown),
        spelling(options.compact ? solver::Spelling::kPacked : solver::Spelling::kReadable) {}

  std::vector<std::string> symbols;
  solver::Decision found;
  bool has_certificate;
  solver::Spelling spelling;
};

Decision decide(const Problem& problem, const SolveOptions& options) {
  return Decision(std::make_shared<Decision::State>(common::read_constraints(problem), options));
}

Decision decide_file(const std::string& path, const SolveOptions& options) {
  const auto source = common::Source::from_file(path);
  return Decision(std::make_shared<Decision::State>(common::read_constraints(source), options));
}

Decision::Answer Decision::answer() const { return static_cast<Answer>(state_->found.answer); }

std::vector<std::pair<std::string, std::string>> Decision::model() const {
  std::vector<std::pair<std::string, std::string>> pairs;
  for (const std::string& value : state_->found.model) {
    pairs.emplace_back(state_->symbols[pairs.size()], value);
  }
  return pairs;
}

void Decision::write_certificate(std::ostream& stream, const Monitor& monitor) const {
  if (!state_->has_certificate) throw std::logic_error("this decision has no certificate");
  const solver::Decision& found = state_->found;
  const auto sink = [&stream](std::string_view text) { stream << text; };
  solver::write_certificate(found.ring, found.proof,
                            solver::Context(1, common::listener_of(monitor)), sink,
                            state_->spelling, found.claim);
  if (!stream.flush()) throw std::ios_base::failure("cannot write the certificate");
}

}  // namespace gbcert
