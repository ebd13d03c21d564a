// gbcert member: whether a polynomial, or a power of it, lies in an ideal.
#include <fmt/format.h>

#include "solver/cli/question.hpp"
#include "solver/derivation/cofactors.hpp"
#include "solver/export/formal_proof.hpp"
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
    Question question(options_, session);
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
    if (!radical_) {
      Demands demands = question.demands();
      demands.add("--nonmember", polynomial_);
      return say_no(question, ring, proof, demands, "it is not in the ideal", session);
    }
    const auto refutation =
        solver::refute_radical(question.problem(), p, question.solve_options(), session.context());
    if (refutation) {
      Demands demands = question.ideal_demands();
      demands.add("--outside-radical", polynomial_);
      return say_no(question, refutation->extended.ring, refutation->proof, demands,
                    "no power of it is in the ideal", session);
    }
    const solver::Exponent k = solver::settle_least_power(ring, proof, p, session.context());
    return say_yes(question, p, k, proof, session);
  }

  int say_yes(Question& question, const solver::Polynomial& p, solver::Exponent k,
              solver::Proof& proof, Session& session) const {
    solver::Ring& ring = question.ring();
    if (wants_derivation()) require_cofactors(proof, question.file());
    Demands demands = question.demands();
    demands.add("--member", polynomial_);
    if (k > 1) demands.add("--power", std::to_string(k));
    std::string cofactors;
    if (cofactors_) {
      expand(ring, proof, proof.claims.members, session);
      proof.trim();
      cofactors =
          list_text(ring, solver::cofactors_of_inputs(ring, proof, proof.claims.members.front()));
      if (question.is_checked()) demands.add_answer("--cofactors", cofactors);
    }
    const std::string verdict =
        radical_ ? fmt::format("yes: its k-th power is in the ideal for k = {}", k)
                 : "yes: it is in the ideal";
    question.answer(ring, proof, demands, [&](const solver::TextSink& sink) {
      verdict_is_output_ ? sink(verdict + "\n") : session.note(verdict);
      if (assistant_ == "coq") solver::write_coq({ring, proof, p, k}, sink);
      if (assistant_ == "lean") solver::write_lean({ring, proof, p, k}, sink);
      if (cofactors_) sink(cofactors);
    });
    return kExitYes;
  }

  int say_no(Question& question, const solver::Ring& ring, const solver::Proof& proof,
             const Demands& demands, const std::string& reason, Session& session) const {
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
