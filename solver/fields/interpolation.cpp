#include "solver/fields/interpolation.hpp"

#include <fmt/format.h>

namespace gbcert::solver {
namespace {

constexpr std::size_t kLongestLine = 4096;

struct Unlucky : std::exception {};

/// One polynomial, with the parameters from the free one on still at their anchors.
struct Unknown {
  Id id;
  ClearedImage images;
  Residues weights;  // Of the combination.
  // Values by line, then by point. An image needs as many lines as it has terms.
  Residues combination = {};
  std::vector<Residues> samples = {};  // By coefficient.

  std::size_t lines(std::size_t coefficient) const {
    return images[coefficient].coefficients.size();
  }
};

Probe::Primes in_all_lanes(Residue prime) {
  Probe::Primes primes;
  primes.fill(prime);
  return primes;
}

class Interpolation {
 public:
  Interpolation(const Guide& guide, const FieldProof& proof, std::span<const Id> ids,
                const WordField& field, std::mt19937_64& random, const Context& context)
      : field_(field),
        random_(random),
        context_(context),
        probe_(guide, proof, in_all_lanes(field.prime())),
        wanted_(2 * guide.shape.steps.size()),
        anchors_(random_residues(guide.point.point.size())) {
    const SparseImage one{std::vector<Exponent>(anchors_.size()), {1}};
    for (const Id id : ids) {
      const std::size_t size = guide.shape.steps[id].polynomial.size();
      unknowns_.push_back({id, ClearedImage(size, one), random_residues(size)});
      wanted_[polynomial_list(id)] = true;
    }
  }

  std::vector<ClearedImage> run(std::vector<LineLengths>& lengths) {
    for (; free_ < anchors_.size(); ++free_) {
      ratios_ = random_residues(free_);
      if (lengths.size() == free_) lengths.push_back(measure());
      sample(lengths[free_]);
      const Interpolator of_fractions(field_, nodes(lengths[free_].for_fractions));
      const Interpolator of_numerators(field_, nodes(lengths[free_].for_numerators));
      for (Unknown& unknown : unknowns_) extend(unknown, of_fractions, of_numerators);
      confirm();
    }
    std::vector<ClearedImage> found;
    for (Unknown& unknown : unknowns_) {
      const Residue inverse = field_.invert(unknown.images.front().coefficients.front());
      for (SparseImage& image : unknown.images) {
        for (Residue& c : image.coefficients) c = field_.multiply(c, inverse);
      }
      found.push_back(std::move(unknown.images));
    }
    return found;
  }

 private:
  Residues random_residues(std::size_t count) {
    Residues residues(count);
    for (Residue& residue : residues) residue = 1 + random_() % (field_.prime() - 1);
    return residues;
  }

  /// The value of the free parameter at a point of a line. The first is its anchor.
  Residue node(std::size_t point) const { return field_.add(anchors_[free_], point); }

  Residues nodes(std::size_t count) const {
    Residues list(count);
    for (std::size_t point = 0; point < count; ++point) list[point] = node(point);
    return list;
  }

  /// Of each term, with these values for the first parameters and 1 for the others.
  Residues monomial_values(const SparseImage& image, const Residues& point) const {
    Residues values(image.coefficients.size(), 1);
    for (std::size_t v = 0; v < point.size(); ++v) {
      Residues powers{1};
      for (std::size_t k = 0; k < values.size(); ++k) {
        const Exponent e = image.exponents[k * anchors_.size() + v];
        while (powers.size() <= e) powers.push_back(field_.multiply(powers.back(), point[v]));
        values[k] = field_.multiply(values[k], powers[e]);
      }
    }
    return values;
  }

  /// Doubles one line until all combinations are fractions on it.
  LineLengths measure() {
    for (std::size_t length = kPrimeLanes; length <= kLongestLine; length *= 2) {
      sample({length, 0}, true);
      const Interpolator interpolator(field_, nodes(length));
      LineLengths needed;
      const auto fits = [&](const Unknown& unknown) {
        const auto fraction = interpolator.fraction(unknown.combination.data());
        if (!fraction) return false;
        const std::size_t above = fraction->numerator_size;
        const std::size_t below = fraction->denominator.size();
        needed.for_fractions = std::max(needed.for_fractions, above + below);
        needed.for_numerators = std::max({needed.for_numerators, above, below});
        return true;
      };
      if (std::ranges::all_of(unknowns_, fits)) return needed;
    }
    throw Unlucky();
  }

  /// On line i, the parameters before the free one are the powers i + 1 of the ratios.
  void sample(LineLengths lengths, bool one_line = false) {
    std::size_t long_lines = 1;
    std::size_t lines = 1;
    for (Unknown& unknown : unknowns_) {
      unknown.combination.resize((one_line ? 1 : unknown.lines(0)) * lengths.for_fractions);
      unknown.samples.resize(unknown.images.size());
      for (std::size_t j = 1; j < unknown.images.size() && !one_line; ++j) {
        unknown.samples[j].resize(unknown.lines(j) * lengths.for_numerators);
        lines = std::max(lines, unknown.lines(j));
      }
      if (!one_line) long_lines = std::max(long_lines, unknown.lines(0));
    }
    lines = std::max(lines, long_lines);

    Probe::Point points(anchors_.size());
    std::vector<std::pair<std::size_t, std::size_t>> places;  // By lane: the line and the point.
    Residues at = anchors_;
    std::fill_n(at.begin(), free_, 1);
    for (std::size_t v = 0; v < at.size(); ++v) points[v].lane.fill(anchors_[v]);
    for (std::size_t line = 0; line < lines; ++line) {
      if (line % 64 == 0) {
        context_.report(
            fmt::format("interpolating parameter {}: line {} of {}", free_ + 1, line + 1, lines));
      }
      for (std::size_t v = 0; v < free_; ++v) at[v] = field_.multiply(at[v], ratios_[v]);
      const std::size_t length = line < long_lines ? lengths.for_fractions : lengths.for_numerators;
      for (std::size_t point = 0; point < length; ++point) {
        at[free_] = node(point);
        for (std::size_t v = 0; v <= free_; ++v) points[v].lane[places.size()] = at[v];
        places.emplace_back(line, point);
        if (places.size() < kPrimeLanes && (line + 1 < lines || point + 1 < length)) continue;
        if (!probe_.run(points, wanted_)) throw Unlucky();
        for (Unknown& unknown : unknowns_) keep(unknown, places, lengths);
        places.clear();
      }
    }
  }

  void keep(Unknown& unknown, std::span<const std::pair<std::size_t, std::size_t>> places,
            LineLengths lengths) const {
    const std::vector<LaneResidues>& values = probe_.list(polynomial_list(unknown.id));
    for (std::size_t lane = 0; lane < places.size(); ++lane) {
      const auto [line, point] = places[lane];
      if (line * lengths.for_fractions < unknown.combination.size()) {
        WordField::Sum sum = 0;
        for (std::size_t j = 1; j < values.size(); ++j) {
          field_.add_product(sum, unknown.weights[j], values[j].lane[lane]);
        }
        unknown.combination[line * lengths.for_fractions + point] = field_.settle(sum);
      }
      for (std::size_t j = 1; point < lengths.for_numerators && j < values.size(); ++j) {
        if (line >= unknown.lines(j)) continue;
        unknown.samples[j][line * lengths.for_numerators + point] = values[j].lane[lane];
      }
    }
  }

  /// By line, and then by the first `length` points.
  Residues values_on_lines(const SparseImage& image, std::size_t lines, std::size_t length) const {
    const Residues steps = monomial_values(image, ratios_);
    Residues terms = image.coefficients;
    Residues values;
    Residues on_line(length);
    for (std::size_t line = 0; line < lines; ++line) {
      std::ranges::fill(on_line, 0);
      for (std::size_t k = 0; k < terms.size(); ++k) {
        Residue& sum = on_line[image.exponents[k * anchors_.size() + free_]];
        terms[k] = field_.multiply(terms[k], steps[k]);
        sum = field_.add(sum, terms[k]);
      }
      for (std::size_t point = 0; point < length; ++point) {
        values.push_back(value_at(field_, on_line, node(point)));
      }
    }
    return values;
  }

  void extend(Unknown& unknown, const Interpolator& of_fractions,
              const Interpolator& of_numerators) const {
    const std::size_t length = of_numerators.size();
    SparseImage& denominator = unknown.images.front();
    std::vector<Residues> rows(length, Residues(unknown.lines(0)));
    const Residues at_anchor = values_on_lines(denominator, unknown.lines(0), 1);
    for (std::size_t line = 0; line < at_anchor.size(); ++line) {
      const auto fraction = of_fractions.fraction(&unknown.combination[line * of_fractions.size()]);
      if (!fraction || fraction->denominator.size() > length) throw Unlucky();
      const Residue unscaled = value_at(field_, fraction->denominator, node(0));
      if (unscaled == 0) throw Unlucky();
      const Residue factor = field_.multiply(at_anchor[line], field_.invert(unscaled));
      for (std::size_t e = 0; e < fraction->denominator.size(); ++e) {
        rows[e][line] = field_.multiply(fraction->denominator[e], factor);
      }
    }
    denominator = with_free_parameter(denominator, rows);

    std::size_t lines = 0;
    for (std::size_t j = 1; j < unknown.images.size(); ++j) {
      lines = std::max(lines, unknown.lines(j));
    }
    const Residues clearing = values_on_lines(denominator, lines, length);
    for (std::size_t j = 1; j < unknown.images.size(); ++j) {
      Residues values = std::exchange(unknown.samples[j], {});
      for (std::size_t k = 0; k < values.size(); ++k) {
        values[k] = field_.multiply(values[k], clearing[k]);
      }
      for (std::size_t e = 0; e < length; ++e) {
        rows[e].resize(unknown.lines(j));
        for (std::size_t line = 0; line < rows[e].size(); ++line) {
          rows[e][line] = of_numerators.coefficient(e, &values[line * length]);
        }
      }
      unknown.images[j] = with_free_parameter(unknown.images[j], rows);
    }
  }

  /// `rows` has, by line, the coefficients of each power of the free parameter. Each is a sum of
  /// geometric sequences, one for each known term: a transposed Vandermonde system.
  SparseImage with_free_parameter(const SparseImage& known,
                                  const std::vector<Residues>& rows) const {
    context_.report("interpolating");
    std::vector<Exponent> occurring;
    for (std::size_t e = rows.size(); e-- > 0;) {
      if (std::ranges::any_of(rows[e], [](Residue r) { return r != 0; })) occurring.push_back(e);
    }
    const Residues steps = monomial_values(known, ratios_);
    const LagrangeBasis basis(field_, steps);
    Residues polynomial(steps.size());
    SparseImage image;
    for (std::size_t k = 0; k < steps.size(); ++k) {
      const Residue factor =
          field_.multiply(basis.unscaled(k, polynomial), field_.invert(steps[k]));
      const Exponents old =
          Exponents(known.exponents).subspan(k * anchors_.size(), anchors_.size());
      for (const Exponent e : occurring) {
        const Residue c = dot_product(field_, polynomial.data(), rows[e].data(), steps.size());
        if (c == 0) continue;
        image.coefficients.push_back(field_.multiply(c, factor));
        const auto added = image.exponents.insert(image.exponents.end(), old.begin(), old.end());
        added[free_] = e;
      }
    }
    if (image.coefficients.empty()) throw Unlucky();
    return image;
  }

  /// At a fresh point, and after each parameter, since a mistake would fill in every term.
  void confirm() {
    const Residues fresh = random_residues(free_ + 1);
    Probe::Point point(anchors_.size());
    for (std::size_t v = 0; v < point.size(); ++v) {
      point[v].lane.fill(v <= free_ ? fresh[v] : anchors_[v]);
    }
    if (!probe_.run(point, wanted_)) throw Unlucky();
    const auto value_of = [&](const SparseImage& image) {
      const Residues monomials = monomial_values(image, fresh);
      return dot_product(field_, monomials.data(), image.coefficients.data(), monomials.size());
    };
    for (const Unknown& unknown : unknowns_) {
      const Residue denominator = value_of(unknown.images.front());
      if (denominator == 0 || unknown.images.front().coefficients.front() == 0) throw Unlucky();
      const std::vector<LaneResidues>& values = probe_.list(polynomial_list(unknown.id));
      for (std::size_t j = 1; j < values.size(); ++j) {
        if (value_of(unknown.images[j]) != field_.multiply(values[j].lane[0], denominator)) {
          throw Unlucky();
        }
      }
    }
  }

  WordField field_;
  std::mt19937_64& random_;
  const Context& context_;
  Probe probe_;
  std::vector<bool> wanted_;
  Residues anchors_;  // By parameter.
  std::vector<Unknown> unknowns_;
  std::size_t free_ = 0;
  Residues ratios_;  // For the parameters before that.
};

}  // namespace

std::optional<std::vector<ClearedImage>> interpolate(
    const Guide& guide, const FieldProof& proof, std::span<const Id> ids, const WordField& field,
    std::vector<LineLengths>& lengths, std::mt19937_64& random, const Context& context) {
  try {
    return Interpolation(guide, proof, ids, field, random, context).run(lengths);
  } catch (const Unlucky&) {
    lengths.clear();
    return std::nullopt;
  }
}

}  // namespace gbcert::solver
