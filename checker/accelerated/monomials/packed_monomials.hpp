// A table that numbers monomials, packed so that a word operation serves several variables.
// A monomial is its degree, and then words by descending index: 16 bits of index, and 48 bits of
// exponent fields. In a ring of many variables the words without an exponent are left out.
// A field's symbols have words of their own, which come last.
#pragma once

#include <bit>
#include <span>

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker::accelerated {

// An exponent has outgrown its field. The caller starts again with `wider_bits`.
struct FieldsTooNarrow : std::exception {
  explicit FieldsTooNarrow(unsigned bits) : wider_bits(bits) {}
  unsigned wider_bits;
};

// A limit that a method may meet where another, with fewer monomials, does not.
struct PastPacking : Failure {
  explicit PastPacking(const char* message) : Failure(Outcome::kLimit, message) {}
};

constexpr unsigned kNarrowestFields = 8;

class PackedMonomials {
 public:
  // Fields have 8, 16 or 48 bits. Handles count from 0, in the order in which monomials come.
  PackedMonomials(const Ring& ring, unsigned field_bits);

  std::size_t size() const { return starts_.size() - 1; }
  std::size_t bytes() const { return 8 * (words_.size() + starts_.size() + buckets_.size()); }
  unsigned field_bits() const { return field_bits_; }

  Handle intern(const Monomial& monomial);
  // Of a monomial in another table with the same ring and fields.
  Handle copy(const PackedMonomials& other, Handle handle);
  Handle product(Handle a, Handle b);
  // Only where b divides a.
  Handle quotient(Handle a, Handle b);

  Monomial unpack(Handle handle) const;
  std::uint64_t degree(Handle handle) const { return words_[starts_[handle]]; }
  // Under the ring's order.
  bool less(Handle a, Handle b) const;

  // Shows `visit` each variable with a positive exponent, in no particular order.
  template <class Visit>
  void for_each_power(Handle handle, const Visit& visit) const {
    for (const Word word : words_of(handle).subspan(1)) {
      std::size_t position = (word >> kExponentBits) * fields_per_word_;
      for (Word rest = word & kExponents; rest != 0; rest >>= field_bits_, ++position) {
        const Word exponent = rest & ((Word{1} << field_bits_) - 1);
        if (exponent != 0) visit(variable_at(position), static_cast<std::uint32_t>(exponent));
      }
    }
  }

 private:
  using Word = std::uint64_t;
  using Words = std::span<const Word>;
  static constexpr unsigned kExponentBits = 48;
  static constexpr Word kExponents = (Word{1} << kExponentBits) - 1;

  struct Bucket {
    std::uint32_t hash = 0;
    Handle handle = kNone;
  };

  Words words_of(Handle handle) const {
    return {words_.data() + starts_[handle], words_.data() + starts_[handle + 1]};
  }
  // The last position is the first to break a tie.
  std::size_t position_of(std::size_t variable) const {
    if (variable >= ordinary_count_) return ring_->variables.size() - 1 - variable;
    return symbol_words_ * fields_per_word_ + mirrored(variable);
  }
  std::uint32_t variable_at(std::size_t position) const {
    if (position < symbol_words_ * fields_per_word_) return ring_->variables.size() - 1 - position;
    return mirrored(position - symbol_words_ * fields_per_word_);
  }
  std::size_t mirrored(std::size_t k) const {
    return ring_->order.ties == Order::kGrevlex ? k : ordinary_count_ - 1 - k;
  }
  // Its degree and its words, without the symbols.
  inline std::pair<Word, Words> ordinary_part(Handle handle) const;
  inline Handle find(Words words);
  Handle insert(Words words, Bucket& bucket, std::uint32_t hash);
  [[noreturn]] void overflow() const;
  int compare_weights(Handle a, Handle b) const;

  const Ring* ring_;
  unsigned field_bits_, fields_per_word_;
  std::size_t ordinary_count_, symbol_words_, word_count_;
  bool keeps_empty_words_;
  Word guards_ = 0;  // bits that every stored word leaves clear, so that no sum of two carries
  std::vector<Word> words_, scratch_;
  std::vector<std::size_t> starts_ = {0};
  std::vector<Bucket> buckets_ = std::vector<Bucket>(64);
};

}  // namespace gbcert::checker::accelerated
