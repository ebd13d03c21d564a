#include "solver/cli/plumbing/checker_process.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <cstdio>

#include "common/errors.hpp"
#include "common/text/printable.hpp"
#include "process/child_process.hpp"
#include "process/terminal.hpp"

namespace gbcert::cli {
namespace {

void rename_in(std::string& text, const SharedFile& file) {
  if (file.path == file.name) return;
  const std::string name = common::printable(file.name);
  for (std::size_t at = 0; (at = text.find(file.path, at)) != text.npos; at += name.size()) {
    text.replace(at, file.path.size(), name);
  }
}

}  // namespace

void Demands::add(const std::string& option, const std::string& value) {
  if (!value.empty()) options.push_back(option + "=" + value);
}

void Demands::add(const std::string& option, const SharedFile& file) {
  add(option, file.path);
  files.push_back(file);
}

void Demands::add_answer(const std::string& option, std::string_view text) {
  process::ScratchFile& file = *answers.emplace_back(std::make_shared<process::ScratchFile>());
  file.write(text);
  add(option, SharedFile{file.path(), "the answer"});
}

std::string Verdict::summary() const {
  std::string line = text.substr(0, text.find_last_not_of('\n') + 1);
  std::replace(line.begin(), line.end(), '\n', ' ');
  const auto both_spaces = [](char a, char b) { return a == ' ' && b == ' '; };
  line.erase(std::unique(line.begin(), line.end(), both_spaces), line.end());
  return line;
}

CheckerProcess::CheckerProcess(Session& session, std::vector<std::string> options)
    : session_(session), command_(std::move(options)) {
  command_.insert(command_.begin(),
                  process::find_sibling_program("gbcheck", session.settings().program));
}

Verdict CheckerProcess::check(const SharedFile& certificate, const Demands& demands) const {
  std::vector<std::string> arguments = command_;
  arguments.insert(arguments.end(), demands.options.begin(), demands.options.end());
  const Settings& settings = session_.settings();
  const process::ResourceLimits limits = session_.remaining_limits();
  if (settings.threads > 0) arguments.push_back(fmt::format("--threads={}", settings.threads));
  if (limits.seconds > 0) arguments.push_back(fmt::format("--timeout={:.3f}", limits.seconds));
  if (limits.bytes > 0) arguments.push_back(fmt::format("--max-memory={}", limits.bytes));
  arguments.push_back(certificate.path.starts_with('-') ? "./" + certificate.path
                                                        : certificate.path);

  session_.clear_progress();
  const bool shows_progress = !settings.quiet && process::standard_error_is_terminal();
  process::ChildResult result = process::run_child(std::move(arguments), shows_progress);
  Verdict verdict{Verdict::Outcome::kVerified, std::move(result.output)};
  rename_in(verdict.text, certificate);
  for (const SharedFile& file : demands.files) rename_in(verdict.text, file);

  switch (result.status) {
    case 0:
      return verdict;
    case 1:
      return {Verdict::Outcome::kRejected, verdict.text};
    case common::kExitBadInput:
      return {Verdict::Outcome::kMalformed, verdict.text};
    case common::kExitLimit:
      throw common::LimitError("the checker gave no verdict: " + verdict.summary());
    case -SIGKILL:
    case -SIGTERM:
    case -SIGINT:
    case -SIGXCPU:
      throw common::LimitError("the checker was stopped from outside, perhaps for lack of memory");
    default:
      throw std::logic_error(
          fmt::format("the checker ended with status {}: {}", result.status, verdict.summary()));
  }
}

void CheckerProcess::confirm(const SharedFile& certificate, const Demands& demands) const {
  const Verdict verdict = check(certificate, demands);
  if (!verdict.verified()) {
    throw std::logic_error("our own certificate failed its check: " + verdict.summary());
  }
  if (!session_.settings().quiet) std::fputs(verdict.text.c_str(), stderr);
}

}  // namespace gbcert::cli
