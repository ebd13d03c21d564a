// Packs certificates with all the freedom that the format leaves, and damages the packings.
#include "tests/forgery/mutator.hpp"
#include "tests/forgery/naive_packing.hpp"

namespace gbcert::naive {
namespace {

std::string number(long value) {
  return value < 32 ? kBase64.substr(value, 1) : kBase64[32 + value % 32] + number(value / 32);
}

std::string fixed(mpz_class value, long count) {
  std::string digits;
  for (; count > 0; --count, value /= 64) digits += kBase64[mpz_class(value % 64).get_ui()];
  return digits;
}

long digit_count(const mpz_class& value) {
  return value == 0 ? 0 : static_cast<long>(mpz_sizeinbase(value.get_mpz_t(), 2) + 5) / 6;
}

class RandomPacker {
 public:
  RandomPacker(const Document& document, Dice& dice) : document_(document), dice_(dice) {}

  void polynomial(Json& value, bool is_rational) {
    if (dice_.one_in(4)) return;
    std::vector<mpq_class> list;
    std::vector<std::pair<long, long>> runs;
    const Polynomial p = ring(is_rational).parse(value);
    for (auto term = p.rbegin(); term != p.rend(); ++term) {
      const long place = place_of(term->first);
      if (!runs.empty() && runs.back().first - runs.back().second - 1 == place) {
        ++runs.back().second;
      } else {
        runs.emplace_back(place, 0);
      }
      list.push_back(term->second);
    }
    std::string text = "@" + number(std::ssize(list));
    for (const auto& [first, more] : runs) text += number(first) + number(more);
    value = text + coefficients(list, is_rational);
  }

  void cofactors(Json& value, bool is_rational, const Names& places) {
    if (dice_.one_in(4)) return;
    std::vector<mpq_class> list;
    std::string text;
    for (long place = 0, previous = 0; place < std::ssize(places); ++place) {
      for (const auto& [m, c] : ring(is_rational).parse(value.value(places[place], "0"))) {
        text += number(place - std::exchange(previous, place));
        text += number(place_of(m));
        list.push_back(c);
      }
    }
    value = "@" + number(std::ssize(list)) + text + coefficients(list, is_rational);
  }

  std::string table() const {
    std::string text;
    for (const Monomial& m : table_) {
      text += number(std::ssize(m) - std::count(m.begin(), m.end(), 0));
      long passed = 0;
      for (const long exponent : m) {
        if (exponent > 0) text += number(passed) + number(exponent - 1);
        passed = exponent > 0 ? 0 : passed + 1;
      }
    }
    return text;
  }

 private:
  // Over Q, what is not rational is a modular step.
  const Ring& ring(bool is_rational) const {
    if (is_rational || document_.ring.characteristic != 0) return document_.ring;
    return std::ranges::find_if(document_.lemmas, [](auto& l) { return l.route != "count"; })
        ->modular;
  }

  long place_of(const Monomial& m) {
    const long place = std::ranges::find(table_, m) - table_.begin();
    if (place < std::ssize(table_) && !dice_.one_in(20)) return place;
    table_.push_back(m);
    return std::ssize(table_) - 1;
  }

  std::string integer(const mpz_class& value) {
    const long count = digit_count(value) + (dice_.one_in(8) ? dice_.below(24) : 0);
    return number(2 * count + (value < 0 ? 1 : 0)) + fixed(abs(value), count);
  }

  std::string coefficients(const std::vector<mpq_class>& list, bool is_rational) {
    const mpz_class p = ring(is_rational).characteristic;
    mpz_class common = mpz_class(1 + dice_.below(3)) << (dice_.one_in(4) ? dice_.below(200) : 0);
    for (const mpq_class& c : list) common = lcm(common, c.get_den());
    std::vector<mpz_class> denominators;
    if (is_rational && (common != 1 || dice_.one_in(2))) denominators.push_back(common);

    std::vector<long> which;
    std::vector<mpz_class> numerators;
    const long width = dice_.below(11);
    for (const mpq_class& c : list) {
      const bool has_own = !denominators.empty() && dice_.one_in(6);
      which.push_back(has_own ? std::ssize(denominators) : 0);
      if (has_own) denominators.push_back(c.get_den());
      const mpq_class scaled = denominators.empty() ? c : c * denominators[which.back()];
      numerators.emplace_back(scaled.get_num() + (dice_.one_in(6) ? dice_.below(5) - 2 : 0) * p);
    }

    std::string text = number(width) + number(std::ssize(denominators));
    for (const mpz_class& denominator : denominators) text += integer(denominator);
    for (std::size_t k = 0; k < list.size(); ++k) {
      if (denominators.size() > 1) text += number(which[k]);
      const bool fits = numerators[k] >= 0 && digit_count(numerators[k] + 1) <= width;
      text += fits ? fixed(numerators[k], width) : std::string(width, '_') + integer(numerators[k]);
    }
    return text;
  }

  const Document& document_;
  Dice& dice_;
  std::vector<Monomial> table_;
};

}  // namespace

void pack(Json& certificate, Dice& dice) {
  const Document document(certificate);
  RandomPacker packer(document, dice);
  respell(certificate, {std::bind_front(&RandomPacker::polynomial, &packer),
                        std::bind_front(&RandomPacker::cofactors, &packer)});
  certificate["version"] = 2;
  certificate["monomials"] = packer.table();
}

void damage_packing(Json& certificate, Dice& dice) {
  std::vector<Json*> packings{&certificate.at("monomials")};
  const auto collect = [&](Json& value, auto...) {
    if (value.is_string() && value.get<std::string>().starts_with('@')) packings.push_back(&value);
  };
  respell(certificate, {collect, collect});
  Json& chosen = *dice.pick(packings);
  std::string text = chosen;
  require_form(!text.empty());
  // Small digits keep the table's exponents within reach of the naive judge.
  const long digit = dice.below(&chosen == packings[0] || dice.one_in(2) ? 5 : 64);
  const long at = dice.below(text.size());
  const std::size_t removed = dice.one_of<std::size_t>({0, 1, 1, 1, 1, text.size()});
  chosen = text.replace(at, removed, removed == 0 || !dice.one_in(4) ? 1 : 0, kBase64[digit]);
}

}  // namespace gbcert::naive
