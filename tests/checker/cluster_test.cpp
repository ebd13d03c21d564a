// Rank 0 verifies nothing for which a helper's account is not in order.
#include <doctest/doctest.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <condition_variable>
#include <deque>
#include <filesystem>
#include <fstream>
#include <thread>
#include <utility>

#include "checker/cluster/disk_shelf.hpp"
#include "checker/cluster/ledger.hpp"
#include "checker/cluster/roles.hpp"
#include "tests/checker/run_gbcheck.hpp"

namespace gbcert::test {
namespace {

using checker::cluster::Ledger, checker::cluster::Note, checker::cluster::Part,
    checker::cluster::Result;

struct Mailbox {
  std::mutex mutex;
  std::condition_variable has_arrived;
  std::deque<process::Ranks::Message> messages;
};

// One of two ranks, which are threads. `tamper` may change each note of the helper.
class ThreadRank : public process::Ranks {
 public:
  ThreadRank(std::array<Mailbox, 2>& boxes, std::size_t own, std::function<void(Note&)> tamper = {})
      : boxes_(boxes), own_(own), tamper_(std::move(tamper)) {}

  std::size_t count() const override { return 2; }
  std::size_t own() const override { return own_; }

  void send(std::size_t to, std::string bytes) override {
    if (tamper_) {
      Note note = Note::from(bytes);
      tamper_(note);
      bytes = note.bytes();
    }
    const std::lock_guard lock(boxes_[to].mutex);
    boxes_[to].messages.push_back({own_, std::move(bytes)});
    boxes_[to].has_arrived.notify_one();
  }

  Message receive() override {
    Mailbox& box = boxes_[own_];
    std::unique_lock lock(box.mutex);
    box.has_arrived.wait(lock, [&] { return !box.messages.empty(); });
    Message first = std::move(box.messages.front());
    box.messages.pop_front();
    return first;
  }

  std::optional<Message> receive_if_any() override {
    std::unique_lock lock(boxes_[own_].mutex);
    if (boxes_[own_].messages.empty()) return std::nullopt;
    lock.unlock();
    return receive();
  }

  void on_alarm(Alarm) override { std::abort(); }
  [[noreturn]] void give_up(std::string_view) override { std::abort(); }

 private:
  std::array<Mailbox, 2>& boxes_;
  std::size_t own_;
  std::function<void(Note&)> tamper_;
};

std::string write_certificate(const std::string& rest) {
  std::string path = std::filesystem::temp_directory_path() / "gbcert-cluster-XXXXXX";
  close(mkstemp(path.data()));
  std::ofstream(path) << R"({"format": "gbcert", "version": 1, "variables": ["x", "y"],)"
                      << R"("characteristic": "0", "order": "lex", )" << rest << "}";
  return path;
}

std::string true_steps() {
  std::string text = R"("inputs": ["x"], "members": ["f1"], "steps": [)";
  for (int k = 0; k < 200; ++k) {
    text += (k > 0 ? R"(, {"id": "g)" : R"({"id": "g)") + std::to_string(k) +
            R"(", "polynomial": "x", "cofactors": {"f1": "1"}})";
  }
  return text + "]";
}

// Enough inputs for shared remainders. All are multiples of the basis, if the last one is.
std::string many_inputs(const std::string& last) {
  std::string text = R"("steps": [], "basis": ["f1"], "inputs": [)";
  for (int k = 1; k < 40; ++k) text += "\"x^" + std::to_string(k) + "\", ";
  return text + '"' + last + "\"]";
}

// Rank 0 stalls in its first part until the helper has done one, so each has some of the work.
checker::Outcome outcome_with(const std::function<void(Note&)>& tamper,
                              const std::string& rest = true_steps()) {
  const std::string path = write_certificate(rest);
  std::array<Mailbox, 2> boxes;
  std::atomic<int> notes = 0;
  ThreadRank leader(boxes, 0), helper(boxes, 1, [&](Note&note) {
    const std::string subject = note.subject;
    tamper(note);
    notes += subject == note.subject ? 1 : 2;
  });
  std::thread helping([&] {
    if (checker::cluster::await_file(helper)) checker::cluster::help_check(helper, path, {});
  });
  const auto stall = [&](std::string_view phase, std::size_t, std::size_t total) {
    const bool is_shared = phase == "identity" || phase == "inputs";
    while (is_shared && total > 0 && notes < 2) std::this_thread::yield();
  };
  checker::Outcome outcome{};
  try {
    outcome = checker::cluster::lead_check(leader, 0, path, {.progress = stall}, false).outcome;
  } catch (const checker::Failure& failure) {
    outcome = failure.outcome;
  }
  helping.join();
  std::filesystem::remove(path);
  return outcome;
}

TEST_CASE("ranks: an honest helper's work counts") {
  std::size_t done = 0;
  CHECK(outcome_with([&](Note& note) { done += note.part.count; }) == checker::Outcome::kVerified);
  CHECK(done > 0);
}

TEST_CASE("ranks: any fault in a helper's account gives no verdict") {
  const auto report = [](const auto& change) {
    return [change](Note& note) {
      if (note.part.count > 0) change(note);
    };
  };
  const std::vector<std::function<void(Note&)>> faults{
      report([](Note& note) { note.part = {}; }),
      report([](Note& note) { ++note.part.first; }),
      report([](Note& note) { ++note.part.count; }),
      report([](Note& note) { note.result = Result::kFailed; }),
      report([](Note& note) { note.result = Result::kDropped; }),
      report([](Note& note) { note.subject += '?'; }),
      [](Note& note) { note.subject += note.kind == Note::kAsk ? "?" : ""; },
      [](Note& note) { note.subject += note.kind == Note::kEnd ? "?" : ""; },
      [](Note& note) { note.result = note.kind == Note::kEnd ? Result::kFailed : note.result; }};
  for (std::size_t k = 0; k < faults.size(); ++k) {
    CAPTURE(k);
    CHECK(outcome_with(faults[k]) == checker::Outcome::kLimit);
  }
}

TEST_CASE("ranks: a remainder is found in whichever slice it lies") {
  std::vector<Part> reported;
  const auto listen = [&](Note& note) {
    if (note.part.count > 0) reported.push_back(note.part);
  };
  CHECK(outcome_with(listen, many_inputs("x*y")) == checker::Outcome::kVerified);
  REQUIRE(reported.size() == 1);
  CHECK(reported.front().count == 1);
  for (int k = 0; k < 12; ++k) {
    const std::string rest = many_inputs("x+y^" + std::to_string(k));
    CHECK(outcome_with(listen, rest) == checker::Outcome::kRejected);
  }
}

TEST_CASE("ranks: a slice that nobody has passed sends all sums to long division") {
  for (const Result result : {Result::kFailed, Result::kDropped}) {
    for (int k = 0; k < 12; ++k) {
      bool is_slice = true;
      const auto withhold = [&](Note& note) {
        if (note.part.count > 0 && std::exchange(is_slice, false)) note.result = result;
      };
      const std::string rest = many_inputs("x+y^" + std::to_string(k));
      CHECK(outcome_with(withhold, rest) == checker::Outcome::kRejected);
    }
  }
}

TEST_CASE("ranks: a certificate with lemmas gets its lines back from the shelf") {
  checker::cluster::DiskShelf shelf;
  const std::string path = conformance_path("../packed/lemmas.json");
  CHECK(checker::check_file(path, {}, {.shelf = &shelf}).outcome == checker::Outcome::kVerified);
}

TEST_CASE("ranks: a batch is whole, wherever the one before it was cut short") {
  using checker::Certificate, checker::Context;
  const std::string path = write_certificate(true_steps());
  for (int patience = 1; patience < 40; ++patience) {
    checker::cluster::DiskShelf shelf;
    const auto visit_twice = [&](Certificate& certificate, const std::string&, Context& context) {
      shelf.open(certificate, context);
      Context impatient = context;
      impatient.progress = [left = patience](auto...) mutable {
        if (--left == 0) throw std::range_error("enough");
      };
      CHECK_THROWS(shelf.visit_steps({0, 20}, impatient, [](Part) {}));
      shelf.visit_steps({0, 20}, context, [&](Part) {
        for (checker::Id id = 1; id <= 20; ++id) CHECK(!certificate.polynomial(id).is_zero());
      });
    };
    checker::check_file(path, {}, {.shelf = &shelf, .before_rules = visit_twice});
  }
  std::filesystem::remove(path);
}

TEST_CASE("ranks: the ledger deals each sum once, and takes each part back once") {
  for (const std::size_t count : {1, 16, 17, 1000}) {
    Ledger ledger(count, 3, 16);
    std::size_t next = 0;
    for (std::size_t rank = 1; const auto part = ledger.take(rank); rank = (rank + 1) % 3) {
      CHECK(part->first == std::exchange(next, next + part->count));
      CHECK_FALSE(ledger.take(rank));
      CHECK_FALSE(ledger.has_all_passed());
      CHECK_THROWS(ledger.record((rank + 1) % 3, *part, Result::kPassed));
      ledger.record(rank, *part, Result::kPassed);
      CHECK_THROWS(ledger.record(rank, *part, Result::kPassed));
    }
    CHECK(next == count);
    CHECK(ledger.has_all_passed());
  }
}

TEST_CASE("ranks: a part that fails outweighs the rest, and makes later ones vain") {
  Ledger ledger(100, 4, 16);
  ledger.take(1);
  const auto second = ledger.take(2);
  ledger.take(3);
  ledger.record(2, second.value(), Result::kFailed);
  CHECK_FALSE(ledger.works_in_vain(1));
  CHECK(ledger.works_in_vain(3));
  CHECK_FALSE(ledger.take(2));
  CHECK_FALSE(ledger.has_all_passed());
}

TEST_CASE("ranks: a slice that fails makes all others vain") {
  Ledger ledger(2, 2, 1, Ledger::Sought::kAnyFailure);
  ledger.take(0);
  const auto second = ledger.take(1);
  CHECK_FALSE(ledger.works_in_vain(0));
  ledger.record(1, second.value(), Result::kFailed);
  CHECK(ledger.works_in_vain(0));
}

}  // namespace
}  // namespace gbcert::test
