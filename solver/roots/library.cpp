// The public interface of include/gbcert/roots.hpp, over the solver's own types.
#include <ostream>

#include "common/monitor.hpp"
#include "gbcert/roots.hpp"
#include "solver/certificate/polynomial_text.hpp"
#include "solver/certificate/writer.hpp"
#include "solver/problem/evaluation.hpp"
#include "solver/roots/claim.hpp"
#include "solver/roots/layouts.hpp"
#include "solver/roots/roots.hpp"

namespace gbcert {
namespace {

std::vector<std::string> numerals_of(const std::vector<mpz_class>& integers) {
  std::vector<std::string> numerals;
  numerals.reserve(integers.size());
  for (const mpz_class& c : integers) numerals.push_back(c.get_str());
  return numerals;
}

}  // namespace

struct Roots::State {
  solver::roots::Answer answer;
  bool certified;
  unsigned threads;
};

Roots find_roots(const Problem& problem, const RootsOptions& options) {
  const solver::Context context(options.threads, common::listener_of(options.monitor));
  const common::Problem text = common::read_parts(problem);
  solver::SolveOptions wanted;
  wanted.certify = wanted.compact = options.certify;
  solver::roots::Answer answer =
      solver::roots::find_roots(solver::make_problem(text, common::choose_order(text, {})), wanted,
                                options.precision, context);
  return Roots(std::make_shared<const Roots::State>(
      Roots::State{std::move(answer), options.certify, options.threads}));
}

int Roots::dimension() const { return static_cast<int>(state_->answer.solutions.dimension); }
std::size_t Roots::degree() const { return state_->answer.solutions.degree; }
std::size_t Roots::distinct() const { return state_->answer.solutions.distinct(); }

std::vector<std::vector<Roots::Side>> Roots::boxes() const {
  std::vector<std::vector<Side>> list;
  for (const auto& solution : state_->answer.solutions.real) {
    auto& box = list.emplace_back();
    for (const auto& [low, high] : solution.box) {
      box.push_back({low.get_str(), high.get_str(), mpq_class((low + high) / 2).get_d()});
    }
  }
  return list;
}

std::vector<std::vector<std::string>> Roots::points() const {
  std::vector<std::vector<std::string>> list;
  for (const auto& point : state_->answer.solutions.points) list.push_back(numerals_of(point));
  return list;
}

std::vector<Roots::Component> Roots::representation() const {
  std::vector<Component> list;
  for (const auto& own : state_->answer.solutions.components) {
    list.push_back({solver::to_text(state_->answer.problem.ring, own.form),
                    numerals_of(own.eliminant),
                    own.scale.get_str(),
                    {}});
    for (const auto& p : own.numerators) list.back().numerators.push_back(numerals_of(p));
  }
  return list;
}

std::string Roots::text() const {
  return solver::roots::solutions_text(state_->answer.problem.ring, state_->answer.solutions,
                                       solver::roots::Layout::kText, false);
}

void Roots::write_certificate(std::ostream& stream, const Monitor& monitor) const {
  if (!state_->certified) throw std::logic_error("these roots were found with `certify` off");
  const auto& [problem, solutions, proof] = state_->answer;
  solver::write_certificate(
      problem.ring, proof, solver::Context(state_->threads, common::listener_of(monitor)),
      [&](std::string_view text) { stream << text; }, solver::Spelling::kPacked,
      solver::roots::claim_text(problem.ring, solutions));
  if (!stream.flush()) throw std::ios_base::failure("cannot write the certificate");
}

}  // namespace gbcert
