// gbcert solve: the reduced Gröbner basis of a problem, with a certificate if one is wanted.
#include <fmt/format.h>

#include <algorithm>
#include <chrono>

#include "process/heap.hpp"
#include "solver/cli/plumbing/checkpoint.hpp"
#include "solver/cli/shared/certificate_output.hpp"
#include "solver/cli/shared/problem_options.hpp"
#include "solver/export/basis_formats.hpp"
#include "solver/fields/solve.hpp"
#include "solver/fields/text.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kSolveEpilogue =
    R"(A problem in msolve's format is three parts: the variables, largest first; the characteristic; and
the polynomials, separated by commas. Plain lists are read too, and so are scripts of Singular,
Macaulay2, Sage, Magma, Maple, Mathematica and Julia.

The solver is fast because it takes chances: over Q it works modulo primes and reconstructs the
fractions. A result is called proved only after --check, or after gbcheck has verified its
certificate.

Examples:
  gbcert solve system.ms
  gbcert solve system.ms -o basis.txt -c system.json --check
  gbcert solve system.ms -c system.json --compact --check --fast
  gbcert solve system.ms --eliminate t,u --to singular
  gbcert solve equations.txt --vars x,y,z --char 32003 --order lex
  gbcert solve geometry.txt --parameters u,v --check
  gbcert solve system.ms -o basis.txt -c - | zstd > system.json.zst)";

/// Under an elimination order, a polynomial is free of the variables if its leading monomial is.
std::vector<solver::Id> part_free_of(const std::vector<std::uint32_t>& variables,
                                     const solver::Ring& ring, const solver::Proof& proof) {
  std::vector<solver::Id> part = proof.claims.basis.value();
  std::erase_if(part, [&](solver::Id id) {
    bool occurs = false;
    ring.monomials.for_each_power(proof.steps[id].polynomial.lead(), [&](solver::Power power) {
      occurs |= std::find(variables.begin(), variables.end(), power.variable) != variables.end();
    });
    return occurs;
  });
  return part;
}

Demands with_basis(Demands demands, const std::string& basis) {
  // In brackets, a first variable named `ideal` is not taken for a wrapping.
  demands.add_answer("--basis", "[" + basis + "]");
  demands.add("--basis-from", "plain");
  demands.options.emplace_back("--reduced");
  return demands;
}

/// What is left to do with a solution, over any field, once its certificate is written.
struct Solved {
  solver::Statistics statistics;
  std::size_t basis_size = 0;
  std::size_t printed_size = 0;
  double seconds = 0;
  std::function<void(std::string_view format, const solver::TextSink&)> write;
};

double seconds_since(std::chrono::steady_clock::time_point start) {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

std::string statistics_json(const Solved& solved, bool checked) {
  const solver::Statistics& statistics = solved.statistics;
  return fmt::format(
      "{{\"engine\": \"{}\", \"basis_size\": {}, \"printed_size\": {}, "
      "\"rewrite_basis_size\": {}, \"zero_reductions\": {}, \"primes\": {}, "
      "\"seconds\": {:.6f}, \"checked\": {}}}\n",
      name_of(statistics.engine), solved.basis_size, solved.printed_size,
      statistics.rewrite_basis_size, statistics.zero_reductions, statistics.primes, solved.seconds,
      checked);
}

class SolveCommand : public Command {
 public:
  Usage usage() override {
    std::vector<Parameter> parameters{
        {"PROBLEM", &problem_path_, "The file with the polynomials; - is standard input"},
        {"-o,--output", &output_path_, "Write the basis here, not to standard output", "FILE"},
        {"-c,--certificate", &certificate_.path, "Write a certificate", "CERT"},
        {"--check", &certificate_.check, "Have gbcheck verify the result against PROBLEM first"},
        {"--to", &format_, "Write the basis as a file that this system loads", "",
         solver::basis_format_names()},
        {"--stats", &statistics_path_, "Write sizes, counts and the solving time as JSON", "FILE"},
        {"--checkpoint", &checkpoint_path_,
         "Over Q: keep each prime's work here, and resume from it", "DIR"}};
    certificate_.declare(parameters);
    problem_options_.declare(parameters);
    engine_options_.declare(parameters);
    return {"solve", "Compute the reduced Gröbner basis", parameters, kSolveEpilogue};
  }

  int run(Session& session) override {
    process::require_distinct_files({problem_path_},
                                    {output_path_, certificate_.path, statistics_path_});
    const std::optional<CheckerProcess> checker = checker_for(certificate_, session);
    InputFile file(problem_path_);
    problem_options_.read.allows_field_symbols = true;
    LoadedProblem loaded = problem_options_.load(file, session);
    if (loaded.over_field) {
      engine_options_.require_usual();
      solver::require_expressible(format_, loaded.over_field->ring);
    }
    solver::require_expressible(format_, loaded.problem.ring);

    process::OutputFile output(output_path_);
    CertificateOutput certificate(certificate_);
    std::optional<process::OutputFile> statistics;
    if (!statistics_path_.empty()) statistics.emplace(statistics_path_);
    if (!checkpoint_path_.empty()) open_checkpoint(loaded, session);

    Solved solved = loaded.over_field ? solve_over_field(loaded, certificate, session)
                                      : solve_and_certify(loaded, certificate, session);
    const auto print = [&](std::string_view text) {
      session.clear_progress();
      output.write(text);
    };
    std::string checked;
    if (checker) {
      solved.write("plain", [&](std::string_view text) { checked += text; });
      checker->confirm(certificate.share(),
                       with_basis(problem_options_.demands(file, loaded.demanded_order), checked));
    }
    if (checker && format_ == "plain") {
      print(checked);
    } else {
      solved.write(format_, print);
    }
    output.flush();
    if (statistics) {
      statistics->write(statistics_json(solved, certificate_.check));
      statistics->flush();
    }
    certificate.commit();
    output.commit();
    if (statistics) statistics->commit();
    process::keep_until_exit(std::move(solved));
    return kExitYes;
  }

 private:
  void open_checkpoint(const LoadedProblem& loaded, Session& session) const {
    if (loaded.over_field || !loaded.problem.ring.field.is_rational()) {
      throw common::InputError("--checkpoint keeps a lift over Q, and this field is not Q");
    }
    const auto checkpoint = std::make_shared<Checkpoint>(checkpoint_path_, loaded.problem);
    if (const std::size_t passes = checkpoint->passes_found()) {
      session.note(fmt::format("{}: resuming with {} primes", checkpoint_path_,
                               passes * solver::kPrimeLanes));
    }
    session.keep_passes_in(checkpoint);
  }

  Solved solve_and_certify(LoadedProblem& loaded, CertificateOutput& certificate,
                           Session& session) const {
    const solver::Ring& ring = loaded.problem.ring;
    const auto start = std::chrono::steady_clock::now();
    solver::Solution solution =
        solve(loaded.problem, engine_options_.chosen(certificate_), session);
    const double seconds = seconds_since(start);
    certificate.write(ring, solution.proof, session);
    const std::vector<solver::Id> ids = part_free_of(loaded.eliminated, ring, solution.proof);
    return {solution.statistics, solution.proof.claims.basis->size(), ids.size(), seconds,
            [&, ids, proof = std::move(solution.proof)](auto format, const auto& sink) {
              solver::write_basis(format, {ring, proof, ids, session.context(), sink});
            }};
  }

  Solved solve_over_field(LoadedProblem& loaded, CertificateOutput& certificate,
                          Session& session) const {
    solver::FieldRing& ring = loaded.over_field.value().ring;
    const auto start = std::chrono::steady_clock::now();
    const solver::FieldProof proof =
        solver::solve(*loaded.over_field, certificate_.wanted(), session.context());
    const double seconds = seconds_since(start);
    certificate.write(ring, proof, session);
    const std::vector<solver::FieldPolynomial> basis = solver::basis_of(proof);
    std::vector<solver::FieldPolynomial> printed;
    for (const solver::Id k :
         part_free_of(loaded.eliminated, ring.ordinary, solver::outline_of_basis(proof))) {
      printed.push_back(basis[k]);
    }
    solver::Statistics statistics;
    statistics.engine = solver::Engine::kF4;
    return {statistics, basis.size(), printed.size(), seconds,
            [&ring, printed](auto format, const auto& sink) {
              solver::write_basis(format, ring, printed, sink);
            }};
  }

  std::string problem_path_;
  std::string output_path_ = "-";
  std::string statistics_path_;
  std::string checkpoint_path_;
  std::string format_ = "plain";
  CertificateOptions certificate_;
  ProblemOptions problem_options_;
  EngineOptions engine_options_;
};

}  // namespace

std::unique_ptr<Command> solve_command() { return std::make_unique<SolveCommand>(); }

}  // namespace gbcert::cli
