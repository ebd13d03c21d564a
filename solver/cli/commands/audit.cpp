// gbcert audit: is someone else's basis right? We only supply certificates; gbcheck decides.
//
// A certified basis of the problem's ideal settles the verdict. To tell the faults of a wrong file
// apart, the checker also needs a certified basis of the ideal that the file generates.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "common/text/printable.hpp"
#include "solver/cli/shared/certificate_output.hpp"
#include "solver/cli/shared/problem_options.hpp"
#include "solver/fields/input.hpp"
#include "solver/fields/solve.hpp"
#include "solver/problem/evaluation.hpp"
#include "solver/questions/other_orders.hpp"

namespace gbcert::cli {
namespace {

using AuditJson = nlohmann::ordered_json;

constexpr const char* kAuditEpilogue =
    R"(BASIS is read as Singular, Macaulay2, msolve, SymPy, giac, Maxima, Sage, Magma, Maple, Mathematica or
Oscar printed it. It may be unreduced, unscaled, in any order and hold zeros. With --eliminate it is
to be a basis of the elimination ideal. The verdict is that of gbcheck: status 0 if the basis is
correct, 1 if it is wrong.

Examples:
  gbcert audit system.sing output.txt
  gbcert audit system.ms basis.txt --order lex --reduced --json
  gbcert audit curve.m2 equations.txt --eliminate t -c curve.json)";

/// The checker's object for a verdict on the basis file. Throws if it has any other to give.
AuditJson ask_checker(const CheckerProcess& checker, const CertificateOutput& certificate,
                      const Demands& demands) {
  // Names put into the checker's answer afterwards would not be escaped as JSON.
  const std::string path = certificate.share().path;
  const Verdict verdict = checker.check({path, path}, {demands.options, {}});
  const std::size_t start = verdict.text.starts_with('{') ? 0 : verdict.text.find("\n{");
  AuditJson answer =
      AuditJson::parse(verdict.text.substr(std::min(start, verdict.text.size())), nullptr, false);
  if (!answer.is_object()) throw common::InputError(verdict.summary());
  const std::string rule = answer.value("rule", "");
  if (verdict.verified() || rule == "basis-file") return answer;
  const std::string message = answer.value("message", "");
  if (rule == "basis-ring") throw common::InputError(message);
  throw std::logic_error("our own certificate failed its check: " + message);
}

bool is_wrong(const AuditJson& answer) { return answer.at("outcome") != "verified"; }

bool has_fault(const AuditJson& answer, const char* kind) {
  const AuditJson faults = answer.value("faults", AuditJson::array());
  return std::any_of(faults.begin(), faults.end(),
                     [&](const AuditJson& fault) { return fault.at("kind") == kind; });
}

common::KnownSymbols known_symbols(const LoadedProblem& loaded) {
  if (!loaded.over_field) return {};
  const solver::CoefficientField& field = loaded.over_field->ring.field;
  return {field.is_extension() ? 0 : field.symbols.size(), field.is_extension()};
}

std::string hint_for(solver::UsualOrder order, const std::vector<std::string>& variables) {
  const std::string_view name = common::name_of(order.name);
  if (!order.reversed) return fmt::format("it would be right under {0}: try --order {0}", name);
  return fmt::format(
      "it would be right under {0} with the variables reversed: try --order {0} --vars {1}", name,
      fmt::join(variables.rbegin(), variables.rend(), ","));
}

class AuditCommand : public Command {
 public:
  Usage usage() override {
    std::vector<Parameter> parameters{
        {"PROBLEM", &problem_path_, "The file with the polynomials; - is standard input"},
        {"BASIS", &basis_path_, "The file with the basis to be judged"},
        {"-c,--certificate", &certificate_.path, "Keep the certificate of the true basis", "CERT"},
        certificate_.compact_flag(),
        {"--reduced", &reduced_, "Also demand that the basis be reduced, up to scaling"},
        {"--json", &json_, "Print the verdict as one JSON object"},
        {"--basis-from", &basis_dialect_, "The basis file's dialect, if it is not recognised",
         "DIALECT"}};
    problem_options_.declare(parameters);
    engine_options_.declare(parameters);
    return {"audit", "Decide whether a basis from another system is right", parameters,
            kAuditEpilogue};
  }

  int run(Session& session) override {
    process::require_distinct_files({problem_path_, basis_path_}, {"-", certificate_.path});
    const CheckerProcess checker(session);
    InputFile problem_file(problem_path_);
    InputFile basis_file(basis_path_);
    common::share_out_dialect(problem_file.source(), problem_options_.read.dialect, basis_dialect_);
    problem_options_.read.allows_field_symbols = true;
    LoadedProblem loaded = problem_options_.load(problem_file, session);
    std::optional<solver::FieldProblem>& over_field = loaded.over_field;
    if (over_field) engine_options_.require_usual();
    const common::Basis basis = common::read_basis(basis_file.source(), loaded.variables,
                                                   basis_dialect_, known_symbols(loaded));
    for (const std::string& note : basis.notes) session.note(note);
    solver::Problem listed{loaded.problem.ring, {}};
    std::optional<solver::FieldProblem> listed_over_field;
    if (over_field) {
      auto& [ring, inputs] = listed_over_field.emplace(solver::FieldProblem{over_field->ring, {}});
      for (const auto& p : basis.polynomials) inputs.push_back(solver::evaluate_cleared(ring, p));
      over_field->ring.divisors = ring.divisors;
    } else {
      listed.inputs = solver::evaluate(listed.ring, basis.polynomials);
    }

    process::OutputFile output("-");
    CertificateOutput certificate(certificate_);
    if (over_field) {
      certify(*over_field, certificate, session);
    } else {
      certificate.write(loaded.problem.ring,
                        solve(loaded.problem, engine_options_.chosen(certificate_), session).proof,
                        session);
    }
    Demands demands = problem_options_.demands(problem_file, loaded.demanded_order);
    demands.add("--basis", basis_file.share());
    demands.add("--basis-from", basis_dialect_);
    demands.options.insert(demands.options.end(), {"--json", "--skip-buchberger"});
    if (reduced_) demands.options.emplace_back("--reduced");

    AuditJson answer = ask_checker(checker, certificate, demands);
    std::vector<std::string> hints;
    if (has_fault(answer, "outside-ideal") || has_fault(answer, "incomplete")) {
      session.note("the basis is wrong; solving its own ideal to find out how");
      const CertificateOptions aside = CertificateOptions::for_checker();
      CertificateOutput own(aside);
      solver::Proof proof;
      if (listed_over_field) {
        certify(*listed_over_field, own, session);
      } else {
        proof = solve(listed, EngineOptions().chosen(aside), session).proof;
        own.write(listed.ring, proof, session);
      }
      demands.add("--basis-certificate", own.share());
      answer = ask_checker(checker, certificate, demands);
      if (has_fault(answer, "not-groebner") && !over_field) {
        hints = find_hints(listed, proof, session);
      }
    }

    session.clear_progress();
    output.write(json_ ? as_json(answer, hints)
                       : as_text(answer, hints, basis_file.name(), problem_file.name()));
    certificate.commit();
    output.commit();
    return is_wrong(answer) ? kExitNo : kExitYes;
  }

 private:
  static void certify(solver::FieldProblem& problem, CertificateOutput& certificate,
                      Session& session) {
    certificate.write(problem.ring, solver::solve(problem, true, session.context()), session);
  }

  static std::vector<std::string> find_hints(solver::Problem& listed, const solver::Proof& proof,
                                             Session& session) {
    std::vector<std::string> hints;
    const solver::Invariants ideal = solver::invariants_of(listed.ring, proof);
    for (const solver::UsualOrder order :
         solver::orders_that_fit(listed, ideal, session.context())) {
      hints.push_back(hint_for(order, listed.ring.variables));
    }
    return hints;
  }

  static std::string as_json(const AuditJson& answer, const std::vector<std::string>& hints) {
    AuditJson report{{"verdict", is_wrong(answer) ? "wrong" : "correct"},
                     {"faults", answer.value("faults", AuditJson::array())},
                     {"hints", hints}};
    for (const char* key : {"variables", "characteristic", "order", "sha256"}) {
      report[key] = answer.at(key);
    }
    for (const char* key : {"parameters", "minpoly", "exceptions"}) {
      if (answer.contains(key)) report[key] = answer.at(key);
    }
    return report.dump(-1, ' ', true) + "\n";
  }

  std::string as_text(const AuditJson& answer, const std::vector<std::string>& hints,
                      const std::string& basis_name, const std::string& problem_name) const {
    const bool wrong = is_wrong(answer);
    std::vector<std::string> lines{
        fmt::format("{} {} is {}{} Gröbner basis of the {}ideal of {}", wrong ? "WRONG" : "CORRECT",
                    basis_name, wrong ? "not " : "", reduced_ ? "the reduced" : "a",
                    problem_options_.eliminate.empty() ? "" : "elimination ", problem_name)};
    const auto add = [&](const std::string& label, const std::string& text) {
      lines.push_back(fmt::format("  {}: {}", label, text));
    };
    for (const AuditJson& fault : answer.value("faults", AuditJson::array())) {
      add(fault.at("kind"), fault.at("message"));
    }
    for (const std::string& hint : hints) add("hint", hint);
    const std::string characteristic = answer.at("characteristic");
    add("ring",
        fmt::format(
            "{}[{}], {}",
            answer.value("field", characteristic == "0" ? "Q" : "GF(" + characteristic + ")"),
            fmt::join(answer.at("variables").get<std::vector<std::string>>(), ", "),
            answer.at("order").get<std::string>()));
    for (const AuditJson& exception : answer.value("exceptions", AuditJson::array())) {
      add("holds where this is not zero", exception);
    }
    add("decided by", "gbcheck, exactly, from the certificate with SHA-256 " +
                          answer.at("sha256").get<std::string>());
    std::string text;
    for (const std::string& line : lines) text += common::printable(line) + "\n";
    return text;
  }

  std::string problem_path_;
  std::string basis_path_;
  CertificateOptions certificate_ = CertificateOptions::for_checker();
  std::string basis_dialect_;
  bool reduced_ = false;
  bool json_ = false;
  ProblemOptions problem_options_;
  EngineOptions engine_options_;
};

}  // namespace

std::unique_ptr<Command> audit_command() { return std::make_unique<AuditCommand>(); }

}  // namespace gbcert::cli
