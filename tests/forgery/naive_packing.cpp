#include "tests/forgery/naive_packing.hpp"

namespace gbcert::naive {
namespace {

struct Digits {
  std::string rest;

  mpz_class fixed(long count) {
    require_form(count <= std::ssize(rest));
    mpz_class value = 0;
    for (long k = 0; k < count; ++k) {
      require_form(kBase64.find(rest[k]) != std::string::npos);
      value += mpz_class(kBase64.find(rest[k])) << (6 * k);
    }
    rest.erase(0, count);
    return value;
  }

  long number(int most_digits = 7) {
    require_form(most_digits > 0);
    const long digit = fixed(1).get_si();
    return digit < 32 ? digit : digit - 32 + 32 * number(most_digits - 1);
  }

  mpz_class integer() {
    const long head = number();
    return fixed(head / 2) * (head % 2 == 1 ? -1 : 1);
  }

  // As text, each with a sign.
  Names coefficients(std::size_t count, bool is_rational) {
    const long width = number();
    const long d = number();
    require_form(width <= 10 && (d == 0 || is_rational));
    std::vector<mpz_class> denominators;
    while (std::ssize(denominators) < d) require_form(denominators.emplace_back(integer()) > 0);
    Names texts;
    while (texts.size() < count) {
      const long which = d > 1 ? number() : 0;
      require_form(d == 0 || which < d);
      const bool is_escape = rest.starts_with(std::string(width, '_'));
      mpz_class numerator = fixed(width);
      if (is_escape) numerator = integer();
      texts.push_back((numerator < 0 ? "" : "+") + numerator.get_str());
      if (d > 0) texts.back() += "/" + denominators[which].get_str();
    }
    require_form(rest.empty());
    return texts;
  }
};

// Each as it follows a coefficient.
Names read_table(const std::string& text, const Names& variables) {
  Names table;
  for (Digits digits{text}; !digits.rest.empty();) {
    table.emplace_back();
    for (long k = digits.number(), v = -1; k > 0; --k) {
      v += digits.number() + 1;
      require_form(v < std::ssize(variables));
      table.back() += "*" + variables[v] + "^" + std::to_string(digits.number() + 1);
    }
  }
  return table;
}

const std::string& entry(const Names& list, long place) {
  require_form(place >= 0 && place < std::ssize(list));
  return list[place];
}

bool is_packed(const Json& value) {
  return value.is_string() && value.get<std::string>().starts_with('@');
}

std::string unpacked_polynomial(Digits digits, const Names& table, bool is_rational) {
  const long n = digits.number();
  Names monomials;
  while (std::ssize(monomials) < n) {
    const long first = digits.number();
    const long more = digits.number();
    for (long k = 0; k <= more; ++k) monomials.push_back(entry(table, first - k));
  }
  require_form(std::ssize(monomials) == n);
  const Names coefficients = digits.coefficients(n, is_rational);
  std::string text = "0";
  for (long k = 0; k < n; ++k) text += coefficients[k] + monomials[k];
  return text;
}

Json unpacked_cofactors(Digits digits, const Names& table, bool is_rational, const Names& places) {
  Names ids;
  Names monomials;
  for (long n = digits.number(), place = 0; n > 0; --n) {
    ids.push_back(entry(places, place += digits.number()));
    monomials.push_back(entry(table, digits.number()));
  }
  const Names coefficients = digits.coefficients(ids.size(), is_rational);
  Json cofactors = Json::object();
  for (std::size_t k = 0; k < ids.size(); ++k) {
    cofactors[ids[k]] = cofactors.value(ids[k], "0") + coefficients[k] + monomials[k];
  }
  return cofactors;
}

}  // namespace

void respell(Json& certificate, const Respelling& respelling) {
  const bool over_q = certificate.at("characteristic").get<std::string>().find_first_not_of('0') ==
                      std::string::npos;
  const auto step = [&](Json& item, bool is_rational, Names& places) {
    respelling.polynomial(item.at("polynomial"), is_rational);
    if (item.contains("cofactors")) respelling.cofactors(item["cofactors"], is_rational, places);
    places.push_back(item.at("id"));
  };
  Names places;
  for (Json& input : certificate.at("inputs")) {
    respelling.polynomial(input, over_q);
    places.push_back("f" + std::to_string(places.size() + 1));
  }
  for (Json& item : certificate.at("steps")) {
    if (!item.contains("route")) {
      step(item, over_q, places);
      continue;
    }
    if (Names own = places; item.contains("steps")) {
      for (Json& modular : item["steps"]) step(modular, false, own);
    }
    for (Json& stated : item.at("states")) step(stated, over_q, places);
  }
  if (!certificate.contains("nonmembers")) return;
  for (Json& outside : certificate["nonmembers"]) respelling.polynomial(outside, over_q);
}

Json unpacked(Json certificate) try {
  if (!certificate.contains("monomials")) return certificate;
  require_form(certificate.at("version") == 2);
  const Names table = read_table(certificate["monomials"], certificate.at("variables"));
  const auto digits = [](const Json& value) { return Digits{value.get<std::string>().substr(1)}; };
  const auto polynomial = [&](Json& value, bool is_rational) {
    if (is_packed(value)) value = unpacked_polynomial(digits(value), table, is_rational);
  };
  const auto cofactors = [&](Json& value, bool is_rational, const Names& places) {
    if (is_packed(value)) value = unpacked_cofactors(digits(value), table, is_rational, places);
  };
  respell(certificate, {polynomial, cofactors});
  certificate.erase("monomials");
  return certificate;
} catch (const Json::exception&) {
  throw Malformed();
}

}  // namespace gbcert::naive
