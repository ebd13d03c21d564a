// Satisfiability over GF(p) as a library: link with gbcert::solver. See docs/decide.md.
#pragma once

#include <iosfwd>
#include <memory>
#include <utility>

#include "gbcert/solver.hpp"

namespace gbcert {

// Cheap to copy. Nothing in it is proved until the checker has verified its certificate.
class Decision {
 public:
  enum class Answer { kSat, kUnsat, kUnknown };

  Answer answer() const;
  // For kSat, each variable with its residue in decimal. Otherwise empty.
  std::vector<std::pair<std::string, std::string>> model() const;
  // Throws std::logic_error for kUnknown or if `certify` was off, and std::ios_base::failure if the
  // stream fails.
  void write_certificate(std::ostream& stream, const Monitor& monitor = {}) const;

 private:
  struct State;
  friend Decision decide(const Problem& problem, const SolveOptions& options);
  friend Decision decide_file(const std::string& path, const SolveOptions& options);
  explicit Decision(std::shared_ptr<const State> state) : state_(std::move(state)) {}

  std::shared_ptr<const State> state_;
};

// Whether there is a solution in GF(p) itself. A polynomial may be written `p = q` or `p != q`.
// A hard problem runs until the monitor cancels it.
Decision decide(const Problem& problem, const SolveOptions& options = {});
// The same for any file that `gbcert decide` recognises.
Decision decide_file(const std::string& path, const SolveOptions& options = {});

}  // namespace gbcert
