#include "solver/roots/boxes.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>

#include "solver/roots/refinement.hpp"
#include "solver/roots/univariate.hpp"

namespace gbcert::solver::roots {
namespace {

/// Within 1 of the binary logarithm, for a fraction that is not zero.
std::int64_t magnitude_of(const mpq_class& x) {
  return bits_of(x.get_num()) - bits_of(x.get_den());
}

Range rounded_outward(const Range& range, std::int64_t bits) {
  const mpq_class low = range.low << bits;
  const mpq_class high = range.high << bits;
  mpz_class floor, ceiling;
  mpz_fdiv_q(floor.get_mpz_t(), low.get_num_mpz_t(), low.get_den_mpz_t());
  mpz_cdiv_q(ceiling.get_mpz_t(), high.get_num_mpz_t(), high.get_den_mpz_t());
  return {mpq_class(floor) >> bits, mpq_class(ceiling) >> bits};
}

class BoxFinder {
 public:
  BoxFinder(Solutions& solutions, std::int64_t precision, const Context& context)
      : solutions_(solutions), precision_(precision), context_(context) {}

  void find() {
    Isolation isolation = isolate(f_, context_);
    solutions_.cuts = std::move(isolation.cuts);
    // Even a coarse box is cut from a fine one, in which simple fractions can be recognised.
    const std::int64_t bits = std::max<std::int64_t>(precision_, 64) + 24;
    for (const IsolatedRoot& root : isolation.roots) {
      states_.push_back({{f_, root}, bits, precision_ + 3, {}, {}});
      states_.back().exact.resize(numerators_.size());
    }
    solutions_.real.resize(states_.size());

    std::vector<std::size_t> open(states_.size());
    std::iota(open.begin(), open.end(), 0);
    while (!open.empty()) {
      for (std::size_t first = 0; first < open.size(); first += 8 * context_.threads()) {
        context_.report("narrowing the boxes of " + std::to_string(open.size() - first) +
                        " real solutions");
        context_.for_each(std::min(8 * context_.threads(), open.size() - first),
                          [&](std::size_t k, std::size_t) { enclose(states_[open[first + k]]); });
      }
      std::erase_if(open, [&](std::size_t k) { return cut_box(states_[k], solutions_.real[k]); });
      if (open.empty()) open = crowded();
    }
  }

 private:
  struct State {
    Refinement root;
    std::int64_t bits;        // The enclosures aim at a width of 2^-bits.
    std::int64_t shown_bits;  // The same for the box, before the size of a coordinate is heeded.
    std::vector<Range> enclosures;
    std::vector<std::optional<mpq_class>> exact;
  };

  /// The values of a polynomial on an interval, in units of 2^exponent, are within `radius_` of it.
  Dyadic centre_of(const Univariate& p, const Dyadic& low) const {
    const std::int64_t unit = steepness(p, low) + low.exponent;
    return {value_in_units(p, low, unit), unit};
  }

  static std::int64_t steepness(const Univariate& p, const Dyadic& low) {
    return p.size() < 2 ? 0 : largest_term(p, low.mantissa < 0 ? low : low.next(), 1);
  }

  void enclose(State& state) const {
    Refinement& root = state.root;
    root.narrow_to(std::min(root.low().exponent, root.low().next().magnitude() - 40));
    std::int64_t steepest = steepness(denominator_, root.low());
    for (const Univariate& p : numerators_) steepest = std::max(steepest, steepness(p, root.low()));
    const std::int64_t size = root.slope() + bits_of(component_.scale);
    root.narrow_to(size - steepest - bits_of(radius_) - state.bits);

    state.enclosures.clear();
    const Dyadic below = centre_of(denominator_, root.low());
    if (abs(below.mantissa) <= radius_) return;
    for (std::size_t v = 0; v < numerators_.size(); ++v) {
      const Dyadic above = state.exact[v] ? Dyadic{} : centre_of(numerators_[v], root.low());
      std::vector<mpq_class> corners;
      for (const int a : {-1, 1}) {
        for (const int b : {-1, 1}) {
          corners.emplace_back(mpq_class(above.mantissa + a * radius_) /
                               mpq_class(below.mantissa + b * radius_));
        }
      }
      const auto [low, high] = std::minmax_element(corners.begin(), corners.end());
      const std::int64_t exponent = above.exponent - below.exponent;
      state.enclosures.push_back({scaled(*low, exponent), scaled(*high, exponent)});
    }
  }

  /// Makes the box from the enclosures. If they are too wide, asks for more bits and returns false.
  bool cut_box(State& state, RealSolution& solution) {
    const Dyadic& low = state.root.low();
    solution = {{low.fraction(), low.next().fraction()}, {}};
    std::int64_t lacking = state.enclosures.empty() ? state.bits : 0;
    for (std::size_t v = 0; v < state.enclosures.size(); ++v) {
      const Range& range = state.enclosures[v];
      if (!state.exact[v]) state.exact[v] = exact_value(v, range, low);
      if (state.exact[v]) {
        solution.box.push_back({*state.exact[v], *state.exact[v]});
      } else if (sgn(range.low) * sgn(range.high) <= 0) {
        lacking = std::max(lacking, state.bits);
      } else {
        const std::int64_t size = magnitude_of(range.low > 0 ? range.low : range.high) - 1;
        const std::int64_t bits = state.shown_bits - std::min<std::int64_t>(size, 0);
        const std::int64_t known = -magnitude_of(range.high - range.low) - 1;
        lacking = std::max(lacking, std::max(bits, kRecognisedBits) - known);
        solution.box.push_back(rounded_outward(range, bits));
      }
    }
    if (lacking > 0) state.bits += lacking + 16;
    return lacking <= 0;
  }

  /// A coordinate, if it is a simple fraction.
  std::optional<mpq_class> exact_value(std::size_t v, const Range& range, const Dyadic& low) {
    mpq_class value;
    if (f_.size() == 2) {
      if (!numerators_[v].empty()) value = mpq_class(numerators_[v][0]) / denominator_[0];
    } else {
      value = simplest_in(range);
      if (2 * bits_of(value.get_den()) + 20 > -magnitude_of(range.high - range.low)) return {};
    }
    const auto [entry, is_new] = factors_.try_emplace({v, value});
    Factor& factor = entry->second;
    if (is_new) {
      Univariate difference = numerators_[v];
      difference.resize(denominator_.size());
      for (std::size_t k = 0; k < difference.size(); ++k) {
        difference[k] = difference[k] * value.get_den() - denominator_[k] * value.get_num();
      }
      factor.polynomial = primitive_gcd(f_, difference);
    }
    // Until the intervals are apart, the high end may be the next root.
    const int low_sign = sign_at(factor.polynomial, low);
    if (low_sign != 0 && low_sign != -sign_at(factor.polynomial, low.next())) return {};
    if (!std::exchange(factor.is_used, true)) {
      solutions_.edges.push_back({v, value, factor.polynomial});
    }
    return value;
  }

  /// The solutions whose intervals or widened boxes meet another's. They get more bits.
  std::vector<std::size_t> crowded() {
    const std::vector<RealSolution>& real = solutions_.real;
    std::vector<std::vector<Range>> widened(real.size());
    std::vector<bool> is_crowded(real.size());
    const auto meet = [](const Range& a, const Range& b) {
      return a.low <= b.high && b.low <= a.high;
    };
    for (std::size_t k = 0; k < real.size(); ++k) {
      for (const auto& [low, high] : real[k].box) {
        widened[k].push_back({2 * low - high, 2 * high - low});
      }
      for (std::size_t j = 0; j < k; ++j) {
        if ((j + 1 == k && meet(real[j].interval, real[k].interval)) ||
            std::ranges::equal(widened[j], widened[k], meet)) {
          is_crowded[j] = is_crowded[k] = true;
        }
      }
    }
    std::vector<std::size_t> places;
    for (std::size_t k = 0; k < real.size(); ++k) {
      if (!is_crowded[k]) continue;
      places.push_back(k);
      states_[k].bits += states_[k].shown_bits;
      states_[k].shown_bits *= 2;
    }
    return places;
  }

  /// So many bits of each coordinate are searched for a fraction.
  static constexpr std::int64_t kRecognisedBits = 64;

  /// The factor of the eliminant at whose roots a variable has some value.
  struct Factor {
    Univariate polynomial;
    bool is_used = false;
  };

  Solutions& solutions_;
  std::int64_t precision_;
  const Context& context_;
  const Component& component_ = solutions_.components.front();
  const Univariate& f_ = component_.eliminant;
  const std::vector<Univariate>& numerators_ = component_.numerators;
  const Univariate denominator_ = denominator_of(component_, Field(0));
  /// Several times the format's, so that the checker may round too.
  const mpz_class radius_ = 16 * mpz_class(f_.size() + 2) * f_.size();
  std::vector<State> states_;
  std::map<std::pair<std::size_t, mpq_class>, Factor> factors_;
};

}  // namespace

void find_real_solutions(Solutions& solutions, std::int64_t precision, const Context& context) {
  BoxFinder(solutions, precision, context).find();
}

}  // namespace gbcert::solver::roots
