// Long division as the kernel does it, but of a batch of sums at once, one in each lane.
#pragma once

#include "checker/accelerated/work.hpp"
#include "checker/kernel/division.hpp"

namespace gbcert::checker::accelerated {

// Whether the field's elements fit a machine word.
inline bool has_words(const Field& field) {
  return !field.is_rational() && field.characteristic <= UINT64_MAX;
}

struct LongDivision {
  // Divides the sums from `first` on.
  void run(std::size_t first, const Found& found) const;
  // The work of `run`, judged by a sample. It stops early, with at least `enough`, if it can.
  Work estimate(Work enough) const;

  const Certificate& certificate;
  const Division& job;
  const Context& context;
  std::size_t memory;  // in bytes, for all threads. Sums that need more are taken one at a time.
  bool in_lanes;       // or else always one at a time
};

}  // namespace gbcert::checker::accelerated
