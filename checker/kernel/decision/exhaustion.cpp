// The rule `exhaustion`, for small fields. The variables get every value in turn, and a line is
// tested as soon as its last variable has one.
#include <map>
#include <numeric>

#include "checker/kernel/decision/rules.hpp"

namespace gbcert::checker {
namespace {

// Residues are below 2^16, so 64 bits hold any sum of products of two.
class Exhaustion {
 public:
  Exhaustion(const Certificate& certificate, const Conflict& conflict)
      : p_(certificate.ring.field.word), levels_(conflict.variables.size() + 1) {
    std::map<std::uint32_t, std::size_t> level_of;
    for (const std::uint32_t x : conflict.variables) level_of.emplace(x, level_of.size() + 1);
    for (const Id id : conflict.lines) {
      std::vector<Product> products;
      for (const Term& term : certificate.polynomial(id).terms) {
        products.push_back({term.coefficient, {}});
        for (const auto [x, exponent] : certificate.ring.monomials[term.monomial].powers()) {
          if (!level_of.contains(x)) {
            reject("exhaustion", certificate.name(id) + " has a variable that is not listed");
          }
          products.back().exponents[level_of.at(x)] = exponent;
        }
      }
      Nest line = nested(std::move(products));
      levels_[line.level].lines.push_back(std::move(line));
    }
  }

  bool finds_zero(const Poll& poll) {
    const auto is_zero = [](const Nest& constant) { return constant.value == 0; };
    if (!std::ranges::all_of(levels_[0].lines, is_zero)) return false;
    enter(levels_[1]);
    for (std::uint64_t depth = 1, time = 1; depth > 0; ++time) {
      if (time % 4096 == 0) poll();
      Level& level = levels_[depth];
      if (level.untried.empty()) {
        --depth;
        continue;
      }
      level.value = level.untried.back();
      level.time = time;
      level.untried.pop_back();
      if (++depth == levels_.size()) return true;
      enter(levels_[depth]);
    }
    return false;
  }

 private:
  using Table = std::vector<std::uint16_t>;  // by value, its power with some exponent
  struct Product {
    std::uint32_t coefficient;
    std::map<std::size_t, std::uint32_t> exponents;  // by level
  };
  // A polynomial, as the sum of powers of its last variable times polynomials in earlier ones.
  struct Nest {
    std::size_t level = 0;  // of that variable; 0 for a constant, which has only its value
    std::vector<Nest> parts;
    const Table* factor = nullptr;  // of a part: the power that multiplies it
    std::uint32_t value = 0;
    std::uint64_t time = 0;  // of the level, when the value was computed
  };
  // A variable. Once it has a new value, each later one gets a new time before that is looked at.
  struct Level {
    std::vector<Nest> lines;  // those that end with it
    std::vector<std::uint32_t> untried;
    std::uint32_t value = 0;
    std::uint64_t time = 0;
  };

  const Table* powers(std::uint32_t exponent) {
    Table& table = tables_[exponent];
    while (table.size() < p_) {
      const Integer power = powm(Integer(table.size()), Integer(exponent), Integer(p_));
      table.push_back(power.convert_to<std::uint16_t>());
    }
    return &table;
  }

  // Of products with distinct monomials.
  Nest nested(std::vector<Product> products) {
    Nest nest;
    for (const auto& [coefficient, exponents] : products) {
      if (!exponents.empty()) nest.level = std::max(nest.level, exponents.rbegin()->first);
      nest.value = coefficient;
    }
    if (nest.level == 0) return nest;
    std::map<std::uint32_t, std::vector<Product>> by_exponent;
    for (Product& product : products) {
      const auto power = product.exponents.extract(nest.level);
      by_exponent[power.empty() ? 0 : power.mapped()].push_back(std::move(product));
    }
    products = {};
    for (auto& [exponent, rest] : by_exponent) {
      nest.parts.push_back(nested(std::move(rest)));
      nest.parts.back().factor = powers(exponent);
    }
    return nest;
  }

  // With x for its last variable, and the present values for the earlier ones.
  std::uint32_t value_at(Nest& nest, std::uint32_t x) const {
    std::uint64_t sum = 0;
    for (Nest& part : nest.parts) {
      const Level& level = levels_[part.level];
      if (part.time != level.time) {
        part.value = value_at(part, level.value);
        part.time = level.time;
      }
      sum += std::uint64_t{part.value} * (*part.factor)[x];
    }
    return sum % p_;
  }

  // Lists the values at which the level's lines vanish.
  void enter(Level& level) const {
    level.untried.resize(p_);
    std::iota(level.untried.begin(), level.untried.end(), 0);
    for (Nest& line : level.lines) {
      std::erase_if(level.untried, [&](std::uint32_t x) { return value_at(line, x) != 0; });
      if (level.untried.empty()) return;
    }
  }

  std::uint32_t p_;
  std::vector<Level> levels_;              // one for constants, and then the listed variables
  std::map<std::uint32_t, Table> tables_;  // by exponent
};

}  // namespace

void exhaustion_rule(const Certificate& certificate, const Conflict& conflict, const Poll& poll) {
  if (certificate.ring.field.characteristic > UINT16_MAX) {
    reject("exhaustion", "the characteristic is not below 2^16");
  }
  if (Exhaustion(certificate, conflict).finds_zero(poll)) {
    reject("exhaustion", "the lines have a common zero");
  }
}

}  // namespace gbcert::checker
