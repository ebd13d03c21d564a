// Everything that gbcheck writes. A limit may end the run at any moment and from any thread, and
// even then each certificate gets a verdict, and the count and the JUnit file follow.
#pragma once

#include <chrono>
#include <mutex>
#include <optional>

#include "checker/cli/arguments.hpp"
#include "checker/cli/jobs.hpp"
#include "checker/cli/tally.hpp"
#include "process/output_file.hpp"

namespace gbcert::checker {

class Printer {
 public:
  // Opens the JUnit file, if one is wanted.
  Printer(const Arguments& arguments, const JobList& list);

  // The verdict on the next of the jobs.
  void print(const TiedVerdict& verdict);
  // After the last. Returns the exit code.
  int finish();

  // Gives every job that is left the outcome "limit", and ends the process.
  [[noreturn]] void exit_at_limit(std::string_view reason);
  [[noreturn]] void exit_out_of_memory();

 private:
  bool write(const std::string& text) const;
  std::string compose(const std::string& file, const TiedVerdict& verdict) const;
  void record(const TiedVerdict& verdict);
  void conclude();
  void note(const std::string& text) const;

  const Arguments& arguments_;
  std::vector<std::string> files_;
  bool wants_count_;
  std::optional<process::OutputFile> junit_;
  std::recursive_mutex mutex_;
  Tally tally_;
  bool concluded_ = false;
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
  std::string out_of_memory_;  // the next verdict, composed while there is still memory
};

}  // namespace gbcert::checker
