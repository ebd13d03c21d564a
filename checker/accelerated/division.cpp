// Exact division. A batch of sums is built at once, one in each lane, because neighbours in a
// certificate mostly use the same multiples. Each monomial in play has a slot for its coefficients.
#include "checker/accelerated/division.hpp"

#include <boost/container_hash/hash.hpp>
#include <unordered_map>

namespace gbcert::checker {
namespace {

using Slot = std::uint32_t;

// The monomials in play. A slot that is free holds zeros.
struct alignas(64) Columns {
  // The slots of the terms of m*p, all below `slot_count`.
  const Slot* expand(Handle m, const Polynomial& p) {
    const auto [row, is_new] = rows.try_emplace({&p, m}, p.terms.size());
    if (is_new) {
      const Monomial factor = table[m];
      for (std::size_t k = 0; k < p.terms.size(); ++k) {
        row->second[k] = table.intern(factor, certificate.ring.monomials[p.terms[k].monomial]);
      }
      remembered += p.terms.size() + 32;
      slot_of.resize(table.size(), kNone);
    }
    expansion.resize(p.terms.size());
    Slot* next = expansion.data();
    for (const Handle handle : row->second) {
      if (slot_of[handle] == kNone) {
        if (free_slots.empty()) free_slots.push_back(slot_count++);
        slot_of[handle] = free_slots.back();
        free_slots.pop_back();
        live.push_back(handle);
      }
      *next++ = slot_of[handle];
    }
    if (remembered > memory) {
      std::erase_if(rows, [k = 0](const auto&) mutable { return k++ % 4 == 0; });
      remembered = 0;
      for (const auto& kept : rows) remembered += kept.second.size() + 32;
    }
    return expansion.data();
  }

  Handle own(Handle in_ring) { return table.intern(certificate.ring.monomials[in_ring]); }
  void release(Handle handle) { free_slots.push_back(std::exchange(slot_of[handle], kNone)); }

  // The id of the monomial's divisor, or kNone, and the quotient.
  std::pair<Id, Handle> reducer_of(Handle handle) {
    reducers.resize(table.size());
    if (reducers[handle]) return *reducers[handle];
    const Id id = divisor_of(table[handle]);
    const Monomial m = id == kNone ? Monomial() : quotient(table[handle], certificate.lm(id));
    return reducers[handle].emplace(id, table.intern(m));
  }

  // Keeps memory in proportion to the sums, however long the work runs.
  void forget_dead_monomials() {
    if (table.size() < memory / 32 + 4 * live.size()) return;
    const MonomialTable old_table = std::exchange(table, {});
    const auto old_slots = std::exchange(slot_of, std::vector<Slot>(live.size() + 1, kNone));
    reducers.clear();
    rows.clear();
    for (Handle& handle : live) {
      const Handle old = std::exchange(handle, table.intern(old_table[handle]));
      slot_of[handle] = old_slots[old];
    }
  }

  const Certificate& certificate;
  const Divisors& divisor_of;
  const std::size_t memory;  // for `rows`, in handles
  const Field& field = certificate.ring.field;
  MonomialTable table = {};
  std::vector<Handle> live = {};  // those that have a slot
  std::vector<Slot> slot_of = {}, free_slots = {}, expansion = {};
  std::vector<std::optional<std::pair<Id, Handle>>> reducers = {};
  using Key = std::pair<const Polynomial*, Handle>;
  std::unordered_map<Key, std::vector<Handle>, boost::hash<Key>> rows = {};  // recent multiples
  std::size_t remembered = 0;
  Slot slot_count = 0;
};

constexpr std::size_t kWordLanes = 32;
using LaneFactors = std::array<std::uint32_t, kWordLanes>;
struct alignas(64) LaneSums : std::array<std::uint64_t, kWordLanes> {};

// A sum that wraps has lost 2^64, and is then small enough to take `wrap`, the residue of that.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(GBCERT_SANITIZED)
__attribute__((target_clones("avx512f", "avx2", "default")))
#endif
void add_in_lanes(LaneSums* sums, const Slot* slots, const Polynomial& p, const LaneFactors factors,
                  std::uint64_t wrap) {
  for (const Term term : p.terms) {
    LaneSums& sum = sums[*slots++];
    for (std::size_t lane = 0; lane < kWordLanes; ++lane) {
      const std::uint64_t product = std::uint64_t{factors[lane]} * term.coefficient;
      const std::uint64_t total = sum[lane] + product;
      sum[lane] = total < product ? total + wrap : total;
    }
  }
}

// GF(p) for p below 2^32, in machine words that are reduced only when they are read.
struct WordSums : Columns {
  static constexpr std::size_t kLanes = kWordLanes;

  void load(const std::vector<Sum>& batch) {
    std::unordered_map<std::uint64_t, LaneFactors> shared;
    for (std::size_t lane = 0; lane < batch.size(); ++lane) {
      for (const auto& [c, m, p] : batch[lane].multiples) {
        LaneFactors factors{};
        factors[lane] = field.divide(numerator(c), denominator(c)).convert_to<std::uint32_t>();
        add(factors, table.intern(m), *p);
      }
      if (!batch[lane].cofactors) continue;
      for (const Term& term : batch[lane].cofactors->terms) {
        shared[std::uint64_t{term.id} << 32 | term.monomial][lane] = term.coefficient;
      }
    }
    for (const auto& [key, factors] : shared) {
      add(factors, own(key & kNone), certificate.polynomial(key >> 32));
    }
  }

  void add(const LaneFactors& factors, Handle m, const Polynomial& p) {
    const Slot* slots = expand(m, p);
    sums.resize(slot_count);
    add_in_lanes(sums.data(), slots, p, factors, (Wide{1} << 64) % field.word);
  }

  // Reduces the slot's coefficients, and tells whether all are zero.
  bool settle(Slot slot) {
    std::uint64_t any = 0;
    for (std::uint64_t& sum : sums[slot]) any |= sum == 0 ? 0 : sum %= field.word;
    return any == 0;
  }

  // Subtracts the multiples of m*p that cancel a settled slot, that of m*lm(p).
  void cancel(Slot slot, Handle m, const Polynomial& p) {
    const std::uint32_t lead = p.terms[0].coefficient;
    const auto inverse = lead == 1 ? 1 : field.divide(1, lead).convert_to<std::uint64_t>();
    LaneFactors factors;
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      const std::uint64_t negated = field.word - sums[slot][lane];
      factors[lane] = lead == 1 ? negated : negated * inverse % field.word;
    }
    add(factors, m, p);
    sums[slot] = {};
  }

  Rational extract(Slot slot, std::size_t lane) { return std::exchange(sums[slot][lane], 0); }

  std::vector<LaneSums> sums = {};
};

// The same for Q and the larger prime fields, in one lane of integers over a common denominator.
struct IntegerSums : Columns {
  static constexpr std::size_t kLanes = 1;

  void load(const std::vector<Sum>& batch) {
    common = 1;
    if (const Polynomial* cofactors = batch[0].cofactors; cofactors != nullptr) {
      const auto factor = [&](const Term& term) {
        return over_common(cofactors->numerators[term.coefficient] * common,
                           certificate.polynomial(term.id).denominator);
      };
      for (const Term& term : cofactors->terms) factor(term);  // while there is nothing to scale
      for (const Term& term : cofactors->terms) {
        add(factor(term), own(term.monomial), certificate.polynomial(term.id));
      }
      common *= cofactors->denominator;
    }
    for (const auto& [c, m, p] : batch[0].multiples) {
      add(over_common(numerator(c) * common, denominator(c) * p->denominator), table.intern(m), *p);
    }
  }

  // a/b as a numerator over the common denominator, which grows if that would be no integer.
  Integer over_common(const Integer& a, const Integer& b) {
    if (!field.is_rational()) return field.divide(a, b);
    Integer result, remainder;
    divide_qr(a, b, result, remainder);
    if (remainder.is_zero()) return result;
    const Integer scale = abs(b) / gcd(remainder, b);
    result = a * scale / b;
    for (const Handle handle : live) sums[slot_of[handle]] *= scale;
    common *= scale;
    return result;
  }

  void add(const Integer& factor, Handle m, const Polynomial& p) {
    const Slot* slot = expand(m, p);
    sums.resize(slot_count);
    for (const Term& term : p.terms) sums[*slot++] += factor * p.numerators[term.coefficient];
  }

  bool settle(Slot slot) {
    field.reduce(sums[slot]);
    return sums[slot].is_zero();
  }

  void cancel(Slot slot, Handle m, const Polynomial& p) {
    add(over_common(-sums[slot], p.numerators[p.terms[0].coefficient]), m, p);
    sums[slot] = 0;
  }

  Rational extract(Slot k, std::size_t) { return Rational(std::exchange(sums[k], 0)) / common; }

  std::vector<Integer> sums = {};
  Integer common = 1;
};

// Takes the monomials in play from the largest down; each is cancelled or joins the remainders.
template <class Sums>
std::vector<PlainPolynomial> take_remainders(Sums& sums, const Division& job, const Poll& poll) {
  const Order& order = sums.certificate.ring.order;
  std::vector<PlainPolynomial> remainders(Sums::kLanes);
  std::vector<Handle>& live = sums.live;
  for (const Handle handle : std::exchange(live, {})) {
    sums.settle(sums.slot_of[handle]) ? sums.release(handle) : live.push_back(handle);
  }
  const auto less = [&](Handle a, Handle b) { return order(sums.table[a], sums.table[b]); };
  for (std::size_t heap = 0, round = 1;; ++round) {
    sums.forget_dead_monomials();
    if (live.empty()) return remainders;
    if (round % 1024 == 0) poll();
    while (heap < live.size()) std::push_heap(live.begin(), live.begin() + ++heap, less);
    const Handle top = live.front();
    const Slot slot = sums.slot_of[top];
    const bool is_zero = sums.settle(slot);
    const bool wanted = !is_zero && (job.whole || remainders[0].empty());
    const auto [id, factor] = wanted ? sums.reducer_of(top) : std::pair(kNone, kOne);
    if (id != kNone) sums.cancel(slot, factor, sums.certificate.polynomial(id));
    for (std::size_t lane = 0; !is_zero && id == kNone && lane < Sums::kLanes; ++lane) {
      Rational c = sums.extract(slot, lane);
      if (c != 0 && wanted) remainders[lane].push_back({sums.table[top], std::move(c)});
    }
    std::pop_heap(live.begin(), live.begin() + heap--, less);
    live[heap] = live.back();
    live.pop_back();
    sums.release(top);
  }
}

template <class Sums>
void divide_in(const Certificate& certificate, const Division& job, const Context& context,
               const Found& found) {
  const Divisors divisors(certificate, job.divisors);
  const std::size_t memory = ((1 << 23) + 3 * certificate.term_count) / context.threads;
  std::vector<Sums> workspaces(context.threads, {{certificate, divisors, memory}});
  const std::size_t batches = (job.count + Sums::kLanes - 1) / Sums::kLanes;
  context.for_each(job.phase, batches, [&](std::size_t item, std::size_t worker, const Poll& poll) {
    const std::size_t first = item * Sums::kLanes;
    std::vector<Sum> batch(std::min(Sums::kLanes, job.count - first));
    for (std::size_t lane = 0; lane < batch.size(); ++lane) batch[lane] = job.sum(first + lane);
    workspaces[worker].load(batch);
    const auto remainders = take_remainders(workspaces[worker], job, poll);
    for (std::size_t lane = 0; lane < batch.size(); ++lane) {
      if (!remainders[lane].empty()) found(first + lane, remainders[lane]);
    }
  });
}

}  // namespace

void divide(const Certificate& certificate, const Division& job, const Context& context,
            const Found& found) {
  const auto run = certificate.ring.field.word != 0 ? divide_in<WordSums> : divide_in<IntegerSums>;
  run(certificate, job, context, found);
}

}  // namespace gbcert::checker
