#include "solver/runtime/crew.hpp"

#include <algorithm>
#include <deque>
#include <mutex>
#include <utility>

#include "process/bytes.hpp"

namespace gbcert::solver {
namespace {

/// It ends each message, so that a long one need not be copied to put it on or take it off.
struct Label {
  enum Kind : std::uint32_t { kBriefing, kOrder, kAnswer, kEndOfJob, kQuit };

  Kind kind;
  Trade trade = {};
  std::uint64_t job = 0;
};

std::string with_label(std::string bytes, Label label) {
  bytes += process::to_bytes(label);
  return bytes;
}

Label take_label(std::string& bytes) {
  const std::size_t size = bytes.size() - sizeof(Label);
  const auto label = process::ByteReader(std::string_view(bytes).substr(size)).next<Label>();
  bytes.resize(size);
  return label;
}

/// A helper's mail, in which it can look ahead for the end of a job.
class Inbox {
 public:
  struct Letter {
    Label label;
    std::string bytes;
  };

  explicit Inbox(process::Ranks& ranks) : ranks_(ranks) {}

  Letter next() {
    if (letters_.empty()) add(ranks_.receive().bytes);
    Letter first = std::move(letters_.front());
    letters_.pop_front();
    return first;
  }

  /// Several threads may ask at once.
  bool holds_end_of(std::uint64_t job) {
    const std::lock_guard lock(mutex_);
    while (auto message = ranks_.receive_if_any()) add(std::move(message->bytes));
    return std::ranges::any_of(letters_, [&](const Letter& letter) {
      return letter.label.kind == Label::kEndOfJob && letter.label.job == job;
    });
  }

 private:
  void add(std::string bytes) {
    const Label label = take_label(bytes);
    letters_.push_back({label, std::move(bytes)});
  }

  process::Ranks& ranks_;
  std::mutex mutex_;
  std::deque<Letter> letters_;
};

}  // namespace

bool Crew::has_room() const {
  return std::ranges::any_of(orders_out_, [](std::size_t orders) { return orders < 2; });
}

void Crew::file(process::Ranks::Message answer) {
  --orders_out_.at(answer.from - 1);
  const auto job = answers_.find(take_label(answer.bytes).job);
  if (job != answers_.end()) job->second.push_back(std::move(answer.bytes));
}

void Crew::dismiss() {
  for (std::size_t k = 0; k < size(); ++k) {
    while (orders_out_[k] > 0) file(ranks_.receive());
    ranks_.send(k + 1, with_label({}, {Label::kQuit}));
  }
}

Crew::Job::Job(Crew& crew, Trade trade, Briefing briefing)
    : crew_(crew), number_(++crew.jobs_begun_), trade_(trade), briefing_(std::move(briefing)) {
  crew_.answers_.try_emplace(number_);
}

Crew::Job::~Job() {
  crew_.answers_.erase(number_);
  for (const std::size_t rank : briefed_) {
    crew_.ranks_.send(rank, with_label({}, {Label::kEndOfJob, trade_, number_}));
  }
}

void Crew::Job::order(std::string bytes) {
  const auto fewest = std::ranges::min_element(crew_.orders_out_);
  const std::size_t rank = fewest - crew_.orders_out_.begin() + 1;
  if (briefed_.insert(rank).second) {
    crew_.ranks_.send(rank, with_label(briefing_(), {Label::kBriefing, trade_, number_}));
  }
  crew_.ranks_.send(rank, with_label(std::move(bytes), {Label::kOrder, trade_, number_}));
  ++*fewest;
}

std::vector<std::string> Crew::Job::collect(bool wait) {
  std::vector<std::string>& answers = crew_.answers_.at(number_);
  if (wait && answers.empty()) crew_.file(crew_.ranks_.receive());
  while (auto answer = crew_.ranks_.receive_if_any()) crew_.file(std::move(*answer));
  return std::exchange(answers, {});
}

void serve(process::Ranks& ranks, const Hire& hire) {
  Inbox inbox(ranks);
  std::map<std::uint64_t, Worker> workers;  // By job.
  for (auto letter = inbox.next(); letter.label.kind != Label::kQuit; letter = inbox.next()) {
    const std::uint64_t job = letter.label.job;
    if (letter.label.kind == Label::kBriefing) {
      workers[job] = hire(letter.label.trade, letter.bytes);
    } else if (letter.label.kind == Label::kEndOfJob) {
      workers.erase(job);
    } else {
      const StillWanted is_wanted = [&] { return !inbox.holds_end_of(job); };
      std::string answer = is_wanted() ? workers.at(job)(letter.bytes, is_wanted) : "";
      ranks.send(0, with_label(std::move(answer), {Label::kAnswer, letter.label.trade, job}));
    }
  }
}

}  // namespace gbcert::solver
