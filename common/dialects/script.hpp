// What the readers of Singular and Macaulay2 scripts share. A script is read, never run: names
// are given once, and of its ideals exactly one must be the problem.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "common/dialects/reading.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {

using Generators = std::vector<Expression>;

class Script {
 public:
  Script(const Request& request, Syntax syntax, Notation notation);
  Script(const Script&) = delete;
  Script& operator=(const Script&) = delete;

  Lexer& lexer() { return lexer_; }
  // Fails if no ring has been declared.
  PolynomialParser& parser();
  bool has_ring() const { return reading_.variables.has_value(); }
  void set_ring(const Token& start, Variables variables, Characteristic characteristic,
                Order order);

  // Takes a name that is about to be defined, and refuses a reassignment.
  std::string take_new_name();
  bool is_defined(const std::string& name) const;
  void define(const std::string& name, Definition definition);
  // A whole number, or the name of one.
  std::int64_t take_integer(std::string_view what);

  // A candidate may be the problem; a list, or the basis of another ideal, only if it is chosen.
  void define_ideal(const std::string& name, const Token& start, Generators generators,
                    bool candidate);
  // Takes the name of an ideal or a list, if that is next, and appends its generators.
  bool take_named_generators(Generators& generators);

  // Runs `read`. If that fails, `skip` must pass over the same text, and the name is defined as
  // something that must not be used: a result that is merely printed does no harm.
  void define_or_set_aside(const std::string& name, bool candidate,
                           const std::function<void()>& read, const std::function<void()>& skip);
  // Called where the script asks for a Gröbner basis.
  void require_problem(const Token& call) const;

  [[noreturn]] void refuse(const Token& token, std::string_view what) const;
  Reading finish();

 private:
  struct Ideal {
    Token start;
    Generators generators;
    bool candidate = false;
    std::string obstacle;
  };
  std::string choose_ideal() const;

  const Request& request_;
  Lexer lexer_;
  Notation notation_;
  Reading reading_;
  std::optional<PolynomialParser> parser_;
  Definitions definitions_;
  std::map<std::string, Ideal> ideals_;
  std::size_t copied_bytes_ = 0;
};

}  // namespace gbcert::common
