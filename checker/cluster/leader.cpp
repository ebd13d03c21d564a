// Rank 0 deals out the parts of each job, takes some itself, and accounts for all.
#include <filesystem>
#include <future>

#include "checker/cluster/ledger.hpp"
#include "checker/cluster/rank_check.hpp"
#include "checker/cluster/roles.hpp"

namespace gbcert::checker::cluster {
namespace {

class Leader : public Team {
 public:
  explicit Leader(process::Ranks& ranks) : ranks_(ranks), states_(ranks.count(), kRunning) {
    states_[0] = kEnded;
  }

  std::size_t size() const override { return ranks_.count(); }
  bool is_led_here() const override { return true; }

  bool attempt(const SharedJob& job) override {
    const Ledger& ledger = work_through(job, Ledger::Sought::kAnyFailure);
    if (!trouble_.empty()) limit(trouble_);
    answer_waiting(ledger.has_all_passed() ? Instruction::kProceed : Instruction::kFallBack);
    return ledger.has_all_passed();
  }

  void share(const SharedJob& job) override {
    const Ledger& ledger = work_through(job, Ledger::Sought::kFirstFailure);
    // Doing it again gives the message that one process would give.
    if (const auto failed = ledger.first_failed()) job.check(*failed);
    if (!trouble_.empty()) limit(trouble_);
    if (!ledger.has_all_passed()) limit("a rank has failed at steps or pairs that pass on rank 0");
    answer_waiting(Instruction::kProceed);
  }

  void poll() override {
    if (ledger_ && ledger_->works_in_vain(0)) throw Dropped();
  }

  // Waits until every helper has ended. Returns why they do not bear out a verified certificate.
  std::string conclude(const std::string& subject) {
    for (answer_waiting(Instruction::kStop); is_any(kRunning); answer_waiting(Instruction::kStop)) {
      const auto [rank, note] = next_note();
      if (note.kind == Note::kEnd && note.result == Result::kPassed && note.subject == subject) {
        continue;
      }
      complain(rank, note);
    }
    return trouble_;
  }

 private:
  enum State { kRunning, kWaiting, kEnded };

  bool is_any(State state) const { return std::ranges::count(states_, state) > 0; }

  const Ledger& work_through(const SharedJob& job, Ledger::Sought sought) {
    Ledger& ledger = ledger_.emplace(job.count, ranks_.count(), job.grain, sought);
    auto dealing = std::async(std::launch::async, [&] { deal(job, ledger); });
    try {
      while (const auto part = ledger.take(0)) ledger.record(0, *part, job.result_of(*part));
    } catch (...) {
      ledger.close();
      throw;
    }
    recall_vain_work(ledger);
    dealing.get();
    return ledger;
  }

  std::pair<std::size_t, Note> next_note() {
    const auto [rank, bytes] = ranks_.receive();
    Note note = Note::from(bytes);
    states_.at(rank) = note.kind == Note::kEnd ? kEnded : kWaiting;
    return {rank, std::move(note)};
  }

  void answer(std::size_t rank, const Instruction& instruction) {
    ranks_.send(rank, process::to_bytes(instruction));
    states_[rank] = kRunning;
  }

  void answer_waiting(Instruction::Kind kind) {
    for (std::size_t rank = 0; rank < states_.size(); ++rank) {
      if (states_[rank] == kWaiting) answer(rank, {kind});
    }
  }

  void complain(std::size_t rank, const Note& note) {
    if (!trouble_.empty()) return;
    trouble_ = "rank " + std::to_string(rank) + ": " +
               (note.trouble.empty() ? "it has another file, or another mode" : note.trouble);
  }

  void recall_vain_work(Ledger& ledger) {
    for (std::size_t rank = 1; rank < ranks_.count(); ++rank) {
      if (!ledger.works_in_vain(rank)) continue;
      ranks_.send(rank, process::to_bytes(Instruction{Instruction::kDrop}));
    }
  }

  // Until each helper waits with nothing in hand, or has ended.
  void deal(const SharedJob& job, Ledger& ledger) {
    while (is_any(kRunning)) {
      const auto [rank, note] = next_note();
      if (note.kind != Note::kAsk || note.subject != job.subject) {
        complain(rank, note);
        ledger.close();
        continue;
      }
      if (note.part.count > 0) ledger.record(rank, note.part, note.result);
      if (note.part.count > 0 && note.result == Result::kFailed) recall_vain_work(ledger);
      if (const auto part = ledger.take(rank)) answer(rank, {Instruction::kWork, 0, *part});
      // A recall from the other thread may have overtaken that part.
      if (ledger.works_in_vain(rank)) answer(rank, {Instruction::kDrop});
    }
  }

  process::Ranks& ranks_;
  std::vector<State> states_;     // by rank
  std::string trouble_;           // the first
  std::optional<Ledger> ledger_;  // of the latest job
};

void tell_helpers(process::Ranks& ranks, const Instruction& instruction) {
  for (std::size_t rank = 1; rank < ranks.count(); ++rank) {
    ranks.send(rank, process::to_bytes(instruction));
  }
}

}  // namespace

bool is_stream(const std::string& path) {
  std::error_code absent;  // which the check itself will report
  return path == "-" || std::filesystem::is_other(path, absent);
}

Verdict lead_check(process::Ranks& ranks, std::size_t file, const std::string& path,
                   const Options& options, bool wants_all_lines) {
  if (ranks.count() > 1 && is_stream(path)) malformed("each rank reads it, so it must be a file");
  tell_helpers(ranks, {Instruction::kCheck, file});
  Leader leader(ranks);
  Verdict verdict = check_as_rank(path, options, leader, wants_all_lines);
  const std::string trouble = leader.conclude(subject_of(verdict.sha256, options));
  if (verdict.outcome == Outcome::kVerified && !trouble.empty()) limit(trouble);
  return verdict;
}

void dismiss_helpers(process::Ranks& ranks) { tell_helpers(ranks, {Instruction::kQuit}); }

}  // namespace gbcert::checker::cluster
