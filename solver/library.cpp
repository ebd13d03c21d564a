// The public interface of include/gbcert/solver.hpp, over the solver's own types.
#include <ostream>

#include "common/monitor.hpp"
#include "gbcert/solver.hpp"
#include "solver/certificate/polynomial_text.hpp"
#include "solver/export/basis_formats.hpp"
#include "solver/problem/evaluation.hpp"
#include "solver/solve.hpp"

namespace gbcert {
namespace {

solver::Problem evaluated(const common::Problem& text) {
  return solver::make_problem(text, common::choose_order(text, {}));
}

}  // namespace

struct Solution::State {
  solver::Ring ring;
  solver::Proof proof;
  bool certified;
  solver::Spelling spelling;
  unsigned threads;
};

Problem read_problem(const std::string& path) {
  const solver::Problem read = evaluated(common::read_problem(path));
  Problem problem{.variables = read.ring.variables,
                  .characteristic = read.ring.field.characteristic().get_str(),
                  .order = common::to_string(solver::spelled_order(read.ring))};
  for (const auto& p : read.inputs) problem.polynomials.push_back(solver::to_text(read.ring, p));
  return problem;
}

Solution solve(const Problem& problem, const SolveOptions& options) {
  const solver::Context context(options.threads, common::listener_of(options.monitor));
  solver::Problem own = evaluated(common::read_parts(problem));
  solver::SolveOptions wanted;
  wanted.certify = options.certify;
  wanted.compact = options.certify && options.compact;
  solver::Proof proof = solver::solve(own, wanted, context).proof;
  const auto spelling = options.compact ? solver::Spelling::kPacked : solver::Spelling::kReadable;
  return Solution(std::make_shared<const Solution::State>(Solution::State{
      std::move(own.ring), std::move(proof), options.certify, spelling, options.threads}));
}

std::vector<std::string> Solution::basis() const {
  const solver::Context context;
  std::vector<std::string> texts;
  solver::spell_each({state_->ring, state_->proof, state_->proof.claims.basis.value(), context, {}},
                     state_->ring, [&](const std::string& text, bool) { texts.push_back(text); });
  return texts;
}

void Solution::write_certificate(std::ostream& stream, const Monitor& monitor) const {
  if (!state_->certified) throw std::logic_error("this solution was found with `certify` off");
  const solver::Context context(state_->threads, common::listener_of(monitor));
  solver::write_certificate(
      state_->ring, state_->proof, context, [&](std::string_view text) { stream << text; },
      state_->spelling);
  if (!stream.flush()) throw std::ios_base::failure("cannot write the certificate");
}

}  // namespace gbcert
