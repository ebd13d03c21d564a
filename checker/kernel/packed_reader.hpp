// The form of packed polynomials: docs/packed-format.md.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

inline bool is_packed(std::string_view text) { return text.starts_with('@'); }

// The certificate's key `monomials`.
struct PackedTable {
  std::optional<std::vector<Monomial>> entries;  // once it has been read
  bool is_needed = false;                        // whether anything packed has been met

  void read(std::string_view text, std::size_t variable_count);
};

// Reads into one ring, in two stages, since only the first may run on several threads at once.
class PackedReader {
 public:
  PackedReader(const PackedTable& table, Ring& ring) : table_(table), ring_(ring) {}

  // The terms as they were written. Each `monomial` is as yet a place in the table.
  Polynomial polynomial(std::string_view text) const;
  Polynomial cofactors(std::string_view text, Id own) const;

  // Turns those places into handles of the ring.
  void intern(Polynomial& p);

 private:
  std::size_t table_size() const;

  const PackedTable& table_;
  Ring& ring_;
  std::vector<Handle> handles_;  // by place in the table, or kNone
};

}  // namespace gbcert::checker
