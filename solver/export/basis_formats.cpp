#include "solver/export/basis_formats.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "common/errors.hpp"
#include "solver/certificate/polynomial_text.hpp"
#include "solver/problem/evaluation.hpp"

namespace gbcert::solver {
namespace {

void write_plain(const BasisExport& basis) {
  write_polynomials(basis.ring, basis.proof, basis.ids, basis.context, basis.sink);
}

// msolve keeps degrees in 16 bits, and would wrap a larger one without a word.
void require_msolve_degree(const Ring& ring, const std::vector<Monomial>& monomials) {
  for (const Monomial monomial : monomials) {
    if (ring.monomials.degree(monomial) > UINT16_MAX) {
      throw common::InputError("msolve takes only degrees below 2^16");
    }
  }
}

void write_msolve(const BasisExport& basis) {
  for (const Id id : basis.ids) {
    require_msolve_degree(basis.ring, basis.proof.steps[id].polynomial.monomials);
  }
  basis.sink(fmt::format("{}\n{}\n", fmt::join(basis.ring.variables, ","),
                         basis.ring.field.characteristic().get_str()));
  write_plain(basis);
}

void write_json(const BasisExport& basis) {
  basis.sink(fmt::format(
      "{{\n\"variables\": [\"{}\"],\n\"characteristic\": \"{}\",\n\"order\": {},\n\"basis\": [\n",
      fmt::join(basis.ring.variables, "\", \""), basis.ring.field.characteristic().get_str(),
      common::to_json(spelled_order(basis.ring))));
  spell_each(basis, basis.ring, [&](const std::string& text, bool last) {
    basis.sink(fmt::format("\"{}\"{}\n", text, last ? "" : ","));
  });
  basis.sink("]\n}\n");
}

struct BasisFormat {
  std::string_view name;
  void (*write)(const BasisExport&);
  unsigned characteristic_bits;  // Zero if there is no bound.
  bool has_int_weights;
};

constexpr std::array<BasisFormat, 6> kBasisFormats{{{"plain", write_plain, 0, false},
                                                    {"singular", write_singular, 0, true},
                                                    {"macaulay2", write_macaulay2, 64, true},
                                                    {"msolve", write_msolve, 31, false},
                                                    {"sympy", write_sympy, 0, false},
                                                    {"json", write_json, 0, false}}};

const BasisFormat& format_named(std::string_view name) {
  for (const BasisFormat& format : kBasisFormats) {
    if (format.name == name) return format;
  }
  throw common::InputError(fmt::format("there is no format '{}'", name));
}

}  // namespace

std::vector<std::string> basis_format_names() {
  std::vector<std::string> names;
  names.reserve(kBasisFormats.size());
  for (const BasisFormat& format : kBasisFormats) names.emplace_back(format.name);
  return names;
}

void require_expressible(std::string_view name, const Ring& ring) {
  const BasisFormat& format = format_named(name);
  const unsigned bits = format.characteristic_bits;
  if (bits > 0 && (ring.field.characteristic() >> bits) != 0) {
    throw common::InputError(fmt::format("{} has no prime field above 2^{}", name, bits));
  }
  const auto is_wide = [](std::int64_t weight) { return std::abs(weight) > INT32_MAX; };
  for (const auto& row : ring.monomials.order().weights) {
    if (format.has_int_weights && std::any_of(row.begin(), row.end(), is_wide)) {
      throw common::InputError(fmt::format("{} takes only weights below 2^31", name));
    }
  }
}

void write_basis(std::string_view format, const BasisExport& basis) {
  require_expressible(format, basis.ring);
  format_named(format).write(basis);
}

void spell_each(const BasisExport& basis, const Ring& ring,
                const std::function<void(const std::string&, bool)>& take) {
  PolynomialSpeller speller(ring);
  std::string text;
  for (std::size_t k = 0; k < basis.ids.size(); ++k) {
    text.clear();
    speller.append_polynomial(text, basis.proof.steps[basis.ids[k]].polynomial,
                              PolynomialSpeller::Form::kLowestTerms);
    take(text, k + 1 == basis.ids.size());
  }
}

}  // namespace gbcert::solver
