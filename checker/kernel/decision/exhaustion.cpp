// The rule `exhaustion`, for small fields. The variables get every value in turn, and a line is
// tested as soon as its last variable has one.
#include <map>
#include <numeric>

#include "checker/kernel/decision/rules.hpp"

namespace gbcert::checker {
namespace {

class Exhaustion {
 public:
  Exhaustion(const Certificate& certificate, const Conflict& conflict)
      : certificate_(certificate),
        p_(certificate.ring.field.word),
        levels_(conflict.variables.size()) {
    for (const std::uint32_t variable : conflict.variables)
      level_of_.emplace(variable, level_of_.size());
    for (const Id id : conflict.lines) add_line(id);
  }

  bool finds_zero(const Poll& poll) {
    enter(levels_[0]);
    for (std::size_t depth = 0, visits = 0;; ++visits) {
      if (visits % 65536 == 0) poll();
      Level& level = levels_[depth];
      if (level.untried.empty()) {
        if (depth-- == 0) return false;
        continue;
      }
      level.value = level.untried.back();
      level.untried.pop_back();
      if (++depth == levels_.size()) return true;
      enter(levels_[depth]);
    }
  }

 private:
  // Residues are below 2^16, so 64 bits hold any sum of products of two.
  using Table = std::vector<std::uint16_t>;  // by value, its power with some exponent
  struct Factor {
    std::size_t level;
    const Table* powers;
  };
  struct Product {
    std::uint32_t coefficient;
    std::vector<Factor> earlier;
  };
  // The terms that have one power of the line's last variable, without that power.
  struct Group {
    const Table* powers = nullptr;
    std::vector<Product> products;
    std::uint32_t value = 0;
  };
  struct Level {
    std::vector<std::vector<Group>> lines;  // those that end with this variable
    std::vector<std::uint32_t> untried;
    std::uint32_t value = 0;
  };

  const Table* powers(std::uint32_t exponent) {
    Table& table = tables_[exponent];
    while (table.size() < p_) {
      const Integer power = powm(Integer(table.size()), Integer(exponent), Integer(p_));
      table.push_back(power.convert_to<std::uint16_t>());
    }
    return &table;
  }

  void add_line(Id id) {
    const std::vector<Term>& terms = certificate_.polynomial(id).terms;
    std::size_t last = 0;
    for (const Term& term : terms) {
      for (const Power power : certificate_.ring.monomials[term.monomial].powers()) {
        if (!level_of_.contains(power.variable)) {
          reject("exhaustion", certificate_.name(id) + " has a variable that is not listed");
        }
        last = std::max(last, level_of_.at(power.variable));
      }
    }
    std::map<std::uint32_t, std::vector<Product>> by_exponent;
    for (const Term& term : terms) {
      Product product{term.coefficient, {}};
      std::uint32_t last_exponent = 0;
      for (const auto [variable, exponent] : certificate_.ring.monomials[term.monomial].powers()) {
        const std::size_t level = level_of_.at(variable);
        if (level == last) last_exponent = exponent;
        if (level != last) product.earlier.push_back({level, powers(exponent)});
      }
      by_exponent[last_exponent].push_back(std::move(product));
    }
    std::vector<Group>& line = levels_[last].lines.emplace_back();
    for (auto& [exponent, products] : by_exponent)
      line.push_back({powers(exponent), std::move(products)});
  }

  // Lists the values at which the level's lines vanish, given those of the levels before it.
  void enter(Level& level) {
    level.untried.resize(p_);
    std::iota(level.untried.begin(), level.untried.end(), 0);
    for (std::vector<Group>& line : level.lines) {
      for (Group& group : line) group.value = value_of(group.products);
      std::erase_if(level.untried, [&](std::uint32_t x) {
        std::uint64_t sum = 0;
        for (const Group& group : line) sum += std::uint64_t{group.value} * (*group.powers)[x];
        return sum % p_ != 0;
      });
      if (level.untried.empty()) return;
    }
  }

  std::uint32_t value_of(const std::vector<Product>& products) const {
    std::uint64_t sum = 0;
    for (const Product& product : products) {
      std::uint32_t value = product.coefficient;
      for (const auto [level, table] : product.earlier)
        value = value * (*table)[levels_[level].value] % p_;
      sum += value;
    }
    return sum % p_;
  }

  const Certificate& certificate_;
  std::uint32_t p_;
  std::vector<Level> levels_;
  std::map<std::uint32_t, std::size_t> level_of_;  // by variable
  std::map<std::uint32_t, Table> tables_;          // by exponent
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
