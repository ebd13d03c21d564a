// The monomials of the multiples m*p of a certificate's polynomials, as handles of a packed table.
// Few multipliers serve most multiples, so those that have earned it remember their products.
#pragma once

#include <unordered_map>

#include "checker/accelerated/monomials/divisor_trie.hpp"
#include "checker/accelerated/monomials/packed_monomials.hpp"
#include "checker/accelerated/work.hpp"

namespace gbcert::checker::accelerated {

class Multiples {
 public:
  // The multiple of a divisor that leads with a given monomial.
  struct Reducer {
    const Polynomial* polynomial = nullptr;  // null if the monomial is irreducible
    Handle multiplier = kNone;
  };

  // Remembered products take at most `memory` bytes.
  Multiples(const Certificate& certificate, const DivisorTrie& divisors, unsigned field_bits,
            std::size_t memory);

  PackedMonomials& table() { return table_; }
  const PackedMonomials& table() const { return table_; }
  // The handle here of a monomial of the certificate.
  Handle own(Handle in_ring) {
    Handle& handle = imported_[in_ring];
    if (handle == kNone) handle = table_.intern(certificate_->ring.monomials[in_ring]);
    return handle;
  }

  // A handle for each term of m*p. The list is the caller's to change, until the next call.
  std::span<Handle> expand(Handle m, const Polynomial& p);
  // The products of m by the ring's handle, or null. They cover the last expansion of m.
  const Handle* remembered(Handle m) const;
  // Makes room for other multipliers, if there is none left.
  void forget_products_if_full();

  Reducer reducer_of(Handle handle);
  std::size_t bytes() const { return table_.bytes() + 4 * uses_.size() + remembered_bytes_; }
  // What was done since the last call.
  Work take_work() { return std::exchange(work_, 0); }

 private:
  Handle* earn_products(Handle m, std::size_t terms);

  const Certificate* certificate_;
  const DivisorTrie* divisors_;
  std::size_t memory_, remembered_bytes_ = 0;
  PackedMonomials table_;
  std::vector<Handle> imported_, expansion_;
  std::vector<std::uint32_t> uses_;  // by multiplier: how many terms it has multiplied
  std::unordered_map<Handle, std::vector<Handle>> products_;  // kNone where not yet known
  std::vector<std::uint32_t> exponents_;                      // zero between uses
  Work work_ = 0;
};

}  // namespace gbcert::checker::accelerated
