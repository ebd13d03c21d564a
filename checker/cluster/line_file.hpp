// Polynomials in a private file, in the form that they have in memory.
#pragma once

#include "checker/kernel/polynomial.hpp"

namespace gbcert::checker::cluster {

// The file is in TMPDIR and has no name. A failure to write or read it is a limit.
class LineFile {
 public:
  LineFile() = default;
  ~LineFile();
  LineFile(const LineFile&) = delete;
  LineFile& operator=(const LineFile&) = delete;

  // Polynomials are numbered from 0, as they come.
  void append(const Polynomial& p);
  // Several threads may call these at once.
  Polynomial read(std::size_t number) const;
  std::size_t bytes_of(std::size_t number) const {
    return starts_.at(number + 1) - starts_[number];
  }

 private:
  void flush();

  int descriptor_ = -1;
  std::vector<std::uint64_t> starts_{0};
  std::uint64_t written_ = 0;
  std::string waiting_;  // whole polynomials, after those that are written
};

}  // namespace gbcert::checker::cluster
