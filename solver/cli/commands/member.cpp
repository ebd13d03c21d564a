// gbcert member: whether a polynomial, or a power of it, lies in an ideal.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/cli/shared/question.hpp"
#include "solver/derivation/cofactors.hpp"
#include "solver/export/formal_proof.hpp"
#include "solver/fields/certificate.hpp"
#include "solver/fields/questions.hpp"
#include "solver/fields/solve.hpp"
#include "solver/fields/text.hpp"
#include "solver/questions/membership.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kMemberEpilogue =
    R"(Exits with 0 for yes and 1 for no. Over Q an answer is proved only after --check, or after gbcheck
has verified its certificate.

Examples:
  gbcert member system.ms "x^3 - 1" --check
  gbcert member system.ms "x^3 - 1" --cofactors
  gbcert member system.json "x + y" --radical -c power.json
  gbcert member system.ms "x^3 - 1" --to coq -o Member.v)";

class MemberCommand : public Command {
 public:
  Usage usage() override {
    return {"member", "Decide whether a polynomial lies in the ideal",
            options_.parameters(
                "A problem, or a certificate to be checked and used without solving",
                {{"POLY", &polynomial_, "The polynomial, or an equation"},
                 {"--cofactors", &cofactors_, "Print only q1..qm with POLY = q1*f1 + ... + qm*fm"},
                 {"--radical", &radical_, "Find the least k with POLY^k in the ideal, if any"},
                 {"--to", &assistant_, "Print a formal proof over Q", "", {"coq", "lean"}}}),
            kMemberEpilogue};
  }

  int run(Session& session) override {
    if (cofactors_ && !assistant_.empty()) throw common::InputError("choose --cofactors or --to");
    // A bare yes or no can go to standard error, and so make way for the certificate.
    verdict_is_output_ = !wants_derivation();
    if (verdict_is_output_ && options_.certificate.path == "-" && options_.output_path == "-") {
      verdict_is_output_ = false;
      options_.output_path = "/dev/null";
    }
    options_.problem.read.allows_field_symbols = true;
    Question question(options_, session);
    if (question.over_field()) return decide_over_field(question, session);
    if (!assistant_.empty() && !question.ring().field.is_rational()) {
      throw common::InputError("--to " + assistant_ + " writes proofs over Q only");
    }
    return decide(question, question.read_polynomial(polynomial_), session);
  }

 private:
  bool wants_derivation() const { return cofactors_ || !assistant_.empty(); }

  int decide(Question& question, const solver::Polynomial& p, Session& session) const {
    solver::Ring& ring = question.ring();
    solver::SolveOptions options = question.solve_options();
    if (wants_derivation()) demand_cofactors(options, session);
    options.goal = p;
    solver::Proof proof = question.obtain_proof(options);
    if (!solver::can_settle_membership(proof, p)) {
      throw common::InputError({question.file().name()}, "this certificate holds no basis");
    }
    if (solver::settle_membership(ring, proof, p)) return say_yes(question, p, 1, proof, session);
    if (!radical_) return say_no(question, ring, proof, session);
    const auto refutation =
        solver::refute_radical(question.problem(), p, question.solve_options(), session.context());
    if (refutation) return say_no(question, refutation->extended.ring, refutation->proof, session);
    const solver::Exponent k = solver::settle_least_power(ring, proof, p, session.context());
    return say_yes(question, p, k, proof, session);
  }

  int decide_over_field(Question& question, Session& session) const {
    if (wants_derivation()) {
      throw common::InputError(
          "--cofactors and --to are for Q and GF(p) only; -c writes the proof");
    }
    const solver::Context& context = session.context();
    solver::FieldProblem& problem = question.over_field().value();
    solver::FieldRing& ring = problem.ring;
    const solver::FieldPolynomial written = question.read_field_polynomial(polynomial_);
    solver::FieldPolynomial p = written;
    p.coefficients.denominator = {};
    solver::FieldProof proof = question.obtain_field_proof(&p, radical_);
    if (!solver::can_settle_membership(proof, p)) {
      throw common::InputError({question.file().name()}, "this certificate holds no basis");
    }
    const std::vector<solver::Scalar> divisors = ring.divisors;
    solver::Exponent k = 1;
    if (!solver::settle_membership(ring, proof, p, context)) {
      if (!radical_) return say_no(question, ring, proof, session);
      ring.divisors = divisors;
      solver::FieldProblem extended = solver::with_inverse_of(problem, written);
      const solver::FieldPolynomial one{{solver::Monomial::kOne}, {{ring.field.one}, {}}};
      solver::FieldProof refutation =
          solver::solve_for_goal(extended, one, options_.certificate.wanted(), context);
      if (!solver::settle_membership(extended.ring, refutation, one, context)) {
        return say_no(question, extended.ring, refutation, session);
      }
      k = solver::settle_least_power(ring, proof, p, context);
    }
    std::vector<std::string> exceptions;
    for (const solver::Scalar& factor : solver::exceptional_factors(ring, proof, context)) {
      exceptions.push_back(solver::to_text(ring, factor));
    }
    Demands demands = demands_of_yes(question, k);
    if (question.is_checked() && !ring.field.is_extension()) {
      demands.add_answer("--exceptions", fmt::format("{}\n", fmt::join(exceptions, ",\n")));
    }
    std::string verdict = yes(k);
    if (!exceptions.empty()) {
      verdict +=
          fmt::format("\nfor all values of the parameters that make none of these zero:\n  {}",
                      fmt::join(exceptions, ",\n  "));
    }
    question.answer(ring, proof, demands, [&](const solver::TextSink& sink) {
      if (verdict_is_output_) {
        sink(verdict + "\n");
      } else {
        session.note(yes(k));
      }
    });
    return kExitYes;
  }

  std::string yes(solver::Exponent k) const {
    return radical_ ? fmt::format("yes: its k-th power is in the ideal for k = {}", k)
                    : "yes: it is in the ideal";
  }

  Demands demands_of_yes(Question& question, solver::Exponent k) const {
    Demands demands = question.demands();
    demands.add("--member", polynomial_);
    if (k > 1) demands.add("--power", std::to_string(k));
    return demands;
  }

  int say_yes(Question& question, const solver::Polynomial& p, solver::Exponent k,
              solver::Proof& proof, Session& session) const {
    solver::Ring& ring = question.ring();
    if (wants_derivation()) require_cofactors(proof, question.file());
    Demands demands = demands_of_yes(question, k);
    std::string cofactors;
    if (cofactors_) {
      expand(ring, proof, proof.claims.members, session);
      proof.trim();
      cofactors =
          list_text(ring, solver::cofactors_of_inputs(ring, proof, proof.claims.members.front()));
      question.have_checked(demands, "--cofactors", cofactors);
    }
    const std::string verdict = yes(k);
    question.answer(ring, proof, demands, [&](const solver::TextSink& sink) {
      if (verdict_is_output_) {
        sink(verdict + "\n");
      } else {
        session.note(verdict);
      }
      if (assistant_ == "coq") solver::write_coq({ring, proof, p, k}, sink);
      if (assistant_ == "lean") solver::write_lean({ring, proof, p, k}, sink);
      if (cofactors_) sink(cofactors);
    });
    return kExitYes;
  }

  /// With --radical, the proof is about the ideal with one more variable.
  template <class AnyRing, class AnyProof>
  int say_no(Question& question, AnyRing& ring, const AnyProof& proof, Session& session) const {
    Demands demands = radical_ ? question.ideal_demands() : question.demands();
    demands.add(radical_ ? "--outside-radical" : "--nonmember", polynomial_);
    const std::string reason =
        radical_ ? "no power of it is in the ideal" : "it is not in the ideal";
    if (verdict_is_output_) {
      question.answer(ring, proof, demands,
                      [&](const auto& sink) { sink("no: " + reason + "\n"); });
    } else {
      question.answer(ring, proof, demands, nullptr);
      session.note("no: " + reason);
    }
    return kExitNo;
  }

  QuestionOptions options_;
  std::string polynomial_;
  std::string assistant_;
  bool cofactors_ = false;
  bool radical_ = false;
  bool verdict_is_output_ = true;
};

}  // namespace

std::unique_ptr<Command> member_command() { return std::make_unique<MemberCommand>(); }

}  // namespace gbcert::cli
