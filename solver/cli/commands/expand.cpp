// gbcert expand: a certificate with the same claims, whose steps name only inputs.
#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "solver/cli/shared/question.hpp"
#include "solver/derivation/cofactors.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kExpandEpilogue =
    R"(The cofactors of the basis are then the classical change matrix. The result can be very much larger
than CERT; --max-memory and --timeout bound the attempt.

Examples:
  gbcert expand system.json -o expanded.json
  gbcert expand system.json --max-memory 2G | gbcheck -)";

class ExpandCommand : public Command {
 public:
  Usage usage() override {
    std::vector<Parameter> parameters{
        {"CERT", &path_, "The certificate, which is checked first; - is standard input"},
        {"-o,-c,--output", &result_.path, "Write the result here, not to standard output", "FILE"},
        {"--check", &result_.check, "Have gbcheck verify the result first"}};
    result_.declare(parameters);
    return {"expand", "Write each step of a certificate over the inputs alone", parameters,
            kExpandEpilogue};
  }

  int run(Session& session) override {
    process::require_distinct_files({path_}, {result_.path});
    const std::optional<CheckerProcess> checker = checker_for(result_, session);
    InputFile file(path_);
    CertificateOutput output(result_);
    auto [problem, proof, names, further_claims] = load_certificate(file, {}, session);
    require_cofactors(proof, file);

    drop_signatures_over_steps(proof, session);
    std::vector<solver::Id> steps(proof.steps.size() - proof.input_count);
    std::iota(steps.begin(), steps.end(), proof.input_count);
    const std::size_t before = cofactor_terms(proof);
    expand(problem.ring, proof, steps, session);
    session.note(fmt::format("{} steps: {} cofactor terms became {}", steps.size(), before,
                             cofactor_terms(proof)));

    output.write(problem.ring, proof, session, further_claims);
    if (checker) {
      Demands demands;
      demands.add("--input-certificate", file.share_copy());
      checker->confirm(output.share(), demands);
    }
    output.commit();
    return kExitYes;
  }

 private:
  /// A signature is read from cofactors over the generators, which expansion would remove.
  static void drop_signatures_over_steps(solver::Proof& proof, Session& session) {
    auto& basis = proof.claims.rewrite_basis;
    const auto is_step = [&](solver::Id id) { return id >= proof.input_count; };
    if (!basis || std::none_of(basis->generators.begin(), basis->generators.end(), is_step)) return;
    basis.reset();
    session.note("the rewrite basis is left out, as its generators are not inputs");
  }

  std::string path_;
  CertificateOptions result_{.path = "-"};
};

}  // namespace

std::unique_ptr<Command> expand_command() { return std::make_unique<ExpandCommand>(); }

}  // namespace gbcert::cli
