// A helper asks for parts until there are none, and says how each went.
#include "checker/cluster/rank_check.hpp"
#include "checker/cluster/roles.hpp"

namespace gbcert::checker::cluster {
namespace {

Instruction next_instruction(process::Ranks& ranks) {
  return process::ByteReader(ranks.receive().bytes).next<Instruction>();
}

class Helper : public Team {
 public:
  explicit Helper(process::Ranks& ranks) : ranks_(ranks) {}

  void share(const SharedJob& job) override {
    for (Note note{Note::kAsk, job.subject};;) {
      ranks_.send(0, note.bytes());
      const Instruction answer = next_instruction(ranks_);
      if (answer.kind == Instruction::kProceed) return;
      if (answer.kind != Instruction::kWork) limit("rank 0 has stopped it");
      note.part = answer.part;
      note.passed = job.passes(answer.part);
    }
  }

  void leave_to_leader(const std::function<void()>&) override {}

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
  const Note note{.kind = Note::kEnd,
                  .subject = subject_of(verdict.sha256, options),
                  .passed = verdict.outcome == Outcome::kVerified,
                  .trouble = verdict.message};
  ranks.send(0, note.bytes());
}

}  // namespace gbcert::checker::cluster
