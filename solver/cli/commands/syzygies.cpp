// gbcert syzygies: a Gröbner basis of the relations among the inputs.
#include "solver/questions/syzygies.hpp"

#include "solver/certificate/polynomial_text.hpp"
#include "solver/cli/shared/question.hpp"
#include "solver/derivation/cofactors.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kSyzygiesEpilogue =
    R"(Prints one vector [q1, ..., qm] with q1*f1 + ... + qm*fm = 0 a line, separated by commas, or 0 if
there is none. They are a minimal Gröbner basis under --module-order. In the certificate they are the
witnesses of the rewrite basis, which proves just that.

Examples:
  gbcert syzygies system.ms
  gbcert syzygies system.ms --module-order pot --check)";

std::string vectors_text(const solver::Ring& ring, const solver::Proof& proof) {
  const auto& syzygies = proof.claims.rewrite_basis->syzygies;
  std::string text = syzygies.empty() ? "0\n" : "";
  for (const auto& syzygy : syzygies) {
    const char* separator = "[";
    for (const auto& component : cofactors_of_inputs(ring, proof, syzygy.witnesses.front())) {
      text += std::exchange(separator, ", ") + to_text(ring, component);
    }
    text += &syzygy == &syzygies.back() ? "]\n" : "],\n";
  }
  return text;
}

class SyzygiesCommand : public Command {
 public:
  Usage usage() override {
    return {"syzygies", "Compute a Gröbner basis of the syzygy module",
            options_.parameters("The file with the polynomials; - is standard input", {}),
            kSyzygiesEpilogue};
  }

  int run(Session& session) override {
    Question question(options_, session);
    solver::Ring& ring = question.ring();
    solver::SolveOptions options = question.solve_options();
    demand_cofactors(options, session);
    options.inputs_are_generators = true;
    // A stored rewrite basis may have other generators or another order, so it is of no use.
    solver::Proof proof = solve(question.problem(), options, session).proof;
    expand(ring, proof, solver::derive_syzygies(ring, proof), session);
    proof.trim();
    Demands demands = question.demands();
    demands.add("--module-order", options_.engine.module_order);
    const std::string text = vectors_text(ring, proof);
    question.have_checked(demands, "--syzygies", text);
    question.answer(ring, proof, demands, [&](const solver::TextSink& sink) { sink(text); });
    return kExitYes;
  }

 private:
  QuestionOptions options_;
};

}  // namespace

std::unique_ptr<Command> syzygies_command() { return std::make_unique<SyzygiesCommand>(); }

}  // namespace gbcert::cli
