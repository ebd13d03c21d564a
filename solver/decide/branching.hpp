// Where the search branches next. It prefers variables that took part in recent conflicts.
#pragma once

#include "solver/decide/facts.hpp"

namespace gbcert::solver::decision {

class Brancher {
 public:
  explicit Brancher(Workspace& workspace);

  /// Notes that the assumption has led to a conflict.
  void blame(const Fact& assumption);

  /// A univariate fact with at most one root, or null.
  FactPointer forced(const Facts& facts);
  /// The most promising fact that has roots or factors to split on, or null.
  FactPointer split(const Facts& facts);
  /// A variable that much depends on.
  Variable busiest(const Facts& facts);
  /// If the facts are read as a circuit, one of its inputs: values for those settle the rest.
  Variable input(const Facts& facts);

 private:
  void count_users(const Facts& facts);
  double merit(Variable x) const;
  std::vector<bool> outputs(const Facts& facts);

  Workspace& workspace_;
  std::vector<double> blame_;  // By variable.
  double next_blame_ = 1;
  std::vector<std::uint32_t> users_;  // By variable, how many facts have it.
};

}  // namespace gbcert::solver::decision
