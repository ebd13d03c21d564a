#include "common/text/words.hpp"

#include <algorithm>
#include <charconv>
#include <string>

#include "common/limits.hpp"
#include "common/text/characters.hpp"
#include "common/text/unicode.hpp"

namespace gbcert::common {
namespace {

// No monomial is printed this long, and a hostile word should not cost much to refuse.
constexpr std::size_t kMaxWordLength = 1U << 16U;

// One power at the start of what is left of a word.
struct Piece {
  int readings = 0;  // of everything from here on
  std::uint32_t variable = 0;
  std::string_view exponent;
  std::size_t next = 0;
};

std::uint32_t run_on_exponent(std::string_view digits) {
  std::uint32_t value = 1;
  if (digits.empty()) return value;
  const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (result.ec != std::errc() || value > kMaxExponent) {
    throw LimitError("an exponent is above " + std::to_string(kMaxExponent));
  }
  return value;
}

}  // namespace

WordSplitter::WordSplitter(const Variables& variables, Words words)
    : variables_(&variables), words_(words) {
  if (words == Words::kVariables) return;
  for (const std::string& name : variables.names()) name_lengths_.push_back(name.size());
  std::sort(name_lengths_.begin(), name_lengths_.end());
  name_lengths_.erase(std::unique(name_lengths_.begin(), name_lengths_.end()), name_lengths_.end());
}

WordReadings WordSplitter::split(std::string_view word) const {
  if (word.size() > kMaxWordLength) return {};
  std::vector<Piece> pieces(word.size() + 1);
  pieces.back().readings = 1;
  for (std::size_t at = word.size(); at-- > 0;) {
    if (is_digit(word[at])) continue;
    for (const std::size_t length : name_lengths_) {
      if (length > word.size() - at) break;
      const bool one_letter = first_character(word.substr(at)).length == length;
      const auto variable = variables_->find(word.substr(at, length));
      if (!variable || (!one_letter && words_ == Words::kSingularScript)) continue;
      std::size_t next = at + length;
      while (one_letter && words_ != Words::kProducts && next < word.size() &&
             is_digit(word[next])) {
        ++next;
      }
      // Nobody prints x1 for x: that is the variable of some other ring.
      const std::string_view exponent = word.substr(at + length, next - at - length);
      if (exponent == "1" || exponent.starts_with('0') || pieces[next].readings == 0) continue;
      pieces[at] = {std::min(2, pieces[at].readings + pieces[next].readings), *variable, exponent,
                    next};
    }
  }
  WordReadings readings{pieces.front().readings, {}};
  for (std::size_t at = 0; readings.count == 1 && at < word.size(); at = pieces[at].next) {
    readings.powers.push_back({pieces[at].variable, run_on_exponent(pieces[at].exponent)});
  }
  return readings;
}

}  // namespace gbcert::common
