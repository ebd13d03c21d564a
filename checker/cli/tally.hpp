// The outcomes of a whole run: as an exit code, as a count and as JUnit XML.
#pragma once

#include <array>
#include <string>

#include "checker/ties/ties.hpp"

namespace gbcert::checker {

class Tally {
 public:
  // `text` is the verdict in words.
  void add(const std::string& file, const Verdict& verdict, const std::string& text,
           double seconds);

  std::size_t size() const { return counts_[0] + counts_[1] + counts_[2] + counts_[3]; }
  // The largest of the outcomes.
  int exit_code() const;
  std::string count_line() const;
  // A rejection is a failure; a certificate with no verdict either way is an error.
  std::string junit() const;

 private:
  std::size_t count(Outcome outcome) const { return counts_.at(static_cast<std::size_t>(outcome)); }

  std::array<std::size_t, 4> counts_{};  // by outcome
  double seconds_ = 0;
  std::string test_cases_;
};

}  // namespace gbcert::checker
