// Reads one polynomial, as mathematics, and stops at the first token that cannot continue it.
// It keeps its own stack, so that deep brackets meet a limit and not the end of the call stack.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "common/expression.hpp"
#include "common/text/lexer.hpp"
#include "common/text/singular_integers.hpp"
#include "common/text/words.hpp"
#include "common/variables.hpp"

namespace gbcert::common {

// What a name in a script stands for.
struct Definition {
  std::optional<Expression> polynomial;
  std::optional<std::int64_t> integer;  // if it is also a small integer
  std::string obstacle;                 // why there is no polynomial, with its place
};
using Definitions = std::unordered_map<std::string, Definition>;

// The ways in which dialects differ.
struct Notation {
  Words words = Words::kVariables;
  // Whether `2 x` may have a line break in place of its space.
  bool products_wrap = false;
  // Asked about a token after white space, outside brackets, where the polynomial could end.
  std::function<bool(const Token&)> ends_before;
  // A script's names.
  const Definitions* definitions = nullptr;
  // If set, it is the parser's own list of variables, and unknown names join it.
  Variables* inferred = nullptr;
  // Where to report a reading that may surprise.
  std::vector<std::string>* notes = nullptr;
};

class PolynomialParser {
 public:
  PolynomialParser(Lexer& lexer, const Variables& variables, Notation notation = {});

  Expression take_polynomial();
  // A polynomial, or `left = right` as their difference.
  Expression take_equation();

  // In a Singular script, the value of the last polynomial if Singular sees an int in it.
  std::optional<std::int64_t> last_integer() const { return factor_.small_value(); }
  // The p of giac's coefficients `(3 % p)`, if there were any.
  const std::optional<Token>& modulus() const { return modulus_; }

 private:
  // An open bracket: the sum so far, and the product that will be its next summand. Plain numbers
  // and powers of that product are gathered into one term; its other factors are in the code.
  struct OpenSum {
    Token bracket;
    std::uint32_t summands = 0;
    std::uint32_t factors = 0;
    bool negative = false;
    bool dividing = false;
    bool only_numbers = true;
    std::string digits;
    std::vector<VariablePower> powers;
    SingularInteger total{0};
    SingularInteger product{1};
  };

  // polynomial_parser.cpp: sums, products and brackets
  void take_signs_and_brackets();
  bool take_product_operator();
  bool at_boundary() const;
  void finish_factor();
  void count_factor();
  void follow_singular_product();
  void finish_product();
  void close_bracket();
  bool at_exponent() const;
  std::uint32_t take_exponent();
  void emit(Operation operation, std::uint32_t operand = 0);
  void note_once(const Token& token, std::string_view message);

  // factors.cpp: numbers and names
  void take_number();
  std::int64_t take_power_of_ten(const Token& number);
  void emit_scaled(std::string_view digits, std::int64_t power_of_ten);
  void take_singular_monomial(const Token& number);
  void take_sympy_rational();
  void take_name();
  void substitute(const Token& token, const Definition& definition);
  void resolve(const Token& token, const std::string& spelling, std::vector<VariablePower>& powers);
  std::uint32_t infer(const Token& token, const std::string& spelling);
  [[noreturn]] void fail_unknown(const Token& token, const std::string& spelling) const;

  bool in_singular_script() const { return notation_.words == Words::kSingularScript; }

  Lexer& lexer_;
  const Variables& variables_;
  Notation notation_;
  WordSplitter splitter_;
  Expression code_;
  std::vector<OpenSum> open_;
  Token start_;             // of the factor in hand
  SingularInteger factor_;  // its value, as Singular sees it
  std::optional<Token> modulus_;
  std::vector<std::string_view> noted_;
  std::size_t substituted_bytes_ = 0;
};

}  // namespace gbcert::common
