// Finds the first divisor in a list whose leading monomial divides a given monomial. Leading
// monomials that begin with the same powers share a path, so one test can rule out many.
#pragma once

#include <algorithm>
#include <numeric>
#include <span>

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker::accelerated {

class DivisorTrie {
 public:
  DivisorTrie(const Certificate& certificate, Ids divisors) : divisors_(std::move(divisors)) {
    const auto powers = [&](std::uint32_t rank) -> const Powers& {
      return certificate.lm(divisors_[rank]).powers();
    };
    const auto key = [](Power power) { return std::pair(power.variable, power.exponent); };
    std::vector<std::uint32_t> ranks(divisors_.size());
    std::iota(ranks.begin(), ranks.end(), 0);
    std::ranges::sort(ranks, [&](auto a, auto b) {
      return std::ranges::lexicographical_compare(powers(a), powers(b), {}, key, key);
    });
    std::vector<std::size_t> path;  // the nodes of the last monomial
    for (const std::uint32_t rank : ranks) {
      const Powers& lead = powers(rank);
      std::size_t depth = 0;
      while (depth < std::min(path.size(), lead.size()) &&
             nodes_[path[depth]].power == lead[depth]) {
        ++depth;
      }
      for (path.resize(depth); depth < lead.size(); ++depth) {
        path.push_back(nodes_.size());
        nodes_.push_back({lead[depth]});
      }
      for (const std::size_t k : path) {
        nodes_[k].end = nodes_.size();
        nodes_[k].first_below = std::min(nodes_[k].first_below, rank);
      }
      std::uint32_t& own = path.empty() ? first_constant_ : nodes_[path.back()].first_here;
      own = std::min(own, rank);
    }
  }

  // For the monomial with these exponents, by variable. Gives kNone if nothing divides it.
  Id find(std::span<const std::uint32_t> exponents) const {
    std::uint32_t first = first_constant_;
    for (std::size_t k = 0; k < nodes_.size();) {
      const Node& node = nodes_[k];
      if (node.power.exponent > exponents[node.power.variable] || node.first_below >= first) {
        k = node.end;
      } else {
        first = std::min(first, node.first_here);
        ++k;
      }
    }
    return first == kNone ? kNone : divisors_[first];
  }

 private:
  // Its descendants follow it, up to `end`. Divisors are given by their rank in the list.
  struct Node {
    Power power;
    std::uint32_t first_here = kNone, first_below = kNone;
    std::size_t end = 0;
  };

  Ids divisors_;
  std::vector<Node> nodes_;
  std::uint32_t first_constant_ = kNone;
};

// The kernel's choice: a short divisor brings in few other monomials.
inline Ids shortest_first(const Certificate& certificate, Ids ids) {
  std::ranges::stable_sort(ids, {}, [&](Id id) { return certificate.polynomial(id).terms.size(); });
  return ids;
}

}  // namespace gbcert::checker::accelerated
