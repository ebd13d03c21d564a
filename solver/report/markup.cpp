#include "solver/report/markup.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/text/printable.hpp"

namespace gbcert::solver {
namespace {

constexpr std::size_t kShownTerms = 12;
constexpr std::size_t kShownPowers = 12;
constexpr std::size_t kShownDigits = 24;
constexpr std::size_t kShownBytes = 400;

std::string integer_html(const mpz_class& value) {
  std::string digits = value.get_str();
  if (digits.size() <= kShownDigits) return digits;
  return fmt::format("{}<small>…{} digits…</small>{}", digits.substr(0, 4), digits.size() - 8,
                     digits.substr(digits.size() - 4));
}

}  // namespace

std::string escaped_html(std::string_view text) {
  std::string html = common::escaped_markup(common::printable(text.substr(0, kShownBytes)));
  return text.size() > kShownBytes ? html + "…" : html;
}

std::string monomial_html(const Ring& ring, Monomial monomial) {
  std::string html;
  std::size_t shown = 0;
  const Exponents exponents = ring.monomials.exponents(monomial);
  for (std::size_t v = 0; v < exponents.size(); ++v) {
    if (exponents[v] == 0) continue;
    if (++shown > kShownPowers) return html + "…";
    html += (html.empty() ? "<i>" : "·<i>") + escaped_html(ring.variables[v]) + "</i>";
    if (exponents[v] > 1) html += fmt::format("<sup>{}</sup>", exponents[v]);
  }
  return html.empty() ? "1" : html;
}

std::string polynomial_html(const Ring& ring, const Polynomial& p) {
  std::string html;
  for (std::size_t k = 0; k < std::min(p.size(), kShownTerms); ++k) {
    const Number size = abs(p.coefficients[k]);
    const bool negative = p.coefficients[k] < 0;
    html += k == 0 ? (negative ? "−" : "") : (negative ? " − " : " + ");
    const bool is_constant = p.monomials[k] == Monomial::kOne;
    if (size != 1 || is_constant) html += integer_html(size.get_num());
    if (size.get_den() != 1) html += "/" + integer_html(size.get_den());
    if (!is_constant) html += (size == 1 ? "" : "·") + monomial_html(ring, p.monomials[k]);
  }
  if (p.size() > kShownTerms) html += fmt::format(" <small>… {} terms in all</small>", p.size());
  return p.is_zero() ? "0" : html;
}

}  // namespace gbcert::solver
