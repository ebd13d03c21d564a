// The monomials in play in a long division. Each has a slot for its coefficients, which are kept
// elsewhere. A slot that is free holds zeros.
#pragma once

#include "checker/accelerated/monomials/multiples.hpp"

namespace gbcert::checker::accelerated {

using Slot = std::uint32_t;

class Columns {
 public:
  // `memory` bounds the bytes that go to monomials that are no longer in play.
  Columns(const Certificate& certificate, const DivisorTrie& divisors, unsigned field_bits,
          std::size_t memory)
      : certificate_(certificate),
        divisors_(divisors),
        memory_(memory),
        multiples_(certificate, divisors, field_bits, memory / 2) {}

  const Certificate& certificate() const { return certificate_; }
  const PackedMonomials& table() const { return multiples_.table(); }
  Handle intern(const Monomial& monomial) { return multiples_.table().intern(monomial); }
  Handle own(Handle in_ring) { return multiples_.own(in_ring); }

  // The slots of the terms of m*p, all below `slot_count()`.
  const Slot* expand(Handle m, const Polynomial& p) {
    const std::span<Handle> handles = multiples_.expand(m, p);
    slot_of_.resize(table().size(), kNone);
    for (Handle& handle : handles) {
      if (slot_of_[handle] == kNone) admit(handle);
      handle = slot_of_[handle];
    }
    return handles.data();
  }

  Slot slot_count() const { return slot_count_; }
  Slot slot_of(Handle handle) const { return slot_of_[handle]; }
  // Those that have a slot. New ones are appended; the caller removes those that it releases.
  std::vector<Handle>& live() { return live_; }
  void release(Handle handle) { free_slots_.push_back(std::exchange(slot_of_[handle], kNone)); }

  Multiples::Reducer reducer_of(Handle handle) {
    if (reducers_.size() <= handle) reducers_.resize(table().size(), {nullptr, kUnknown});
    if (reducers_[handle].multiplier == kUnknown) reducers_[handle] = multiples_.reducer_of(handle);
    return reducers_[handle];
  }

  // Keeps memory in proportion to the sums, however long the work runs. Handles may change.
  void forget_dead_monomials() {
    multiples_.forget_products_if_full();
    const std::size_t needed = live_.size() + certificate_.ring.monomials.size();
    if (table().size() < 3 * needed || 3 * table().bytes() < memory_) return;
    const Multiples old = std::exchange(
        multiples_, Multiples(certificate_, divisors_, table().field_bits(), memory_ / 2));
    const auto old_slots = std::exchange(slot_of_, std::vector<Slot>(live_.size()));
    reducers_.clear();
    for (Handle& handle : live_) {
      const Slot slot = old_slots[handle];
      handle = multiples_.table().copy(old.table(), handle);
      slot_of_[handle] = slot;
    }
  }

  void count(Work work) { work_ += work; }
  Work take_work() { return std::exchange(work_, 0) + multiples_.take_work(); }

 private:
  static constexpr Handle kUnknown = kNone - 1;

  void admit(Handle handle) {
    if (free_slots_.empty()) free_slots_.push_back(slot_count_++);
    slot_of_[handle] = free_slots_.back();
    free_slots_.pop_back();
    live_.push_back(handle);
  }

  const Certificate& certificate_;
  const DivisorTrie& divisors_;
  const std::size_t memory_;
  Multiples multiples_;
  std::vector<Handle> live_;
  std::vector<Slot> slot_of_, free_slots_;
  std::vector<Multiples::Reducer> reducers_;  // by handle
  Slot slot_count_ = 0;
  Work work_ = 0;
};

}  // namespace gbcert::checker::accelerated
