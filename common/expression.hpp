// A polynomial as its author wrote it, kept as a postfix program about as long as the text.
// Solver and checker each run it with their own arithmetic, through `evaluate`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "common/errors.hpp"

namespace gbcert::common {

class Source;

struct VariablePower {
  std::uint32_t variable;  // 0 is the first, and largest, variable
  std::uint32_t exponent;  // at most kMaxExponent; may be 0
};

enum class Operation : std::uint8_t { kTerm, kSum, kNegate, kMultiply, kInvert, kPower };

struct Instruction {
  Operation operation = Operation::kTerm;
  std::size_t offset = 0;             // in the source text
  std::uint32_t operand = 0;          // the number of summands, or the exponent
  std::string_view digits;            // of a term
  std::vector<VariablePower> powers;  // of a term
};

class Expression {
 public:
  Expression(std::shared_ptr<const Source> source, std::size_t offset)
      : source_(std::move(source)), offset_(offset) {}

  // Where the expression starts.
  Position position() const { return position_at(offset_); }
  Position position_at(std::size_t offset) const;

  void append_term(std::size_t offset, std::string_view digits,
                   std::span<const VariablePower> powers);
  void append(Operation operation, std::size_t offset, std::uint32_t operand = 0);
  void append(const Expression& other) { code_ += other.code_; }

  // The variables that are written in it, with repeats.
  std::vector<std::uint32_t> variables() const;
  // If it is nothing but one variable.
  std::optional<std::uint32_t> as_variable() const;
  // With the variable `index_of[v]` in the place of each v.
  Expression renumbered(std::span<const std::uint32_t> index_of) const;

  std::size_t size() const { return code_.size(); }
  // Decodes the instruction at byte `at` and returns the byte of the next.
  std::size_t decode(std::size_t at, Instruction& instruction) const;

 private:
  std::shared_ptr<const Source> source_;
  std::size_t offset_;
  std::string code_;
};

// Runs an expression. The algebra supplies a movable type `Value` and:
//
//   Value term(std::string_view digits, std::span<const VariablePower> powers);
//       A natural number times powers. The digits are decimal (leading zeros are possible) and
//       not terminated. Powers come in any order, and a variable may repeat.
//   Value sum(std::span<Value> summands);      two or more, which it may move from
//   Value negate(Value a);
//   Value multiply(Value a, Value b);
//   Value invert(Value a);                     throws InputError unless a is a non-zero constant
//   Value power(Value a, std::uint32_t exponent);   exponent <= kMaxExponent; 0^0 is 1
//
// The algebra throws InputError or LimitError with a bare message; the place is added here.
template <typename Algebra>
auto evaluate(const Expression& expression, Algebra& algebra) {
  std::vector<typename Algebra::Value> stack;
  const auto pop = [&stack] {
    auto top = std::move(stack.back());
    stack.pop_back();
    return top;
  };
  Instruction next;
  try {
    for (std::size_t at = 0; at < expression.size();) {
      at = expression.decode(at, next);
      switch (next.operation) {
        case Operation::kTerm:
          stack.push_back(algebra.term(next.digits, std::span<const VariablePower>(next.powers)));
          break;
        case Operation::kSum: {
          auto total = algebra.sum(std::span(stack).last(next.operand));
          stack.erase(stack.end() - next.operand, stack.end());
          stack.push_back(std::move(total));
          break;
        }
        case Operation::kNegate:
          stack.push_back(algebra.negate(pop()));
          break;
        case Operation::kMultiply: {
          auto right = pop();
          stack.push_back(algebra.multiply(pop(), std::move(right)));
          break;
        }
        case Operation::kInvert:
          stack.push_back(algebra.invert(pop()));
          break;
        case Operation::kPower:
          stack.push_back(algebra.power(pop(), next.operand));
          break;
      }
    }
  } catch (const InputError& error) {
    throw InputError(expression.position_at(next.offset), error.what());
  } catch (const LimitError& error) {
    throw LimitError(expression.position_at(next.offset), error.what());
  }
  return pop();
}

}  // namespace gbcert::common
