#include "checker/cli/printer.hpp"

#include <cstdio>

#include "checker/verdict_text.hpp"
#include "common/text/printable.hpp"

namespace gbcert::checker {
namespace {

TiedVerdict limit_verdict(std::string_view reason) {
  TiedVerdict verdict;
  verdict.outcome = Outcome::kLimit;
  verdict.message = reason;
  return verdict;
}

}  // namespace

Printer::Printer(const Arguments& arguments, const JobList& list) : arguments_(arguments) {
  for (const Job& job : list.jobs) files_.push_back(job.file);
  wants_count_ = files_.size() > 1 || files_ != arguments.certificates;
  process::require_distinct_files(list.files, {arguments.junit});
  if (!arguments.junit.empty()) junit_.emplace(arguments.junit);
  for (const std::string& text : list.notes) note(text);
  out_of_memory_ = compose(files_.at(0), limit_verdict("out of memory"));
}

void Printer::print(const TiedVerdict& verdict) {
  const std::string text = compose(files_.at(tally_.size()), verdict);
  const std::lock_guard lock(mutex_);
  for (const std::string& remark : verdict.notes) note(remark);
  if (!write(text)) throw common::OutputError("cannot write the verdict");
  record(verdict);
  const bool more = tally_.size() < files_.size();
  out_of_memory_ = more ? compose(files_[tally_.size()], limit_verdict("out of memory")) : "";
}

int Printer::finish() {
  const std::lock_guard lock(mutex_);
  conclude();
  return tally_.exit_code();
}

void Printer::exit_at_limit(std::string_view reason) {
  mutex_.lock();
  try {
    for (std::string_view why = reason; tally_.size() < files_.size();
         why = "not checked: a limit was reached before") {
      write(compose(files_[tally_.size()], limit_verdict(why)));
      record(limit_verdict(why));
    }
    conclude();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "gbcheck: %s\n", common::printable(error.what()).c_str());
  }
  process::exit_at_limit();
}

void Printer::exit_out_of_memory() {
  mutex_.lock();
  write(out_of_memory_);
  process::exit_at_limit();
}

// The verdicts give way if the JUnit report is to go to standard output.
bool Printer::write(const std::string& text) const {
  std::FILE* stream = arguments_.junit == "-" ? stderr : stdout;
  return std::fwrite(text.data(), 1, text.size(), stream) == text.size() &&
         std::fflush(stream) == 0;
}

std::string Printer::compose(const std::string& file, const TiedVerdict& verdict) const {
  if (arguments_.json) return verdict_json(file, verdict, arguments_.show);
  const bool show = arguments_.show && verdict.certificate;
  return verdict_text(file, verdict) + (show ? problem_text(*verdict.certificate) : "");
}

void Printer::record(const TiedVerdict& verdict) {
  const auto now = std::chrono::steady_clock::now();
  const std::chrono::duration<double> elapsed = now - std::exchange(last_, now);
  const std::string& file = files_[tally_.size()];
  tally_.add(file, verdict, junit_ ? verdict_text(file, verdict) : "", elapsed.count());
}

void Printer::conclude() {
  if (std::exchange(concluded_, true)) return;
  if (wants_count_ && arguments_.json) {
    std::fputs(tally_.count_line().c_str(), stderr);
  } else if (wants_count_ && !write(tally_.count_line())) {
    throw common::OutputError("cannot write the count");
  }
  if (!junit_) return;
  junit_->write(tally_.junit());
  junit_->commit();
}

void Printer::note(const std::string& text) const {
  if (!arguments_.quiet) std::fprintf(stderr, "gbcheck: %s\n", common::printable(text).c_str());
}

}  // namespace gbcert::checker
