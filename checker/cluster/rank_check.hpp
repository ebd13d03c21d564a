// One rank's check of one certificate: the ordinary one, but that its lines lie on a shelf and its
// long jobs of division go to a Team.
#pragma once

#include "checker/check.hpp"
#include "checker/cluster/protocol.hpp"

namespace gbcert::checker::cluster {

struct SharedJob {
  std::string subject;  // equal on two ranks only if their jobs are
  std::size_t count, grain;
  std::function<void(Part)> check;  // throws the failure of the first sum that fails

  Result result_of(Part part) const;
};

// Ends the work on a part that no longer matters.
struct Dropped : std::exception {};

class Team {
 public:
  virtual ~Team() = default;

  virtual std::size_t size() const = 0;
  virtual bool is_led_here() const = 0;

  // Whether every part has passed, on some rank. It ends as soon as any has not.
  virtual bool attempt(const SharedJob& job) = 0;
  // Returns only if every sum has passed, on some rank.
  virtual void share(const SharedJob& job) = 0;
  // Called often, by one thread at a time. During a part it may throw Dropped.
  virtual void poll() = 0;
};

// Equal on two ranks only if they have read the same bytes, to check them in the same mode.
std::string subject_of(const std::string& sha256, const Options& options);

// Unless it `wants_all_lines`, the verdict's certificate has only those that its claims name.
Verdict check_as_rank(const std::string& path, const Options& options, Team& team,
                      bool wants_all_lines);

}  // namespace gbcert::checker::cluster
