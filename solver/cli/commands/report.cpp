// gbcert report: the checker's verdict and what a certificate holds, as one HTML page.
#include <algorithm>

#include "process/output_file.hpp"
#include "solver/cli/command.hpp"
#include "solver/cli/plumbing/checker_process.hpp"
#include "solver/report/page.hpp"
#include "solver/report/solutions_section.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kReportEpilogue =
    R"(For a certificate that is rejected, the page holds the verdict alone and the status is 1.

Examples:
  gbcert report system.json -o report.html
  gbcert report system.json --input system.ms --derive g7 -o report.html)";

class ReportCommand : public Command {
 public:
  Usage usage() override {
    return {"report",
            "Show a certificate and its verdict as one HTML page",
            {{"CERT", &path_, "The certificate; - is standard input"},
             {"-o,--output", &output_path_, "Write the page here, not to standard output", "FILE"},
             {"--input", &problem_path_, "Have the checker tie it to this problem", "PROBLEM"},
             {"--derive", &derive_, "Explain this step; by default a member, or the basis's last",
              "ID"},
             {"--plot", &plot_, "Plot real solutions by these variables; by default the first two",
              "a,b"}},
            kReportEpilogue};
  }

  int run(Session& session) override {
    process::require_distinct_files({path_, problem_path_}, {output_path_});
    InputFile file(path_);
    process::OutputFile output(output_path_);
    Demands demands{{"--skip-buchberger"}, {}};
    std::optional<InputFile> problem;
    if (!problem_path_.empty()) demands.add("--input", problem.emplace(problem_path_).share());
    const Verdict verdict = CheckerProcess(session).check(file.share_copy(), demands);
    if (verdict.outcome == Verdict::Outcome::kMalformed) {
      throw common::InputError(verdict.summary());
    }

    if (verdict.verified()) {
      session.context().report("reading " + file.name());
      const solver::StoredCertificate stored = solver::read_verified_certificate(file.bytes());
      const std::string solutions =
          solver::solutions_html(stored.problem.ring, file.bytes(), plot_);
      const std::string page =
          solver::report_page(file.name(), verdict.text, stored, chosen(stored), solutions);
      session.clear_progress();
      output.write(page);
    } else {
      session.note(verdict.summary());
      output.write(solver::verdict_page(file.name(), verdict.text));
    }
    output.commit();
    return verdict.verified() ? kExitYes : kExitNo;
  }

 private:
  std::optional<solver::Id> chosen(const solver::StoredCertificate& stored) const {
    if (derive_.empty()) return std::nullopt;
    const auto name = std::find(stored.names.begin(), stored.names.end(), derive_);
    if (name == stored.names.end()) {
      throw common::InputError({"--derive"}, "no input or step has the id '" + derive_ + "'");
    }
    return static_cast<solver::Id>(name - stored.names.begin());
  }

  std::string path_;
  std::string problem_path_;
  std::string output_path_ = "-";
  std::string derive_;
  std::string plot_;
};

}  // namespace

std::unique_ptr<Command> report_command() { return std::make_unique<ReportCommand>(); }

}  // namespace gbcert::cli
