// One thread makes MPI's calls, so that messages move while the others compute. It sleeps between
// looks, since MPI's own waiting would keep a core busy.
#include "process/mpi_ranks.hpp"

#include <mpi.h>

#include <atomic>
#include <condition_variable>
#include <deque>
#include <list>
#include <mutex>
#include <stdexcept>
#include <thread>
#include <utility>
#include <vector>

#include "common/errors.hpp"
#include "process/watchdog.hpp"

namespace gbcert::process {
namespace {

using namespace std::chrono_literals;

enum Tag { kLastPart, kEarlierPart, kAlarm };
constexpr std::size_t kLargestPart = std::size_t{1} << 30;  // MPI counts in int.

void abort_all_ranks() {
  std::this_thread::sleep_for(50ms);  // The launcher may drop output that it has not yet passed on.
  MPI_Abort(MPI_COMM_WORLD, common::kExitLimit);
}

class MpiRanks : public Ranks {
 public:
  MpiRanks(int& argc, char**& argv) {
    int provided = 0;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_MULTIPLE, &provided);
    if (provided < MPI_THREAD_MULTIPLE) throw std::runtime_error("this MPI allows no threads");
    MPI_Comm_size(MPI_COMM_WORLD, &count_);
    MPI_Comm_rank(MPI_COMM_WORLD, &own_);
    unfinished_.resize(count_);
    before_exit_at_limit(abort_all_ranks);
    courier_ = std::thread([this] { carry_messages(); });
  }

  ~MpiRanks() override {
    is_closing_ = true;
    courier_.join();
    before_exit_at_limit(nullptr);
    MPI_Finalize();
  }

  std::size_t count() const override { return count_; }
  std::size_t own() const override { return own_; }

  void send(std::size_t to, std::string bytes) override {
    const std::lock_guard lock(mutex_);
    for (; bytes.size() > kLargestPart; bytes.erase(0, kLargestPart)) {
      outbox_.push_back({to, kEarlierPart, bytes.substr(0, kLargestPart)});
    }
    outbox_.push_back({to, kLastPart, std::move(bytes)});
    has_mail_to_send_.notify_one();
  }

  std::optional<Message> receive_if_any() override {
    const std::lock_guard lock(mutex_);
    return inbox_.empty() ? std::nullopt : std::optional(take_first());
  }

  Message receive() override {
    std::unique_lock lock(mutex_);
    has_arrived_.wait(lock, [&] { return !inbox_.empty(); });
    return take_first();
  }

  void on_alarm(Alarm alarm) override {
    const std::lock_guard lock(alarm_mutex_);
    alarm_ = std::move(alarm);
  }

  [[noreturn]] void give_up(std::string_view reason) override {
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Isend(reason.data(), static_cast<int>(reason.size()), MPI_CHAR, 0, kAlarm, MPI_COMM_WORLD,
              &request);
    std::this_thread::sleep_for(600ms);  // Rank 0 reports it, and ends the run before that.
    exit_at_limit();
  }

 private:
  struct Part {
    std::size_t to;
    Tag tag;
    std::string bytes;
    MPI_Request request = MPI_REQUEST_NULL;
  };

  Message take_first() {
    Message first = std::move(inbox_.front());
    inbox_.pop_front();
    return first;
  }

  void carry_messages() {
    try {
      for (auto pause = 0us; start_sending(pause); pause = std::min(2 * pause + 10us, 1000us)) {
        const bool has_sent = finish_sending();
        if (receive_part() || has_sent) pause = 0us;
        if (!under_way_.empty()) pause = std::min(pause, 20us);
        sound_alarm();
      }
    } catch (const std::bad_alloc&) {
      give_up("out of memory");
    }
  }

  // Returns false once there is nothing more to do.
  bool start_sending(std::chrono::microseconds patience) {
    std::unique_lock lock(mutex_);
    if (outbox_.empty()) has_mail_to_send_.wait_for(lock, patience);
    for (Part& part : outbox_) {
      MPI_Isend(part.bytes.data(), static_cast<int>(part.bytes.size()), MPI_CHAR,
                static_cast<int>(part.to), part.tag, MPI_COMM_WORLD, &part.request);
    }
    under_way_.splice(under_way_.end(), outbox_);
    return !is_closing_ || !under_way_.empty();
  }

  bool finish_sending() {
    const auto is_sent = [](Part& part) {
      int done = 0;
      MPI_Test(&part.request, &done, MPI_STATUS_IGNORE);
      return done != 0;
    };
    return under_way_.remove_if(is_sent) > 0;
  }

  bool receive_part() {
    int found = 0, size = 0;
    MPI_Status status;
    MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &found, &status);
    if (found == 0) return false;
    MPI_Get_count(&status, MPI_CHAR, &size);
    const auto from = static_cast<std::size_t>(status.MPI_SOURCE);
    if (status.MPI_TAG == kAlarm) reason_ = "rank " + std::to_string(from) + ": ";
    std::string& bytes = status.MPI_TAG == kAlarm ? reason_ : unfinished_[from];
    bytes.resize(bytes.size() + size);
    MPI_Recv(bytes.data() + bytes.size() - size, size, MPI_CHAR, status.MPI_SOURCE, status.MPI_TAG,
             MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    if (status.MPI_TAG != kLastPart) return true;
    const std::lock_guard lock(mutex_);
    inbox_.push_back({from, std::exchange(bytes, {})});
    has_arrived_.notify_one();
    return true;
  }

  void sound_alarm() {
    if (reason_.empty()) return;
    const std::lock_guard lock(alarm_mutex_);
    if (alarm_) alarm_(reason_);
  }

  int count_ = 0, own_ = 0;
  std::atomic<bool> is_closing_ = false;

  std::mutex mutex_;  // for the boxes
  std::condition_variable has_arrived_, has_mail_to_send_;
  std::deque<Message> inbox_;
  std::list<Part> outbox_;

  std::mutex alarm_mutex_;
  Alarm alarm_;

  // The courier's own.
  std::list<Part> under_way_;
  std::vector<std::string> unfinished_;  // by rank
  std::string reason_;                   // for which a helper has given up
  std::thread courier_;
};

}  // namespace

std::unique_ptr<Ranks> join_mpi(int& argc, char**& argv) {
  return std::make_unique<MpiRanks>(argc, argv);
}

}  // namespace gbcert::process
