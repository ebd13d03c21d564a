// The bookkeeping of a rewrite basis: which signatures are still open, and which polynomial may
// reduce which. It sees leading monomials and signatures, never a coefficient.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "solver/algebra/divisors.hpp"
#include "solver/derivation/proof.hpp"
#include "solver/engines/head_start.hpp"
#include "solver/engines/minimal_pairs.hpp"
#include "solver/engines/signature/signature_order.hpp"

namespace gbcert::solver {

class SignatureBasis {
 public:
  struct Generator {
    Id id;
    Monomial lead;  // 1 for the zero polynomial.
  };
  /// A signature that no criterion settles, and the canonical rewriter's multiple there.
  struct Candidate {
    WeightedSignature signature;
    Multiple multiple;
  };

  SignatureBasis(MonomialTable& table, std::vector<Generator> generators, ModuleOrder module_order,
                 RewriteOrder rewrite_order);

  const SignatureOrder& order() const { return order_; }
  std::size_t size() const { return elements_.size(); }
  std::size_t open_count() const { return open_.size(); }
  std::size_t pair_count() const { return pair_count_; }
  std::uint64_t work() const { return work_; }
  /// The leading monomials that no other divides.
  std::span<const Monomial> essential_leads() const { return essential_leads_; }

  std::optional<WeightedSignature> least_open() const;
  /// Removes the least open signature. Nothing is left to do for it unless a candidate comes back.
  std::optional<Candidate> take_least();

  void add_element(WeightedSignature signature, Id id, Monomial lead);
  void add_syzygy(WeightedSignature signature, std::vector<Id> witnesses);

  /// The element whose multiple that leads at `column` has the least signature.
  std::optional<Id> best_reducer(Monomial column);
  /// Whether that element's multiple that leads at `column` has a signature below `bound`.
  bool is_regular(Id id, Monomial column, WeightedSignature bound) const {
    const Element& element = elements_[element_of_[id]];
    return order_.compare(column, element.signature, element.lead, bound) < 0;
  }

  /// Under pot, between two positions: from now on this reduced basis, by ascending leads, stands
  /// in for the elements so far. Those are still claimed.
  void start_stage(std::span<const Generator> reduced);
  /// For a search in which `least_open` is the least signature that is not settled.
  HeadStart head_start(WeightedSignature least_open) const;

  std::vector<Id> element_ids() const;
  RewriteBasis claim();

 private:
  using Index = std::uint32_t;

  struct Element {
    Id id;
    Monomial lead;
    WeightedSignature signature;
  };
  struct Syzygy {
    WeightedSignature signature;
    std::vector<Id> witnesses;
  };
  /// What is known at one position of the module.
  struct Position {
    DivisorList element_weights;
    std::vector<Index> elements;
    DivisorList syzygy_weights;
  };

  WeightedSignature unit_vector(std::uint32_t position) const;
  bool outranks(Index a, Index b) const;
  std::optional<Index> least_ratio_divisor(Monomial monomial);
  bool find_koszul_syzygy(WeightedSignature signature, const std::vector<Index>& rewriters);
  void enlist(const Element& element);
  void rank_by_ratio(Index added);
  void open_pair(Index element, Monomial partner_lead);
  void open_pairs(Index added);
  void note_lead(Monomial lead);

  MonomialTable& table_;
  std::vector<Generator> generators_;
  ModuleOrder module_order_;
  RewriteOrder rewrite_order_;
  SignatureOrder order_;

  std::vector<Element> claimed_;   // The elements of all stages.
  std::vector<Element> elements_;  // Those in use, by ascending signature.
  std::vector<Index> element_of_;  // By id.
  /// Rises with the ratio signature / lead; equal ratios have equal ranks.
  std::vector<std::uint32_t> ratio_rank_;
  std::vector<Index> by_ratio_;  // One element of each rank.
  std::vector<MinimalPairs> pairs_;
  BestDivisors leads_;
  std::vector<Monomial> essential_leads_;
  std::vector<Position> positions_;
  std::vector<Syzygy> syzygies_;
  /// For each open signature, the elements whose S-pairs have it; none for a unit vector.
  std::map<WeightedSignature, std::vector<Index>, SignatureOrder> open_;
  std::size_t pair_count_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace gbcert::solver
