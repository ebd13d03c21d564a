#include "solver/lifting/replay.hpp"

#include <algorithm>
#include <unordered_map>

#include "process/bytes.hpp"
#include "solver/lifting/spot_check.hpp"
#include "solver/matrix/columns.hpp"

namespace gbcert::solver {
namespace {

constexpr Id kStepsBetweenLooks = 16;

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

PrimeBlock block_for(const Pass& pass, std::vector<LaneSums>& sums) {
  PrimeBlock block{{}, sums.data()};
  for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) block.moduli.set(lane, pass.primes[lane]);
  return block;
}

bool replay_step(const ReplayProgram& program, Id id, const PrimeBlock& block, Pass& pass,
                 bool keep_multipliers) {
  if (id < program.input_count) return true;
  const std::vector<std::uint32_t>& rows = program.rows_of_step[id];
  const auto coefficients_of = [&](std::size_t k) {
    return pass.lists[polynomial_list(program.id_of_row[rows[k]])].data();
  };
  LaneResidues factor;
  factor.lane.fill(1);
  std::vector<LaneResidues>& multipliers = pass.lists[multiplier_list(id)];
  if (keep_multipliers) multipliers.assign(rows.size(), factor);
  add_terms(block, factor, program.rows[rows.front()], coefficients_of(0));
  for (std::size_t k = 1; k < rows.size(); ++k) {
    const LaneResidues multiplier = eliminate(block, program.rows[rows[k]], coefficients_of(k));
    if (keep_multipliers) multipliers[k] = multiplier;
  }
  // What is left in the other columns is a multiple of the prime, and harms no later step.
  std::vector<LaneResidues>& polynomial = pass.lists[polynomial_list(id)];
  polynomial.resize(program.result_of_step[id].size());
  take_columns(block, program.result_of_step[id], polynomial.data());
  if (polynomial.empty()) return true;

  if (std::ranges::count(polynomial.front().lane, 0) > 0) return false;
  factor = inverses_of(polynomial.front(), pass);
  scale(block, factor, polynomial);
  scale(block, factor, multipliers);
  return true;
}

}  // namespace

bool ReplayProgram::run(Pass& pass, const std::vector<bool>& wanted,
                        const std::function<bool()>& goes_on) const {
  std::vector<bool> needed(rows_of_step.size());
  for (auto id = static_cast<Id>(needed.size()); id-- > 0;) {
    needed[id] = needed[id] || wanted[polynomial_list(id)] || wanted[multiplier_list(id)];
    if (!needed[id]) continue;
    for (const std::uint32_t row : rows_of_step[id]) needed[id_of_row[row]] = true;
  }

  std::vector<LaneSums> sums(slot_count);
  const PrimeBlock block = block_for(pass, sums);
  for (Id id = 0; id < needed.size(); ++id) {
    if (goes_on && id % kStepsBetweenLooks == 0 && !goes_on()) return false;
    if (!needed[id]) continue;
    if (!replay_step(*this, id, block, pass, wanted[multiplier_list(id)])) return false;
  }
  return true;
}

std::string ReplayProgram::bytes() const {
  return process::to_bytes(input_count, slot_count, rows, id_of_row, rows_of_step, result_of_step);
}

ReplayProgram ReplayProgram::from(std::string_view bytes) {
  ReplayProgram program;
  process::ByteReader(bytes).get(program.input_count, program.slot_count, program.rows,
                                 program.id_of_row, program.rows_of_step, program.result_of_step);
  return program;
}

Replay::Replay(const Draft<WordField>& shape, std::span<const Polynomial> inputs,
               MonomialTable& table)
    : steps_(shape.steps), inputs_(inputs) {
  program_.input_count = shape.input_count;
  program_.rows_of_step.resize(steps_.size());
  program_.result_of_step.resize(steps_.size());
  std::unordered_map<std::uint64_t, std::uint32_t> row_of;
  std::vector<std::pair<Multiple, std::uint32_t>> distinct;
  for (Id id = 0; id < steps_.size(); ++id) {
    program_.rows_of_step[id].reserve(shape.steps[id].multiples.size());
    for (const Multiple& multiple : shape.steps[id].multiples) {
      const auto [known, is_new] =
          row_of.try_emplace(index_of(multiple.factor) << 32 | multiple.id, distinct.size());
      if (is_new) distinct.emplace_back(multiple, known->second);
      program_.rows_of_step[id].push_back(known->second);
    }
  }
  for (const auto& entry : distinct) program_.id_of_row.push_back(entry.first.id);
  // Multiples with one factor are quickest to expand one after the other.
  std::sort(distinct.begin(), distinct.end(),
            [](const auto& a, const auto& b) { return a.first.factor < b.first.factor; });

  Columns columns(table, [&](Id id) { return std::span(shape.steps[id].polynomial.monomials); });
  columns.restart([](Monomial) { return std::nullopt; });
  std::vector<std::vector<Monomial>> expanded(distinct.size());
  for (const auto& [multiple, row] : distinct) expanded[row] = columns.include(multiple);
  columns.close();
  program_.slot_count = columns.size();

  const auto slots_of = [&](const std::vector<Monomial>& monomials) {
    ReplayProgram::Slots slots(monomials.size());
    std::transform(monomials.begin(), monomials.end(), slots.begin(),
                   [&](Monomial column) { return columns.slot_of(column); });
    return slots;
  };
  for (auto& monomials : expanded) program_.rows.push_back(slots_of(std::exchange(monomials, {})));
  for (std::size_t id = shape.input_count; id < steps_.size(); ++id) {
    program_.result_of_step[id] = slots_of(shape.steps[id].polynomial.monomials);
  }
}

void Replay::begin(Pass& pass) const {
  pass.lists.resize(list_count(steps_.size()));
  for (Id id = 0; id < program_.input_count && !inputs_.empty(); ++id) {
    pass.lists[polynomial_list(id)] = images_of(inputs_[id], pass);
  }
}

auto Replay::try_out(Pass pass, const MonomialTable& table) -> Trial {
  begin(pass);
  std::vector<LaneSums> sums(program_.slot_count);
  const PrimeBlock block = block_for(pass, sums);
  SpotCheck check(table, pass);
  for (Id id = 0; id < steps_.size(); ++id) {
    if (!replay_step(program_, id, block, pass, true)) return Trial::kUnluckyPrime;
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
  begin(pass);
  return program_.run(pass, wanted);
}

}  // namespace gbcert::solver
