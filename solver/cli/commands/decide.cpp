// gbcert decide: whether equations and disequations have a solution in their finite field.
#include "solver/decide/decide.hpp"

#include <fmt/format.h>

#include <array>
#include <cstdio>

#include "common/text/printable.hpp"
#include "solver/cli/shared/certificate_output.hpp"
#include "solver/cli/shared/problem_options.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kDecideEpilogue =
    R"(Prints sat and a model, or unsat, and exits with 0. Otherwise, as at a limit, it prints unknown and
exits with 3. A hard problem runs until --timeout.

Examples:
  gbcert decide circuit.smt2 --check
  gbcert decide cipher.anf -c answer.json --timeout 60
  echo 'x^2 + y^2 = 3, x != y' | gbcert decide - --char 7)";

constexpr const char* kUnknownLine = "unknown\n";

std::string decision_text(const solver::Decision& decision,
                          const std::vector<std::string>& symbols) {
  constexpr std::array kWords{"sat\n", "unsat\n", kUnknownLine};
  std::string text = kWords.at(static_cast<std::size_t>(decision.answer));
  for (std::size_t k = 0; k < decision.model.size(); ++k) {
    text += fmt::format("{} = {}\n", common::printable(symbols[k]), decision.model[k]);
  }
  return text;
}

class DecideCommand : public Command {
 public:
  Usage usage() override {
    common::ReadOptions& read = problem_.read;
    std::vector<Parameter> parameters{
        {"PROBLEM", &path_,
         "SMT-LIB, an .anf file, or any problem over GF(p); - is standard input"},
        {"-o,--output", &output_path_, "Write the answer here, not to standard output", "FILE"},
        {"-c,--certificate", &certificate_.path, "Write a certificate", "CERT"},
        {"--check", &certificate_.check, "Have gbcheck verify that certificate first"}};
    certificate_.declare(parameters);
    parameters.insert(
        parameters.end(),
        {{"--vars", &read.variables, "The variables, in place of the file's", "a,b,c"},
         {"--char", &read.characteristic, "A prime, in place of the file's field", "P"},
         {"--from", &read.dialect,
          "The file's dialect, such as smtlib or anf, if it is not recognised", "DIALECT"},
         {"--ideal", &read.ideal, "Which ideal of a script is meant", "NAME"}});
    return {"decide", "Decide whether there is a solution in the finite field itself",
            std::move(parameters), kDecideEpilogue};
  }

  // A limit may strike at any time, on another thread. Whoever takes the last words prints them.
  int run(Session& session) override {
    process::require_distinct_files({path_}, {output_path_, certificate_.path});
    if (output_path_ == "-") session.exchange_last_words(kUnknownLine);
    try {
      return answer(session);
    } catch (const common::LimitError&) {
      std::fputs(session.exchange_last_words(""), stdout);
      throw;
    }
  }

 private:
  int answer(Session& session) {
    const std::optional<CheckerProcess> checker = checker_for(certificate_, session);
    InputFile file(path_);
    process::OutputFile output(output_path_);
    CertificateOutput certificate(certificate_);

    session.context().report("reading " + file.name());
    const auto source = file.source();
    // The checker may be given a copy, whose name says nothing of the dialect.
    const std::string dialect = common::constraint_dialect(*source, problem_.read.dialect);
    if (!dialect.empty()) problem_.read.dialect = dialect;
    const common::Constraints constraints = common::read_constraints(source, problem_.read);
    for (const std::string& note : constraints.notes) session.note(note);

    const solver::Decision decision =
        solver::decide(constraints, certificate_.wanted(), session.context());
    const bool is_settled = decision.answer != solver::Decision::Answer::kUnknown;
    const std::string text = decision_text(decision, constraints.symbols);
    if (is_settled) {
      certificate.write(decision.ring, decision.proof, session, decision.claim);
      if (checker) checker->confirm(certificate.share(), demands_on(decision, text, file));
    } else {
      session.note("no guess was a model, and no refutation was found");
    }
    session.clear_progress();
    if (output_path_ == "-" && *session.exchange_last_words("") == '\0') return common::kExitLimit;
    output.write(text);
    output.flush();
    if (is_settled) certificate.commit();
    output.commit();
    return is_settled ? kExitYes : common::kExitLimit;
  }

  Demands demands_on(const solver::Decision& decision, const std::string& text,
                     InputFile& file) const {
    const bool is_sat = decision.answer == solver::Decision::Answer::kSat;
    Demands demands = problem_.ideal_demands(file);
    demands.add("--decision", is_sat ? "sat" : "unsat");
    if (is_sat) demands.add_answer("--model", text);
    return demands;
  }

  std::string path_;
  std::string output_path_ = "-";
  CertificateOptions certificate_;
  ProblemOptions problem_;
};

}  // namespace

std::unique_ptr<Command> decide_command() { return std::make_unique<DecideCommand>(); }

}  // namespace gbcert::cli
