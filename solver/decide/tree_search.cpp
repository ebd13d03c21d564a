#include "solver/decide/tree_search.hpp"

#include "solver/decide/basis.hpp"
#include "solver/decide/bit_sums.hpp"
#include "solver/decide/enumeration.hpp"
#include "solver/decide/factoring.hpp"

namespace gbcert::solver::decision {
namespace {

/// Up to here a split on the roots of x^p - x is cheap to check.
constexpr Exponent kMostValuesToSplit = 1U << 9U;
/// The search recurses, and a problem that needs more than this is left undecided.
constexpr Level kMostDepth = 1U << 13U;

ConflictPointer conflict_of(Conflict::Rule rule, Facts facts,
                            std::vector<Variable> variables = {}) {
  Levels levels;
  for (const FactPointer& fact : facts) unite(levels, fact->levels);
  return std::make_shared<Conflict>(
      Conflict{rule, std::move(facts), std::move(levels), {}, std::move(variables)});
}

std::size_t count_variables(const Facts& facts, std::size_t bound) {
  std::vector<bool> occurs(bound);
  for (const FactPointer& fact : facts) {
    for (const Fact::Occurrence& x : fact->variables) occurs[x.variable] = true;
  }
  return std::count(occurs.begin(), occurs.end(), true);
}

}  // namespace

/// However it ends, the search is afterwards where it was before.
class TreeSearch::Turn {
 public:
  Turn(TreeSearch& search, Strategy strategy, std::uint64_t work)
      : search_(search), depth_(search.depth_), solved_(search.solved_.size()) {
    search.strategy_ = strategy;
    search.workspace_.allow(work);
  }
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;
  ~Turn() {
    search_.strategy_ = Strategy::kNoneYet;
    search_.workspace_.allow(UINT64_MAX);
    search_.depth_ = depth_;
    search_.solved_.resize(solved_);
  }

 private:
  TreeSearch& search_;
  Level depth_;
  std::size_t solved_;
};

TreeSearch::TreeSearch(Workspace& workspace)
    : workspace_(workspace),
      simplifier_(workspace),
      brancher_(workspace),
      model_(workspace.table.variables()) {}

ConflictPointer TreeSearch::explore(Facts facts, const Facts& news) {
  const std::size_t solved_before = solved_.size();
  FactPointer constant = simplifier_.simplify(facts, news, solved_);
  ConflictPointer conflict = constant
                                 ? conflict_of(Conflict::Rule::kConstant, {std::move(constant)})
                                 : follow_what_is_forced(facts);
  solved_.resize(solved_before);
  return conflict;
}

ConflictPointer TreeSearch::follow_what_is_forced(const Facts& facts) {
  if (facts.empty()) return complete_model();
  if (depth_ == kMostDepth) return conflict_of(Conflict::Rule::kUnproved, facts);
  if (const FactPointer fact = brancher_.forced(facts)) return split(facts, fact);
  const BitSums sums(facts, workspace_);
  if (Facts evidence = sums.out_of_range(); !evidence.empty()) {
    return conflict_of(Conflict::Rule::kRange, std::move(evidence));
  }
  if (const FactPointer fact = sums.forced()) return split(facts, fact);
  return strategy_ == Strategy::kNoneYet ? take_turns(facts) : choose(facts);
}

/// Each round allows twice the work. A strategy retires once its guesses have often failed.
ConflictPointer TreeSearch::take_turns(const Facts& facts) {
  constexpr std::uint64_t kFirstWork = 1U << 14U;
  constexpr std::uint64_t kMostWork = std::uint64_t{1} << 60U;
  constexpr int kMostFailures = 64;
  struct Player {
    Strategy strategy;
    int failures = 0;
  };
  std::vector<Player> players{{Strategy::kGuessBits}, {Strategy::kSplit}};
  if (BitSums(facts, workspace_).heaviest()) players.push_back({Strategy::kBitSums});
  if (workspace_.small_prime != 0) players.push_back({Strategy::kEnumerate});
  players.insert(players.end(), {{Strategy::kGuessValues}, {Strategy::kBasis}});

  ConflictPointer conflict;
  for (std::uint64_t work = kFirstWork; !players.empty(); work = std::min(2 * work, kMostWork)) {
    for (Player& player : players) {
      const Turn turn(*this, player.strategy, work);
      try {
        for (; player.failures < kMostFailures; ++player.failures) {
          conflict = choose(facts);
          if (!conflict || conflict->is_proved()) return conflict;
        }
      } catch (const OutOfWork&) {
        continue;
      }
    }
    std::erase_if(players, [](const Player& each) { return each.failures == kMostFailures; });
  }
  return conflict;
}

ConflictPointer TreeSearch::choose(const Facts& facts) {
  if (strategy_ == Strategy::kEnumerate) return use_enumeration(facts);
  if (strategy_ == Strategy::kBasis) {
    if (const auto result = use_basis(facts, workspace_.work_left())) return *result;
    throw OutOfWork();
  }
  if (strategy_ == Strategy::kBitSums) {
    if (const FactPointer fact = BitSums(facts, workspace_).heaviest()) return split(facts, fact);
  }
  if (strategy_ == Strategy::kSplit || strategy_ == Strategy::kBitSums) {
    if (const FactPointer fact = brancher_.split(facts)) return split(facts, fact);
  }
  // With no more variables than facts, a guess is likely to be wrong.
  const bool is_tight = count_variables(facts, model_.size()) <= facts.size();
  const bool has_values = std::ranges::any_of(facts, &Fact::is_univariate);
  const Exponent p = workspace_.small_prime;
  if (is_tight && !has_values && (p == 0 || p > 16)) {
    const std::uint64_t share = workspace_.work_left() / 4;
    if (const auto result = use_basis(facts, share)) return *result;
    workspace_.spend(share);
  }
  const bool is_complete = strategy_ == Strategy::kSplit && p != 0 && p <= kMostValuesToSplit;
  return try_values(facts, is_complete ? brancher_.busiest(facts) : brancher_.input(facts));
}

/// Empty if the basis takes more work.
std::optional<ConflictPointer> TreeSearch::use_basis(const Facts& facts, std::uint64_t work) {
  Facts generators = facts;
  if (workspace_.small_prime == 2 || workspace_.small_prime == 3) {
    for (Variable x = 0; x < model_.size(); ++x) {
      const auto has_it = [x](const FactPointer& fact) { return fact->find(x) != nullptr; };
      if (std::ranges::any_of(facts, has_it)) generators.push_back(workspace_.field_equation(x));
    }
  }
  const std::optional<FoundBasis> basis = basis_of(generators, work, workspace_);
  if (!basis) return std::nullopt;
  const auto is_short = [](const FactPointer& f) {
    return f->degree <= 1 && f->variables.size() <= 2;
  };
  if (std::ranges::any_of(basis->facts, is_short)) return explore({}, basis->facts);
  if (const FactPointer fact = brancher_.forced(basis->facts)) return split({}, fact, basis->facts);
  if (const FactPointer fact = brancher_.split(basis->facts)) return split({}, fact, basis->facts);
  if (basis->unbounded.empty()) return try_values(facts, brancher_.busiest(facts));
  return try_values(facts, basis->unbounded[workspace_.random() % basis->unbounded.size()]);
}

/// Its cost can be foreseen. So once the end is within a few turns, it may try to get there.
ConflictPointer TreeSearch::use_enumeration(const Facts& facts) {
  constexpr double kTurnsAhead = 16;
  const auto [order, work] = plan_enumeration(facts, workspace_);
  const auto left = static_cast<double>(workspace_.work_left());
  if (2 * work > left && work < kTurnsAhead * left && !std::exchange(has_run_ahead_, true)) {
    workspace_.allow(static_cast<std::uint64_t>(std::min(2 * work, 1e18)));
  }
  Enumerated result = enumerate(facts, order, workspace_);
  if (!result.values) {
    return conflict_of(Conflict::Rule::kExhaustion, std::move(result.facts),
                       std::move(result.variables));
  }
  for (std::size_t k = 0; k < order.size(); ++k) {
    model_[order[k]] = workspace_.field.reduced(static_cast<int>((*result.values)[k]));
  }
  return complete_model();
}

/// All values, if there are few enough, and else some.
ConflictPointer TreeSearch::try_values(const Facts& facts, Variable x) {
  for (const FactPointer& fact : facts) {
    const bool is_domain = fact->is_univariate() && fact->find(x) != nullptr;
    if (is_domain && has_modest_degree(*fact)) return split(facts, fact);
  }
  const Exponent p = workspace_.small_prime;
  const bool is_guessing = strategy_ == Strategy::kGuessBits || strategy_ == Strategy::kGuessValues;
  if (p != 0 && p <= (is_guessing ? 3 : kMostValuesToSplit)) {
    return split(facts, workspace_.field_equation(x));
  }
  const auto bit = static_cast<int>(workspace_.random() % 2);
  std::vector<Terms> cases{workspace_.linear(x, bit), workspace_.linear(x, 1 - bit)};
  cases.insert(strategy_ == Strategy::kGuessBits ? cases.end() : cases.begin(),
               workspace_.linear(x, workspace_.random_element()));
  return try_cases(facts, cases, {Conflict::Rule::kUnproved});
}

ConflictPointer TreeSearch::split(const Facts& facts, const FactPointer& fact, const Facts& news) {
  std::vector<Terms> cases = cases_of(*fact, workspace_);
  const bool has_roots = fact->is_univariate();
  if (has_roots && !cases.empty() && strategy_ != Strategy::kSplit) {
    const auto first = static_cast<int>(workspace_.random() % cases.size());
    std::rotate(cases.begin(), cases.begin() + first, cases.end());
  }
  const auto rule = has_roots ? Conflict::Rule::kRoots : Conflict::Rule::kFactors;
  // Each case implies the fact.
  Facts others = facts;
  std::erase(others, fact);
  return try_cases(others, cases, {rule, {fact}, fact->levels}, news);
}

/// A large but easy problem needs one long descent. That is not cut short, to be begun again.
void TreeSearch::reward_depth(const Facts& facts) {
  constexpr std::uint64_t kWorkPerFact = 8;
  deepest_ = depth_ + 1;
  if (strategy_ != Strategy::kNoneYet) {
    workspace_.allow(workspace_.work_left() + kWorkPerFact * facts.size());
  }
}

/// `whole` is the conflict that there will be if every case has one, so far without the cases.
ConflictPointer TreeSearch::try_cases(const Facts& facts, const std::vector<Terms>& cases,
                                      Conflict whole, Facts news) {
  const Level level = depth_;
  if (level >= deepest_) reward_depth(facts);
  news.emplace_back();
  for (const Terms& terms : cases) {
    if (!whole.cases.empty() && whole.cases.back().assumption->terms == terms) {
      whole.cases.push_back(whole.cases.back());
      continue;
    }
    news.back() = workspace_.state(terms, {}, {level});
    depth_ = level + 1;
    ConflictPointer conflict = explore(facts, news);
    depth_ = level;
    if (!conflict || conflict->levels.empty() || conflict->levels.back() != level) return conflict;
    brancher_.blame(*news.back());
    unite(whole.levels, conflict->levels);
    whole.levels.pop_back();
    if (!conflict->is_proved()) whole.rule = Conflict::Rule::kUnproved;
    whole.cases.push_back({news.back(), std::move(conflict)});
  }
  if (!whole.is_proved()) whole = {Conflict::Rule::kUnproved, {}, std::move(whole.levels)};
  return std::make_shared<Conflict>(std::move(whole));
}

/// The variables that have left the system get the values that their facts demand.
ConflictPointer TreeSearch::complete_model() {
  for (auto solved = solved_.rbegin(); solved != solved_.rend(); ++solved) {
    const Scalar& coefficient =
        *solved->fact->coefficient(workspace_.table.power(solved->variable));
    model_[solved->variable] = 0;
    const Scalar rest = workspace_.value(solved->fact->terms, model_);
    model_[solved->variable] = workspace_.field.minus_quotient(rest, coefficient);
  }
  return nullptr;
}

}  // namespace gbcert::solver::decision
