// A helper asks for parts until there are none, and says how each went.
#include "checker/cluster/rank_check.hpp"
#include "checker/cluster/roles.hpp"

namespace gbcert::checker::cluster {
namespace {

Instruction next_instruction(process::Ranks& ranks) {
  for (;;) {
    const auto instruction = process::ByteReader(ranks.receive().bytes).next<Instruction>();
    if (instruction.kind != Instruction::kDrop) return instruction;
  }
}

class Helper : public Team {
 public:
  explicit Helper(process::Ranks& ranks) : ranks_(ranks) {}

  std::size_t size() const override { return ranks_.count(); }
  bool is_led_here() const override { return false; }

  void share(const SharedJob& job) override {
    if (!attempt(job)) limit("rank 0 has stopped it");
  }

  bool attempt(const SharedJob& job) override {
    for (Note note{Note::kAsk, job.subject};;) {
      ranks_.send(0, note.bytes());
      const Instruction answer = next_instruction(ranks_);
      if (answer.kind == Instruction::kProceed) return true;
      if (answer.kind == Instruction::kFallBack) return false;
      if (answer.kind != Instruction::kWork) limit("rank 0 has stopped it");
      note.part = answer.part;
      note.result = job.result_of(answer.part);
    }
  }

  // Rank 0 sends nothing but a kDrop to a helper that has not asked.
  void poll() override {
    if (ranks_.receive_if_any()) throw Dropped();
  }

 private:
  process::Ranks& ranks_;
};

}  // namespace

std::optional<std::size_t> await_file(process::Ranks& ranks) {
  const Instruction instruction = next_instruction(ranks);
  if (instruction.kind != Instruction::kCheck) return std::nullopt;
  return instruction.file;
}

void help_check(process::Ranks& ranks, const std::string& path, const Options& options) {
  Helper helper(ranks);
  const Verdict verdict = check_as_rank(path, options, helper, false);
  const Note note{
      .kind = Note::kEnd,
      .subject = subject_of(verdict.sha256, options),
      .result = verdict.outcome == Outcome::kVerified ? Result::kPassed : Result::kFailed,
      .trouble = verdict.message};
  ranks.send(0, note.bytes());
}

}  // namespace gbcert::checker::cluster
