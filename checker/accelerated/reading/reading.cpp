// Tokens for the kernel's grammar of polynomials. Numerals are read a word at a time, and each
// spelling of a monomial is parsed once.
#include <mutex>

#include "checker/accelerated/accelerators.hpp"
#include "checker/accelerated/reading/decimal_digits.hpp"
#include "checker/kernel/polynomial_grammar.hpp"

namespace gbcert::checker {
namespace {

// One for each thread; the mutex guards the ring's table.
class alignas(64) FastTokens {
 public:
  FastTokens(Ring& ring, const NameIndex& variables, std::shared_ptr<std::mutex> mutex)
      : ring_(ring), variables_(variables), mutex_(std::move(mutex)) {}

  static std::string_view digits(std::string_view text) { return by_words::leading_digits(text); }
  static std::uint64_t word(std::string_view digits) { return by_words::parse_word(digits); }
  static Integer integer(std::string_view digits) { return by_words::parse_integer(digits); }

  Handle take_powers(std::string_view& text) {
    Spelling* spelling = previous_ != nullptr ? previous_->successor : nullptr;
    if (spelling == nullptr || !leads(spelling->text, text)) return take_unexpected(text);
    previous_ = spelling;
    text.remove_prefix(spelling->text.size());
    return spelling->monomial;
  }

 private:
  static constexpr std::size_t kMaxSpellings = 1 << 17;

  struct Spelling {
    std::string text;
    Handle monomial;
    Spelling* successor = nullptr;  // what followed it last time, and most likely will again
  };

  static bool leads(std::string_view powers, std::string_view text) {
    const std::size_t end = powers.size();
    return text.starts_with(powers) && (end == text.size() || text[end] == '+' || text[end] == '-');
  }

  Handle take_unexpected(std::string_view& text) {
    const std::string_view powers = leading_powers(text);
    const auto known = index_.find(powers);
    Spelling* spelling = known != index_.end() ? known->second : nullptr;
    const Handle handle = spelling != nullptr ? spelling->monomial : parse(powers);
    if (spelling == nullptr && spellings_.size() < kMaxSpellings) {
      spelling = &spellings_.emplace_back(Spelling{std::string(powers), handle});
      index_[spelling->text] = spelling;
    }
    if (previous_ != nullptr) previous_->successor = spelling;
    previous_ = spelling;
    text.remove_prefix(powers.size());
    return handle;
  }

  Handle parse(std::string_view powers) {
    const Monomial monomial = parse_powers(powers, variables_);
    const std::lock_guard lock(*mutex_);
    return ring_.monomials.intern(monomial);
  }

  Ring& ring_;
  const NameIndex& variables_;
  std::shared_ptr<std::mutex> mutex_;
  std::deque<Spelling> spellings_;
  std::unordered_map<std::string_view, Spelling*> index_;
  Spelling* previous_ = nullptr;
};

}  // namespace

PolynomialReaders fast_readers(Ring& ring, const NameIndex& variables, const Context& context) {
  const auto mutex = std::make_shared<std::mutex>();
  PolynomialReaders readers;
  while (readers.size() < context.threads) {
    readers.push_back(std::make_unique<PolynomialGrammar<FastTokens>>(
        ring.field, FastTokens(ring, variables, mutex)));
  }
  return readers;
}

}  // namespace gbcert::checker
