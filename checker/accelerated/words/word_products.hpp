// The two inner loops over GF(p), p below 2^32. Each adds products to totals as WordModulus does.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "checker/accelerated/words/word_modulus.hpp"
#include "checker/kernel/certificate.hpp"

namespace gbcert::checker::accelerated {

constexpr std::size_t kWordLanes = 32;
struct alignas(64) WordTotals : std::array<std::uint64_t, kWordLanes> {};

struct Summand {
  const std::uint32_t* values;
  std::uint32_t factor;
};

struct WordProducts {
  // Adds to totals[slots[k]] the coefficient of term k times each of kWordLanes factors.
  void (*scatter)(WordTotals* totals, const std::uint32_t* slots, std::span<const Term> terms,
                  const std::uint32_t* factors, WordModulus modulus);
  // Adds to totals[k] each summand's factor times its values[k]; both are at most the prime.
  // The size is a multiple of 8.
  void (*gather)(std::span<std::uint64_t> totals, std::span<const Summand> summands,
                 WordModulus modulus);
};

// All that this processor can run, and the best of them.
std::vector<WordProducts> runnable_word_products();
const WordProducts& word_products();

}  // namespace gbcert::checker::accelerated
