// The two ways in which a job ends without an answer, and the exit codes that go with them.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

#include "gbcert/problem.hpp"

namespace gbcert::common {

constexpr int kExitBadInput = 2;
constexpr int kExitLimit = 3;

// A place in a file, counted from 1 in characters. Line 0 means the file or option as a whole.
struct Position {
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
};

// "file:line:column: message"
std::string locate(const Position& position, std::string_view message);

// Bad input or usage: exit 2. Messages quote the user's text, so print them through `printable`.
class InputError : public gbcert::InputError {
 public:
  using gbcert::InputError::InputError;
  InputError(const Position& position, std::string_view message)
      : gbcert::InputError(locate(position, message)) {}
};

// A result cannot be written. The remedy is the user's, as with bad input: exit 2.
class OutputError : public InputError {
 public:
  using InputError::InputError;
};

// The job may be sound but is too large: exit 3.
class LimitError : public gbcert::LimitError {
 public:
  using gbcert::LimitError::LimitError;
  LimitError(const Position& position, std::string_view message)
      : gbcert::LimitError(locate(position, message)) {}
};

}  // namespace gbcert::common
