#include "checker/accelerated/normal_forms.hpp"

#include <atomic>

#include "checker/accelerated/common_denominator.hpp"
#include "checker/accelerated/lanes/lane_integers.hpp"

namespace gbcert::checker::accelerated {
namespace {

// A combination of the irreducible monomials. Each block has the numerators of eight of them.
struct NormalForm {
  struct Block {
    std::uint32_t number, size;
    LaneMask negative;
  };

  void append(std::uint32_t number, LaneView value) {
    if (value.digits.empty()) return;
    blocks.push_back({number, static_cast<std::uint32_t>(value.digits.size()), value.negative});
    digits.insert(digits.end(), value.digits.begin(), value.digits.end());
  }
  std::size_t bytes() const {
    return blocks.size() * sizeof(Block) + digits.size() * sizeof(Digit) +
           8 * limbs_of(denominator).size();
  }

  std::vector<Block> blocks;
  std::vector<Digit> digits;  // of one block after the other
  Integer denominator;        // positive
};

// The irreducible monomials that a pass looks at. Its forms leave out all others.
struct BlockRange {
  std::size_t first, end;
};

// One thread's room to add up a row.
class alignas(64) RowSum {
 public:
  RowSum(const Field& field, const ReductionPlan& plan, const std::vector<NormalForm>& forms,
         BlockRange range)
      : field_(field),
        plan_(plan),
        forms_(forms),
        range_(range),
        sums_(range.end),
        direct_(range.end) {
    if (!field.is_rational()) modulus_.emplace(field.characteristic);
  }

  bool reduces_to_zero(const ReductionPlan::Row& claim) {
    add_up(claim);
    bool is_zero = true;
    for (const std::uint32_t block : touched_) {
      if (modulus_) work_ += modulus_->reduce(sums_[block], value_);
      is_zero = is_zero && (modulus_ ? value_.is_zero() : sums_[block].is_zero());
      sums_[block].clear();
    }
    return is_zero;
  }

  // The remainder of the reducer's leading monomial: minus that of its tail, over its lead.
  const NormalForm& form_of_lead(const ReductionPlan::Row& reducer) {
    add_up(reducer);
    std::ranges::sort(touched_);
    form_.blocks.clear();
    form_.digits.clear();
    const Polynomial& p = *reducer.polynomial;
    const Integer& lead = p.numerators()[p.terms[0].coefficient];
    if (modulus_) {
      divide_residues(lead);
    } else {
      divide_fractions(lead);
    }
    return form_;
  }

  Work take_work() { return std::exchange(work_, 0); }

 private:
  // Leaves in `sums_` the remainder of the row's numerators, times `factors_.denominator()`.
  void add_up(const ReductionPlan::Row& row) {
    const Polynomial& p = *row.polynomial;
    touched_.clear();
    used_.clear();
    factors_.clear();
    plan_.for_each_term(row, [&](std::size_t k, ReductionPlan::Place place) {
      const Integer& numerator = p.numerators()[p.terms[k].coefficient];
      if (!place.is_reducible) {
        const std::uint32_t block = place.number / kDigitLanes;
        if (block < range_.first || block >= range_.end) return;
        if (direct_[block].is_zero()) touched_.push_back(block);
        direct_[block].set(place.number % kDigitLanes, numerator);
      } else if (const NormalForm& form = forms_[place.number]; !form.blocks.empty()) {
        used_.push_back(&form);
        factors_.add(numerator, form.denominator);
      }
    });
    work_ += factors_.finish() + 20 * p.terms.size();
    factor_.set_all(factors_.denominator());
    for (const std::uint32_t block : touched_) {
      work_ += sums_[block].add_product(factor_.view(), direct_[block].view());
      direct_[block].clear();
    }
    for (std::size_t k = 0; k < used_.size(); ++k) add_multiple(factors_.numerator(k), *used_[k]);
  }

  void add_multiple(const Integer& factor, const NormalForm& form) {
    factor_.set_all(factor);
    const LaneView factors = factor_.view();
    const Digit* digits = form.digits.data();
    for (const auto [block, size, negative] : form.blocks) {
      if (sums_[block].is_untouched()) touched_.push_back(block);
      work_ += sums_[block].add_product(factors, {{digits, size}, negative});
      digits += size;
    }
  }

  void divide_residues(const Integer& lead) {
    form_.denominator = 1;
    if (lead != 1) factor_.set_all(field_.divide(1, lead));
    for (const std::uint32_t block : touched_) {
      work_ += modulus_->reduce(sums_[block], value_);
      if (lead != 1) {
        work_ += sums_[block].add_product(factor_.view(), value_.view());
        work_ += modulus_->reduce(sums_[block], value_);
      }
      form_.append(block, -value_.view());
    }
  }

  // With d for the sums' denominator, each entry v is v/d. Their least common denominator is found
  // by dividing each by what all so far have in common with d, which soon stops shrinking.
  void divide_fractions(const Integer& lead) {
    common_ = factors_.denominator() * abs(lead);
    form_.denominator = 1;
    if (entries_.size() < touched_.size() * kDigitLanes) {
      entries_.resize(touched_.size() * kDigitLanes);
    }
    std::size_t done = 0;
    for (const std::uint32_t block : touched_) {
      sums_[block].take(value_);
      for (std::size_t lane = 0; lane < kDigitLanes; ++lane, ++done) {
        value_.view().read(lane, entry_);
        if (!divide_or_scale(entry_, common_, entries_[done], scale_, work_)) continue;
        for (std::size_t k = 0; k < done; ++k) entries_[k] *= scale_;
        work_ += done * product_work(limbs_of(scale_).size(), limbs_of(entries_[done]).size());
        common_ /= scale_;
        form_.denominator *= scale_;
      }
    }
    done = 0;
    for (const std::uint32_t block : touched_) {
      value_.clear();
      for (std::size_t lane = 0; lane < kDigitLanes; ++lane) value_.set(lane, entries_[done++]);
      form_.append(block, lead.sign() > 0 ? -value_.view() : value_.view());
    }
    work_ += 30 * done;
  }

  const Field& field_;
  const ReductionPlan& plan_;
  const std::vector<NormalForm>& forms_;
  const BlockRange range_;
  std::optional<LaneModulus> modulus_;
  std::vector<LaneSum> sums_;           // by block; zero between rows
  std::vector<LaneIntegers> direct_;    // by block: the terms that are irreducible themselves
  std::vector<std::uint32_t> touched_;  // the blocks that are in use, each once
  std::vector<const NormalForm*> used_;
  CommonDenominator factors_;  // of those
  NormalForm form_;
  LaneIntegers factor_, value_;
  std::vector<Integer> entries_;
  Integer entry_, common_, scale_;
  Work work_ = 0;
};

// The rows of a wave need only those of earlier waves, so threads can share them.
struct Waves {
  // So many sums are begun before the next are; forms that only they need are then dropped.
  static constexpr std::size_t kSumsAtOnce = 256;

  explicit Waves(const ReductionPlan& plan) {
    const std::vector<ReductionPlan::Row>& all = plan.rows();
    std::vector<std::uint32_t> wave(all.size()), last_use(all.size());
    std::uint32_t first_open = 0;
    for (std::uint32_t row = 0; row < all.size(); ++row) {
      if (row > 0 && all[row].sum / kSumsAtOnce != all[row - 1].sum / kSumsAtOnce) {
        first_open = rows.size();
      }
      std::uint32_t own = first_open;
      plan.for_each_term(all[row], [&](std::size_t, ReductionPlan::Place place) {
        if (place.is_reducible) own = std::max(own, wave[place.number] + 1);
      });
      plan.for_each_term(all[row], [&](std::size_t, ReductionPlan::Place place) {
        if (place.is_reducible) last_use[place.number] = std::max(last_use[place.number], own);
      });
      wave[row] = last_use[row] = own;
      if (own == rows.size()) rows.emplace_back();
      rows[own].push_back(row);
    }
    // Rows with one multiplier use the same forms, which are then still in the cache.
    for (auto& list : rows) {
      std::ranges::stable_sort(list, {}, [&](auto k) { return all[k].multiplier; });
    }
    spent.resize(rows.size());
    for (std::uint32_t row = 0; row < all.size(); ++row) spent[last_use[row]].push_back(row);
  }

  std::vector<std::vector<std::uint32_t>> rows;   // by wave
  std::vector<std::vector<std::uint32_t>> spent;  // by wave: the rows that no later one needs
};

constexpr std::size_t kRowBytes = sizeof(NormalForm) + 64;

std::size_t rows_proved_in(BlockRange range, const Field& field, const ReductionPlan& plan,
                           const Context& context, std::size_t memory, const Spend& spend) {
  constexpr std::size_t kRowsAtOnce = 64;
  constexpr Work kLeastRowWork = 3'000;
  constexpr Work kWorthAThread = 300'000;
  const std::vector<ReductionPlan::Row>& rows = plan.rows();
  Forecast forecast(spend);
  forecast.update(0, rows.size() * kLeastRowWork);
  const Waves waves(plan);
  std::vector<NormalForm> forms(rows.size());
  std::vector<char> is_false(rows.size());
  std::vector<RowSum> workspaces(context.threads, RowSum(field, plan, forms, range));
  std::atomic<std::size_t> bytes = rows.size() * kRowBytes;
  std::size_t proved = rows.size();
  std::size_t rows_left = rows.size();
  Work work_of_a_row = 0, total = 0;
  Context team = context;
  for (std::size_t wave = 0; wave < waves.rows.size(); ++wave) {
    for (std::span rest(waves.rows[wave]); !rest.empty();) {
      const std::size_t count = std::min(rest.size(), kRowsAtOnce * context.threads);
      team.threads = count * work_of_a_row < kWorthAThread ? 1 : context.threads;
      team.for_each(plan.phase(), count, [&](std::size_t k, std::size_t worker, const Poll&) {
        const std::uint32_t row = rest[k];
        if (row > proved) return;
        if (rows[row].is_claim()) {
          is_false[row] = !workspaces[worker].reduces_to_zero(rows[row]);
        } else {
          forms[row] = workspaces[worker].form_of_lead(rows[row]);
          if ((bytes += forms[row].bytes()) > memory) throw GiveUp();
        }
      });
      for (const std::uint32_t row : rest.first(count)) {
        if (is_false[row]) proved = std::min<std::size_t>(proved, row);
      }
      Work work = 0;
      for (RowSum& workspace : workspaces) work += workspace.take_work();
      rows_left -= count;
      total += work;
      forecast.update(work, total / (rows.size() - rows_left) * rows_left);
      work_of_a_row = work / count;
      rest = rest.subspan(count);
    }
    for (const std::uint32_t row : waves.spent[wave]) {
      if (!forms[row].denominator.is_zero()) bytes -= std::exchange(forms[row], {}).bytes();
    }
  }
  return proved;
}

}  // namespace

// Residues share no denominator, so in a prime field each pass takes as many blocks as surely fit.
std::size_t rows_proved_by_normal_forms(const Field& field, const ReductionPlan& plan,
                                        const Context& context, std::size_t memory,
                                        const Spend& spend) {
  const std::size_t fixed_bytes = plan.rows().size() * (kRowBytes + 8);
  if (fixed_bytes > memory) throw GiveUp();
  const std::size_t blocks = plan.irreducible_count() / kDigitLanes + 1;
  std::size_t width = blocks;
  if (!field.is_rational()) {
    const std::size_t digits = msb(field.characteristic) / kDigitBits + 1;
    const std::size_t block_bytes = digits * sizeof(Digit) + sizeof(NormalForm::Block);
    width = (memory - fixed_bytes) / (plan.reducer_count() + 1) / block_bytes;
    if (width == 0) throw GiveUp();
  }
  std::size_t proved = plan.rows().size();
  for (std::size_t first = 0; first < blocks; first += width) {
    const BlockRange range{first, std::min(first + width, blocks)};
    proved = std::min(proved, rows_proved_in(range, field, plan, context, memory, spend));
  }
  return proved;
}

}  // namespace gbcert::checker::accelerated
