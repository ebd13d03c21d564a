// Singular and Macaulay2 print a monomial as one word: x2y for x^2*y. This takes such words apart.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "common/expression.hpp"
#include "common/variables.hpp"

namespace gbcert::common {

// What a word may hold besides a single variable.
enum class Words : std::uint8_t {
  kVariables,       // nothing
  kProducts,        // xy, as people write
  kShortForm,       // x2y and a1b2, as printed: only a one-letter name takes a run-on exponent
  kSingularScript,  // x2y, of one-letter names only
};

struct WordReadings {
  int count = 0;                      // 0, 1, or 2 for several
  std::vector<VariablePower> powers;  // if there is one
};

class WordSplitter {
 public:
  WordSplitter(const Variables& variables, Words words);

  // The word is spelled as a certificate's name. Throws LimitError for too large an exponent.
  WordReadings split(std::string_view word) const;

 private:
  const Variables* variables_;
  Words words_;
  std::vector<std::size_t> name_lengths_;  // distinct, in bytes
};

}  // namespace gbcert::common
