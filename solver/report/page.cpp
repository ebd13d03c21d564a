#include "solver/report/page.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <sstream>

#include "solver/derivation/cofactors.hpp"
#include "solver/problem/evaluation.hpp"
#include "solver/report/markup.hpp"
#include "solver/report/staircase.hpp"

namespace gbcert::solver {
namespace {

constexpr std::size_t kShownLines = 60;
constexpr std::size_t kShownLeads = 300;
constexpr std::size_t kShownSteps = 25;
constexpr std::size_t kShownSummands = 8;
constexpr std::size_t kShownDegrees = 24;

constexpr const char* kPageStyle = R"(
body{font:16px/1.5 Georgia,serif;color:#1c2330;background:#fff;max-width:58rem;margin:2rem auto;
padding:0 1rem;overflow-wrap:anywhere}
h1,h2,th,small,figcaption,text{font-family:system-ui,sans-serif}
h2{font-size:1.2rem;margin-top:2.2rem;border-bottom:1px solid #ccd}
pre{white-space:pre-wrap;padding:.8rem 1rem;font-size:.85rem;border-left:5px solid #b3261e;
background:#fcefee}
pre.verified{border-color:#1d7a3c;background:#eef8f0}
small,figcaption,th{color:#596273;font-weight:normal;font-size:.85rem}
table{border-collapse:collapse}
th,td{padding:.15rem .6rem;text-align:left;vertical-align:baseline}
th{white-space:nowrap}
tbody:target{background:#fff6d6}
.steps tbody{border-top:1px solid #e3e6ec}
.counts{overflow-x:auto}
.counts td,.counts th{text-align:right;border:1px solid #e3e6ec;white-space:nowrap}
figure{margin:1rem 0}
svg{max-width:100%;max-height:34rem}
text{font-size:13px;text-anchor:middle;fill:#1c2330;stroke:#fff;stroke-width:3;paint-order:stroke}
polygon{stroke:#fff}
.face0{fill:#3d6fb4}.face1{fill:#5b8bd0}.face2{fill:#86aee6}
.face0.endless{fill:#c3d2e8}.face1.endless{fill:#d3dff2}.face2.endless{fill:#e3ecf9}
.axis{stroke:#596273}.zero{stroke:#ccd}
circle{fill:#c2322a;stroke:#fff})";

std::string whole_page(const std::string& title, const std::string& verdict, bool verified,
                       const std::string& body) {
  std::string lines;
  std::istringstream stream(verdict);
  for (std::string line; std::getline(stream, line);) lines += escaped_html(line) + "\n";
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0}</title><style>{1}</style></head>
<body><h1>{0}</h1>
<h2>The checker’s verdict</h2><pre{2}>{3}</pre>
<p><small>This page is no proof. To be sure, run gbcheck on the certificate yourself.</small></p>
{4}</body></html>
)",
                     escaped_html(title), kPageStyle, verified ? " class=\"verified\"" : "", lines,
                     body);
}

std::string left_out(std::size_t count, std::size_t shown) {
  return count <= shown ? "" : fmt::format(" <small>… and {} more</small>", count - shown);
}

/// The first `most` of `count` items, each made by `item(k)`.
template <class Item>
std::string joined(std::size_t count, std::size_t most, const char* separator, Item item) {
  std::string html;
  for (std::size_t k = 0; k < std::min(count, most); ++k) {
    html += (k > 0 ? separator : "") + item(k);
  }
  return html;
}

class Sections {
 public:
  explicit Sections(const StoredCertificate& certificate)
      : ring_(certificate.problem.ring), proof_(certificate.proof), names_(certificate.names) {}

  std::string problem() const {
    const auto variable = [&](std::size_t v) {
      return "<i>" + escaped_html(ring_.variables[v]) + "</i>";
    };
    std::vector<Id> inputs(proof_.input_count);
    for (Id id = 0; id < inputs.size(); ++id) inputs[id] = id;
    const std::string p = escaped_html(ring_.field.characteristic().get_str());
    return fmt::format(
        "<h2>The problem</h2><p>The ideal of these polynomials over {}, in the variables {}{}, "
        "under the order {}.</p>{}",
        ring_.field.is_rational() ? "Q" : "GF(" + p + ")",
        joined(ring_.variables.size(), kShownLines, " &gt; ", variable),
        left_out(ring_.variables.size(), kShownLines),
        escaped_html(common::to_string(spelled_order(ring_))), lines(inputs));
  }

  std::string basis() const {
    if (!claims_.basis) return {};
    const std::vector<Id>& ids = *claims_.basis;
    if (ids.empty()) return "<h2>The basis</h2><p>It is empty: this is the zero ideal.</p>";
    std::vector<Monomial> leads(ids.size());
    std::transform(ids.begin(), ids.end(), leads.begin(), [&](Id id) { return lead(id); });
    return fmt::format("<h2>The {}Gröbner basis</h2>{}<h2>Its leading monomials</h2><p>{}{}</p>{}",
                       claims_.reduced ? "reduced " : "", lines(ids),
                       joined(leads.size(), kShownLeads, ", ",
                              [&](auto k) { return monomial_html(ring_, leads[k]); }),
                       left_out(leads.size(), kShownLeads), staircase_html(ring_, leads));
  }

  std::string membership() const {
    std::string html;
    if (!claims_.members.empty()) html += "<h2>In the ideal</h2>" + lines(claims_.members);
    const std::vector<Polynomial>& outside = claims_.nonmembers;
    if (outside.empty()) return html;
    const auto item = [&](std::size_t k) { return polynomial_html(ring_, outside[k]); };
    return html + "<h2>Not in the ideal</h2><p>" +
           joined(outside.size(), kShownLines, "<br>", item) +
           left_out(outside.size(), kShownLines) + "</p>";
  }

  std::string rewrite_basis() const {
    if (!claims_.rewrite_basis) return {};
    const RewriteBasis& basis = *claims_.rewrite_basis;
    // The last column also takes all higher degrees.
    std::set<std::uint64_t> degrees;
    for (const auto& element : basis.elements) degrees.insert(degree(element.id));
    const bool is_cut = degrees.size() > kShownDegrees;
    while (degrees.size() > kShownDegrees) degrees.erase(*degrees.rbegin());
    std::vector<std::map<std::uint64_t, std::size_t>> counts(basis.generators.size());
    for (const auto& [id, signature] : basis.elements) {
      ++counts[signature.position][std::min(degree(id), *degrees.rbegin())];
    }
    std::vector<std::size_t> syzygies(counts.size());
    for (const auto& syzygy : basis.syzygies) ++syzygies[syzygy.signature.position];

    std::string heads;
    for (const std::uint64_t d : degrees) {
      heads += fmt::format("<th>{}{}</th>", is_cut && d == *degrees.rbegin() ? "≥" : "", d);
    }
    const auto row = [&](std::size_t i) {
      std::string html = fmt::format("<tr><th>e{} ↦ {}</th>", i + 1, name(basis.generators[i]));
      for (const std::uint64_t d : degrees) {
        html += counts[i].contains(d) ? fmt::format("<td>{}</td>", counts[i][d]) : "<td></td>";
      }
      return html + fmt::format("<td>{}</td></tr>", syzygies[i]);
    };
    return fmt::format(
        "<h2>The rewrite basis</h2><p>Elements ({}) by the position of their signature and the "
        "degree of their leading monomial, and syzygy signatures ({}) by position.</p>"
        "<div "
        "class=\"counts\"><table><tr><th>degree</th>{}<th>syzygies</th></tr>{}</table></div>{}",
        basis.elements.size(), basis.syzygies.size(), heads,
        joined(counts.size(), kShownLines, "\n", row), left_out(counts.size(), kShownLines));
  }

  std::string derivation(Id chosen) const {
    const std::string heading = "<h2>How " + name(chosen) + " is derived</h2>";
    if (chosen < proof_.input_count) return heading + "<p>It is an input.</p>";
    std::vector<bool> needed(proof_.steps.size());
    needed[chosen] = true;
    proof_.mark_ancestors(needed);
    std::vector<Id> steps;
    for (Id id = chosen + 1; id-- > proof_.input_count;) {
      if (needed[id]) steps.push_back(id);
    }
    const Id last_shown = steps[std::min(steps.size(), kShownSteps) - 1];
    return fmt::format(
        "{}<p>Each step is a sum of multiples of inputs and earlier steps{}. The last comes "
        "first.</p><table class=\"steps\">{}</table>{}",
        heading, proof_.lemmas.empty() ? "" : ", or is stated by a lemma",
        joined(steps.size(), kShownSteps, "\n", [&](auto k) { return step(steps[k], last_shown); }),
        left_out(steps.size(), kShownSteps));
  }

 private:
  Monomial lead(Id id) const { return proof_.steps[id].polynomial.lead(); }
  std::uint64_t degree(Id id) const { return ring_.monomials.degree(lead(id)); }
  std::string name(Id id) const { return escaped_html(names_[id]); }

  std::string line(Id id) const {
    return fmt::format("<tr><th>{}</th><td>{}</td></tr>", name(id),
                       polynomial_html(ring_, polynomial_of(proof_.steps[id])));
  }

  std::string lines(const std::vector<Id>& ids) const {
    return "<table>" + joined(ids.size(), kShownLines, "\n", [&](auto k) { return line(ids[k]); }) +
           "</table>" + left_out(ids.size(), kShownLines);
  }

  /// How a lemma puts that polynomial into the ideal, if one does.
  std::optional<std::string> stated(Id id) const {
    for (const Lemma& lemma : proof_.lemmas) {
      if (!std::ranges::binary_search(lemma.states, id)) continue;
      if (lemma.route == Lemma::Route::kCount) return "a count of standard monomials";
      return fmt::format("a derivation modulo {}, by route {}", lemma.prime,
                         Lemma::kRouteNames[static_cast<std::size_t>(lemma.route)]);
    }
    return std::nullopt;
  }

  std::string step(Id id, Id last_shown) const {
    if (const std::optional<std::string> reason = stated(id)) {
      return fmt::format(
          "<tbody id=\"step{}\">{}<tr><th></th><td>A lemma states it, with no cofactors. It rests "
          "on {}.</td></tr></tbody>",
          id, line(id), *reason);
    }
    const Cofactors cofactors = cofactors_of(ring_, proof_.steps[id]);
    const auto summand = [&](std::size_t k) {
      const auto& [used, cofactor] = *std::next(cofactors.rbegin(), k);
      const std::string link = fmt::format("<a href=\"#step{}\">{}</a>", used, name(used));
      return fmt::format("({})·{}", polynomial_html(ring_, cofactor),
                         used >= last_shown ? link : name(used));
    };
    return fmt::format(
        "<tbody id=\"step{}\">{}<tr><th>=</th><td>{}{}</td></tr></tbody>", id, line(id),
        cofactors.empty() ? "0" : joined(cofactors.size(), kShownSummands, " + ", summand),
        left_out(cofactors.size(), kShownSummands));
  }

  const Ring& ring_;
  const Proof& proof_;
  const Claims& claims_ = proof_.claims;
  const std::vector<std::string>& names_;
};

}  // namespace

std::string verdict_page(const std::string& title, const std::string& verdict) {
  return whole_page(title, verdict, false, "<p>The certificate proves nothing.</p>");
}

std::string report_page(const std::string& title, const std::string& verdict,
                        const StoredCertificate& certificate, std::optional<Id> chosen,
                        const std::string& solutions) {
  const Claims& claims = certificate.proof.claims;
  if (!chosen && !claims.members.empty()) chosen = claims.members.front();
  if (!chosen && claims.basis && !claims.basis->empty()) chosen = claims.basis->back();
  const Sections sections(certificate);
  return whole_page(title, verdict, true,
                    sections.problem() + solutions + sections.basis() + sections.membership() +
                        sections.rewrite_basis() + (chosen ? sections.derivation(*chosen) : ""));
}

}  // namespace gbcert::solver
