// Boolean polynomials as Bosphorus reads and writes them: one a line, each equal to zero, in the
// variables x(7) or x7. A line that begins with c is a comment.
#include <fmt/format.h>

#include <map>

#include "common/constraints/readers.hpp"
#include "common/limits.hpp"
#include "common/text/characters.hpp"
#include "common/text/lexer.hpp"

namespace gbcert::common {
namespace {

class AnfReader {
 public:
  explicit AnfReader(std::shared_ptr<const Source> source) : source_(std::move(source)) {}

  Constraints read() {
    if (const auto offset = source_->stray_return()) {
      throw InputError(source_->position(*offset), "a carriage return stands within a line");
    }
    std::vector<Expression> lines;
    for (std::string_view text = source_->text(); !text.empty();) {
      rest_ = trimmed(take_until(text, '\n'));
      if (!rest_.empty() && !rest_.starts_with('c')) lines.push_back(polynomial());
    }
    if (trimmed(source_->text()).empty()) throw InputError({source_->name()}, "the file is empty");

    Constraints result;
    result.characteristic = {"2", {source_->name()}};
    std::vector<std::uint32_t> place_of(arrivals_.size());
    for (const auto& [index, arrival] : arrivals_) {
      place_of[arrival] =
          result.variables.add(result.symbols.emplace_back(fmt::format("x{}", index)));
    }
    for (const Expression& line : lines) result.equations.push_back(line.renumbered(place_of));
    return result;
  }

 private:
  Expression polynomial() {
    Expression sum(source_, offset());
    std::uint32_t count = 0;
    do {
      term(sum);
      ++count;
    } while (accept('+'));
    if (!rest_.empty()) fail("'+', '*' or the end of the line");
    if (count > 1) sum.append(Operation::kSum, offset(), count);
    return sum;
  }

  void term(Expression& sum) {
    const std::size_t start = offset();
    if (accept('0')) return sum.append_term(start, "0", {});
    if (accept('1')) return sum.append_term(start, "1", {});
    std::vector<VariablePower> powers;
    do {
      powers.push_back({variable(), 1});
    } while (accept('*'));
    sum.append_term(start, "1", powers);
  }

  // Numbered in the order of arrival.
  std::uint32_t variable() {
    constexpr std::size_t kMostDigits = 18;
    if (!rest_.starts_with('x') && !rest_.starts_with('X')) fail("a variable such as x1 or x(1)");
    rest_.remove_prefix(1);
    const bool is_bracketed = accept('(');
    const std::string digits(rest_.substr(0, rest_.find_first_not_of("0123456789")));
    if (digits.empty() || digits.size() > kMostDigits) fail("an index of 1 to 18 digits");
    const auto entry = arrivals_.emplace(std::stoull(digits), arrivals_.size()).first;
    if (arrivals_.size() > kMaxVariables) {
      throw LimitError(source_->position(offset()),
                       fmt::format("more than {} variables", kMaxVariables));
    }
    rest_ = trimmed(rest_.substr(digits.size()));
    if (is_bracketed && !accept(')')) fail("')'");
    return entry->second;
  }

  bool accept(char symbol) {
    if (!rest_.starts_with(symbol)) return false;
    rest_ = trimmed(rest_.substr(1));
    return true;
  }

  std::size_t offset() const { return source_->offset_of(rest_); }

  [[noreturn]] void fail(std::string_view expected) const {
    const std::string found = rest_.empty() ? "the end of the line" : "'" + abridge(rest_) + "'";
    throw InputError(source_->position(offset()),
                     fmt::format("expected {} but found {}", expected, found));
  }

  std::shared_ptr<const Source> source_;
  std::string_view rest_;                            // of the line
  std::map<std::uint64_t, std::uint32_t> arrivals_;  // by index
};

}  // namespace

Constraints read_anf(const std::shared_ptr<const Source>& source) {
  return AnfReader(source).read();
}

}  // namespace gbcert::common
