#include "checker/verdict_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <nlohmann/json.hpp>

#include "checker/kernel/decision/decision.hpp"
#include "checker/plain_polynomials.hpp"
#include "checker/ties/constraints.hpp"
#include "checker/ties/fields/field_values.hpp"
#include "checker/ties/solutions.hpp"
#include "common/text/printable.hpp"

namespace gbcert::checker {
namespace {

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

bool is_probable_prime(const Field& field) { return field.characteristic > UINT64_MAX; }

std::string field_text(const Certificate& certificate) {
  const Ring& ring = certificate.ring;
  std::string field =
      ring.field.is_rational() ? "Q" : "GF(" + ring.field.characteristic.str() + ")";
  if (certificate.minpoly) {
    return fmt::format("({}[{}]/({}))", field, ring.variables.back(), minpoly_text(certificate));
  }
  if (ring.symbol_count > 0) field += fmt::format("({})", fmt::join(symbol_names(ring), ", "));
  return field;
}

std::string ring_text(const Certificate& certificate) {
  const Ring& ring = certificate.ring;
  return fmt::format("{}[{}]{}", field_text(certificate), fmt::join(ordinary_names(ring), ", "),
                     is_probable_prime(ring.field) ? " (probable prime)" : "");
}

// For which values of the field's symbols the claims hold.
std::string scope_text(const TiedVerdict& verdict) {
  const Certificate& certificate = *verdict.certificate;
  if (certificate.minpoly) return "  holds:   at every root of " + minpoly_text(certificate) + "\n";
  if (!certificate.has_parameters()) return "";
  std::string text = fmt::format("  holds:   over {}, and for all values of the parameters{}\n",
                                 field_text(certificate),
                                 verdict.exceptions.empty() ? "" : " that make none of these zero");
  for (const std::string& exception : verdict.exceptions) text += "           " + exception + "\n";
  return text;
}

std::string order_text(const Ring& ring) {
  const Order& order = ring.order;
  constexpr std::array kNames{"lex", "deglex", "grevlex"};
  if (order.weights.empty()) return kNames[order.ties];
  std::string text = "weights";
  for (const auto& row : order.weights) {
    text += fmt::format(" [{}]", fmt::join(row.begin(), row.begin() + ring.ordinary_count(), ","));
  }
  return text + ", ties by " + kNames[order.ties];
}

std::vector<std::string> claims(const Certificate& certificate) {
  if (certificate.decision) return {decision_claim(certificate)};
  const std::string ideal = "the ideal of the " + counted(certificate.input_count, "input");
  if (certificate.solutions) return {solutions_claim(certificate, ideal)};
  std::vector<std::string> list;
  if (certificate.basis) {
    list.push_back(fmt::format("the basis of {} is {} Gröbner basis of {}",
                               counted(certificate.basis->size(), "polynomial"),
                               certificate.reduced ? "the reduced" : "a", ideal) +
                   (certificate.reduced && certificate.has_parameters() ? ", up to scaling" : ""));
  }
  if (const auto& basis = certificate.rewrite_basis) {
    list.push_back(fmt::format("the list of {} is a rewrite basis{}",
                               counted(basis->elements.size(), "element"),
                               basis->minimal ? " and a minimal signature Gröbner basis" : ""));
  }
  if (const std::size_t count = certificate.members.size()) {
    list.push_back(fmt::format("{} contains the {}", ideal, counted(count, "stated member")));
  }
  if (const std::size_t count = certificate.nonmembers.size()) {
    list.push_back(fmt::format("{} excludes the {}", ideal, counted(count, "stated nonmember")));
  }
  return list;
}

// Each once, in the order of first use.
std::vector<std::string_view> routes(const Certificate& certificate) {
  std::vector<std::string_view> names;
  for (const Lemma& lemma : certificate.lemmas) {
    const std::string_view name = Lemma::kRouteNames[lemma.route];
    if (std::ranges::count(names, name) == 0) names.push_back(name);
  }
  return names;
}

std::string lemmas_text(const Certificate& certificate) {
  const std::vector<std::string_view> names = routes(certificate);
  return fmt::format("{} by route{} {}{}", certificate.lemmas.size(), names.size() == 1 ? "" : "s",
                     fmt::join(names, ", "),
                     certificate.prime == 0 ? "" : "; derived modulo " + certificate.prime.str());
}

std::vector<std::string> spell_inputs(const Certificate& certificate) {
  std::vector<std::string> texts;
  for (Id id = 0; id < given_inputs(certificate); ++id) {
    texts.push_back(
        spell(certificate.ring, to_plain(certificate.ring, certificate.polynomial(id))));
  }
  return texts;
}

}  // namespace

std::string verdict_text(const std::string& file, const TiedVerdict& verdict) {
  constexpr std::array kWords{"VERIFIED", "REJECTED", "MALFORMED", "LIMIT"};
  std::string text =
      fmt::format("{} {}", kWords[static_cast<int>(verdict.outcome)], common::printable(file));
  if (verdict.outcome != Outcome::kVerified) {
    if (!verdict.rule.empty()) text += ": rule " + verdict.rule;
    text += ": " + common::printable(verdict.message) + "\n";
    for (const Fault& fault : verdict.faults) {
      text += fmt::format("  {}: {}\n", fault.kind, common::printable(fault.message));
    }
    return text;
  }
  const Certificate& certificate = *verdict.certificate;
  text += "\n";
  for (const std::string& claim : claims(certificate)) text += "  proved:  " + claim + "\n";
  text += scope_text(verdict);
  text += "  ring:    " + ring_text(certificate) + "\n";
  text += "  order:   " + order_text(certificate.ring) + "\n";
  text += fmt::format("  rules:   {} ({})\n", fmt::join(verdict.rules, ", "),
                      verdict.randomised ? "randomised" : "exact");
  if (!certificate.lemmas.empty()) text += "  lemmas:  " + lemmas_text(certificate) + "\n";
  if (verdict.plain) text += "  checker: the plain kernel, with no accelerator\n";
  if (verdict.randomised) {
    text += "  chance:  a false certificate passes with probability below 2^-64\n";
  }
  if (!verdict.has_users_inputs) {
    text += "  tied to: no problem of yours; the inputs are the certificate's own\n";
  }
  for (const std::string& tie : verdict.ties) text += "  tied to: " + common::printable(tie) + "\n";
  return text + "  SHA-256: " + verdict.sha256 + "\n";
}

std::string verdict_json(const std::string& file, const TiedVerdict& verdict, bool show) {
  constexpr std::array kOutcomes{"verified", "rejected", "malformed", "limit"};
  nlohmann::ordered_json line{{"file", file},
                              {"outcome", kOutcomes[static_cast<int>(verdict.outcome)]}};
  if (!verdict.rule.empty()) line["rule"] = verdict.rule;
  if (!verdict.message.empty()) line["message"] = verdict.message;
  if (verdict.outcome == Outcome::kVerified) {
    line["proved"] = claims(*verdict.certificate);
    if (verdict.certificate->decision) line["decision"] = decision_word(*verdict.certificate);
    if (verdict.certificate->has_parameters()) line["exceptions"] = verdict.exceptions;
    line["rules"] = verdict.rules;
    if (!verdict.certificate->lemmas.empty()) line["routes"] = routes(*verdict.certificate);
    if (verdict.certificate->prime != 0) line["prime"] = verdict.certificate->prime.str();
    line["mode"] = verdict.randomised ? "randomised" : "exact";
    if (verdict.randomised) line["error_probability"] = "below 2^-64";
    if (verdict.plain) line["plain"] = true;
    line["tied_to"] = verdict.ties;
  }
  for (const Fault& fault : verdict.faults) {
    nlohmann::ordered_json entry{{"kind", fault.kind}, {"witness", fault.witness}};
    if (!fault.normal_form.empty()) entry["normal_form"] = fault.normal_form;
    entry["message"] = fault.message;
    line["faults"].push_back(entry);
  }
  if (verdict.certificate) {
    const Ring& ring = verdict.certificate->ring;
    line["variables"] = ordinary_names(ring);
    line["characteristic"] = ring.field.characteristic.str();
    if (verdict.certificate->has_parameters()) line["parameters"] = symbol_names(ring);
    if (verdict.certificate->minpoly) line["minpoly"] = minpoly_text(*verdict.certificate);
    if (ring.symbol_count > 0) line["field"] = field_text(*verdict.certificate);
    if (is_probable_prime(ring.field)) line["primality"] = "probable prime";
    line["order"] = order_text(ring);
    if (show) line["inputs"] = spell_inputs(*verdict.certificate);
  }
  if (!verdict.sha256.empty()) line["sha256"] = verdict.sha256;
  return line.dump(-1, ' ', true, nlohmann::json::error_handler_t::replace) + "\n";
}

std::string problem_text(const Certificate& certificate) {
  const Ring& ring = certificate.ring;
  std::string text = fmt::format("  problem: {}, {}\n", ring_text(certificate), order_text(ring));
  if (certificate.decision && certificate.decision->is_sat()) {
    text +=
        "    as the certificate states it; with --input, the model is also put into your file\n";
  }
  const auto show = [&](const std::string& label, const Polynomial& p) {
    text += fmt::format("    {} = {}\n", label, spell(ring, to_plain(ring, p)));
  };
  for (Id id = 0; id < given_inputs(certificate); ++id) {
    show(certificate.name(id), certificate.polynomial(id));
  }
  for (const Id id : certificate.members) {
    show("member " + certificate.name(id), certificate.polynomial(id));
  }
  for (const Polynomial& p : certificate.nonmembers) show("nonmember", p);
  return text;
}

std::string progress_text(const char* phase, std::size_t done, std::size_t total) {
  return total == 0 ? phase : fmt::format("{} {}%", phase, 100 * done / total);
}

}  // namespace gbcert::checker
