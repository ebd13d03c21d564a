#include "solver/cli/shared/question.hpp"

#include <fmt/format.h>

#include "solver/certificate/polynomial_text.hpp"
#include "solver/fields/certificate.hpp"
#include "solver/fields/input.hpp"
#include "solver/fields/solve.hpp"
#include "solver/problem/evaluation.hpp"
#include "solver/questions/expansion.hpp"

namespace gbcert::cli {
namespace {

const std::string& path_unless_overwritten(const QuestionOptions& options) {
  process::require_distinct_files({options.path}, {options.output_path, options.certificate.path});
  return options.path;
}

void verify_stored(InputFile& file, const Demands& demands, Session& session) {
  Demands complete_proof = demands;
  complete_proof.options.emplace_back("--skip-buchberger");
  const Verdict verdict = CheckerProcess(session).check(file.share_copy(), complete_proof);
  if (!verdict.verified()) {
    throw common::InputError("the certificate cannot be used: " + verdict.summary());
  }
  session.note(file.name() + " is verified");
  session.context().report("reading " + file.name());
}

}  // namespace

std::vector<Parameter> QuestionOptions::parameters(const std::string& subject_help,
                                                   std::vector<Parameter> own) {
  own.insert(own.begin(), {"PROBLEM", &path, subject_help});
  own.insert(
      own.end(),
      {{"-o,--output", &output_path, "Write the answer here, not to standard output", "FILE"},
       {"-c,--certificate", &certificate.path, "Write a certificate", "CERT"},
       {"--check", &certificate.check, "Have gbcheck verify that certificate first"}});
  certificate.declare(own);
  problem.declare(own);
  engine.declare(own);
  return own;
}

solver::StoredCertificate load_certificate(InputFile& file, const Demands& demands,
                                           Session& session) {
  verify_stored(file, demands, session);
  return solver::read_verified_certificate(file.bytes());
}

void require_cofactors(const solver::Proof& proof, const InputFile& file) {
  if (proof.lemmas.empty()) return;
  throw common::InputError({file.name()},
                           "this needs cofactors, and the certificate's lemmas have none; "
                           "`gbcert solve PROBLEM -c CERT`, without --compact, writes them");
}

void expand(solver::Ring& ring, solver::Proof& proof, std::span<const solver::Id> ids,
            Session& session) {
  std::size_t next_note = 1'000'000;
  const auto listener = [&](std::size_t done, std::size_t steps, std::size_t terms) {
    const std::string status = fmt::format("expanded {} of {} steps: {} terms", done, steps, terms);
    if (terms >= next_note) {
      session.note(status);
      next_note = 2 * terms;
    }
    session.context().report(status);
  };
  solver::expand_steps(ring, proof, ids, listener);
}

Question::Question(const QuestionOptions& options, Session& session)
    : options_(options),
      session_(session),
      checker_(checker_for(options.certificate, session)),
      file_(path_unless_overwritten(options)),
      output_(options.output_path),
      certificate_(options.certificate) {
  if (solver::looks_like_certificate(file_.bytes())) {
    load_stored();
  } else {
    LoadedProblem loaded = options.problem.load(file_, session);
    problem_.emplace(std::move(loaded.problem));
    over_field_ = std::move(loaded.over_field);
    variables_ = std::move(loaded.variables);
    demanded_order_ = std::move(loaded.demanded_order);
  }
  if (over_field_) options.engine.require_usual();
}

void Question::load_stored() {
  const common::ReadOptions& read = options_.problem.read;
  if (!(read.variables + read.characteristic + read.dialect + read.ideal).empty()) {
    throw common::InputError({file_.name()},
                             "--vars, --char, --from and --ideal do not apply to a certificate");
  }
  if (!(read.parameters + read.minpoly).empty()) {
    throw common::InputError({file_.name()},
                             "--parameters and --minpoly do not apply to a certificate");
  }
  Demands demands;
  demands.add("--order", options_.problem.order);
  demands.add("--eliminate", options_.problem.eliminate);
  verify_stored(file_, demands, session_);
  if (auto stored = read.allows_field_symbols ? solver::read_field_certificate(file_.bytes())
                                              : std::nullopt) {
    problem_.emplace(solver::Problem{stored->problem.ring.ordinary, {}});
    variables_ = common::Variables(stored->problem.ring.flat.variables);
    over_field_ = std::move(stored->problem);
    stored_over_field_ = std::move(stored->proof);
    stored_ = std::move(stored->flat);
    return;
  }
  solver::StoredCertificate stored = solver::read_verified_certificate(file_.bytes());
  problem_.emplace(std::move(stored.problem));
  stored_ = std::move(stored.proof);
  further_claims_ = std::move(stored.further_claims);
}

common::Expression Question::read_expression(const std::string& text) {
  if (is_stored() && variables_.size() == 0) variables_ = common::Variables(ring().variables);
  // The command line puts a space before a leading minus sign.
  const std::string_view typed = std::string_view(text).substr(text.starts_with(" -") ? 1 : 0);
  return common::read_polynomial(typed, variables_, "POLY");
}

solver::Polynomial Question::read_polynomial(const std::string& text) {
  return solver::evaluate(ring(), read_expression(text));
}

solver::FieldPolynomial Question::read_field_polynomial(const std::string& text) {
  return solver::evaluate(over_field_.value().ring, read_expression(text));
}

solver::FieldProof Question::obtain_field_proof(const solver::FieldPolynomial* goal,
                                                bool needs_exceptions) {
  if (stored_over_field_) return std::move(*stored_over_field_);
  const bool certify = options_.certificate.wanted() ||
                       (needs_exceptions && !over_field_.value().ring.field.is_extension());
  if (goal == nullptr) return solver::solve(over_field_.value(), certify, session_.context());
  return solver::solve_for_goal(over_field_.value(), *goal, certify, session_.context());
}

solver::SolveOptions Question::solve_options() const {
  return options_.engine.chosen(options_.certificate);
}

solver::Proof Question::obtain_proof(const solver::SolveOptions& options) {
  return stored_ ? std::move(*stored_) : solve(problem(), options, session_).proof;
}

Demands Question::demands() {
  return checker_ && !is_stored() ? options_.problem.demands(file_, demanded_order_)
                                  : ideal_demands();
}

Demands Question::ideal_demands() {
  if (!checker_) return {};
  if (!is_stored()) return options_.problem.ideal_demands(file_);
  Demands demands;
  demands.add("--input-certificate", file_.share_copy());
  return demands;
}

void Question::answer_with_claims(const solver::Ring& ring, const solver::Proof& proof,
                                  std::string_view further_claims, const Demands& demands,
                                  std::string_view text) {
  certificate_.write(ring, proof, session_, further_claims);
  check_and_answer(demands, [&](const solver::TextSink& sink) { sink(text); });
}

void Question::check_and_answer(const Demands& demands, const WriteAnswer& write) {
  if (checker_) checker_->confirm(certificate_.share(), demands);
  session_.clear_progress();
  if (write) write([this](std::string_view text) { output_.write(text); });
  output_.flush();
  certificate_.commit();
  if (write) output_.commit();
}

void Question::have_checked(Demands& demands, const std::string& option,
                            std::string_view text) const {
  if (checker_) demands.add_answer(option, text);
}

std::string list_text(const solver::Ring& ring, std::span<const solver::Polynomial> polynomials) {
  std::string text;
  for (std::size_t k = 0; k < polynomials.size(); ++k) {
    text += solver::to_text(ring, polynomials[k]) + (k + 1 < polynomials.size() ? ",\n" : "\n");
  }
  return text;
}

}  // namespace gbcert::cli
