// gbcert reduce: normal forms modulo an ideal.
#include "solver/cli/question.hpp"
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
    Question question(options_, session);
    solver::Ring& ring = question.ring();
    std::vector<solver::Polynomial> polynomials;
    for (const std::string& text : polynomials_)
      polynomials.push_back(question.read_polynomial(text));
    solver::Proof proof = question.obtain_proof(question.solve_options());
    if (!proof.claims.basis) {
      throw common::InputError({question.file().name()}, "this certificate holds no basis");
    }

    const solver::NormalForms forms(ring, proof);
    proof.claims.members.clear();
    for (solver::Polynomial& p : polynomials) {
      solver::NormalForms::Reduction reduction = forms.reduce(p);
      proof.claims.members.push_back(proof.add(std::move(reduction.difference)));
      p = std::move(reduction.normal_form);
    }
    Demands demands = question.demands();
    for (const std::string& text : polynomials_) demands.add("--reduce", text);
    question.answer(proof, demands, "--normal-forms", list_text(ring, polynomials));
    return kExitYes;
  }

 private:
  QuestionOptions options_;
  std::vector<std::string> polynomials_;
};

}  // namespace

std::unique_ptr<Command> reduce_command() { return std::make_unique<ReduceCommand>(); }

}  // namespace gbcert::cli
