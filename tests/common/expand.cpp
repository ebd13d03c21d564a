#include "tests/common/expand.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace gbcert::common::testing {
namespace {

struct Fraction {
  long long numerator = 0;
  long long denominator = 1;
};

// Of the field's symbols, a monomial may divide: exponents may be negative.
class SmallAlgebra {
 public:
  using Monomial = std::vector<std::int64_t>;
  using Value = std::map<Monomial, Fraction, std::greater<>>;

  SmallAlgebra(const Variables& variables, std::size_t symbols)
      : names_(variables.names()), ordinary_(std::ssize(names_) - std::ptrdiff_t(symbols)) {}

  Value term(std::string_view digits, std::span<const VariablePower> powers) const {
    Monomial monomial(names_.size());
    for (const VariablePower& power : powers) monomial.at(power.variable) += power.exponent;
    Value value;
    add(value, monomial, {std::stoll(std::string(digits)), 1});
    return value;
  }
  static Value sum(std::span<Value> summands) {
    Value total;
    for (const Value& summand : summands) {
      for (const auto& [monomial, coefficient] : summand) add(total, monomial, coefficient);
    }
    return total;
  }
  static Value negate(Value a) {
    for (auto& entry : a) entry.second.numerator *= -1;
    return a;
  }
  static Value multiply(const Value& a, const Value& b) {
    Value product;
    for (const auto& [s, c] : a) {
      for (const auto& [t, d] : b) {
        Monomial monomial = s;
        for (std::size_t i = 0; i < t.size(); ++i) monomial[i] += t[i];
        add(product, monomial, {c.numerator * d.numerator, c.denominator * d.denominator});
      }
    }
    return product;
  }
  Value invert(const Value& a) const {
    Monomial monomial = a.size() == 1 ? a.begin()->first : Monomial(names_.size(), 1);
    if (std::count(monomial.begin(), monomial.begin() + ordinary_, 0) < ordinary_) {
      throw InputError("not a non-zero constant");
    }
    for (std::int64_t& exponent : monomial) exponent = -exponent;
    Value inverse;
    add(inverse, monomial, {a.begin()->second.denominator, a.begin()->second.numerator});
    return inverse;
  }
  Value power(const Value& a, std::uint32_t exponent) const {
    Value result = term("1", {});
    while (exponent-- > 0) result = multiply(result, a);
    return result;
  }

  std::string show(const Value& value) const {
    std::string text;
    for (const auto& [monomial, coefficient] : value) {
      std::string factors = std::to_string(std::abs(coefficient.numerator));
      if (coefficient.denominator != 1) factors += "/" + std::to_string(coefficient.denominator);
      for (std::size_t i = 0; i < monomial.size(); ++i) {
        if (monomial[i] != 0) factors += (monomial[i] > 0 ? "*" : "/") + names_[i];
        if (std::abs(monomial[i]) > 1) factors += "^" + std::to_string(std::abs(monomial[i]));
      }
      if (factors.starts_with("1*")) factors.erase(0, 2);
      text += (coefficient.numerator < 0 ? "-" : text.empty() ? "" : "+") + factors;
    }
    return text.empty() ? "0" : text;
  }

 private:
  static void add(Value& value, const Monomial& monomial, Fraction b) {
    const Fraction a = value[monomial];
    const Fraction raw{a.numerator * b.denominator + b.numerator * a.denominator,
                       a.denominator * b.denominator};
    const long long factor =
        std::gcd(raw.numerator, raw.denominator) * (raw.denominator < 0 ? -1 : 1);
    value[monomial] = {raw.numerator / factor, raw.denominator / factor};
    if (raw.numerator == 0) value.erase(monomial);
  }

  std::vector<std::string> names_;
  std::ptrdiff_t ordinary_;
};

std::string join(const std::vector<std::string>& parts, const std::string& separator) {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : separator) + part;
  return text;
}

std::string summarise(const Basis& read, const Variables& variables, std::size_t symbols) {
  SmallAlgebra algebra(variables, symbols);
  std::string field = read.characteristic ? read.characteristic->digits : "-";
  if (read.symbols && !read.symbols->empty()) field += "(" + join(*read.symbols, ",") + ")";
  if (read.minpoly) field += " mod " + algebra.show(evaluate(*read.minpoly, algebra));
  std::vector<std::string> shown;
  shown.reserve(read.polynomials.size());
  for (const Expression& polynomial : read.polynomials) {
    shown.push_back(algebra.show(evaluate(polynomial, algebra)));
  }
  return join({read.variables ? join(*read.variables, ",") : "-", field,
               read.order ? to_string(*read.order) : "-", join(shown, ", ")},
              " | ");
}

template <typename Read>
std::string outcome(Read read) {
  try {
    return read();
  } catch (const InputError& error) {
    return std::string("error: ") + error.what();
  } catch (const LimitError& error) {
    return std::string("limit: ") + error.what();
  }
}

}  // namespace

std::string problem(const std::string& text, const ReadOptions& options) {
  return outcome([&] {
    const Problem read = read_problem(Source::from_text("f", text), options);
    return summarise({read.polynomials,
                      read.ordinary_variables().names(),
                      read.characteristic,
                      read.order,
                      {},
                      read.symbol_names(),
                      read.coefficients.minpoly},
                     read.variables, read.coefficients.symbols);
  });
}

std::string basis(const std::string& text, const std::string& variables, const std::string& dialect,
                  KnownSymbols symbols) {
  return outcome([&] {
    const Variables ring = read_problem(Source::from_text("ring", variables + "\n0")).variables;
    return summarise(read_basis(Source::from_text("f", text), ring, dialect, symbols), ring,
                     symbols.generator ? 1 : symbols.parameters);
  });
}

std::string polynomials(const std::string& description) {
  const std::size_t bar = description.rfind(" | ");
  return bar == std::string::npos ? description : description.substr(bar + 3);
}

}  // namespace gbcert::common::testing
