// Products are summed column by column, and reduced once. A sum's words times their place values
// leave a number two words longer than p, and Montgomery's method removes those two.
#include "solver/algebra/wide_field.hpp"

#include "solver/algebra/column_sum.hpp"

namespace gbcert::solver {
namespace {

/// Subtracts within the lowest W words, and returns whether that borrowed.
template <std::size_t W, std::size_t N>
bool subtract_words(Natural<N>& a, const Natural<N>& b) {
  std::uint64_t borrow = 0;
  for (std::size_t k = 0; k < W; ++k) {
    const DoubleWord difference = DoubleWord{a.words[k]} - b.words[k] - borrow;
    a.words[k] = static_cast<std::uint64_t>(difference);
    borrow = static_cast<std::uint64_t>(difference >> 127);
  }
  return borrow != 0;
}

/// The residue of a number below 2p, which is `low` and possibly one more bit above its W words.
template <std::size_t W, std::size_t N>
Natural<N> below_prime(Natural<N> low, bool overflows, const Natural<N>& prime) {
  Natural<N> less = low;
  return subtract_words<W>(less, prime) && !overflows ? low : less;
}

}  // namespace

mpz_class integer_of(std::span<const std::uint64_t> words) {
  mpz_class integer;
  mpz_import(integer.get_mpz_t(), words.size(), -1, sizeof(std::uint64_t), 0, 0, words.data());
  return integer;
}

template <std::size_t N>
WideField<N>::WideField(const mpz_class& prime)
    : characteristic_(prime),
      width_((bits() + 63) / 64),
      prime_(element_of(prime)),
      word_places_(place_values(64)) {
  // Each step of Newton's method doubles the correct bits, of which an odd number has three.
  std::uint64_t inverse = prime_.words[0];
  for (int step = 0; step < 5; ++step) inverse *= 2 - prime_.words[0] * inverse;
  cancelling_factor_ = -inverse;
}

template <std::size_t N>
auto WideField<N>::element_of(const mpz_class& residue) -> Element {
  Element element;
  mpz_export(element.words.data(), nullptr, -1, sizeof(std::uint64_t), 0, 0, residue.get_mpz_t());
  return element;
}

template <std::size_t N>
auto WideField<N>::add(const Element& a, const Element& b) const -> Element {
  Element total;
  ColumnSum column;
  for (std::size_t k = 0; k < N; ++k) {
    column.add(DoubleWord{a.words[k]} + b.words[k]);
    total.words[k] = column.carry();
  }
  return below_prime<N>(total, column.word() != 0, prime_);
}

template <std::size_t N>
auto WideField<N>::negate(const Element& a) const -> Element {
  if (a == 0) return a;
  Element opposite = prime_;
  subtract_words<N>(opposite, a);
  return opposite;
}

template <std::size_t N>
auto WideField<N>::multiply(const Element& a, const Element& b) const -> Element {
  Sum product;
  add_product(product, a, b);
  return evaluate(std::span(product.words).first(2 * width_), word_places_);
}

template <std::size_t N>
auto WideField<N>::invert(const Element& a) const -> Element {
  mpz_class inverse = integer_of(a.words);
  mpz_invert(inverse.get_mpz_t(), inverse.get_mpz_t(), characteristic_.get_mpz_t());
  return element_of(inverse);
}

template <std::size_t N>
void WideField<N>::add_product(Sum& sum, const Element& a, const Element& b) const {
  with_width<N>(width_, [&](auto width) {
    constexpr std::size_t kWidth = width.value;
    ColumnSum column;
#pragma GCC unroll 8
    for (std::size_t place = 0; place < 2 * kWidth; ++place) {
      column.add(sum.words[place]);
#pragma GCC unroll 4
      for (std::size_t k = 0; k < kWidth; ++k) {
        if (place - k < kWidth) column.add_product(a.words[k], b.words[place - k]);
      }
      sum.words[place] = column.carry();
    }
    sum.words[2 * kWidth] += column.word();
  });
}

template <std::size_t N>
auto WideField<N>::settle(const Sum& sum) const -> Element {
  Element low;
  for (std::size_t k = 0; k < N; ++k) low.words[k] = sum.words[k];
  if (Element less = low; sum == low && subtract_words<N>(less, prime_)) return low;
  return evaluate(std::span(sum.words).first(2 * width_ + 1), word_places_);
}

template <std::size_t N>
auto WideField<N>::place_values(std::size_t base_bits) const -> PlaceValues {
  PlaceValues places;
  for (std::size_t k = 0; k < places.size(); ++k) {
    places[k] = element_of((mpz_class(1) << (k * base_bits + 128)) % characteristic_);
  }
  return places;
}

template <std::size_t N>
auto WideField<N>::evaluate(std::span<const std::uint64_t> digits, const PlaceValues& places) const
    -> Element {
  return with_width<N>(width_, [&](auto width) {
    constexpr std::size_t kWidth = width.value;
    Element result;
    ColumnSum column;
    std::array<std::uint64_t, 2> quotient{};
#pragma GCC unroll 6
    for (std::size_t place = 0; place < kWidth + 2; ++place) {
      for (std::size_t k = 0; place < kWidth && k < digits.size(); ++k) {
        column.add_product(digits[k], places[k].words[place]);
      }
#pragma GCC unroll 2
      for (std::size_t k = 0; k < 2; ++k) {
        if (place == k) quotient[k] = column.word() * cancelling_factor_;
        if (place - k < kWidth) column.add_product(quotient[k], prime_.words[place - k]);
      }
      const std::uint64_t word = column.carry();
      if (place >= 2) result.words[place - 2] = word;
    }
    return below_prime<kWidth>(result, column.word() != 0, prime_);
  });
}

template class WideField<1>;
template class WideField<4>;

}  // namespace gbcert::solver
