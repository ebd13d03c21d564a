// The S-pairs that Buchberger's criterion still asks for, thinned out after Gebauer and Möller.
#pragma once

#include <optional>
#include <vector>

#include "solver/algebra/divisors.hpp"
#include "solver/engines/head_start.hpp"
#include "solver/matrix/columns.hpp"

namespace gbcert::solver {

class PairSet {
 public:
  /// The rows of one matrix, by ascending leading monomial.
  struct Selection {
    std::uint64_t degree = 0;
    std::vector<Multiple> seeds;
  };

  explicit PairSet(MonomialTable& table) : table_(table), leads_(table) {}

  bool empty() const { return pairs_.empty() && inputs_.empty(); }
  std::size_t size() const { return pairs_.size(); }
  std::uint64_t work() const { return work_; }

  /// What is waiting does so like a pair, until its degree is the least.
  void start(const HeadStart& head_start, const Columns::MonomialsOf& monomials_of);
  /// Adds a polynomial whose lead no earlier one's divides, found in a selection of degree `sugar`.
  void add_element(Id id, Monomial lead, std::uint64_t sugar);

  /// The degree of a pair is that of the lcm under a graded order, else the sugar.
  std::uint64_t least_degree() const;
  /// Removes the pairs of least degree.
  Selection select();

  std::optional<Id> reducer(Monomial column);
  /// The elements whose leads no later one's divides.
  std::vector<Id> basis() const;
  std::vector<Monomial> leads() const;

 private:
  using Index = std::uint32_t;

  struct Element {
    Id id;
    Monomial lead;
    std::uint64_t excess_sugar;  // Beyond the degree of the lead.
  };
  struct Pair {
    DivisorMask mask;
    Monomial lcm;
    Index first;
    Index second;
    std::uint64_t degree;
  };
  struct Input {
    Id id;
    Monomial lead;
    std::uint64_t degree;
  };

  bool is_chained(const Pair& pair, Monomial lead) const;

  MonomialTable& table_;
  std::vector<Element> elements_;
  std::vector<Index> active_;
  BestDivisors leads_;
  std::vector<Pair> pairs_;
  std::vector<Input> inputs_;
  std::uint64_t work_ = 0;
};

}  // namespace gbcert::solver
