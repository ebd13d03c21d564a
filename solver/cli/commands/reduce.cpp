// gbcert reduce: normal forms modulo an ideal.
#include "solver/cli/shared/question.hpp"
#include "solver/fields/questions.hpp"
#include "solver/fields/text.hpp"
#include "solver/questions/normal_forms.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kReduceEpilogue =
    R"(Prints one normal form a line, separated by commas. The certificate holds the basis, and each
polynomial less its normal form as a member.

Examples:
  gbcert reduce system.ms "x^5" "x*y + 1"
  gbcert reduce system.json "x^5")";

class ReduceCommand : public Command {
 public:
  Usage usage() override {
    return {
        "reduce", "Compute normal forms modulo the ideal",
        options_.parameters("A problem, or a certificate to be checked and used without solving",
                            {{"POLY", &polynomials_, "The polynomials"}}),
        kReduceEpilogue};
  }

  int run(Session& session) override {
    options_.problem.read.allows_field_symbols = true;
    Question question(options_, session);
    if (question.over_field()) {
      reduce_over_field(question, session);
    } else {
      reduce(question);
    }
    return kExitYes;
  }

 private:
  static void require_basis(const solver::Claims& claims, const Question& question) {
    if (claims.basis) return;
    throw common::InputError({question.file().name()}, "this certificate holds no basis");
  }

  Demands demands_of(Question& question) const {
    Demands demands = question.demands();
    for (const std::string& text : polynomials_) demands.add("--reduce", text);
    return demands;
  }

  void reduce(Question& question) const {
    solver::Ring& ring = question.ring();
    std::vector<solver::Polynomial> polynomials;
    for (const std::string& text : polynomials_) {
      polynomials.push_back(question.read_polynomial(text));
    }
    solver::Proof proof = question.obtain_proof(question.solve_options());
    require_basis(proof.claims, question);

    const solver::NormalForms forms(ring, proof);
    proof.claims.members.clear();
    for (solver::Polynomial& p : polynomials) {
      solver::NormalForms::Reduction reduction = forms.reduce(p);
      proof.claims.members.push_back(proof.add(std::move(reduction.difference)));
      p = std::move(reduction.normal_form);
    }
    const std::string text = list_text(ring, polynomials);
    Demands demands = demands_of(question);
    question.have_checked(demands, "--normal-forms", text);
    question.answer(ring, proof, demands, [&](const solver::TextSink& sink) { sink(text); });
  }

  void reduce_over_field(Question& question, Session& session) const {
    solver::FieldRing& ring = question.over_field().value().ring;
    std::vector<solver::FieldPolynomial> polynomials;
    for (const std::string& text : polynomials_) {
      polynomials.push_back(question.read_field_polynomial(text));
    }
    solver::FieldProof proof = question.obtain_field_proof();
    require_basis(proof.claims, question);

    proof.claims.members.clear();
    for (solver::FieldPolynomial& p : polynomials) {
      solver::FieldReduction reduction = solver::reduce_by_basis(ring, proof, p, session.context());
      proof.claims.members.push_back(proof.add(std::move(reduction.difference)));
      p = std::move(reduction.normal_form);
    }
    proof.trim();
    const std::string text = solver::list_text(ring, polynomials);
    Demands demands = demands_of(question);
    question.have_checked(demands, "--normal-forms", text);
    question.answer(ring, proof, demands, [&](const solver::TextSink& sink) { sink(text); });
  }

  QuestionOptions options_;
  std::vector<std::string> polynomials_;
};

}  // namespace

std::unique_ptr<Command> reduce_command() { return std::make_unique<ReduceCommand>(); }

}  // namespace gbcert::cli
