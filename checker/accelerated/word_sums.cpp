#include "checker/accelerated/word_sums.hpp"

#include "checker/accelerated/processor.hpp"

namespace gbcert::checker::accelerated {
namespace {

GBCERT_FOR_EACH_VECTOR_WIDTH bool reduce_lanes(WordTotals& sums, const WordModulus modulus) {
  std::uint64_t any = 0;
  for (std::uint64_t& sum : sums) any |= sum = modulus.reduce(sum);
  return any == 0;
}

}  // namespace

WordSums::WordSums(Columns& columns, std::size_t memory)
    : columns_(columns),
      field_(columns.certificate().ring.field),
      modulus_(field_.word),
      memory_(memory) {}

void WordSums::load(std::span<const Sum> batch) {
  for (std::size_t lane = 0; lane < batch.size(); ++lane) {
    for (const auto& [c, m, p] : batch[lane].multiples) {
      Factors factors{};
      factors[lane] = field_.divide(numerator(c), denominator(c)).convert_to<std::uint32_t>();
      add(factors, columns_.intern(m), *p);
    }
  }
  const Certificate& certificate = columns_.certificate();
  cofactors_.gather(
      certificate.ring, batch,
      [&](Factors& factors, std::size_t lane, std::size_t k) {
        factors[lane] = batch[lane].cofactors->terms[k].coefficient;
      },
      [&](const Factors& factors, Handle m, Id id) {
        add(factors, columns_.own(m), certificate.polynomial(id));
      });
}

void WordSums::add(const Factors& factors, Handle m, const Polynomial& p) {
  const Slot* slots = columns_.expand(m, p);
  if (columns_.slot_count() * sizeof(WordTotals) > memory_) throw GiveUp();
  sums_.resize(columns_.slot_count());
  word_products().scatter(sums_.data(), slots, p.terms, factors.data(), modulus_);
  columns_.count(3 * p.terms.size());
}

bool WordSums::settle(Slot slot) { return reduce_lanes(sums_[slot], modulus_); }

void WordSums::cancel(Slot slot, Handle m, const Polynomial& p) {
  const std::uint32_t lead = p.terms[0].coefficient;
  WordTotals& top = sums_[slot];
  if (lead != 1) {
    const std::uint64_t inverse = modulus_.inverse(lead);
    for (std::uint64_t& value : top) value *= inverse;
    reduce_lanes(top, modulus_);
  }
  Factors factors;
  for (std::size_t lane = 0; lane < kLanes; ++lane) factors[lane] = field_.word - top[lane];
  add(factors, m, p);
  sums_[slot] = {};
}

std::array<Rational, WordSums::kLanes> WordSums::extract(Slot slot) {
  std::array<Rational, kLanes> values;
  std::ranges::copy(std::exchange(sums_[slot], {}), values.begin());
  return values;
}

}  // namespace gbcert::checker::accelerated
