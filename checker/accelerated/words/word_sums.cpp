#include "checker/accelerated/words/word_sums.hpp"

namespace gbcert::checker::accelerated {

template <class Words>
WordSums<Words>::WordSums(Columns& columns, std::size_t memory)
    : columns_(columns),
      field_(columns.certificate().ring.field),
      words_(field_),
      memory_(memory) {}

template <class Words>
void WordSums<Words>::load(std::span<const Sum> batch) {
  for (std::size_t lane = 0; lane < batch.size(); ++lane) {
    for (const auto& [c, m, p] : batch[lane].multiples) {
      Factors factors{};
      factors[lane] = static_cast<Value>(field_.divide(numerator(c), denominator(c)));
      add(factors, columns_.intern(m), *p);
    }
  }
  const Certificate& certificate = columns_.certificate();
  cofactors_.gather(
      certificate.ring, batch,
      [&](Factors& factors, std::size_t lane, std::size_t k) {
        const Polynomial& cofactors = *batch[lane].cofactors;
        factors[lane] = Words::coefficient(cofactors, cofactors.terms[k]);
      },
      [&](const Factors& factors, Handle m, Id id) {
        add(factors, columns_.own(m), certificate.polynomial(id));
      });
}

template <class Words>
void WordSums<Words>::add(const Factors& factors, Handle m, const Polynomial& p) {
  const Slot* slots = columns_.expand(m, p);
  if (columns_.slot_count() * sizeof(typename Words::Totals) > memory_) throw GiveUp();
  sums_.resize(columns_.slot_count());
  words_.scatter(sums_.data(), slots, p, factors.data());
  columns_.count(3 * Words::kCost * kLanes * p.terms.size() / ShortWords::kLanes);
}

template <class Words>
void WordSums<Words>::cancel(Slot slot, Handle m, const Polynomial& p) {
  Factors factors;
  words_.cancel(sums_[slot], Words::coefficient(p, p.terms[0]), factors.data());
  add(factors, m, p);
  sums_[slot] = {};
}

template <class Words>
auto WordSums<Words>::extract(Slot slot) -> std::array<Rational, kLanes> {
  std::array<Rational, kLanes> values;
  std::ranges::transform(std::exchange(sums_[slot], {}), values.begin(), Words::value_of);
  return values;
}

template class WordSums<ShortWords>;
template class WordSums<LongWords>;

}  // namespace gbcert::checker::accelerated
