#include "solver/lifting/replay.hpp"

#include <algorithm>
#include <unordered_map>

#include "solver/lifting/spot_check.hpp"
#include "solver/matrix/columns.hpp"

namespace gbcert::solver {
namespace {

std::vector<LaneResidues> images_of(const Polynomial& polynomial, const Pass& pass) {
  std::vector<LaneResidues> images(polynomial.size());
  for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
    const WordField field(pass.primes[lane]);
    for (std::size_t k = 0; k < images.size(); ++k) {
      images[k].lane[lane] = field.image(polynomial.coefficients[k]).value();
    }
  }
  return images;
}

/// No lane is zero. Lanes that all have one prime share one inversion.
LaneResidues inverses_of(const LaneResidues& values, const Pass& pass) {
  LaneResidues inverses;
  if (std::ranges::count(pass.primes, pass.primes.front()) < std::ssize(pass.primes)) {
    for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
      inverses.lane[lane] = WordField(pass.primes[lane]).invert(values.lane[lane]);
    }
    return inverses;
  }
  const WordField field(pass.primes.front());
  Residue product = 1;
  for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
    inverses.lane[lane] = std::exchange(product, field.multiply(product, values.lane[lane]));
  }
  Residue rest = field.invert(product);
  for (std::size_t lane = kPrimeLanes; lane-- > 0;) {
    inverses.lane[lane] = field.multiply(inverses.lane[lane], rest);
    rest = field.multiply(rest, values.lane[lane]);
  }
  return inverses;
}

}  // namespace

Replay::Replay(const Draft<WordField>& shape, std::span<const Polynomial> inputs,
               MonomialTable& table)
    : steps_(shape.steps),
      input_count_(shape.input_count),
      inputs_(inputs),
      plans_(shape.steps.size()) {
  std::unordered_map<std::uint64_t, std::uint32_t> row_of;
  std::vector<std::pair<Multiple, std::uint32_t>> distinct;
  for (Id id = 0; id < plans_.size(); ++id) {
    plans_[id].rows.reserve(shape.steps[id].multiples.size());
    for (const Multiple& multiple : shape.steps[id].multiples) {
      const auto [known, is_new] =
          row_of.try_emplace(index_of(multiple.factor) << 32 | multiple.id, distinct.size());
      if (is_new) distinct.emplace_back(multiple, known->second);
      plans_[id].rows.push_back(known->second);
    }
  }
  // Multiples with one factor are quickest to expand one after the other.
  std::sort(distinct.begin(), distinct.end(),
            [](const auto& a, const auto& b) { return a.first.factor < b.first.factor; });

  Columns columns(table, [&](Id id) { return std::span(shape.steps[id].polynomial.monomials); });
  columns.restart([](Monomial) { return std::nullopt; });
  std::vector<std::vector<Monomial>> expanded(distinct.size());
  for (const auto& [multiple, row] : distinct) expanded[row] = columns.include(multiple);
  columns.close();
  slot_count_ = columns.size();

  const auto slots_of = [&](const std::vector<Monomial>& monomials) {
    Slots slots(monomials.size());
    std::transform(monomials.begin(), monomials.end(), slots.begin(),
                   [&](Monomial column) { return columns.slot_of(column); });
    return slots;
  };
  for (auto& monomials : expanded) rows_.push_back(slots_of(std::exchange(monomials, {})));
  for (std::size_t id = shape.input_count; id < plans_.size(); ++id) {
    plans_[id].result = slots_of(shape.steps[id].polynomial.monomials);
  }
}

PrimeBlock Replay::block_for(const Pass& pass, std::vector<LaneSums>& sums) const {
  sums.resize(slot_count_);
  PrimeBlock block{{}, sums.data()};
  for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) block.moduli.set(lane, pass.primes[lane]);
  return block;
}

bool Replay::replay_step(Id id, const PrimeBlock& block, Pass& pass, bool keep_multipliers) const {
  if (id < input_count_) {
    if (!inputs_.empty()) pass.lists[polynomial_list(id)] = images_of(inputs_[id], pass);
    return true;
  }
  const std::vector<Multiple>& multiples = steps_[id].multiples;
  const Plan& plan = plans_[id];
  const auto coefficients_of = [&](std::size_t k) {
    return pass.lists[polynomial_list(multiples[k].id)].data();
  };
  LaneResidues factor;
  factor.lane.fill(1);
  std::vector<LaneResidues>& multipliers = pass.lists[multiplier_list(id)];
  if (keep_multipliers) multipliers.assign(multiples.size(), factor);
  add_terms(block, factor, rows_[plan.rows.front()], coefficients_of(0));
  for (std::size_t k = 1; k < multiples.size(); ++k) {
    const LaneResidues multiplier = eliminate(block, rows_[plan.rows[k]], coefficients_of(k));
    if (keep_multipliers) multipliers[k] = multiplier;
  }
  // What is left in the other columns is a multiple of the prime, and harms no later step.
  std::vector<LaneResidues>& polynomial = pass.lists[polynomial_list(id)];
  polynomial.resize(plan.result.size());
  take_columns(block, plan.result, polynomial.data());
  if (polynomial.empty()) return true;

  if (std::ranges::count(polynomial.front().lane, 0) > 0) return false;
  factor = inverses_of(polynomial.front(), pass);
  scale(block, factor, polynomial);
  scale(block, factor, multipliers);
  return true;
}

auto Replay::try_out(Pass pass, const MonomialTable& table) -> Trial {
  pass.lists.resize(2 * steps_.size());
  std::vector<LaneSums> sums;
  const PrimeBlock block = block_for(pass, sums);
  SpotCheck check(table, pass);
  for (Id id = 0; id < steps_.size(); ++id) {
    if (!replay_step(id, block, pass, true)) return Trial::kUnluckyPrime;
    if (!check.next_step_holds(steps_[id])) return Trial::kTermLeftOver;
  }
  tried_ = std::move(pass);
  return Trial::kHolds;
}

bool Replay::operator()(Pass& pass, const std::vector<bool>& wanted) const {
  if (pass.primes == tried_.primes && !tried_.lists.empty()) {
    pass.lists = std::exchange(tried_.lists, {});
    return true;
  }
  std::vector<bool> needed(steps_.size());
  for (auto id = static_cast<Id>(steps_.size()); id-- > 0;) {
    needed[id] = needed[id] || wanted[polynomial_list(id)] || wanted[multiplier_list(id)];
    if (!needed[id]) continue;
    for (const Multiple& multiple : steps_[id].multiples) needed[multiple.id] = true;
  }

  std::vector<LaneSums> sums;
  const PrimeBlock block = block_for(pass, sums);
  for (Id id = 0; id < needed.size(); ++id) {
    if (needed[id] && !replay_step(id, block, pass, wanted[multiplier_list(id)])) return false;
  }
  return true;
}

}  // namespace gbcert::solver
