#include "tests/forgery/naive_algebra.hpp"

#include <algorithm>
#include <cctype>
#include <deque>
#include <numeric>

namespace gbcert::naive {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_word_character(char c) { return (c & 0x80) != 0 || c == '_' || std::isalnum(c) != 0; }

class Tokens {
 public:
  explicit Tokens(const std::string& text) {
    for (auto at = text.begin(); at != text.end();) {
      const auto kind = is_digit(*at) ? is_digit : is_word_character;
      const auto end = std::max(at + 1, std::find_if_not(at, text.end(), kind));
      if (*at != ' ') rest_.emplace_back(at, end);
      at = end;
    }
  }

  bool ended() const { return rest_.empty(); }
  bool at_number() const { return !ended() && is_digit(rest_[0][0]); }
  bool accept(const std::string& token) {
    if (ended() || rest_[0] != token) return false;
    rest_.pop_front();
    return true;
  }
  mpz_class number() {
    require_form(at_number());
    mpz_class value(rest_[0], 10);
    rest_.pop_front();
    return value;
  }
  Monomial powers(const Ring& ring) {
    Monomial m = ring.one();
    do {
      std::size_t v = 0;
      while (v < m.size() && !accept(ring.variables[v])) ++v;
      require_form(v < m.size());
      m[v] += accept("^") ? number().get_si() : 1;
    } while (accept("*"));
    return m;
  }

 private:
  std::deque<std::string> rest_;
};

mpq_class in_field(mpq_class c, const mpz_class& p) {
  if (p == 0) return c;
  mpz_class inverse;  // which stays 0 if there is none
  mpz_invert(inverse.get_mpz_t(), c.get_den_mpz_t(), p.get_mpz_t());
  return mpz_class((c.get_num() * inverse % p + p) % p);
}

}  // namespace

Monomial times(Monomial a, const Monomial& b) {
  for (std::size_t v = 0; v < a.size(); ++v) a[v] += b[v];
  return a;
}

Monomial over(Monomial a, const Monomial& b) {
  for (std::size_t v = 0; v < a.size(); ++v) a[v] -= b[v];
  return a;
}

Monomial lcm(Monomial a, const Monomial& b) {
  for (std::size_t v = 0; v < a.size(); ++v) a[v] = std::max(a[v], b[v]);
  return a;
}

bool divides(const Monomial& a, const Monomial& b) {
  return std::equal(a.begin(), a.end(), b.begin(), std::less_equal());
}

long degree(const Monomial& m) { return std::accumulate(m.begin(), m.end(), 0L); }

long degree(const Polynomial& p) {
  long largest = 0;
  for (const auto& term : p) largest = std::max(largest, degree(term.first));
  return largest;
}

Polynomial homogenised(const Polynomial& p, long to_degree) {
  Polynomial result;
  for (const auto& [m, c] : p) {
    Monomial longer = m;
    longer.push_back(to_degree - degree(m));
    result[longer] = c;
  }
  return result;
}

Ring Ring::with_h() const {
  Ring ring = *this;
  ring.variables.emplace_back();
  ring.has_h = true;
  return ring;
}

bool Ring::is_standard(const Monomial& m, const std::vector<Polynomial>& list) const {
  return std::none_of(list.begin(), list.end(), [&](const auto& p) { return divides(lm(p), m); });
}

Polynomial Ring::image(const Polynomial& p) const {
  Polynomial result;
  for (const auto& [m, c] : p) {
    if (const mpq_class value = in_field(c, characteristic); value != 0) result[m] = value;
  }
  return result;
}

std::vector<long> Ring::key(Monomial m) const {
  std::vector<long> key;
  key.reserve(weights.size() + 2 + m.size());
  if (has_h) {
    key.push_back(degree(m));
    m.pop_back();
  }
  const Monomial of_symbols(m.end() - symbols, m.end());
  m.resize(m.size() - symbols);
  for (const auto& row : weights) {
    key.push_back(std::inner_product(m.begin(), m.end(), row.begin(), 0L));
  }
  if (ties != "lex") key.push_back(degree(m));
  const bool reverse = ties == "grevlex";
  for (std::size_t v = 0; v < m.size(); ++v) key.push_back(reverse ? -m[m.size() - 1 - v] : m[v]);
  key.insert(key.end(), of_symbols.begin(), of_symbols.end());
  return key;
}

Monomial Ring::lm(const Polynomial& p) const {
  const auto less = [&](const auto& a, const auto& b) { return key(a.first) < key(b.first); };
  return std::max_element(p.begin(), p.end(), less)->first;
}

void Ring::add(Polynomial& sum, const mpq_class& c, const Monomial& m, const Polynomial& p) const {
  for (const auto& [monomial, coefficient] : p) {
    const auto term = sum.try_emplace(times(m, monomial)).first;
    term->second = in_field(term->second + c * coefficient, characteristic);
    if (term->second == 0) sum.erase(term);
  }
}

void Ring::add_product(Polynomial& sum, const Polynomial& a, const Polynomial& b) const {
  for (const auto& [m, c] : a) add(sum, c, m, b);
}

Polynomial Ring::s_polynomial(const Polynomial& a, const Polynomial& b) const {
  const Monomial t = lcm(lm(a), lm(b));
  Polynomial s;
  add(s, b.at(lm(b)), over(t, lm(a)), a);
  add(s, -a.at(lm(a)), over(t, lm(b)), b);
  return s;
}

bool Ring::reduces_to_zero(Polynomial p, const std::vector<Polynomial>& divisors) const {
  std::vector<Monomial> leads(divisors.size());
  for (std::size_t k = 0; k < leads.size(); ++k) leads[k] = lm(divisors[k]);
  while (!p.empty()) {
    const Monomial top = lm(p);
    std::size_t k = 0;
    while (k < leads.size() && !divides(leads[k], top)) ++k;
    if (k == leads.size()) return false;
    add(p, -p.at(top) / divisors[k].at(leads[k]), over(top, leads[k]), divisors[k]);
  }
  return true;
}

Polynomial Ring::parse(const std::string& text) const {
  Tokens tokens(text);
  Polynomial p;
  for (bool first = true; first || !tokens.ended(); first = false) {
    mpq_class c = tokens.accept("-") ? -1 : 1;
    require_form(first || c < 0 || tokens.accept("+"));
    const bool has_coefficient = tokens.at_number();
    if (has_coefficient) c *= tokens.number();
    if (has_coefficient && tokens.accept("/")) {
      const mpz_class denominator = tokens.number();
      require_form(in_field(denominator, characteristic) != 0);
      c /= denominator;
    }
    add(p, c, !has_coefficient || tokens.accept("*") ? tokens.powers(*this) : one(), {{one(), 1}});
  }
  return p;
}

Monomial Ring::parse_monomial(const std::string& text) const {
  Tokens tokens(text);
  Monomial m = tokens.accept("1") ? one() : tokens.powers(*this);
  require_form(tokens.ended());
  return m;
}

std::string Ring::spell(const Monomial& m) const {
  std::string text;
  for (std::size_t v = 0; v < m.size(); ++v) {
    if (m[v] > 0) text += "*" + variables[v] + "^" + std::to_string(m[v]);
  }
  return text.empty() ? "1" : text.substr(1);
}

std::string Ring::spell(const Polynomial& p) const {
  std::string text;
  for (const auto& [m, c] : p) {
    text += (c > 0 && !text.empty() ? "+" : "") + c.get_str();
    if (m != one()) text += "*" + spell(m);
  }
  return text.empty() ? "0" : text;
}

}  // namespace gbcert::naive
