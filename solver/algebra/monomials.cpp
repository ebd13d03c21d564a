#include "solver/algebra/monomials.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <random>

#include "common/errors.hpp"

namespace gbcert::solver {
namespace {

constexpr std::size_t kMaskBits = 64;
constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;

/// The largest base in which numbers of so many digits stay well below 2^63.
std::uint64_t radix_for(std::size_t digits) {
  return static_cast<std::uint64_t>(std::exp2(62.9 / static_cast<double>(std::max(digits, 2UL))));
}

/// The digits of a key, most significant first, are e1, ..., en under lex; the degree and then
/// e1, ... under deglex; and the sums e1 + ... + ek for k = n, ..., 1 under grevlex.
std::vector<std::uint64_t> keys_of_variables(std::size_t n, std::uint64_t radix,
                                             MonomialOrder::Ties ties) {
  std::vector<std::uint64_t> place(n, 1);
  for (std::size_t k = 1; k < n; ++k) place[k] = place[k - 1] * radix;
  std::vector<std::uint64_t> keys(n);
  for (std::size_t v = n; v-- > 0;) {
    const bool last = v + 1 == n;
    switch (ties) {
      case MonomialOrder::Ties::kLex:
        keys[v] = place[n - 1 - v];
        break;
      case MonomialOrder::Ties::kDeglex:
        keys[v] = place[n - 1] + (last ? 0 : place[n - 2 - v]);
        break;
      case MonomialOrder::Ties::kGrevlex:
        keys[v] = place[v] + (last ? 0 : keys[v + 1]);
        break;
    }
  }
  return keys;
}

}  // namespace

MonomialTable::MonomialTable(std::size_t variables, MonomialOrder order)
    : variables_(variables),
      order_(std::move(order)),
      radix_(radix_for(variables)),
      variable_keys_(keys_of_variables(variables, radix_, order_.ties)),
      variable_hashes_(variables),
      mask_levels_(std::max(kMaskBits / std::max(variables, 2UL), 1UL)),
      buckets_(std::size_t{1} << bucket_bits_),
      scratch_(variables) {
  std::generate(variable_hashes_.begin(), variable_hashes_.end(), std::mt19937_64{});
  for (std::size_t bit = 0; bit < std::min(variables * mask_levels_, kMaskBits); ++bit) {
    used_bits_ |= DivisorMask{1} << bit;
    if (bit % mask_levels_ == 0) lowest_bits_ |= DivisorMask{1} << bit;
  }
  intern(scratch_);
}

std::size_t MonomialTable::first_bucket(std::uint64_t key) const {
  const std::uint64_t mixed = key * kGoldenRatio;
  return ((mixed ^ (mixed >> 32)) * kGoldenRatio) >> (64 - bucket_bits_);
}

/// The bucket that holds the monomial, or else the empty one where it belongs.
template <class Matches>
std::size_t MonomialTable::find_bucket(std::uint64_t key, Matches matches) const {
  const std::size_t last = buckets_.size() - 1;
  for (std::size_t at = first_bucket(key);; at = (at + 1) & last) {
    const Bucket& bucket = buckets_[at];
    if (bucket.monomial == Monomial::kAbsent) return at;
    if (bucket.key == key && (key < kUnpacked || matches(bucket.monomial))) return at;
  }
}

Monomial MonomialTable::intern(Exponents exponents) {
  if (is_sparse()) {
    scratch_powers_.clear();
    for (std::uint32_t v = 0; v < variables_; ++v) {
      if (exponents[v] != 0) scratch_powers_.push_back({v, exponents[v]});
    }
    return intern_powers(scratch_powers_);
  }
  std::uint64_t key = 0;
  std::uint64_t hash = 0;
  std::uint64_t degree = 0;
  for (std::size_t v = 0; v < variables_; ++v) {
    key += exponents[v] * variable_keys_[v];
    hash += exponents[v] * variable_hashes_[v];
    degree += exponents[v];
  }
  if (degree >= radix_) key = hash | kUnpacked;
  Bucket& bucket = buckets_[find_bucket(key, [&](Monomial known) {
    return std::equal(exponents.begin(), exponents.end(), dense(known).begin());
  })];
  if (bucket.monomial != Monomial::kAbsent) return bucket.monomial;

  Facts facts{key, hash, 0, degree, 0};
  set_mask(exponents, facts);
  const Monomial added =
      add(bucket, facts, degree > kMaxExponent ? std::ranges::max(exponents) : 0);
  exponents_.insert(exponents_.end(), exponents.begin(), exponents.end());
  return added;
}

Monomial MonomialTable::intern_powers(Powers given) {
  if (!is_sparse()) {
    std::fill(scratch_.begin(), scratch_.end(), 0);
    for (const Power power : given) scratch_[power.variable] = power.exponent;
    return intern(scratch_);
  }
  Facts facts{};
  Exponent largest = 0;
  for (const Power power : given) {
    facts.hash += power.exponent * variable_hashes_[power.variable];
    facts.mask |= DivisorMask{1} << power.variable % kMaskBits;
    facts.degree += power.exponent;
    largest = std::max(largest, power.exponent);
  }
  facts.key = given.empty() ? 0 : facts.hash | kUnpacked;  // No other is packed.
  Bucket& bucket = buckets_[find_bucket(
      facts.key, [&](Monomial known) { return std::ranges::equal(powers(known), given); })];
  if (bucket.monomial != Monomial::kAbsent) return bucket.monomial;
  const Monomial added = add(bucket, facts, largest);
  sparse_.add(given);
  return added;
}

Monomial MonomialTable::add(Bucket& bucket, const Facts& facts, Exponent largest) {
  if (largest > kMaxExponent) throw common::LimitError("an exponent grew beyond 2^30");
  if (size() == index_of(Monomial::kAbsent)) throw common::LimitError("more than 2^32 monomials");
  const auto added = static_cast<Monomial>(size());
  facts_.push_back(facts);
  bucket = {facts.key, added};
  if (2 * size() > buckets_.size()) grow();
  return added;
}

void MonomialTable::set_mask(Exponents exponents, Facts& facts) const {
  bool exact = true;
  for (std::size_t v = 0; v < variables_; ++v) {
    const std::size_t levels = std::min<std::size_t>(exponents[v], mask_levels_);
    facts.mask |= ((DivisorMask{1} << levels) - 1) << (v * mask_levels_);
    exact &= levels == exponents[v];
  }
  facts.mask_is_exact = exact;
}

void MonomialTable::grow() {
  buckets_.assign(std::size_t{1} << ++bucket_bits_, {});
  for (std::size_t m = 0; m < size(); ++m) {
    const std::uint64_t key = facts_[m].key;
    buckets_[find_bucket(key, [](Monomial) { return false; })] = {key, static_cast<Monomial>(m)};
  }
}

Monomial MonomialTable::power(std::size_t variable, Exponent exponent) {
  const Power only{static_cast<std::uint32_t>(variable), exponent};
  return exponent == 0 ? Monomial::kOne : intern_powers({&only, 1});
}

Monomial MonomialTable::product(Monomial a, Monomial b) {
  if (is_sparse()) return zip(a, b, std::plus<>{});
  const auto is_product = [&](Monomial candidate) {
    const Exponents known = dense(candidate);
    const Exponents x = dense(a);
    const Exponents y = dense(b);
    Exponent differences = 0;
    for (std::size_t v = 0; v < known.size(); ++v) differences |= known[v] ^ (x[v] + y[v]);
    return differences == 0;
  };
  const Monomial known =
      buckets_[find_bucket(product_key(facts(a), facts(b)), is_product)].monomial;
  return known != Monomial::kAbsent ? known : zip(a, b, std::plus<>{});
}

void MonomialTable::multiply(std::span<Monomial> monomials, Monomial factor) {
  // The buckets of a whole batch are asked for first, so that their cache misses overlap.
  constexpr std::size_t kBatch = 64;
  std::array<std::uint64_t, kBatch> keys;
  for (std::size_t first = 0; first < monomials.size(); first += kBatch) {
    const auto batch = monomials.subspan(first, std::min(kBatch, monomials.size() - first));
    for (std::size_t k = 0; k < batch.size(); ++k) {
      keys[k] = product_key(facts(factor), facts(batch[k]));
      __builtin_prefetch(&buckets_[first_bucket(keys[k])]);
    }
    for (std::size_t k = 0; k < batch.size(); ++k) {
      const Monomial known =
          keys[k] >= kUnpacked
              ? Monomial::kAbsent
              : buckets_[find_bucket(keys[k], [](Monomial) { return false; })].monomial;
      batch[k] = known != Monomial::kAbsent ? known : product(factor, batch[k]);
    }
  }
}

Monomial MonomialTable::quotient(Monomial a, Monomial b) {
  if (facts(a).key < kUnpacked) {
    const std::size_t at = find_bucket(facts(a).key - facts(b).key, [](Monomial) { return false; });
    if (buckets_[at].monomial != Monomial::kAbsent) return buckets_[at].monomial;
  }
  return zip(a, b, std::minus<>{});
}

Monomial MonomialTable::lcm(Monomial a, Monomial b) {
  return zip(a, b, [](Exponent x, Exponent y) { return std::max(x, y); });
}

bool MonomialTable::is_lcm(Monomial multiple, Monomial a, Monomial b) const {
  if (is_sparse()) {
    std::uint64_t total = 0;
    merge_powers(powers(a), powers(b),
                 [&](auto, Exponent x, Exponent y) { total += std::max(x, y); });
    return total == degree(multiple);
  }
  const Exponents wanted = dense(multiple);
  const Exponents x = dense(a);
  const Exponents y = dense(b);
  for (std::size_t v = 0; v < variables_; ++v) {
    if (std::max(x[v], y[v]) < wanted[v]) return false;
  }
  return true;
}

bool MonomialTable::divides_slowly(Monomial a, Monomial b) const {
  if (is_sparse()) {
    bool fits = true;
    merge_powers(powers(a), powers(b), [&](auto, Exponent x, Exponent y) { fits &= x <= y; });
    return fits;
  }
  const Exponents x = dense(a);
  return std::equal(x.begin(), x.end(), dense(b).begin(), std::less_equal<>{});
}

bool MonomialTable::coprime(Monomial a, Monomial b) const {
  if ((mask(a) & mask(b)) == 0) return true;
  if (!is_sparse()) return false;
  bool apart = true;
  merge_powers(powers(a), powers(b),
               [&](auto, Exponent x, Exponent y) { apart &= x == 0 || y == 0; });
  return apart;
}

std::strong_ordering MonomialTable::compare_sparse_products(Monomial a1, Monomial a2, Monomial b1,
                                                            Monomial b2) const {
  thread_local std::vector<Power> a;
  thread_local std::vector<Power> b;
  zip_powers(powers(a1), powers(a2), std::plus<>{}, a);
  zip_powers(powers(b1), powers(b2), std::plus<>{}, b);
  return compare_powers(order_, a, b, degree(a1) + degree(a2) <=> degree(b1) + degree(b2));
}

void MonomialTable::sort_descending(std::span<Monomial> monomials) const {
  // Keys that move with their monomials spare each comparison two visits to the table.
  std::vector<Bucket> keyed;
  keyed.reserve(monomials.size());
  for (const Monomial m : monomials) keyed.push_back({facts(m).key, m});
  std::ranges::sort(keyed, [&](const Bucket& a, const Bucket& b) {
    return keys_order(a.key | b.key) ? b.key < a.key : less(b.monomial, a.monomial);
  });
  std::ranges::transform(keyed, monomials.begin(), &Bucket::monomial);
}

}  // namespace gbcert::solver
