#include "checker/accelerated/monomials/packed_monomials.hpp"

#include <algorithm>

namespace gbcert::checker::accelerated {
namespace {

// Up to here, lists of one length are cheaper than short ones, as they need no guessed branches.
constexpr std::size_t kFewWords = 6;
constexpr std::size_t kMaxMonomials = std::size_t{1} << 30;

}  // namespace

PackedMonomials::PackedMonomials(const Ring& ring, unsigned field_bits)
    : ring_(&ring),
      field_bits_(field_bits),
      fields_per_word_(kExponentBits / field_bits),
      ordinary_count_(ring.ordinary_count()),
      symbol_words_((ring.symbol_count + fields_per_word_ - 1) / fields_per_word_),
      word_count_(symbol_words_ + (ordinary_count_ + fields_per_word_ - 1) / fields_per_word_),
      keeps_empty_words_(word_count_ <= kFewWords),
      scratch_(word_count_ + 1) {
  if (word_count_ > UINT16_MAX) limit("there are too many variables");
  for (unsigned field = 0; field < fields_per_word_; ++field) {
    guards_ |= Word{1} << (field * field_bits + std::min(field_bits - 1, 32U));
  }
}

void PackedMonomials::overflow() const {
  if (field_bits_ == kExponentBits) throw PastPacking("a computed exponent reached 2^32");
  throw FieldsTooNarrow(field_bits_ == kNarrowestFields ? 16 : kExponentBits);
}

Handle PackedMonomials::intern(const Monomial& monomial) {
  scratch_[0] = 0;
  for (Word index = 0; index < word_count_; ++index) {
    scratch_[word_count_ - index] = index << kExponentBits;
  }
  for (const auto [variable, exponent] : monomial.powers()) {
    if (Word{exponent} >> (field_bits_ - 1) != 0) overflow();
    const std::uint32_t position = position_of(variable);
    const unsigned shift = position % fields_per_word_ * field_bits_;
    scratch_[word_count_ - position / fields_per_word_] |= Word{exponent} << shift;
    scratch_[0] += exponent;
  }
  if (keeps_empty_words_) return find(scratch_);
  const auto is_empty = [](Word word) { return (word & kExponents) == 0; };
  return find({scratch_.begin(), std::remove_if(scratch_.begin() + 1, scratch_.end(), is_empty)});
}

Handle PackedMonomials::product(Handle a, Handle b) {
  const Words left = words_of(a), right = words_of(b);
  auto x = left.begin(), y = right.begin();
  Word* next = scratch_.data();
  *next++ = *x++ + *y++;
  Word all_sums = 0;
  while (x != left.end() && y != right.end()) {
    if ((*x ^ *y) <= kExponents) {
      *next = *x++ + (*y++ & kExponents);
      all_sums |= *next++;
    } else {
      *next++ = *x > *y ? *x++ : *y++;
    }
  }
  while (x != left.end()) *next++ = *x++;
  while (y != right.end()) *next++ = *y++;
  if ((all_sums & guards_) != 0) overflow();
  return find({scratch_.data(), next});
}

Handle PackedMonomials::quotient(Handle a, Handle b) {
  const Words divisor = words_of(b);
  auto y = divisor.begin();
  Word* next = scratch_.data();
  *next++ = degree(a) - *y++;
  for (Word word : words_of(a).subspan(1)) {
    if (y != divisor.end() && (word ^ *y) <= kExponents) word -= *y++ & kExponents;
    if (keeps_empty_words_ || (word & kExponents) != 0) *next++ = word;
  }
  return find({scratch_.data(), next});
}

Monomial PackedMonomials::unpack(Handle handle) const {
  Powers powers;
  for_each_power(handle, [&](auto variable, auto e) { powers.push_back({variable, e}); });
  std::ranges::sort(powers, {}, &Power::variable);
  return Monomial(std::move(powers));
}

int PackedMonomials::compare_weights(Handle a, Handle b) const {
  for (const std::vector<std::int64_t>& row : ring_->order.weights) {
    __extension__ __int128 difference = 0;  // Each product is below 2^63 in size.
    for_each_power(a, [&](auto variable, auto e) { difference += row[variable] * e; });
    for_each_power(b, [&](auto variable, auto e) { difference -= row[variable] * e; });
    if (difference != 0) return difference > 0 ? 1 : -1;
  }
  return 0;
}

inline auto PackedMonomials::ordinary_part(Handle handle) const -> std::pair<Word, Words> {
  Word total = degree(handle);
  Words words = words_of(handle).subspan(1);
  while (symbol_words_ > 0 && !words.empty() && words.back() >> kExponentBits < symbol_words_) {
    for (Word rest = words.back() & kExponents; rest != 0; rest >>= field_bits_) {
      total -= rest & ((Word{1} << field_bits_) - 1);
    }
    words = words.first(words.size() - 1);
  }
  return {total, words};
}

bool PackedMonomials::less(Handle a, Handle b) const {
  const Order& order = ring_->order;
  if (!order.weights.empty()) {
    if (const int sign = compare_weights(a, b); sign != 0) return sign < 0;
  }
  const auto [degree_a, words_a] = ordinary_part(a);
  const auto [degree_b, words_b] = ordinary_part(b);
  if (order.ties != Order::kLex && degree_a != degree_b) return degree_a < degree_b;
  const bool symbols_decide = symbol_words_ > 0 && std::ranges::equal(words_a, words_b);
  if (order.ties == Order::kGrevlex && !symbols_decide) std::swap(a, b);
  return std::ranges::lexicographical_compare(words_of(a).subspan(1), words_of(b).subspan(1));
}

inline Handle PackedMonomials::find(Words words) {
  Word mixed = 0;
  for (const Word word : words) mixed = (std::rotl(mixed, 29) + word) * 0x9e3779b97f4a7c15;
  const std::uint32_t hash = (mixed ^ mixed >> 32) * 0xbf58476d1ce4e5b9 >> 32;
  for (std::size_t k = hash;; ++k) {
    Bucket& bucket = buckets_[k & (buckets_.size() - 1)];
    if (bucket.handle == kNone) return insert(words, bucket, hash);
    if (bucket.hash != hash) continue;
    // With a predicate the loop stays inline, which for so few words beats a call of memcmp.
    const auto same = [](Word x, Word y) { return x == y; };
    if (std::ranges::equal(words, words_of(bucket.handle), same)) return bucket.handle;
  }
}

Handle PackedMonomials::insert(Words words, Bucket& bucket, std::uint32_t hash) {
  if (size() >= kMaxMonomials) throw PastPacking("there are more than 2^30 monomials");
  const Handle handle = size();
  bucket = {hash, handle};
  for (const Word word : words) words_.push_back(word);
  starts_.push_back(words_.size());
  if (2 * size() <= buckets_.size()) return handle;
  for (const Bucket old : std::exchange(buckets_, std::vector<Bucket>(2 * buckets_.size()))) {
    if (old.handle == kNone) continue;
    std::size_t k = old.hash;
    while (buckets_[k & (buckets_.size() - 1)].handle != kNone) ++k;
    buckets_[k & (buckets_.size() - 1)] = old;
  }
  return handle;
}

Handle PackedMonomials::copy(const PackedMonomials& other, Handle handle) {
  return find(other.words_of(handle));
}

}  // namespace gbcert::checker::accelerated
