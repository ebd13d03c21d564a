#include "solver/report/solutions_section.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "common/errors.hpp"
#include "solver/algebra/arithmetic.hpp"
#include "solver/certificate/json_span.hpp"
#include "solver/report/markup.hpp"

namespace gbcert::solver {
namespace {

constexpr std::size_t kTabledSolutions = 60;
constexpr std::size_t kTabledVariables = 12;
constexpr int kPlotWidth = 520;
constexpr int kPlotHeight = 380;
constexpr int kPlotMargin = 16;

using Location = std::vector<mpq_class>;  // By variable.

mpq_class stored_fraction(JsonSpan numeral) {
  mpq_class value(numeral.string(), 10);
  value.canonicalize();
  return value;
}

/// To eight digits, at any size.
std::string approximately(const mpq_class& x) {
  std::array<char, 64> text{};
  gmp_snprintf(text.data(), text.size(), "%.8Fg", mpf_class(x, 64).get_mpf_t());
  return text.data();
}

std::array<std::size_t, 2> chosen_axes(const Ring& ring, const std::string& axes) {
  if (axes.empty()) return {0, std::min<std::size_t>(1, ring.variables.size() - 1)};
  const auto place = [&](std::string name) -> std::size_t {
    std::erase(name, ' ');
    const auto found = std::ranges::find(ring.variables, name);
    if (found != ring.variables.end()) return found - ring.variables.begin();
    throw common::InputError({"--plot"}, "'" + name + "' is not a variable");
  };
  if (std::ranges::count(axes, ',') != 1) {
    throw common::InputError({"--plot"}, "expected two variables, as in x,y");
  }
  return {place(axes.substr(0, axes.find(','))), place(axes.substr(axes.find(',') + 1))};
}

/// Exact, so that solutions of any size and distance get their places.
class PlotAxis {
 public:
  PlotAxis(const std::vector<Location>& locations, std::size_t variable, int length)
      : low_(locations.front()[variable]), high_(low_), length_(length) {
    for (const Location& location : locations) {
      low_ = std::min(low_, location[variable]);
      high_ = std::max(high_, location[variable]);
    }
  }

  const mpq_class& low() const { return low_; }
  const mpq_class& high() const { return high_; }
  bool has_zero() const { return low_ <= 0 && high_ >= 0; }

  int place_of(const mpq_class& x) const {
    const double share = low_ == high_ ? 0.5 : mpq_class((x - low_) / (high_ - low_)).get_d();
    return kPlotMargin + static_cast<int>(std::lround(share * (length_ - 2 * kPlotMargin)));
  }

 private:
  mpq_class low_, high_;
  int length_;
};

std::string plot_html(const Ring& ring, const std::vector<Location>& locations,
                      std::array<std::size_t, 2> axes) {
  const PlotAxis across(locations, axes[0], kPlotWidth);
  const PlotAxis up(locations, axes[1], kPlotHeight);
  const auto y_of = [&](const mpq_class& value) { return kPlotHeight - up.place_of(value); };
  const auto label = [](int x, int y, const std::string& text) {
    return fmt::format(R"(<text x="{}" y="{}">{}</text>)", x, y, text);
  };
  std::string svg = fmt::format(R"(<rect class="axis" fill="none" width="{}" height="{}"/>)",
                                kPlotWidth, kPlotHeight);
  if (across.has_zero()) {
    svg += fmt::format(R"(<path class="zero" d="M{} 0v{}"/>)", across.place_of(0), kPlotHeight);
  }
  if (up.has_zero()) {
    svg += fmt::format(R"(<path class="zero" d="M0 {}h{}"/>)", y_of(0), kPlotWidth);
  }
  for (const mpq_class& end : std::set{across.low(), across.high()}) {
    svg += label(across.place_of(end), kPlotHeight + 18, approximately(end));
  }
  for (const mpq_class& end : std::set{up.low(), up.high()}) {
    svg += label(-55, y_of(end) + 4, approximately(end));
  }
  const std::string first = escaped_html(ring.variables[axes[0]]);
  const std::string second = escaped_html(ring.variables[axes[1]]);
  svg += label(kPlotWidth / 2, kPlotHeight + 38, first) + label(-55, kPlotHeight / 2 - 20, second);

  std::set<std::pair<int, int>> drawn;
  for (const Location& at : locations) {
    const std::pair centre(across.place_of(at[axes[0]]), y_of(at[axes[1]]));
    if (!drawn.insert(centre).second) continue;
    svg +=
        fmt::format(R"(<circle cx="{}" cy="{}" r="4"><title>{}, {}</title></circle>)", centre.first,
                    centre.second, approximately(at[axes[0]]), approximately(at[axes[1]]));
  }
  return fmt::format(
      R"(<figure><svg role="img" aria-label="The real solutions" viewBox="-115 -5 {} {}">{}</svg>)"
      "<figcaption>The real solutions, by <i>{}</i> across and <i>{}</i> up. Some may share a "
      "dot.</figcaption></figure>",
      kPlotWidth + 160, kPlotHeight + 50, svg, first, second);
}

std::string table_html(const Ring& ring, const std::vector<Location>& locations) {
  const std::size_t columns = std::min(ring.variables.size(), kTabledVariables);
  const std::size_t rows = std::min(locations.size(), kTabledSolutions);
  std::string html = "<div class=\"counts\"><table><tr><th></th>";
  for (std::size_t v = 0; v < columns; ++v) {
    html += "<th><i>" + escaped_html(ring.variables[v]) + "</i></th>";
  }
  for (std::size_t k = 0; k < rows; ++k) {
    html += fmt::format("</tr>\n<tr><th>{}</th>", k + 1);
    for (const mpq_class& x : std::span(locations[k]).first(columns)) {
      html += fmt::format("<td>{}</td>", ring.field.is_rational() ? approximately(x)
                                                                  : polynomial_html(ring, term(x)));
    }
  }
  html += "</tr></table></div>";
  if (rows == locations.size() && columns == ring.variables.size()) return html;
  return html + fmt::format("<small>These are {} of them, in {} of the {} variables.</small>", rows,
                            columns, ring.variables.size());
}

}  // namespace

std::string solutions_html(const Ring& ring, std::string_view certificate,
                           const std::string& axes) {
  const std::optional<JsonSpan> value =
      JsonObject(JsonSpan::root_of(certificate)).find("solutions");
  const bool is_real = ring.field.is_rational();
  if (!axes.empty() && !(value && is_real)) {
    throw common::InputError({"--plot"}, "this needs a certificate of `gbcert roots` over Q");
  }
  if (!value) return {};
  const std::array<std::size_t, 2> chosen = chosen_axes(ring, axes);

  const JsonObject claim(*value);
  std::vector<Location> locations;
  for (const JsonSpan solution : claim.items("real")) {
    Location& middle = locations.emplace_back();
    for (const JsonSpan side : JsonObject(solution).items("box")) {
      middle.emplace_back((stored_fraction(side.items()[0]) + stored_fraction(side.items()[1])) /
                          2);
    }
  }
  for (const JsonSpan point : claim.items("points")) {
    Location& residues = locations.emplace_back();
    for (const JsonSpan residue : point.items()) residues.push_back(stored_fraction(residue));
  }
  const std::string heading = is_real ? "<h2>The real solutions</h2>" : "<h2>The solutions</h2>";
  if (locations.empty()) return heading + "<p>There is none.</p>";
  if (!is_real) return heading + table_html(ring, locations);
  return heading + "<p>Each is shown by the middle of its box.</p>" +
         plot_html(ring, locations, chosen) + table_html(ring, locations);
}

}  // namespace gbcert::solver
