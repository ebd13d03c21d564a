#include "solver/matrix/frames.hpp"

#include <algorithm>
#include <utility>

namespace gbcert::solver {
namespace {

constexpr std::size_t kShortestFramed = 24;
constexpr std::size_t kFewestInFrame = 3;

}  // namespace

std::size_t Frames::count_below(std::span<const Monomial> descending, Monomial lead) const {
  return descending.end() - std::partition_point(descending.begin(), descending.end(),
                                                 [&](Monomial m) { return !table_.less(m, lead); });
}

/// Zeros cost as much as terms do, and their columns may need reducers too, so they must be few.
std::uint32_t Frames::suitable_group(std::span<const Monomial> polynomial,
                                     const std::vector<Group>& groups) const {
  const std::span tail = polynomial.subspan(1);
  const std::uint32_t number = group_of_[index_of(tail[tail.size() / 2])];
  if (number == kNone) return kNone;
  const Group& group = groups[number];
  const std::size_t brought =
      std::ranges::count_if(tail, [&](Monomial m) { return group_of_[index_of(m)] != number; });
  const bool is_dense = 4 * tail.size() >= 3 * count_below(group.first_tail, polynomial.front());
  const bool adds_little =
      8 * brought <= tail.size() && 4 * (group.others.size() + brought) <= group.first_tail.size();
  return is_dense && adds_little ? number : kNone;
}

void Frames::make_frame(Group& group, const MonomialsOf& monomials_of) {
  table_.sort_descending(group.others);
  std::vector<Monomial> frame(group.first_tail.size() + group.others.size());
  std::ranges::merge(group.first_tail, group.others, frame.begin(),
                     [&](Monomial a, Monomial b) { return table_.less(b, a); });
  frame.erase(std::unique(frame.begin(), frame.end()), frame.end());
  for (const Id id : group.members) {
    if (places_.size() <= id) places_.resize(id + 1);
    places_[id] = {static_cast<std::uint32_t>(frames_.size()),
                   static_cast<std::uint32_t>(count_below(frame, monomials_of(id).front()))};
  }
  frames_.push_back(std::move(frame));
}

std::vector<Id> Frames::add(std::vector<Id> ids, const MonomialsOf& monomials_of) {
  std::erase_if(ids, [&](Id id) {
    return monomials_of(id).size() < kShortestFramed || place_of(id).frame != kNone;
  });
  if (ids.size() < kFewestInFrame) return {};
  std::ranges::stable_sort(ids, std::greater{}, [&](Id id) { return monomials_of(id).size(); });
  group_of_.resize(table_.size(), kNone);

  std::vector<Group> groups;
  for (const Id id : ids) {
    const std::span tail = monomials_of(id).subspan(1);
    std::uint32_t number = suitable_group(monomials_of(id), groups);
    if (number == kNone) {
      number = groups.size();
      groups.push_back({tail, {}, {}});
    }
    Group& group = groups[number];
    for (const Monomial m : tail) {
      const bool is_new = std::exchange(group_of_[index_of(m)], number) != number;
      if (is_new && !group.members.empty()) group.others.push_back(m);
    }
    group.members.push_back(id);
  }

  std::vector<Id> framed;
  for (Group& group : groups) {
    for (const Monomial m : group.first_tail) group_of_[index_of(m)] = kNone;
    for (const Monomial m : group.others) group_of_[index_of(m)] = kNone;
    if (group.members.size() < kFewestInFrame) continue;
    make_frame(group, monomials_of);
    framed.insert(framed.end(), group.members.begin(), group.members.end());
  }
  return framed;
}

}  // namespace gbcert::solver
