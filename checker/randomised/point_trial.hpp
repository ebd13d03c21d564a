// The rule `identity` at a random point. Its coordinates lie in GF(p)[t]/(t^width - 1), which is a
// product of extension fields: one multiplication there is a cyclic convolution.
#pragma once

#include <map>

#include "checker/randomised/residues.hpp"

namespace gbcert::checker {

template <class Arithmetic>
class PointTrial {
 public:
  PointTrial(const Certificate& certificate, const Arithmetic& field, std::size_t width)
      : certificate_(certificate), field_(field), width_(width) {}

  // The number of leading steps whose two sides agree at the point.
  std::size_t steps_passed(const Context& context, Entropy& entropy) {
    evaluate_monomials(context, entropy);
    const std::size_t lines = certificate_.lines.size();
    line_values_.resize(lines * width_);
    std::vector<Workspace> workspaces(context.threads);
    context.for_each("identity", lines, [&](std::size_t id, std::size_t worker, const Poll&) {
      evaluate_line(id, workspaces[worker]);
    });
    const std::size_t first = certificate_.input_count;
    std::vector<char> holds(lines - first);
    context.for_each("identity", holds.size(), [&](std::size_t k, std::size_t worker, const Poll&) {
      holds[k] = step_holds(first + k, workspaces[worker]);
    });
    return std::find(holds.begin(), holds.end(), false) - holds.begin();
  }

 private:
  using Residue = typename Arithmetic::Residue;
  using Total = typename Arithmetic::Total;
  using Element = std::vector<Residue>;

  // Totals are zero between uses.
  struct alignas(64) Workspace {
    std::vector<Total> total, by_monomial;
    std::vector<Handle> monomials;     // of a step's cofactors, each once
    std::vector<std::uint32_t> place;  // by handle: where in `monomials`, or kNone
    Element value;
  };

  void add_convolution(Total* total, const Residue* a, const Residue* b) const {
    for (std::size_t k = 0; k < width_; ++k) {
      if (a[k] == Residue(0)) continue;
      field_.add_multiple(total + k, a[k], b, width_ - k);
      field_.add_multiple(total, a[k], b + width_ - k, k);
    }
  }

  void multiply(Residue* a, const Residue* b) {
    add_convolution(product_.data(), a, b);
    field_.settle(product_.data(), 1, a, width_);
  }

  const Element& power(std::uint32_t variable, std::uint32_t exponent, Entropy& entropy) {
    Element& value = powers_[{variable, exponent}];
    if (!value.empty()) return value;
    if (exponent == 1) {
      while (value.size() < width_) value.push_back(field_.random(entropy));
    } else {
      value = power(variable, exponent / 2, entropy);
      multiply(value.data(), power(variable, exponent - exponent / 2, entropy).data());
    }
    return value;
  }

  void evaluate_monomials(const Context& context, Entropy& entropy) {
    const MonomialTable& monomials = certificate_.ring.monomials;
    monomial_values_.resize(monomials.size() * width_);
    for (Handle handle = 0; handle < monomials.size(); ++handle) {
      if (handle % 256 == 0) context.report("identity", 0, 0);
      Residue* value = &monomial_values_[handle * width_];
      value[0] = 1;
      for (const auto [variable, exponent] : monomials[handle].powers()) {
        multiply(value, power(variable, exponent, entropy).data());
      }
    }
  }

  void evaluate_line(Id id, Workspace& work) {
    const Polynomial& p = certificate_.polynomial(id);
    work.total.resize(width_);
    for (const Term& term : p.terms) {
      field_.add_multiple(work.total.data(), field_.numerator_of(p, term),
                          &monomial_values_[term.monomial * width_], width_);
    }
    const Residue scale = field_.inverse(field_.of(p.denominator()));
    field_.settle(work.total.data(), scale, &line_values_[id * width_], width_);
  }

  // Cofactors have many terms but few monomials, so terms are gathered by monomial first.
  bool step_holds(Id id, Workspace& work) const {
    const Polynomial& cofactors = certificate_.lines[id].cofactors;
    work.total.resize(width_);
    work.value.resize(width_);
    work.place.resize(certificate_.ring.monomials.size(), kNone);
    for (const Term& term : cofactors.terms) {
      std::uint32_t& place = work.place[term.monomial];
      if (place == kNone) {
        place = work.monomials.size();
        work.monomials.push_back(term.monomial);
        work.by_monomial.resize(std::max(work.by_monomial.size(), (place + 1) * width_));
      }
      field_.add_multiple(&work.by_monomial[place * width_], field_.numerator_of(cofactors, term),
                          &line_values_[term.id * width_], width_);
    }
    for (const Handle monomial : work.monomials) {
      const std::size_t place = std::exchange(work.place[monomial], kNone);
      field_.settle(&work.by_monomial[place * width_], 1, work.value.data(), width_);
      add_convolution(work.total.data(), work.value.data(), &monomial_values_[monomial * width_]);
    }
    work.monomials.clear();
    const Residue scale = field_.inverse(field_.of(cofactors.denominator()));
    field_.settle(work.total.data(), scale, work.value.data(), width_);
    return std::equal(work.value.begin(), work.value.end(), &line_values_[id * width_]);
  }

  const Certificate& certificate_;
  const Arithmetic& field_;
  const std::size_t width_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, Element> powers_;
  std::vector<Total> product_ = std::vector<Total>(width_);
  std::vector<Residue> monomial_values_, line_values_;  // `width_` entries for each
};

}  // namespace gbcert::checker
