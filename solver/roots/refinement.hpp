// Narrows the interval of a simple root, by Abbott's quadratic interval refinement: the secant
// picks one of many equal parts, and each success squares their number.
#pragma once

#include "solver/roots/isolation.hpp"

namespace gbcert::solver::roots {

class Refinement {
 public:
  Refinement(const Univariate& f, const IsolatedRoot& root);

  /// The root lies from here to `low().next()`, both included.
  const Dyadic& low() const { return low_; }
  /// Roughly, the magnitude of f' at the root.
  std::int64_t slope() const { return slope_; }

  /// Until the interval is no longer than 2^exponent.
  void narrow_to(std::int64_t exponent);

 private:
  bool try_step(std::int64_t bits, std::int64_t accuracy);

  const Univariate* f_;
  Dyadic low_;
  bool is_exact_;  // Whether the root is the low end.
  Dyadic at_low_, at_high_;
  std::int64_t accuracy_ = 0;  // The bits of those values.
  std::int64_t slope_;
  std::int64_t stride_ = 3;  // How many bits the next step tries to gain.
};

}  // namespace gbcert::solver::roots
