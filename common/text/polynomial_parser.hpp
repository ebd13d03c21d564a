// Reads one polynomial, as mathematics, and stops at the first token that cannot continue it.
// It keeps its own stack, so that deep brackets meet a limit and not the end of the call stack.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "common/expression.hpp"
#include "common/limits.hpp"
#include "common/text/lexer.hpp"
#include "common/text/machine_integers.hpp"
#include "common/text/words.hpp"
#include "common/variables.hpp"

namespace gbcert::common {

// A script's expressions number the variables of the ring at hand from 0, and the symbols of all
// its fields from here on. So a scalar keeps its meaning from one ring to the next. Where a
// field is made with its ring, as in Singular, its symbols simply follow the variables.
constexpr auto kFirstSymbol = static_cast<std::uint32_t>(kMaxVariables);

// What a name in a script stands for.
struct Definition {
  std::string spelling;
  std::optional<Expression> polynomial;
  std::string integer;     // in decimal, if its system sees an integer in it
  std::string obstacle;    // why there is no polynomial, with its place
  bool is_symbol = false;  // of a field: like a variable, it has several spellings
};
// By `name_of_spelling`.
using Definitions = std::map<std::string, Definition, std::less<>>;

// What two factors mean with no operator between them.
enum class Adjacency : std::uint8_t {
  kProductIfClear,  // as people write: 2x and (x+1)(x-1), but not x/2y
  kProduct,         // exactly as if `*` stood there
  kCoefficient,     // 2x and 2(x+1) alone, as in Julia
  kNothing,
};

// The ways in which dialects differ.
struct Notation {
  Words words = Words::kVariables;
  Adjacency adjacency = Adjacency::kProductIfClear;
  Integers integers = Integers::kExact;
  // Whether `2 x` may have a line break in place of its space.
  bool products_wrap = false;
  // Asked about a token after white space, outside brackets, where the polynomial could end.
  std::function<bool(const Token&)> ends_before;
  // A script's names.
  const Definitions* definitions = nullptr;
  // For the R of Macaulay2's 1_R.
  std::function<bool(std::string_view)> is_current_ring;
  // Takes a call that stands for a symbol of the field, such as Maple's RootOf(...), if one is
  // next.
  std::function<std::optional<Expression>()> take_symbol_call;
  // If set, it is the parser's own list of variables, and unknown names join it.
  Variables* inferred = nullptr;
  // Where to report a reading that may surprise.
  std::vector<std::string>* notes = nullptr;
  // In a matrix of Macaulay2, 1/2uv2x is x/(2*u*v^2): parameters go on dividing, up to the
  // variables.
  std::optional<std::uint32_t> first_parameter;
};

class UnknownVariable : public InputError {
 public:
  using InputError::InputError;
};

class PolynomialParser {
 public:
  PolynomialParser(Lexer& lexer, const Variables& variables, Notation notation = {});

  Expression take_polynomial();
  // A polynomial, or `left = right` as their difference.
  Expression take_equation();
  // Takes a sign such as `=` and the right side, and returns the difference of the sides.
  Expression take_difference(Expression left);

  // Whether a system with machine integers sees one in the last polynomial.
  bool last_was_integer() const { return factor_.is_integer(); }
  // The p of giac's coefficients `(3 % p)`, if there were any.
  const std::optional<Token>& modulus() const { return modulus_; }

 private:
  // How often a variable, and a symbol of a script's field, has been written so far.
  struct NamesMet {
    std::size_t variables = 0;
    std::size_t symbols = 0;
  };

  // An open bracket: the sum so far, and the product that will be its next summand. Plain numbers
  // and powers of that product are gathered into one term; its other factors are in the code.
  struct OpenSum {
    Token bracket;
    std::uint32_t summands = 0;
    std::uint32_t factors = 0;
    bool negative = false;
    bool dividing = false;
    bool dividing_exactly = false;  // by `//`
    bool divisor_goes_on = false;   // see `first_parameter`
    bool only_numbers = true;
    NamesMet at_product;  // when it began
    NamesMet at_divisor;
    std::string digits;
    std::vector<VariablePower> powers;
    MachineInteger total;
    MachineInteger product;
  };

  // polynomial_parser.cpp: sums, products and brackets
  void open_sum(const Token& bracket);
  void take_signs_and_brackets();
  bool take_product_operator();
  bool at_adjacent_factor(bool after_divisor) const;
  bool at_boundary() const;
  void finish_factor();
  void refuse_macaulay2_fraction() const;
  void count_factor();
  void follow_integer_product();
  void finish_product();
  void close_bracket();
  bool at_exponent() const;
  bool at_negative_exponent() const;
  std::uint32_t take_exponent(bool is_negative = false);
  void emit(Operation operation, std::uint32_t operand = 0);
  void note_once(const Token& token, std::string_view message);

  // factors.cpp: numbers and names
  void take_number();
  std::int64_t take_power_of_ten(const Token& number);
  void emit_scaled(std::string_view digits, std::int64_t power_of_ten);
  void take_singular_monomial(const Token& number);
  void take_sympy_rational();
  void take_name();
  void finish_divisor(const Token& token, std::vector<VariablePower> word);
  void finish_symbol();
  const Definition* find_definition(const Token& token, const std::string& spelling) const;
  void substitute(const Token& token, const Definition& definition);
  void resolve(const Token& token, const std::string& spelling, std::vector<VariablePower>& powers);
  std::uint32_t infer(const Token& token, const std::string& spelling);
  [[noreturn]] void fail_unknown(const Token& token, const std::string& spelling) const;

  bool in_script() const { return notation_.definitions != nullptr; }
  bool in_singular_script() const { return notation_.words == Words::kSingularScript; }

  Lexer& lexer_;
  const Variables& variables_;
  Notation notation_;
  WordSplitter splitter_;
  Expression code_;
  std::vector<OpenSum> open_;
  Token start_;                  // of the factor in hand
  MachineInteger factor_;        // its value, as a script's system sees it
  std::size_t literal_end_ = 0;  // of the last number that could be a coefficient
  std::optional<Token> modulus_;
  std::vector<std::string_view> noted_;
  std::size_t substituted_bytes_ = 0;
  NamesMet met_;
};

}  // namespace gbcert::common
