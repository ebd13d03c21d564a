// Finds a line by its name. It is a hash table of places alone, since there may be millions.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

class LineIndex {
 public:
  explicit LineIndex(const std::deque<Line>& lines) : lines_(lines) {}

  // The line's place, or kNone.
  Id find(std::string_view name) const { return slots_[slot_of(name)]; }

  // Call it for each line that is appended. No other may have its name.
  void add_last() {
    const bool must_grow = 2 * lines_.size() > slots_.size();
    if (must_grow) slots_.assign(2 * slots_.size(), kNone);
    for (Id place = must_grow ? 0 : lines_.size() - 1; place < lines_.size(); ++place) {
      slots_[slot_of(lines_[place].name)] = place;
    }
  }

 private:
  // The one that has the name, or else the empty one where it belongs.
  std::size_t slot_of(std::string_view name) const {
    std::size_t slot = std::hash<std::string_view>()(name) % slots_.size();
    while (slots_[slot] != kNone && lines_[slots_[slot]].name != name) {
      slot = (slot + 1) % slots_.size();
    }
    return slot;
  }

  const std::deque<Line>& lines_;
  Ids slots_ = Ids(16, kNone);  // at most half full
};

}  // namespace gbcert::checker
