#include "solver/lifting/replay.hpp"

#include <algorithm>
#include <unordered_map>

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

}  // namespace

Replay::Replay(const Draft<WordField>& shape, std::span<const Polynomial> inputs,
               MonomialTable& table)
    : shape_(shape), inputs_(inputs), plans_(shape.steps.size()) {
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

bool Replay::replay_step(Id id, const PrimeBlock& block, Pass& pass, bool keep_multipliers) const {
  const std::vector<Multiple>& multiples = shape_.steps[id].multiples;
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

  for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
    if (polynomial.front().lane[lane] == 0) return false;
    factor.lane[lane] = WordField(pass.primes[lane]).invert(polynomial.front().lane[lane]);
  }
  scale(block, factor, polynomial);
  scale(block, factor, multipliers);
  return true;
}

bool Replay::operator()(Pass& pass, const std::vector<bool>& wanted) const {
  std::vector<bool> needed(plans_.size());
  for (Id id = 0; id < needed.size(); ++id) {
    needed[id] = wanted[polynomial_list(id)] || wanted[multiplier_list(id)];
  }
  shape_.mark_ancestors(needed);

  std::vector<LaneSums> sums(slot_count_);
  PrimeBlock block{{}, sums.data()};
  for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) block.moduli.set(lane, pass.primes[lane]);
  for (Id id = 0; id < needed.size(); ++id) {
    if (!needed[id]) continue;
    if (id < shape_.input_count) {
      pass.lists[polynomial_list(id)] = images_of(inputs_[id], pass);
    } else if (!replay_step(id, block, pass, wanted[multiplier_list(id)])) {
      return false;
    }
  }
  return true;
}

}  // namespace gbcert::solver
