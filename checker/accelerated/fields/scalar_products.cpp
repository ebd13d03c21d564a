#include "checker/accelerated/fields/scalar_products.hpp"

#include <bit>
#include <span>

#include "checker/accelerated/race.hpp"

namespace gbcert::checker::accelerated {
namespace {

__extension__ using DoubleWord = __int128;

// A monomial's exponents in a mixed radix. The keys of a product are the sums of its factors'.
struct RadixKeys {
  DoubleWord ordinary = 0;
  std::uint64_t symbols = 0;
};

// By handle; or none, if they do not fit.
std::vector<RadixKeys> radix_keys(const Ring& ring) {
  std::vector<std::uint64_t> radices(ring.variables.size(), 1);
  for (Handle handle = 0; handle < ring.monomials.size(); ++handle) {
    for (const auto [variable, e] : ring.monomials[handle].powers()) {
      radices[variable] = std::max(radices[variable], 2 * std::uint64_t{e} + 1);
    }
  }
  std::vector<DoubleWord> units;
  DoubleWord unit = 1;
  for (std::size_t variable = 0; variable < radices.size(); ++variable) {
    if (variable == ring.ordinary_count()) unit = 1;
    units.push_back(unit);
    const DoubleWord room = DoubleWord{1} << (variable < ring.ordinary_count() ? 126 : 63);
    if (unit > room / radices[variable]) return {};
    unit *= radices[variable];
  }
  std::vector<RadixKeys> keys(ring.monomials.size());
  for (Handle handle = 0; handle < keys.size(); ++handle) {
    for (const auto [variable, e] : ring.monomials[handle].powers()) {
      if (variable < ring.ordinary_count()) {
        keys[handle].ordinary += units[variable] * e;
      } else {
        keys[handle].symbols += static_cast<std::uint64_t>(units[variable] * e);
      }
    }
  }
  return keys;
}

struct WordTerm {
  std::uint64_t key;
  std::int64_t coefficient;
};

// The terms that have one id and one ordinary monomial.
struct WordScalar {
  Id id;
  DoubleWord ordinary;
  std::vector<WordTerm> terms;
};

struct WordScalars {
  static constexpr unsigned kTooLarge = 128;

  WordScalars() = default;
  WordScalars(const Polynomial& p, const std::vector<RadixKeys>& keys) {
    if (p.denominator() != 1) bits = kTooLarge;
    for (auto term = p.terms.begin(); term != p.terms.end() && bits != kTooLarge; ++term) {
      const auto [ordinary, symbols] = keys[term->monomial];
      if (list.empty() || list.back().id != term->id || list.back().ordinary != ordinary) {
        list.push_back({term->id, ordinary, {}});
      }
      list.back().terms.push_back({symbols, coefficient_of(p, *term)});
    }
  }

  std::int64_t coefficient_of(const Polynomial& p, const Term& term) {
    std::int64_t c = term.coefficient;
    if (!p.numerators().empty()) {
      const Integer& n = p.numerators()[term.coefficient];
      if (n > INT64_MAX || n < -INT64_MAX) {
        bits = kTooLarge;
        return 0;
      }
      c = n.convert_to<std::int64_t>();
    }
    bits = std::max<unsigned>(bits, std::bit_width(static_cast<std::uint64_t>(std::abs(c))));
    return c;
  }

  std::vector<WordScalar> list;
  unsigned bits = 0;  // of the largest coefficient
};

// Sums by key, in a hash table that starts small again after each use.
class alignas(64) SumsByKey {
 public:
  void add_product(std::span<const WordTerm> a, std::span<const WordTerm> b, const Poll& poll) {
    if (a.size() > b.size()) std::swap(a, b);
    for (const WordTerm& term : a) {
      while (3 * (used_.size() + b.size()) > size()) grow();
      for (const auto [key, c] : b) {
        sums_[slot_of(term.key + key)] += DoubleWord{term.coefficient} * c;
      }
      if ((products_ += b.size()) < kProductsBetweenPolls) continue;
      products_ = 0;
      poll();
    }
  }

  // Empties it. A modulus of 0 stands for none.
  bool take_is_zero(std::uint32_t modulus) {
    bool is_zero = true;
    for (const std::size_t slot : used_) {
      is_zero &= (modulus == 0 ? sums_[slot] : sums_[slot] % modulus) == 0;
      keys_[slot] = kFree;
      sums_[slot] = 0;
    }
    used_.clear();
    bits_ = 1;
    return is_zero;
  }

 private:
  static constexpr std::uint64_t kFree = UINT64_MAX;
  static constexpr std::size_t kProductsBetweenPolls = 1 << 20;

  std::size_t size() const { return std::size_t{1} << bits_; }

  std::size_t slot_of(std::uint64_t key) {
    std::size_t slot = key * 0x9e3779b97f4a7c15 >> (64 - bits_);
    while (keys_[slot] != key && keys_[slot] != kFree) slot = (slot + 1) & (size() - 1);
    if (keys_[slot] == kFree) {
      keys_[slot] = key;
      used_.push_back(slot);
    }
    return slot;
  }

  void grow() {
    std::vector<std::pair<std::uint64_t, DoubleWord>> entries;
    entries.reserve(used_.size());
    for (const std::size_t slot : used_) {
      entries.emplace_back(std::exchange(keys_[slot], kFree), std::exchange(sums_[slot], 0));
    }
    used_.clear();
    ++bits_;
    keys_.resize(std::max(keys_.size(), size()), kFree);
    sums_.resize(keys_.size());
    for (const auto& [key, sum] : entries) sums_[slot_of(key)] = sum;
  }

  unsigned bits_ = 1;
  std::size_t products_ = 0;
  std::vector<std::uint64_t> keys_;
  std::vector<DoubleWord> sums_;
  std::vector<std::size_t> used_;
};

class WordSteps {
 public:
  WordSteps(const Certificate& certificate, std::vector<RadixKeys> keys)
      : certificate_(certificate), keys_(std::move(keys)) {
    for (const Line& line : certificate.lines) polynomials_.emplace_back(line.polynomial, keys_);
  }

  // False proves nothing.
  bool holds(Id id, SumsByKey& sums, const Poll& poll) const {
    constexpr unsigned kProductBits = 95;  // A sum has at most one for each term of the cofactors.
    WordScalars cofactors(certificate_.lines[id].cofactors, keys_);
    if (certificate_.lines[id].cofactors.terms.size() >= UINT32_MAX) return false;
    cofactors.list.push_back({id, 0, {{0, -1}}});

    struct Product {
      DoubleWord ordinary;
      const WordScalar *a, *b;
    };
    std::vector<Product> products;
    for (const WordScalar& a : cofactors.list) {
      const WordScalars& p = polynomials_[a.id];
      if (cofactors.bits + p.bits > kProductBits || products.size() > kManyProducts) return false;
      for (const WordScalar& b : p.list) products.push_back({a.ordinary + b.ordinary, &a, &b});
    }
    std::ranges::sort(products, {}, &Product::ordinary);
    for (std::size_t k = 0; k < products.size(); ++k) {
      sums.add_product(products[k].a->terms, products[k].b->terms, poll);
      if (k + 1 < products.size() && products[k + 1].ordinary == products[k].ordinary) continue;
      if (!sums.take_is_zero(certificate_.ring.field.word)) return false;
    }
    return true;
  }

 private:
  static constexpr std::size_t kManyProducts = 1 << 20;  // Long division needs less memory.

  const Certificate& certificate_;
  std::vector<RadixKeys> keys_;
  std::vector<WordScalars> polynomials_;  // by id
};

}  // namespace

void divide_steps_with_parameters(const Certificate& certificate, const Division& job,
                                  const Context& context, const Found& found) {
  std::vector<std::uint8_t> holds(job.count);
  if (std::vector<RadixKeys> keys = radix_keys(certificate.ring); !keys.empty()) {
    const WordSteps steps(certificate, std::move(keys));
    std::vector<SumsByKey> sums(context.threads);
    context.for_each(
        job.phase, job.count, [&](std::size_t k, std::size_t worker, const Poll& poll) {
          holds[k] = steps.holds(certificate.input_count + k, sums[worker], poll) ? 1 : 0;
        });
  }
  std::vector<std::size_t> open;
  for (std::size_t k = 0; k < job.count; ++k) {
    if (holds[k] == 0) open.push_back(k);
  }
  const Division rest{job.phase, open.size(), [&](std::size_t k) { return job.sum(open[k]); }};
  long_division_for(certificate, rest, context).run(0, [&](std::size_t k, const auto& remainder) {
    found(open[k], remainder);
  });
}

}  // namespace gbcert::checker::accelerated
