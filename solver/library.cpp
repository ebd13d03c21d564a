// The public interface of include/gbcert/solver.hpp, over the solver's own types.
#include <ostream>

#include "common/monitor.hpp"
#include "gbcert/solver.hpp"
#include "solver/certificate/polynomial_text.hpp"
#include "solver/export/basis_formats.hpp"
#include "solver/fields/certificate.hpp"
#include "solver/fields/input.hpp"
#include "solver/fields/solve.hpp"
#include "solver/fields/text.hpp"
#include "solver/problem/evaluation.hpp"
#include "solver/solve.hpp"

namespace gbcert {
namespace {

common::ReadOptions any_field() {
  common::ReadOptions options;
  options.allows_field_symbols = true;
  return options;
}

Problem parts_of_ring(const solver::Ring& ring) {
  return {.variables = ring.variables,
          .characteristic = ring.field.characteristic().get_str(),
          .order = common::to_string(solver::spelled_order(ring))};
}

Problem parts_over_field(const common::Problem& text) {
  solver::FieldRing ring = solver::make_field_problem(text, common::choose_order(text, {})).ring;
  Problem problem = parts_of_ring(ring.ordinary);
  if (ring.field.is_extension()) {
    problem.minpoly = solver::to_text(ring, ring.field.minpoly);
  } else {
    problem.parameters = ring.field.symbols;
  }
  for (const common::Expression& written : text.polynomials) {
    problem.polynomials.push_back(solver::to_text(ring, solver::evaluate(ring, written)));
  }
  return problem;
}

}  // namespace

struct Solution::State {
  virtual ~State() = default;
  virtual std::vector<std::string> basis() const = 0;
  virtual void write(const solver::Context& context, const solver::TextSink& sink) const = 0;

  solver::Spelling spelling() const {
    return options.compact ? solver::Spelling::kPacked : solver::Spelling::kReadable;
  }

  struct OverNumbers;
  struct OverSymbols;

  SolveOptions options;
};

struct Solution::State::OverNumbers : State {
  OverNumbers(const common::Problem& text, const SolveOptions& asked,
              const solver::Context& context)
      : problem(solver::make_problem(text, common::choose_order(text, {}))) {
    solver::SolveOptions wanted;
    wanted.certify = asked.certify;
    wanted.compact = asked.certify && asked.compact;
    proof = solver::solve(problem, wanted, context).proof;
    problem.inputs = {};
  }

  std::vector<std::string> basis() const override {
    const solver::Context context;
    std::vector<std::string> texts;
    solver::spell_each({problem.ring, proof, proof.claims.basis.value(), context, {}}, problem.ring,
                       [&](const std::string& text, bool) { texts.push_back(text); });
    return texts;
  }

  void write(const solver::Context& context, const solver::TextSink& sink) const override {
    solver::write_certificate(problem.ring, proof, context, sink, spelling());
  }

  solver::Problem problem;
  solver::Proof proof;
};

/// Writing adds monomials to a ring, so it works on a copy, and threads may share a solution.
struct Solution::State::OverSymbols : State {
  OverSymbols(const common::Problem& text, const SolveOptions& asked,
              const solver::Context& context)
      : problem(solver::make_field_problem(text, common::choose_order(text, {}))),
        proof(solver::solve(problem, asked.certify, context)) {}

  std::vector<std::string> basis() const override {
    std::vector<std::string> texts;
    for (const auto& p : solver::basis_of(proof)) texts.push_back(solver::to_text(problem.ring, p));
    return texts;
  }

  void write(const solver::Context& context, const solver::TextSink& sink) const override {
    solver::FieldRing ring = problem.ring;
    solver::write_certificate(ring, proof, context, sink, spelling());
  }

  solver::FieldProblem problem;
  solver::FieldProof proof;
};

Problem read_problem(const std::string& path) {
  const common::Problem text = common::read_problem(path, any_field());
  if (text.coefficients.symbols > 0) return parts_over_field(text);
  const solver::Problem read = solver::make_problem(text, common::choose_order(text, {}));
  Problem problem = parts_of_ring(read.ring);
  for (const auto& p : read.inputs) problem.polynomials.push_back(solver::to_text(read.ring, p));
  return problem;
}

Solution solve(const Problem& problem, const SolveOptions& options) {
  using State = Solution::State;
  const solver::Context context(options.threads, common::listener_of(options.monitor));
  const common::Problem text = common::read_parts(problem, any_field());
  std::shared_ptr<State> state;
  if (text.coefficients.symbols > 0) {
    state = std::make_shared<State::OverSymbols>(text, options, context);
  } else {
    state = std::make_shared<State::OverNumbers>(text, options, context);
  }
  state->options = options;
  state->options.monitor = {};
  return Solution(std::move(state));
}

std::vector<std::string> Solution::basis() const { return state_->basis(); }

void Solution::write_certificate(std::ostream& stream, const Monitor& monitor) const {
  if (!state_->options.certify) {
    throw std::logic_error("this solution was found with `certify` off");
  }
  const solver::Context context(state_->options.threads, common::listener_of(monitor));
  state_->write(context, [&](std::string_view text) { stream << text; });
  if (!stream.flush()) throw std::ios_base::failure("cannot write the certificate");
}

}  // namespace gbcert
