// Descartes' bound for a gap is the number of changes of sign among the Bernstein coefficients of p
// there. It is 0 if they all have one sign, and the ends tell it if they rise or fall throughout.
// Both can be seen from an approximation, and on a short gap one of low degree will do.
//
// That is tried for the gaps that come from halving [0, 2^k], which then share most of the work.
// Any gap that it leaves open goes to the kernel, so the result is always the kernel's.
#include <map>
#include <numeric>
#include <optional>

#include "checker/accelerated/roots/methods.hpp"

namespace gbcert::checker::accelerated {
namespace {

void shift_by_one(Univariate& p) {
  for (std::size_t done = 1; done < p.size(); ++done) {
    for (std::size_t k = p.size() - 1; k >= done; --k) p[k - 1] += p[k];
  }
}

// A positive multiple of p on a piece of the line, stretched to [0, 1], but for a polynomial whose
// coefficients add up to at most `error` in size. Halving does not enlarge such a sum, and none of
// that polynomial's Bernstein coefficients exceeds it.
struct LocalPolynomial {
  Univariate q;
  Integer error = 0;

  // After each coefficient was rounded.
  void settle() {
    error += 2 * q.size();
    while (q.size() > 1 && abs(q.back()) <= 1) q.pop_back();
  }

  LocalPolynomial half(bool upper) const {
    LocalPolynomial result{Univariate(q.size()), error};
    const std::int64_t guard = upper ? std::ssize(q) : 0;  // so that only the last step rounds
    for (std::int64_t k = 0; k < std::ssize(q); ++k) scale_into(result.q[k], q[k], guard - k);
    if (upper) {
      shift_by_one(result.q);
      for (Integer& c : result.q) shift_down(c, guard);
    }
    result.settle();
    return result;
  }

  enum Course { kUnknown, kOneSign, kMonotone };

  // The coefficients for a higher degree are averages of those for a lower one.
  Course course(std::size_t full_degree) const {
    Univariate b(q.rbegin(), q.rend());
    shift_by_one(b);  // Now each is a Bernstein coefficient times a binomial one.
    const std::size_t degree = b.size() - 1;
    bool has_one_sign = true, is_monotone = degree > 0;
    int direction = 0;
    Integer margin = error * full_degree, step;
    for (std::size_t k = 0; k <= degree && (has_one_sign || is_monotone); ++k) {
      has_one_sign = has_one_sign && abs(b[k]) > margin && b[k].sign() == b[0].sign();
      if (k == degree) break;
      step = b[k + 1] * (k + 1) - b[k] * (degree - k);  // the same for the derivative
      if (k == 0) direction = step.sign();
      is_monotone = is_monotone && abs(step) > margin && step.sign() == direction;
      margin = margin * (degree - k) / (k + 1);
    }
    return has_one_sign ? kOneSign : is_monotone ? kMonotone : kUnknown;
  }
};

// The bits of `path`, from the top, choose the halves that lead to gap number `k`.
struct HalvedGap {
  std::size_t k;
  Integer path;

  std::int64_t depth() const { return bit_count(path); }
};

class Subdivision {
 public:
  Subdivision(const Univariate& p, const std::vector<Rational>& cuts)
      : p_(p), cuts_(cuts), shares_(cuts.size() + 1) {}

  std::size_t bound(const Context& context) {
    std::map<Origin, std::vector<HalvedGap>> by_origin;
    for (std::size_t k = 1; k < cuts_.size(); ++k) classify(k, by_origin);
    const std::vector<std::pair<Origin, std::vector<HalvedGap>>> groups(by_origin.begin(),
                                                                        by_origin.end());
    context.for_each("real-count", groups.size(), [&](auto group, auto, const Poll& poll) {
      settle_group(groups[group].first, groups[group].second, poll);
    });
    context.for_each("real-count", shares_.size(), [&](auto k, auto, const Poll& poll) {
      if (!shares_[k]) shares_[k] = bound_for_gap(p_, cuts_, k, poll);
    });
    std::size_t total = 0;
    for (const auto& share : shares_) total += share.value();
    return total;
  }

 private:
  // Whether it is mirrored, and the k of [0, 2^k].
  using Origin = std::pair<bool, std::int64_t>;

  void classify(std::size_t k, std::map<Origin, std::vector<HalvedGap>>& by_origin) const {
    const bool is_mirrored = cuts_[k] <= 0;
    const Rational width = cuts_[k] - cuts_[k - 1];
    const Rational place = (is_mirrored ? Rational(-cuts_[k]) : cuts_[k - 1]) / width;
    if (!is_dyadic(width) || !is_dyadic(1 / width) || denominator(place) != 1 || place < 1) return;
    HalvedGap gap{k, numerator(place)};
    const std::int64_t exponent =
        gap.depth() + bit_count(numerator(width)) - bit_count(denominator(width));
    by_origin[{is_mirrored, exponent}].push_back(std::move(gap));
  }

  void settle_group(Origin origin, std::vector<HalvedGap> open, const Poll& poll) {
    const Univariate p = origin.first ? mirrored(p_) : p_;
    std::int64_t top = INT64_MIN, deepest = 0;
    for (std::int64_t k = 0; k < std::ssize(p); ++k) {
      if (p[k] != 0) top = std::max(top, bit_count(p[k]) + k * origin.second);
    }
    for (const HalvedGap& gap : open) deepest = std::max(deepest, gap.depth());
    const std::int64_t least = std::ssize(p) + 128;
    for (std::int64_t bits = least; !open.empty() && bits < 2 * least * (deepest + 2); bits *= 2) {
      LocalPolynomial whole{Univariate(p.size())};
      for (std::int64_t k = 0; k < std::ssize(p); ++k) {
        scale_into(whole.q[k], p[k], k * origin.second + bits - top);
      }
      whole.settle();
      descend(std::move(whole), open, poll);
      std::erase_if(open, [&](const HalvedGap& gap) { return shares_[gap.k].has_value(); });
    }
  }

  void descend(LocalPolynomial whole, std::span<HalvedGap> gaps, const Poll& poll) {
    struct Piece {
      LocalPolynomial local;
      std::int64_t depth;
      std::span<HalvedGap> gaps;  // those within it, which do not overlap
    };
    std::vector<Piece> waiting;
    waiting.push_back({std::move(whole), 0, gaps});
    while (!waiting.empty()) {
      poll();
      const Piece piece = std::move(waiting.back());
      waiting.pop_back();
      if (piece.gaps.front().depth() == piece.depth) {
        settle_gap(piece.gaps.front().k, piece.local);
        continue;
      }
      const auto is_lower = [&](const HalvedGap& gap) {
        return !bit_test(gap.path, gap.depth() - 1 - piece.depth);
      };
      const auto middle = std::partition(piece.gaps.begin(), piece.gaps.end(), is_lower);
      const std::size_t uppers = piece.gaps.end() - middle;
      for (const bool upper : {false, true}) {
        const auto part =
            upper ? piece.gaps.last(uppers) : piece.gaps.first(piece.gaps.size() - uppers);
        if (!part.empty()) waiting.push_back({piece.local.half(upper), piece.depth + 1, part});
      }
    }
  }

  void settle_gap(std::size_t k, const LocalPolynomial& local) {
    const LocalPolynomial::Course course = local.course(p_.size() - 1);
    if (course == LocalPolynomial::kOneSign) shares_[k] = 0;
    if (course != LocalPolynomial::kMonotone) return;
    const Integer& first = local.q.front();
    const Integer last = std::accumulate(local.q.begin(), local.q.end(), Integer(0));
    if (abs(first) > local.error && abs(last) > local.error) {
      shares_[k] = first.sign() == last.sign() ? 0 : 1;
      return;
    }
    const int at_cut = rounded_sign_at(p_, cuts_[k]);
    shares_[k] = at_cut == 0 || at_cut == -rounded_sign_at(p_, cuts_[k - 1]) ? 1 : 0;
  }

  const Univariate& p_;
  const std::vector<Rational>& cuts_;
  std::vector<std::optional<std::size_t>> shares_;
};

}  // namespace

std::size_t bound_by_subdivision(const Univariate& p, const std::vector<Rational>& cuts,
                                 const Context& context) {
  if (p.size() < 2) return plain_root_methods().root_bound(p, cuts, context);
  return Subdivision(p, cuts).bound(context);
}

}  // namespace gbcert::checker::accelerated
