// Polynomials that come out of one matrix have nearly the same monomials in their tails. A *frame*
// lists those once, and each such tail is then the end of its frame, with a few zero coefficients.
//
// So the multiples of them by one factor need one list of columns between them, and adding them to
// a block of rows is a dense matrix product.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

class Frames {
 public:
  using MonomialsOf = std::function<std::span<const Monomial>(Id)>;

  static constexpr std::uint32_t kNone = UINT32_MAX;

  struct Place {
    std::uint32_t frame = kNone;
    std::uint32_t tail_size = 0;  // How many of the frame's monomials are below the lead.
  };

  explicit Frames(const MonomialTable& table) : table_(table) {}

  /// Gives frames to those of the polynomials that have none and resemble each other, and returns
  /// their ids.
  std::vector<Id> add(std::vector<Id> ids, const MonomialsOf& monomials_of);

  Place place_of(Id id) const { return id < places_.size() ? places_[id] : Place{}; }
  /// Descending.
  std::span<const Monomial> tail(Place place) const {
    return std::span(frames_[place.frame]).last(place.tail_size);
  }

 private:
  struct Group {
    std::span<const Monomial> first_tail;
    std::vector<Monomial> others;  // That later tails brought.
    std::vector<Id> members;
  };

  std::size_t count_below(std::span<const Monomial> descending, Monomial lead) const;
  std::uint32_t suitable_group(std::span<const Monomial> polynomial,
                               const std::vector<Group>& groups) const;
  void make_frame(Group& group, const MonomialsOf& monomials_of);

  const MonomialTable& table_;
  std::vector<std::vector<Monomial>> frames_;
  std::vector<Place> places_;            // By id.
  std::vector<std::uint32_t> group_of_;  // By monomial; all kNone between calls of `add`.
};

}  // namespace gbcert::solver
