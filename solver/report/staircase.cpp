#include "solver/report/staircase.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "solver/report/markup.hpp"

namespace gbcert::solver {
namespace {

using Cell = std::array<int, 3>;

struct Point {
  int x;
  int y;
};

/// A cell stands for the exponents from its own ticks up to the next; the last has no end.
class Staircase {
 public:
  Staircase(const Ring& ring, std::span<const Monomial> leads) : ring_(ring), leads_(leads) {
    const Exponent most_to_scale = is_flat() ? 30 : 14;
    for (std::size_t v = 0; v < ring.variables.size(); ++v) {
      std::set<Exponent> ticks{0};
      for (const Monomial lead : leads) ticks.insert(ring.monomials.exponents(lead)[v]);
      const Exponent last = *ticks.rbegin();
      to_scale_ = to_scale_ && last <= most_to_scale;
      for (Exponent e = 0; last <= most_to_scale && e < last; ++e) ticks.insert(e);
      ticks_[v].assign(ticks.begin(), ticks.end());
    }
  }

  bool is_drawable() const {
    return std::max({size(0), size(1), size(2)}) <= (is_flat() ? 48 : 24);
  }

  std::string html() {
    for (int v = 0; v < (is_flat() ? 2 : 3); ++v) draw_axis(v);
    // Ascending cells are painted from the back to the front.
    for (int i = 0; i < size(0); ++i) {
      for (int j = 0; j < size(1); ++j) {
        for (int k = 0; k < size(2); ++k) draw_cell({i, j, k});
      }
    }
    for (const Monomial lead : leads_) draw_corner(lead);
    return fmt::format(
        R"(<figure><svg role="img" aria-label="The staircase" viewBox="{} {} {} {}" width="{}">)"
        "{}</svg><figcaption>Red dots are the leading monomials. Blue {} are the monomials that "
        "none of them divides; pale ones go on without end.{}</figcaption></figure>\n",
        low_.x - kUnit, low_.y - kUnit, high_.x - low_.x + 2 * kUnit, high_.y - low_.y + 2 * kUnit,
        high_.x - low_.x + 2 * kUnit, svg_ + labels_, is_flat() ? "squares" : "cubes",
        to_scale_ ? "" : " The axes are not to scale.");
  }

 private:
  static constexpr int kUnit = 36;

  bool is_flat() const { return ring_.variables.size() == 2; }
  int size(int v) const { return static_cast<int>(ticks_[v].size()); }

  static Cell moved(Cell cell, int v) {
    ++cell[v];
    return cell;
  }

  Point project(const Cell& cell) {
    const auto [i, j, k] = cell;
    const Point point = is_flat() ? Point{i * kUnit, -j * kUnit}
                                  : Point{(j - i) * kUnit * 5 / 6, (i + j - 2 * k) * kUnit / 2};
    low_ = {std::min(low_.x, point.x), std::min(low_.y, point.y)};
    high_ = {std::max(high_.x, point.x), std::max(high_.y, point.y)};
    return point;
  }

  bool is_standard(const Cell& cell) const {
    if (cell[0] == size(0) || cell[1] == size(1) || cell[2] == size(2)) return false;
    return std::none_of(leads_.begin(), leads_.end(), [&](Monomial lead) {
      const Exponents exponents = ring_.monomials.exponents(lead);
      for (std::size_t v = 0; v < exponents.size(); ++v) {
        if (exponents[v] > ticks_[v][cell[v]]) return false;
      }
      return true;
    });
  }

  void draw_axis(int v) {
    const auto label = [&](int place, const std::string& text) {
      Cell cell{};
      cell[v] = place;
      const Point at = project(cell);
      const Point offset = is_flat() ? (v == 0 ? Point{0, 18} : Point{-16, 4})
                                     : std::array<Point, 3>{{{-8, -8}, {8, -8}, {-14, 0}}}[v];
      labels_ +=
          fmt::format(R"(<text x="{}" y="{}">{}</text>)", at.x + offset.x, at.y + offset.y, text);
      return at;
    };
    // Cubes can be counted, and numbers would hide them.
    const int first = is_flat() ? 0 : std::max(1, to_scale_ ? size(v) - 1 : 0);
    for (int place = first; place < size(v); ++place) {
      label(place, std::to_string(ticks_[v][place]));
    }
    const Point end = label(size(v) + 1, escaped_html(ring_.variables[v]));
    svg_ += fmt::format(R"(<path class="axis" d="M0 0L{} {}"/>)", end.x, end.y);
  }

  /// Only the faces that look at the viewer and that no neighbour covers.
  void draw_cell(const Cell& cell) {
    if (!is_standard(cell)) return;
    const bool endless =
        cell[0] + 1 == size(0) || cell[1] + 1 == size(1) || (!is_flat() && cell[2] + 1 == size(2));
    for (int v = is_flat() ? 2 : 0; v < 3; ++v) {
      const Cell corner = moved(cell, v);
      if (is_standard(corner)) continue;
      const int a = (v + 1) % 3;
      const int b = (v + 2) % 3;
      svg_ += fmt::format(R"(<polygon class="face{}{}" points=")", v, endless ? " endless" : "");
      for (const Cell& vertex :
           {corner, moved(corner, a), moved(moved(corner, a), b), moved(corner, b)}) {
        const Point at = project(vertex);
        svg_ += fmt::format("{},{} ", at.x, at.y);
      }
      svg_ += "\"/>";
    }
  }

  void draw_corner(Monomial lead) {
    const Exponents exponents = ring_.monomials.exponents(lead);
    Cell cell{};
    for (std::size_t v = 0; v < exponents.size(); ++v) {
      cell[v] = static_cast<int>(std::ranges::find(ticks_[v], exponents[v]) - ticks_[v].begin());
    }
    const Point at = project(cell);
    svg_ += fmt::format(R"(<circle cx="{}" cy="{}" r="5"/>)", at.x, at.y);
  }

  const Ring& ring_;
  std::span<const Monomial> leads_;
  std::array<std::vector<Exponent>, 3> ticks_{{{0}, {0}, {0}}};
  bool to_scale_ = true;
  std::string svg_;
  std::string labels_;
  Point low_{0, 0};
  Point high_{0, 0};
};

}  // namespace

std::string staircase_html(const Ring& ring, std::span<const Monomial> leads) {
  constexpr std::size_t kMostCorners = 1000;
  const std::size_t variables = ring.variables.size();
  if (variables < 2 || variables > 3 || leads.size() > kMostCorners) return {};
  Staircase staircase(ring, leads);
  return staircase.is_drawable() ? staircase.html() : "";
}

}  // namespace gbcert::solver
