#include "solver/decide/branching.hpp"

#include "solver/decide/factoring.hpp"

namespace gbcert::solver::decision {

Brancher::Brancher(Workspace& workspace)
    : workspace_(workspace), blame_(workspace.table.variables()) {}

void Brancher::blame(const Fact& assumption) {
  constexpr double kGrowth = 1.02;
  constexpr double kHuge = 1e100;
  for (const Fact::Occurrence& x : assumption.variables) {
    blame_[x.variable] += next_blame_ / static_cast<double>(assumption.variables.size());
  }
  if ((next_blame_ *= kGrowth) < kHuge) return;
  for (double& blame : blame_) blame /= kHuge;
  next_blame_ /= kHuge;
}

void Brancher::count_users(const Facts& facts) {
  workspace_.spend(facts.size());
  users_.assign(blame_.size(), 0);
  for (const FactPointer& fact : facts) {
    for (const Fact::Occurrence& x : fact->variables) ++users_[x.variable];
  }
}

double Brancher::merit(Variable x) const { return users_[x] * (1 + blame_[x] / next_blame_); }

FactPointer Brancher::forced(const Facts& facts) {
  FactPointer found;
  for (const FactPointer& fact : facts) {
    if (!fact->is_univariate() || !has_modest_degree(*fact)) continue;
    const std::size_t roots = cases_of(*fact, workspace_).size();
    if (roots == 0) return fact;
    if (roots == 1) found = fact;
  }
  return found;
}

FactPointer Brancher::split(const Facts& facts) {
  count_users(facts);
  FactPointer best;
  double most = 0;
  for (const FactPointer& fact : facts) {
    if (!has_modest_degree(*fact)) continue;
    const std::vector<Terms>& cases = cases_of(*fact, workspace_);
    // A case is worth the less, the further it is from giving a variable a value.
    double cost = 0;
    for (std::size_t k = 0; k < cases.size(); ++k) {
      if (k > 0 && cases[k] == cases[k - 1]) continue;
      double worth = 0;
      double factors = 0;
      for (const Term& term : cases[k]) {
        for (const auto [x, exponent] : workspace_.powers(term.monomial)) {
          worth = std::max(worth, merit(x));
          factors += exponent;
        }
      }
      cost += factors / worth;
    }
    if (cases.empty() || 1 / cost <= most) continue;
    most = 1 / cost;
    best = fact;
  }
  return best;
}

Variable Brancher::busiest(const Facts& facts) {
  count_users(facts);
  Variable best = 0;
  for (Variable x = 0; x < users_.size(); ++x) {
    if (merit(x) > merit(best)) best = x;
  }
  return best;
}

/// Takes away, again and again, a fact that has a variable of its own, which is then its output.
std::vector<bool> Brancher::outputs(const Facts& facts) {
  struct Users {
    std::uint32_t count = 0;
    std::uint32_t places = 0;  // Their exclusive or, which names the last one.
  };
  std::vector<Users> users(blame_.size());
  for (std::uint32_t k = 0; k < facts.size(); ++k) {
    if (facts[k]->is_univariate()) continue;
    for (const Fact::Occurrence& x : facts[k]->variables) {
      users[x.variable] = {users[x.variable].count + 1, users[x.variable].places ^ k};
    }
  }
  std::vector<Variable> candidates;
  for (Variable x = 0; x < users.size(); ++x) {
    if (users[x].count == 1) candidates.push_back(x);
  }
  std::vector<bool> is_output(users.size());
  while (!candidates.empty()) {
    const auto [count, place] = users[candidates.back()];
    candidates.pop_back();
    if (count != 1) continue;
    const auto& variables = facts[place]->variables;
    const auto unfitness = [&](const Fact::Occurrence& x) {
      return std::tuple(users[x.variable].count > 1, users_[x.variable], !x.is_lone, x.degree);
    };
    is_output[std::ranges::min(variables, {}, unfitness).variable] = true;
    for (const Fact::Occurrence& x : variables) {
      users[x.variable] = {users[x.variable].count - 1, users[x.variable].places ^ place};
      if (users[x.variable].count == 1) candidates.push_back(x.variable);
    }
  }
  return is_output;
}

Variable Brancher::input(const Facts& facts) {
  count_users(facts);
  const std::vector<bool> is_output = outputs(facts);
  Variable best = facts.front()->variables.front().variable;
  double most = 0;
  for (Variable x = 0; x < users_.size(); ++x) {
    if (is_output[x] || users_[x] == 0) continue;
    const double worth = merit(x) * static_cast<double>(8 + workspace_.random() % 8);
    if (worth > most) best = x;
    most = std::max(most, worth);
  }
  return best;
}

}  // namespace gbcert::solver::decision
