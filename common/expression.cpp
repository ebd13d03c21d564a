// An instruction is its operation and then its numbers, each in groups of seven bits.
#include "common/expression.hpp"

#include "common/text/source.hpp"

namespace gbcert::common {
namespace {

constexpr unsigned kMoreGroups = 0x80;

void put_varint(std::string& code, std::size_t value) {
  for (; value >= kMoreGroups; value >>= 7U) code += static_cast<char>(value | kMoreGroups);
  code += static_cast<char>(value);
}

std::size_t take_varint(const std::string& code, std::size_t& at) {
  std::size_t value = 0;
  for (unsigned shift = 0;; shift += 7) {
    const std::size_t group = static_cast<unsigned char>(code[at++]);
    value |= (group % kMoreGroups) << shift;
    if (group < kMoreGroups) return value;
  }
}

}  // namespace

Position Expression::position_at(std::size_t offset) const { return source_->position(offset); }

void Expression::append(Operation operation, std::size_t offset, std::uint32_t operand) {
  code_ += static_cast<char>(operation);
  put_varint(code_, offset);
  put_varint(code_, operand);
}

void Expression::append_term(std::size_t offset, std::string_view digits,
                             std::span<const VariablePower> powers) {
  append(Operation::kTerm, offset, static_cast<std::uint32_t>(powers.size()));
  put_varint(code_, digits.size());
  code_ += digits;
  for (const VariablePower& power : powers) {
    put_varint(code_, power.variable);
    put_varint(code_, power.exponent);
  }
}

std::size_t Expression::decode(std::size_t at, Instruction& instruction) const {
  instruction.operation = static_cast<Operation>(code_[at++]);
  instruction.offset = take_varint(code_, at);
  instruction.operand = static_cast<std::uint32_t>(take_varint(code_, at));
  if (instruction.operation != Operation::kTerm) return at;

  const std::size_t length = take_varint(code_, at);
  instruction.digits = std::string_view(code_).substr(at, length);
  at += length;
  instruction.powers.resize(instruction.operand);
  for (VariablePower& power : instruction.powers) {
    power.variable = static_cast<std::uint32_t>(take_varint(code_, at));
    power.exponent = static_cast<std::uint32_t>(take_varint(code_, at));
  }
  return at;
}

std::vector<std::uint32_t> Expression::variables() const {
  std::vector<std::uint32_t> found;
  Instruction next;
  for (std::size_t at = 0; at < size();) {
    at = decode(at, next);
    if (next.operation != Operation::kTerm) continue;
    for (const VariablePower& power : next.powers) found.push_back(power.variable);
  }
  return found;
}

std::optional<std::uint32_t> Expression::as_variable() const {
  Instruction term;
  if (decode(0, term) != size() || term.digits != "1" || term.powers.size() != 1 ||
      term.powers.front().exponent != 1) {
    return std::nullopt;
  }
  return term.powers.front().variable;
}

Expression Expression::renumbered(std::span<const std::uint32_t> index_of) const {
  Expression result(source_, offset_);
  Instruction next;
  for (std::size_t at = 0; at < size();) {
    at = decode(at, next);
    if (next.operation == Operation::kTerm) {
      for (VariablePower& power : next.powers) power.variable = index_of[power.variable];
      result.append_term(next.offset, next.digits, next.powers);
    } else {
      result.append(next.operation, next.offset, next.operand);
    }
  }
  return result;
}

}  // namespace gbcert::common
