#include "solver/engines/order_change/detour.hpp"

#include "solver/engines/order_change/fglm_search.hpp"
#include "solver/engines/order_change/hilbert_search.hpp"

namespace gbcert::solver {
namespace {

/// How many inputs have a lead that shares a variable with an earlier one's. If none has, the
/// inputs are a Gröbner basis.
template <class AnyField>
std::size_t overlapping_leads(const Task<AnyField>& task) {
  std::vector<bool> is_taken(task.table.variables());
  std::size_t count = 0;
  for (const auto& input : task.start.steps) {
    if (input.polynomial.is_zero()) continue;
    bool overlaps = false;
    task.table.for_each_power(input.polynomial.lead(), [&](Power power) {
      overlaps |= is_taken[power.variable];
      is_taken[power.variable] = true;
    });
    count += overlaps ? 1 : 0;
  }
  return count;
}

template <class AnyField>
class Detour final : public Search<AnyField> {
 public:
  Detour(const Task<AnyField>& task, const SearchMaker<AnyField>& graded_search)
      : graded_(task),
        search_(graded_search(graded_.task)),
        overlaps_(overlapping_leads(task)),
        looks_nearer_(2 * overlaps_ < overlapping_leads(graded_.task)),
        has_positive_dimension_(task.input_count() < task.table.variables()) {}

  bool advance() override {
    if (search_->advance()) return true;
    if (std::exchange(is_converting_, true)) return false;
    graded_work_ = search_->work();
    graded_.outcome = std::exchange(search_, nullptr)->conclude();
    has_positive_dimension_ = !is_zero_dimensional();
    if (has_positive_dimension_) {
      search_ = std::make_unique<HilbertSearch<AnyField>>(graded_);
    } else {
      search_ = std::make_unique<FglmSearch<AnyField>>(graded_);
    }
    return true;
  }

  std::uint64_t work() const override { return graded_work_ + search_->work(); }

  /// FGLM nearly always wins, unless the inputs are close to the wanted basis, as those of a
  /// circuit or a triangular system are. In positive dimension either way may be far the faster.
  std::uint64_t concession() const override {
    constexpr std::uint64_t kGlance = 200'000;
    constexpr std::uint64_t kFairTry = std::uint64_t{1} << 25;
    constexpr std::uint64_t kLong = std::uint64_t{1} << 28;
    if (overlaps_ == 0) return UINT64_MAX;
    if (looks_nearer_ && 4 * overlaps_ <= graded_.start.input_count) return kFairTry + 8 * work();
    if (looks_nearer_ || has_positive_dimension_) return kFairTry + work();
    return kGlance + (std::max(work(), kLong) - kLong) / 16;
  }

  Outcome<AnyField> conclude() override { return search_->conclude(); }

 private:
  bool is_zero_dimensional() {
    DivisorList leads(graded_.table);
    for (const Id id : graded_.basis()) leads.add(graded_.polynomial(id).lead());
    return leads.is_zero_dimensional();
  }

  GradedProblem<AnyField> graded_;
  SearchPointer<AnyField> search_;  // Under grevlex, and then the conversion.
  std::size_t overlaps_;
  bool looks_nearer_;  // Whether the inputs look closer to the wanted basis than to the graded one.
  bool has_positive_dimension_;
  bool is_converting_ = false;
  std::uint64_t graded_work_ = 0;
};

/// Whether some variable outranks every power of another, which makes a direct search dear.
bool eliminates(const MonomialOrder& order) {
  if (order.weights.empty()) return !order.is_graded();
  return std::ranges::count(order.weights.front(), 0) > 0;
}

}  // namespace

bool may_take_detour(const SolveOptions& options, const MonomialOrder& order) {
  return (options.engine == Engine::kAuto || options.engine == Engine::kF4) && !options.goal &&
         !options.stop_after_degree && !options.inputs_are_generators && eliminates(order);
}

template <class AnyField>
SearchPointer<AnyField> detour_search(const Task<AnyField>& task,
                                      const SearchMaker<AnyField>& graded_search) {
  return std::make_unique<Detour<AnyField>>(task, graded_search);
}

#define GBCERT_INSTANTIATE(AnyField)                                    \
  template SearchPointer<AnyField> detour_search(const Task<AnyField>&, \
                                                 const SearchMaker<AnyField>&);
GBCERT_FOR_EACH_FIELD(GBCERT_INSTANTIATE)
#undef GBCERT_INSTANTIATE

}  // namespace gbcert::solver
