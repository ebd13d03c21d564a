// The solver as a library: link with gbcert::solver. See docs/library.md.
#pragma once

#include <iosfwd>
#include <memory>

#include "gbcert/problem.hpp"

namespace gbcert {

// Reads a file in any dialect that `gbcert solve` recognises, and multiplies its polynomials out.
Problem read_problem(const std::string& path);

struct SolveOptions {
  bool certify = true;   // Without a certificate the solver is faster, most of all over Q.
  unsigned threads = 1;  // 0 for one on each core
  Monitor monitor = {};
  bool compact = false;  // The cheapest certificate to write and to check, in format version 2.
};

// Cheap to copy. Nothing in it is proved until the checker has verified its certificate.
class Solution {
 public:
  // The monic reduced basis, by ascending leading monomial. It is empty for the zero ideal.
  // With parameters each polynomial is instead free of denominators and of common factors.
  std::vector<std::string> basis() const;
  // Throws std::logic_error if `certify` was off, and std::ios_base::failure if the stream fails.
  void write_certificate(std::ostream& stream, const Monitor& monitor = {}) const;

 private:
  struct State;
  friend Solution solve(const Problem& problem, const SolveOptions& options);
  explicit Solution(std::shared_ptr<const State> state) : state_(std::move(state)) {}

  std::shared_ptr<const State> state_;
};

Solution solve(const Problem& problem, const SolveOptions& options = {});

}  // namespace gbcert
