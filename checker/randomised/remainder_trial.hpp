// "Reduces to zero" under random linear forms. When each monomial has one fixed divisor, taking the
// remainder is linear. So a form that is random on the irreducible monomials, and zero on each
// reducer, has the same value on a polynomial as on its remainder. One pass over the reducers
// serves all dividends. There are `width` independent forms, and a value has an entry for each.
#pragma once

#include <unordered_map>

#include "checker/kernel/division.hpp"
#include "checker/randomised/residues.hpp"

namespace gbcert::checker {

template <class Arithmetic>
class RemainderTrial {
 public:
  // It is inconclusive if it meets more than `max_monomials`.
  RemainderTrial(const Certificate& certificate, const Division& job, const Arithmetic& field,
                 std::size_t width, std::size_t max_monomials)
      : certificate_(certificate), job_(job), field_(field), width_(width), max_(max_monomials) {}

  // The first dividend on which a form is not zero.
  std::optional<std::size_t> first_false(const Context& context, Entropy& entropy) {
    std::vector<Total> total(width_);
    std::vector<Residue> value(width_);
    for (std::size_t k = 0; k < job_.count; ++k) {
      const Poll poll = [&] { context.report(job_.phase, k, job_.count); };
      const Sum sum = job_.sum(k);
      if (sum.cofactors != nullptr) throw Inconclusive();
      for (const auto& [c, m, p] : sum.multiples) {
        evaluate(m, row_of(*p), value.data(), entropy, poll);
        field_.add_multiple(total.data(), field_.of(c), value.data(), width_);
      }
      field_.settle(total.data(), 1, value.data(), width_);
      if (std::any_of(value.begin(), value.end(), [](auto& v) { return v != 0; })) return k;
    }
    return std::nullopt;
  }

  // It depends on the polynomials' monomials alone, never on the prime or on chance.
  std::size_t monomials_met() const { return table_.size(); }

 private:
  using Residue = typename Arithmetic::Residue;
  using Total = typename Arithmetic::Total;

  struct Row {
    const Polynomial* polynomial;
    std::vector<Residue> numerators;
    Residue scale;                      // 1 / denominator
    std::optional<Residue> tail_scale;  // -1 / leading numerator
  };

  // Few multipliers serve most reducers, so those that have earned it remember their products.
  struct Multiplier {
    Monomial monomial;
    std::size_t terms_multiplied = 0;
    std::vector<Handle> products = {};  // by the ring's handle: a handle that has a value, or kNone
  };

  // A multiple whose terms are being added up. If it is a reducer, that is for the value of `lead`.
  struct Frame {
    Multiplier* multiplier;
    Row* row;
    std::size_t next;
    Handle lead;
  };

  Row& row_of(const Polynomial& p) {
    const auto [entry, is_new] = rows_.try_emplace(&p);
    Row& row = entry->second;
    if (!is_new) return row;
    row.polynomial = &p;
    row.numerators.reserve(p.terms.size());
    for (const Term& term : p.terms) row.numerators.push_back(field_.numerator_of(p, term));
    row.scale = field_.inverse(field_.of(p.denominator));
    return row;
  }

  void push(const Monomial& m, Row& row, Handle lead) {
    const Handle number = multiplier_table_.intern(m);
    while (multipliers_.size() <= number)
      multipliers_.push_back({multiplier_table_[multipliers_.size()]});
    Multiplier& multiplier = multipliers_[number];
    multiplier.terms_multiplied += row.numerators.size();
    const std::size_t size = certificate_.ring.monomials.size();
    if (multiplier.products.empty() && multiplier.terms_multiplied > size / 2 &&
        remembered_ < 8 * max_) {
      multiplier.products.assign(size, kNone);
      remembered_ += size;
    }
    stack_.push_back({&multiplier, &row, lead == kNone ? 0U : 1U, lead});
  }

  // A depth-first walk with a stack of its own, since chains of reducers can be very long.
  void evaluate(const Monomial& m, Row& row, Residue* value, Entropy& entropy, const Poll& poll) {
    push(m, row, kNone);
    while (true) {
      if (++rounds_ % 256 == 0) poll();
      totals_.resize(std::max(totals_.size(), stack_.size() * width_));
      Frame& frame = stack_.back();
      Total* total = &totals_[(stack_.size() - 1) * width_];
      if (const Handle unknown = add_known_terms(frame, total); unknown != kNone) {
        define(unknown, entropy);
      } else if (frame.lead != kNone) {
        field_.settle(total, frame.row->tail_scale.value(), &values_[frame.lead * width_], width_);
        stack_.pop_back();
      } else {
        field_.settle(total, row.scale, value, width_);
        return stack_.pop_back();
      }
    }
  }

  // Stops at the first monomial that is new, and returns it. All others have their value, since
  // those on the stack are larger than any in the tail of the last reducer.
  Handle add_known_terms(Frame& frame, Total* total) {
    const std::vector<Term>& terms = frame.row->polynomial->terms;
    const Residue* numerators = frame.row->numerators.data();
    const MonomialTable& monomials = certificate_.ring.monomials;
    std::vector<Handle>& products = frame.multiplier->products;
    for (std::size_t k = frame.next; k < terms.size(); ++k) {
      Handle handle = products.empty() ? kNone : products[terms[k].monomial];
      if (handle == kNone) {
        handle = table_.intern(frame.multiplier->monomial, monomials[terms[k].monomial]);
        if (handle >= defined_ || (handle == kOne && !has_one_)) {
          frame.next = k;
          return handle;
        }
        if (!products.empty()) products[terms[k].monomial] = handle;
      }
      field_.add_multiple(total, numerators[k], &values_[handle * width_], width_);
    }
    return kNone;
  }

  void define(Handle handle, Entropy& entropy) {
    if (table_.size() > max_) throw Inconclusive();
    has_one_ = has_one_ || handle == kOne;
    defined_ = table_.size();
    values_.resize(defined_ * width_);
    const Id id = divisor_of_(table_[handle]);
    if (id == kNone) {
      std::generate_n(&values_[handle * width_], width_, [&] { return field_.random(entropy); });
      return;
    }
    Row& row = row_of(certificate_.polynomial(id));
    if (!row.tail_scale) row.tail_scale = field_.negative(field_.inverse(row.numerators[0]));
    push(quotient(table_[handle], certificate_.lm(id)), row, handle);
  }

  const Certificate& certificate_;
  const Division& job_;
  const Divisors divisor_of_{certificate_, job_.divisors};
  const Arithmetic& field_;
  const std::size_t width_, max_;
  std::unordered_map<const Polynomial*, Row> rows_;
  MonomialTable table_, multiplier_table_;
  std::deque<Multiplier> multipliers_;  // by their handle
  std::size_t defined_ = 0, rounds_ = 0, remembered_ = 0;
  bool has_one_ = false;         // A table holds the monomial 1 before it is met.
  std::vector<Residue> values_;  // by handle
  std::vector<Frame> stack_;
  std::vector<Total> totals_;  // by frame
};

}  // namespace gbcert::checker
