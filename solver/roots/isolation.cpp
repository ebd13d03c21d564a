// Each binade [2^(k-1), 2^k] is halved until f has one sign on a piece, or is monotone there.
//
// The pieces hold f in fixed point. On a short one its high terms round to zero, so the work
// depends on the roots nearby, and hardly on the degree. Where the digits run out, the way down is
// repeated with twice as many.
#include "solver/roots/isolation.hpp"

#include <algorithm>
#include <bit>

namespace gbcert::solver::roots {
namespace {

void taylor_shift(Univariate& p) {
  for (std::size_t first = 0; first + 1 < p.size(); ++first) {
    for (std::size_t k = p.size() - 1; k-- > first;) p[k] += p[k + 1];
  }
}

/// f between `low` and `low.next()`, stretched to [0, 1]. The sizes of the coefficients that were
/// rounded away add up to at most `error`, which bounds their share in any Bernstein coefficient.
struct Piece {
  Dyadic low;
  Univariate local;
  std::uint64_t error;

  void drop_high_zeros() {
    error += local.size();
    while (local.size() > 1 && local.back() == 0) local.pop_back();
  }

  Piece half(bool upper) const {
    Piece result{{2 * low.mantissa + (upper ? 1 : 0), low.exponent - 1}, local, error};
    const std::int64_t guard = upper ? std::ssize(local) : 0;
    for (std::int64_t k = 0; k < std::ssize(local); ++k) {
      set_scaled(result.local[k], local[k], guard - k);
    }
    if (upper) {
      taylor_shift(result.local);
      for (mpz_class& c : result.local) set_scaled(c, c, -guard);
    }
    result.drop_high_zeros();
    return result;
  }

  std::int64_t height() const {
    std::int64_t bits = 0;
    for (const mpz_class& c : local) bits = std::max(bits, bits_of(c));
    return bits;
  }
};

enum class Shape { kOneSign, kMonotone, kOther };

/// A Bernstein coefficient of the function, or of its derivative, counts if it exceeds `margin`.
Shape shape_of(const Univariate& local, mpz_class margin) {
  Univariate values(local.rbegin(), local.rend());
  taylor_shift(values);
  const std::size_t degree = values.size() - 1;
  std::array<std::size_t, 3> value_signs{};
  std::array<std::size_t, 3> slope_signs{};
  const auto count = [&](auto& signs, const mpz_class& c) {
    ++signs[1 + (mpz_cmpabs(c.get_mpz_t(), margin.get_mpz_t()) > 0 ? sgn(c) : 0)];
  };
  mpz_class slope;
  for (std::size_t k = 0; k < degree; ++k) {
    count(value_signs, values[k]);
    slope = values[k + 1] * (k + 1);
    mpz_submul_ui(slope.get_mpz_t(), values[k].get_mpz_t(), degree - k);
    count(slope_signs, slope);
    (margin *= degree - k) /= k + 1;  // Each carries a binomial coefficient.
  }
  count(value_signs, values[degree]);
  if (std::max(value_signs[0], value_signs[2]) == degree + 1) return Shape::kOneSign;
  const bool is_monotone = degree > 0 && std::max(slope_signs[0], slope_signs[2]) == degree;
  return is_monotone ? Shape::kMonotone : Shape::kOther;
}

/// Whether the piece that starts at `inner` lies within the one that starts at `outer`.
bool lies_in(const Dyadic& inner, const Dyadic& outer) {
  return inner.exponent <= outer.exponent &&
         (inner.mantissa >> (outer.exponent - inner.exponent)) == outer.mantissa;
}

/// Finds the roots and cuts from 2^(top-1) up to, but not including, 2^top.
class Binade {
 public:
  Binade(const Univariate& f, std::int64_t top) : f_(f), top_(top) {}

  Isolation isolate(const std::function<void()>& poll) {
    const std::int64_t largest = largest_term(f_, {1, top_});
    std::vector<Dyadic> open{{1, top_ - 1}};
    for (std::int64_t bits = std::ssize(f_) + 128; !open.empty(); bits *= 2) {
      unit_ = largest - bits;
      open = descend(open, poll);
    }
    return std::move(found_);
  }

 private:
  /// Works on the open pieces, which ascend, and returns those that need more digits.
  std::vector<Dyadic> descend(std::span<const Dyadic> open, const std::function<void()>& poll) {
    std::vector<Piece> waiting{{{0, top_}, f_, 0}};
    for (std::int64_t k = 0; k < std::ssize(f_); ++k) {
      set_scaled(waiting.back().local[k], f_[k], k * top_ - unit_);
    }
    waiting.back().drop_high_zeros();

    std::vector<Dyadic> still_open;
    // An upper half is made only once it is known to be wanted. Until then its parent waits.
    for (bool upper = false; !waiting.empty();) {
      poll();
      const Dyadic& parent = waiting.back().low;
      const Dyadic low{2 * parent.mantissa + (upper ? 1 : 0), parent.exponent - 1};
      const auto is_before = [&](const Dyadic& d) { return d.next().fraction() <= low.fraction(); };
      while (!open.empty() && is_before(open.front())) open = open.subspan(1);
      if (open.empty()) break;
      const bool is_open = lies_in(low, open.front());
      std::optional<Piece> piece;
      if (is_open || lies_in(open.front(), low)) piece = waiting.back().half(upper);
      if (upper) waiting.pop_back();
      if (is_open && is_settled(*piece)) {
        piece.reset();
      } else if (is_open && piece->height() < bits_of(margin(*piece)) + 8) {
        still_open.push_back(low);
        piece.reset();
      }
      upper = !piece;
      if (piece) waiting.push_back(std::move(*piece));
    }
    return still_open;
  }

  /// With room to spare, so that the checker's own rounding sees the same.
  mpz_class margin(const Piece& piece) const { return mpz_class(piece.error) * f_.size() << 8; }

  bool is_settled(const Piece& piece) {
    const Shape shape = shape_of(piece.local, margin(piece));
    if (shape == Shape::kOther) return false;
    found_.cuts.push_back(piece.low.fraction());
    if (shape == Shape::kOneSign) return true;

    mpz_class at_high = 0;
    for (const mpz_class& c : piece.local) at_high += c;
    const auto sign = [&](const mpz_class& rounded, const Dyadic& t) {
      return abs(rounded) > piece.error ? sgn(rounded) : sign_at(f_, t);
    };
    const int low_sign = sign(piece.local.front(), piece.low);
    if (low_sign == 0 || low_sign == -sign(at_high, piece.low.next())) {
      found_.roots.push_back({piece.low, low_sign == 0, unit_ + piece.height()});
    }
    return true;
  }

  const Univariate& f_;
  std::int64_t top_;
  std::int64_t unit_ = 0;
  Isolation found_;
};

/// A k such that from 2^k on, the last term outweighs twice all the others.
std::int64_t bound_on_roots(const Univariate& f) {
  std::int64_t bound = INT64_MIN;
  for (std::int64_t below = 1; below < std::ssize(f); ++below) {
    const mpz_class& c = f[f.size() - 1 - below];
    const std::int64_t excess = bits_of(c) - bits_of(f.back()) + 1;
    if (c != 0) bound = std::max(bound, (excess + (excess > 0 ? below - 1 : 0)) / below + 2);
  }
  return bound;
}

}  // namespace

Isolation isolate(const Univariate& f, const Context& context) {
  Isolation all{{0}, {}};
  if (f.front() == 0) all.roots.push_back({{0, 0}, true, 0});
  Univariate reversed(f.rbegin(), f.rend() - (f.front() == 0 ? 1 : 0));
  if (reversed.size() == 1) return all;
  const std::int64_t highest = bound_on_roots(f);
  const std::int64_t lowest = -bound_on_roots(reversed);

  std::array sides{f, f};
  for (std::size_t k = 1; k < f.size(); k += 2) sides[1][k] = -f[k];
  std::vector<Isolation> parts(2 * (highest - lowest));
  const std::function<void()> poll = [&] {
    if (context.threads() == 1) context.report("isolating the real solutions");
  };
  context.for_each(parts.size(), [&](std::size_t k, std::size_t) {
    parts[k] = Binade(sides[k % 2], highest - std::int64_t(k / 2)).isolate(poll);
  });

  for (const int sign : {1, -1}) {
    all.cuts.push_back(Dyadic{sign, highest}.fraction());
    for (std::size_t k = sign > 0 ? 0 : 1; k < parts.size(); k += 2) {
      for (const mpq_class& cut : parts[k].cuts) all.cuts.emplace_back(sign * cut);
      for (IsolatedRoot& root : parts[k].roots) {
        if (sign < 0) root.low.mantissa = -root.low.mantissa - (root.is_low ? 0 : 1);
        all.roots.push_back(std::move(root));
      }
    }
  }
  std::ranges::sort(all.cuts);
  std::ranges::sort(all.roots, {}, [](const IsolatedRoot& root) {
    return std::pair(root.low.fraction(), !root.is_low);
  });
  return all;
}

}  // namespace gbcert::solver::roots
