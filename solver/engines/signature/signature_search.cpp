// The `matrix` engine: algorithm RB, with the regular reductions done as sparse elimination.
//
// Signatures are settled strictly from the least up, as in RB. A *batch* is a range of signatures
// too narrow to hold a proper multiple of any of them. Within it a new element can reduce a later
// row only as it stands, so the batch shares one matrix, and rows can be started ahead of time.
//
// The `f5c` engine is the same under pot, in *stages*: before each input, the reduced basis of
// those before it takes the place of their elements.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "solver/engines/interreduce.hpp"
#include "solver/engines/search.hpp"
#include "solver/engines/signature/patience.hpp"
#include "solver/engines/signature/signature_basis.hpp"

namespace gbcert::solver {
namespace {

Monomial least_variable(MonomialTable& table) {
  Monomial least = table.power(0);
  for (std::size_t v = 1; v < table.variables(); ++v) {
    if (const Monomial variable = table.power(v); table.less(variable, least)) least = variable;
  }
  return least;
}

template <class AnyField>
std::vector<SignatureBasis::Generator> generators_of(const Task<AnyField>& task) {
  std::vector<SignatureBasis::Generator> generators;
  for (Id id = 0; id < task.input_count(); ++id) {
    const auto& input = task.start.steps[id].polynomial;
    generators.push_back({id, input.is_zero() ? Monomial::kOne : input.lead()});
  }
  return generators;
}

/// F5C needs pot. Where the syzygies are the answer, another order that was asked for prevails.
bool is_f5c(const SolveOptions& options) {
  return options.engine == Engine::kF5c &&
         (!options.inputs_are_generators || options.module_order == ModuleOrder::kPot);
}

ModuleOrder module_order_of(const SolveOptions& options) {
  return is_f5c(options) ? ModuleOrder::kPot : options.module_order;
}

template <class AnyField>
class SignatureSearch final : public Search<AnyField> {
 public:
  explicit SignatureSearch(const Task<AnyField>& task)
      : task_(task),
        table_(task.table),
        draft_(task.start),
        basis_(table_, generators_of(task), module_order_of(task.options),
               task.options.rewrite_order),
        matrix_(task.field, table_, draft_, task.record, task.context),
        least_variable_(least_variable(table_)),
        started_(basis_.order()),
        patience_(wants_rewrite_basis(task.options), task.may_combine) {}

  bool advance() override {
    const std::optional<WeightedSignature> open = basis_.least_open();
    if (unit_ || (!open && started_.empty())) return false;
    if (has_started_row_below(open)) {
      finish_least_row();
    } else {
      if (!is_in_batch(*open)) start_batch(*open);
      start_rows();
    }
    update_patience();
    return !statistics_.truncated;
  }

  std::uint64_t work() const override { return matrix_.work() + basis_.work(); }

  SearchPointer<AnyField> hand_over() override {
    std::optional<WeightedSignature> least = basis_.least_open();
    if (has_started_row_below(least)) least = started_.begin()->first;
    if (unit_ || !least || !patience_.is_spent()) return nullptr;
    started_.clear();
    HeadStart head_start = basis_.head_start(*least);
    head_start.basis = reduced_basis(head_start.basis, matrix_, draft_, table_);
    head_start.degree = degree_;
    return f4_search(task_, {std::move(draft_), statistics_}, head_start);
  }

  Outcome<AnyField> conclude() override {
    Claims& claims = draft_.claims;
    claims.reduced = true;
    claims.rewrite_basis = basis_.claim();
    if (unit_) {
      // Alone as a generator, 1 is a rewrite basis; the signatures still open do not matter.
      claims.basis = claims.rewrite_basis->generators = {*unit_};
      claims.rewrite_basis->elements = {{*unit_, {Monomial::kOne, 0}}};
      claims.rewrite_basis->syzygies.clear();
    } else {
      task_.context.report("reducing the basis");
      claims.basis = reduced_basis(basis_.element_ids(), matrix_, draft_, table_);
    }
    statistics_.engine = has_stages() ? Engine::kF5c : Engine::kMatrix;
    statistics_.rewrite_basis_size = claims.rewrite_basis->elements.size();
    if (statistics_.truncated) claims.rewrite_basis.reset();
    return {std::move(draft_), statistics_};
  }

 private:
  using Rows = typename Matrix<AnyField>::Rows;

  bool is_in_batch(WeightedSignature signature) const {
    return batch_end_ && basis_.order()(signature, *batch_end_) &&
           (!table_.order().is_graded() ||
            table_.degree(signature.weight) < table_.degree(batch_end_->weight));
  }

  bool has_stages() const { return is_f5c(task_.options); }

  void start_stage() {
    std::vector<SignatureBasis::Generator> reduced;
    for (const Id id : reduced_basis(basis_.element_ids(), matrix_, draft_, table_)) {
      reduced.push_back({id, draft_.steps[id].polynomial.lead()});
    }
    basis_.start_stage(reduced);
    stand_ins_ = reduced.size();
  }

  void start_batch(WeightedSignature least) {
    if (has_stages() && basis_.size() > stand_ins_ && least.position > batch_end_->position) {
      start_stage();
    }
    matrix_.add_kindred(std::exchange(found_, {}));
    batch_end_ = {table_.product(least.weight, least_variable_), least.position};
    matrix_.columns().restart([this](Monomial column) {
      const std::optional<Id> id = basis_.best_reducer(column);
      return id && basis_.is_regular(*id, column, *batch_end_) ? id : std::nullopt;
    });
  }

  void start_rows() {
    task_.context.report(fmt::format("degree {}: {} elements, {} signatures open",
                                     table_.degree(basis_.least_open()->weight), basis_.size(),
                                     basis_.open_count() + started_.size()));
    std::vector<WeightedSignature> signatures;
    std::vector<Multiple> seeds;
    for (auto open = basis_.least_open(); open && is_in_batch(*open) && seeds.size() < kRowsAtOnce;
         open = basis_.least_open()) {
      const auto candidate = basis_.take_least();
      if (!candidate || started_.contains(*open)) continue;
      signatures.push_back(*open);
      seeds.push_back(candidate->multiple);
    }
    if (seeds.empty() || is_told_to_stop(table_.degree(signatures.front().weight))) return;
    reduce_together(signatures, matrix_.start_rows(seeds));
  }

  /// With no signature, whether any row is started.
  bool has_started_row_below(const std::optional<WeightedSignature>& signature) const {
    return !started_.empty() && (!signature || basis_.order()(started_.begin()->first, *signature));
  }

  void update_patience() {
    patience_.update(work(), {.elements = basis_.size(),
                              .essential = basis_.essential_leads().size(),
                              .zeros = statistics_.zero_reductions,
                              .pairs = basis_.pair_count(),
                              .degree = table_.degree(batch_end_->weight)});
  }

  bool is_told_to_stop(std::uint64_t next_degree) {
    const auto& stop = task_.options.stop_after_degree;
    if (!stop) return false;
    const bool has_risen = next_degree > degree_;
    degree_ = next_degree;
    statistics_.truncated = has_risen && stop(next_degree - 1, basis_.essential_leads());
    return statistics_.truncated;
  }

  void reduce_together(const std::vector<WeightedSignature>& signatures, Rows rows) {
    matrix_.reduce_together(rows, [&](Id id, Monomial column, std::size_t row) {
      return basis_.is_regular(id, column, signatures[row]);
    });
    for (std::size_t k = 0; k < rows.size(); ++k) started_[signatures[k]] = std::move(rows[k]);
  }

  void catch_up() {
    std::vector<WeightedSignature> signatures;
    Rows rows;
    for (auto& [signature, row] : started_) {
      if (rows.size() == kRowsCatchingUp) break;
      signatures.push_back(signature);
      rows.push_back(std::move(row));
    }
    reduce_together(signatures, std::move(rows));
  }

  void finish_least_row() {
    if (matrix_.is_behind(started_.begin()->second)) catch_up();
    auto node = started_.extract(started_.begin());
    const WeightedSignature signature = node.key();
    const Id id = draft_.add(
        matrix_.finish(std::move(node.mapped()), [&](Id reducer, Monomial column, std::size_t) {
          return basis_.is_regular(reducer, column, signature);
        }));
    const auto& polynomial = draft_.steps[id].polynomial;
    if (polynomial.is_zero()) {
      basis_.add_syzygy(signature, {id});
      ++statistics_.zero_reductions;
    } else if (polynomial.lead() == Monomial::kOne && !task_.options.inputs_are_generators) {
      unit_ = id;
    } else {
      basis_.add_element(signature, id, polynomial.lead());
      matrix_.columns().set_reducer(id);
      found_.push_back(id);
    }
  }

  Task<AnyField> task_;
  MonomialTable& table_;
  Draft<AnyField> draft_;
  SignatureBasis basis_;
  Matrix<AnyField> matrix_;
  Monomial least_variable_;
  std::optional<WeightedSignature> batch_end_;
  std::map<WeightedSignature, Row<typename AnyField::Element>, SignatureOrder> started_;
  std::optional<Id> unit_;
  std::vector<Id> found_;     // In this batch.
  std::uint64_t degree_ = 0;  // Of the latest rows, if there is a `stop_after_degree`.
  Statistics statistics_;
  std::size_t stand_ins_ = 0;  // How many of the elements in use are from earlier stages.
  Patience patience_;
};

}  // namespace

template <class AnyField>
SearchPointer<AnyField> signature_search(const Task<AnyField>& task) {
  return std::make_unique<SignatureSearch<AnyField>>(task);
}

#define GBCERT_INSTANTIATE(AnyField) \
  template SearchPointer<AnyField> signature_search(const Task<AnyField>&);
GBCERT_FOR_EACH_FIELD(GBCERT_INSTANTIATE)
#undef GBCERT_INSTANTIATE

}  // namespace gbcert::solver
