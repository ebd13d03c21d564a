#include "common/constraints/term_graph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "common/constraints/readers.hpp"

namespace gbcert::common {
namespace {

// Upper bounds for a term that is multiplied out.
struct TermSize {
  std::uint64_t terms = 1;
  std::uint64_t degree = 0;
  std::uint64_t work = 1;  // the terms of all its parts, each as often as it is written
};

class GraphWriter {
 public:
  GraphWriter(TermGraph graph, const std::shared_ptr<const Source>& source, Constraints& result)
      : graph_(std::move(graph)),
        source_(source),
        result_(result),
        uses_(graph_.terms.size()),
        sizes_(graph_.terms.size()) {}

  void write() {
    count_uses();
    for (TermId id = 0; id < graph_.terms.size(); ++id) {
      if (uses_[id] > 0) sizes_[id] = measure(graph_.terms[id]);
    }
    for (const TermId id : graph_.equations) result_.equations.push_back(expression(id));
    for (const TermId id : graph_.disequations) result_.disequations.push_back(expression(id));
  }

 private:
  using Kind = GraphTerm::Kind;

  static constexpr std::uint64_t kMostSharedWork = 1U << 10U;
  static constexpr std::uint64_t kMostWork = 1U << 16U;
  static constexpr std::uint64_t kMostProductTerms = 1U << 10U;
  static constexpr std::uint64_t kMostDegree = 32;

  void count_uses() {
    for (const TermId id : graph_.equations) ++uses_[id];
    for (const TermId id : graph_.disequations) ++uses_[id];
    for (std::size_t id = graph_.terms.size(); id-- > 0;) {
      if (uses_[id] == 0) continue;
      for (const TermId operand : graph_.terms[id].operands) ++uses_[operand];
    }
  }

  // Names the operands that would make it too large.
  TermSize measure(const GraphTerm& term) {
    if (term.operands.empty()) return {1, term.kind == Kind::kVariable ? 1U : 0U, 1};
    const bool is_product = term.kind == Kind::kProduct;
    const std::size_t named_before = result_.definitions.size();
    TermSize total{is_product ? 1U : 0U, 0, 0};
    for (const TermId id : term.operands) {
      const TermSize& size = sizes_[id];
      const bool is_dear = size.work > (uses_[id] > 1 ? kMostSharedWork : kMostWork);
      if (is_dear || (is_product && is_large_factor(size, total))) name(id);
      total.terms = is_product ? total.terms * size.terms : total.terms + size.terms;
      total.degree = is_product ? total.degree + size.degree : std::max(total.degree, size.degree);
      total.work += size.work;
    }
    total.work += total.terms;
    // A named operand may have been counted at its old size.
    return result_.definitions.size() > named_before ? measure(term) : total;
  }

  static bool is_large_factor(const TermSize& factor, const TermSize& so_far) {
    const bool spreads = factor.terms > 1 && so_far.terms > 1;
    return (spreads && factor.terms * so_far.terms > kMostProductTerms) ||
           (factor.degree > 1 && factor.degree + so_far.degree > kMostDegree);
  }

  // From now on the term is a variable, wherever it is used.
  void name(TermId id) {
    result_.definitions.push_back(expression(id));
    const std::string stem = fmt::format("_term{}", result_.definitions.size());
    GraphTerm& term = graph_.terms[id];
    term = {Kind::kVariable, term.offset};
    term.variable = add_fresh_variable(result_.variables, stem, *source_, "large term");
    sizes_[id] = {1, 1, 1};
  }

  Expression expression(TermId root) const {
    Expression code(source_, graph_.terms[root].offset);
    std::vector<std::pair<TermId, std::uint32_t>> path{{root, 0}};  // with the operands written
    while (!path.empty()) {
      const GraphTerm& term = graph_.terms[path.back().first];
      const std::uint32_t written = path.back().second++;
      if (term.kind == Kind::kProduct && written > 1) {
        code.append(Operation::kMultiply, term.offset);
      }
      if (written < term.operands.size()) {
        path.emplace_back(term.operands[written], 0);
        continue;
      }
      if (term.kind == Kind::kSum) code.append(Operation::kSum, term.offset, written);
      if (term.kind == Kind::kNegation) code.append(Operation::kNegate, term.offset);
      if (term.kind == Kind::kNumeral) code.append_term(term.offset, term.digits, {});
      if (term.kind == Kind::kVariable) {
        code.append_term(term.offset, "1", std::array{VariablePower{term.variable, 1}});
      }
      path.pop_back();
    }
    return code;
  }

  TermGraph graph_;
  const std::shared_ptr<const Source>& source_;
  Constraints& result_;
  std::vector<std::size_t> uses_;
  std::vector<TermSize> sizes_;
};

}  // namespace

TermId TermGraph::add(GraphTerm term) {
  if (terms.size() == UINT32_MAX) throw LimitError("there are 2^32 terms");
  terms.push_back(std::move(term));
  return static_cast<TermId>(terms.size() - 1);
}

TermId TermGraph::difference(TermId a, TermId b, std::size_t offset) {
  const TermId minus_b = add({GraphTerm::Kind::kNegation, offset, {b}});
  return add({GraphTerm::Kind::kSum, offset, {a, minus_b}});
}

void write_out(TermGraph graph, const std::shared_ptr<const Source>& source, Constraints& result) {
  GraphWriter(std::move(graph), source, result).write();
}

}  // namespace gbcert::common
