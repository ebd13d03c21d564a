// The two sets that algorithm RB builds, elements and syzygy signatures, and the questions that it
// asks of them. Each is answered straight from its definition.
#pragma once

#include <optional>
#include <vector>

#include "solver/algebra/divisors.hpp"
#include "solver/derivation/proof.hpp"
#include "solver/engines/signature/signature_order.hpp"

namespace gbcert::solver {

/// A non-zero polynomial of the derivation, with the signature of its module representation.
struct SigPoly {
  Id id;
  Monomial lead;
  WeightedSignature signature;
};

class RbBasis {
 public:
  using Index = std::uint32_t;

  /// `generator_leads` has the leading monomial of each input, and 1 for one that is zero.
  RbBasis(MonomialTable& table, std::vector<Monomial> generator_leads, ModuleOrder module_order,
          RewriteOrder rewrite_order);

  const SignatureOrder& order() const { return order_; }
  const std::vector<SigPoly>& elements() const { return elements_; }

  WeightedSignature unit_vector(std::uint32_t position) const;
  WeightedSignature times(Monomial factor, WeightedSignature signature) const;
  /// Compares sig(a)/lm(a) with sig(b)/lm(b). Among multiples that have one leading monomial, the
  /// larger ratio has the larger signature.
  std::strong_ordering compare_ratios(const SigPoly& a, const SigPoly& b) const;

  /// Elements must come by ascending signature.
  void add_element(const SigPoly& element);
  void add_syzygy(WeightedSignature signature, std::vector<Id> witnesses);
  /// Adds the signature of b·a - a·b, unless the two sides have the same.
  void add_koszul_syzygy(const SigPoly& a, const SigPoly& b);

  bool is_syzygy_signature(WeightedSignature signature) const;
  /// Whether the element ranks highest of those whose signatures divide a multiple of its own.
  bool is_canonical_rewriter(Index element, WeightedSignature signature) const;
  /// A multiple of an element that leads at the monomial, and has a smaller signature.
  std::optional<Multiple> regular_reducer(Monomial monomial, WeightedSignature signature);

  RewriteBasis claim() const;

 private:
  struct Position {
    std::vector<Index> elements;
    DivisorList element_signatures;
    DivisorList syzygy_signatures;
  };

  bool outranks(Index a, Index b) const;
  Signature unweighted(WeightedSignature signature) const;

  MonomialTable& table_;
  std::vector<Monomial> generator_leads_;
  ModuleOrder module_order_;
  RewriteOrder rewrite_order_;
  SignatureOrder order_;
  std::vector<SigPoly> elements_;
  std::vector<RewriteBasis::Syzygy> syzygies_;
  std::vector<Position> positions_;
  BestDivisors leads_;
};

}  // namespace gbcert::solver
