// The `rb` engine: algorithm RB with its sigCrit test, one S-pair at a time, as in Maletzky, "A
// Generic and Executable Formalization of Signature-Based Gröbner Basis Algorithms". It is the
// reference for the `matrix` engine, and takes no short cut that the paper does not take.
#include <fmt/format.h>

#include <queue>

#include "solver/engines/interreduce.hpp"
#include "solver/engines/rb/regular_reduction.hpp"
#include "solver/engines/search.hpp"

namespace gbcert::solver {
namespace {

/// A unit vector, or a regular S-pair.
struct QueueEntry {
  /// A multiple of an element.
  struct Half {
    RbBasis::Index element;
    Monomial factor;
  };

  WeightedSignature signature;
  std::optional<std::array<Half, 2>> halves;  // The one with that signature comes first.
};

struct HasLargerSignature {
  SignatureOrder order;

  bool operator()(const QueueEntry& a, const QueueEntry& b) const {
    return order(b.signature, a.signature);
  }
};

template <class AnyField>
std::vector<Monomial> input_leads(const Task<AnyField>& task) {
  std::vector<Monomial> leads;
  for (Id id = 0; id < task.input_count(); ++id) {
    const auto& input = task.start.steps[id].polynomial;
    leads.push_back(input.is_zero() ? Monomial::kOne : input.lead());
  }
  return leads;
}

template <class AnyField>
class RbSearch final : public Search<AnyField> {
 public:
  explicit RbSearch(const Task<AnyField>& task)
      : task_(task),
        table_(task.table),
        draft_(task.start),
        basis_(table_, input_leads(task), task.options.module_order, task.options.rewrite_order),
        reduction_(task.field, table_, draft_, task.record),
        queue_({basis_.order()}) {
    std::vector<SigPoly> earlier_inputs;
    for (Id i = 0; i < task.input_count(); ++i) {
      queue_.push({basis_.unit_vector(i), std::nullopt});
      add_koszul_syzygies(i, earlier_inputs);
      if (const auto f = input(i)) earlier_inputs.push_back(*f);
    }
  }

  /// One turn of the paper's loop.
  bool advance() override {
    if (queue_.empty()) return false;
    const QueueEntry entry = queue_.top();
    queue_.pop();
    if (!entry.halves) add_koszul_syzygies(entry.signature.position, basis_.elements());
    if (sig_crit(entry)) return true;

    report_progress();
    const Id id = draft_.add(reduction_.reduce(larger_half(entry), entry.signature, basis_));
    const auto& reduced = draft_.steps[id].polynomial;
    if (reduced.is_zero()) {
      basis_.add_syzygy(entry.signature, {id});
      ++statistics_.zero_reductions;
    } else {
      basis_.add_element({id, reduced.lead(), entry.signature});
      queue_regular_pairs_of_newest();
    }
    return true;
  }

  std::uint64_t work() const override { return draft_.steps.size(); }

  Outcome<AnyField> conclude() override {
    std::vector<Id> ids;
    for (const SigPoly& element : basis_.elements()) ids.push_back(element.id);
    Matrix<AnyField> matrix(task_.field, table_, draft_, task_.record, task_.context);
    draft_.claims.basis = reduced_basis(ids, matrix, draft_, table_);
    draft_.claims.reduced = true;
    draft_.claims.rewrite_basis = basis_.claim();
    statistics_.engine = Engine::kRb;
    statistics_.rewrite_basis_size = ids.size();
    return {std::move(draft_), statistics_};
  }

 private:
  /// Whether the entry can be dropped unreduced.
  bool sig_crit(const QueueEntry& entry) const {
    if (!entry.halves) return basis_.is_syzygy_signature(entry.signature);
    return std::any_of(entry.halves->begin(), entry.halves->end(), [&](QueueEntry::Half half) {
      const WeightedSignature signature = signature_of(half);
      return basis_.is_syzygy_signature(signature) ||
             !basis_.is_canonical_rewriter(half.element, signature);
    });
  }

  /// Subtracting the smaller half is a regular reduction of the larger, and where those end does
  /// not depend on the way taken. So the larger half stands for the whole S-pair.
  Multiple larger_half(const QueueEntry& entry) const {
    if (!entry.halves) return {entry.signature.position, Monomial::kOne};
    const QueueEntry::Half half = entry.halves->front();
    return {basis_.elements()[half.element].id, half.factor};
  }

  void queue_regular_pairs_of_newest() {
    const std::vector<SigPoly>& elements = basis_.elements();
    const auto newest = static_cast<RbBasis::Index>(elements.size() - 1);
    for (RbBasis::Index other = 0; other < newest; ++other) {
      const std::strong_ordering side = basis_.compare_ratios(elements[newest], elements[other]);
      if (side == 0) continue;  // The halves have one signature: the S-pair is singular.
      const Monomial lcm = table_.lcm(elements[newest].lead, elements[other].lead);
      std::array<QueueEntry::Half, 2> halves{{{newest, table_.quotient(lcm, elements[newest].lead)},
                                              {other, table_.quotient(lcm, elements[other].lead)}}};
      if (side < 0) std::swap(halves[0], halves[1]);
      queue_.push({signature_of(halves.front()), halves});
    }
  }

  void add_koszul_syzygies(Id i, const std::vector<SigPoly>& partners) {
    if (const auto f = input(i)) {
      for (const SigPoly& partner : partners) basis_.add_koszul_syzygy(*f, partner);
    }
  }

  std::optional<SigPoly> input(Id i) const {
    const auto& polynomial = draft_.steps[i].polynomial;
    if (polynomial.is_zero()) return std::nullopt;
    return SigPoly{i, polynomial.lead(), basis_.unit_vector(i)};
  }

  WeightedSignature signature_of(QueueEntry::Half half) const {
    return basis_.times(half.factor, basis_.elements()[half.element].signature);
  }

  void report_progress() const {
    task_.context.report(
        fmt::format("{} elements, {} S-pairs queued", basis_.elements().size(), queue_.size()));
  }

  Task<AnyField> task_;
  MonomialTable& table_;
  Draft<AnyField> draft_;
  RbBasis basis_;
  RegularReduction<AnyField> reduction_;
  std::priority_queue<QueueEntry, std::vector<QueueEntry>, HasLargerSignature> queue_;
  Statistics statistics_;
};

}  // namespace

template <class AnyField>
SearchPointer<AnyField> rb_search(const Task<AnyField>& task) {
  return std::make_unique<RbSearch<AnyField>>(task);
}

#define GBCERT_INSTANTIATE(AnyField) \
  template SearchPointer<AnyField> rb_search(const Task<AnyField>&);
GBCERT_FOR_EACH_FIELD(GBCERT_INSTANTIATE)
#undef GBCERT_INSTANTIATE

}  // namespace gbcert::solver
