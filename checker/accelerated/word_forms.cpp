#include "checker/accelerated/word_forms.hpp"

#include "checker/accelerated/processor.hpp"
#include "checker/accelerated/word_products.hpp"

namespace gbcert::checker::accelerated {
namespace {

// result = scale * totals. Tells whether that is zero.
GBCERT_FOR_EACH_VECTOR_WIDTH bool scale_totals(std::span<const std::uint64_t> totals,
                                               std::uint32_t scale, std::uint32_t* result,
                                               const WordModulus modulus) {
  std::uint32_t any = 0;
  for (std::size_t k = 0; k < totals.size(); ++k) {
    const std::uint32_t total = modulus.reduce(totals[k]);
    any |= result[k] = modulus.reduce(std::uint64_t{total} * scale);
  }
  return any == 0;
}

class alignas(64) FormPass {
 public:
  FormPass(const Field& field, const ReductionPlan& plan, std::size_t width)
      : prime_(field.word),
        modulus_(prime_),
        plan_(plan),
        values_((plan.reducer_count() + 1) * width),
        of_row_(plan.rows().size()),
        totals_(width) {}

  // With the forms that are 1 on one irreducible monomial each, counted from `first`.
  std::size_t with_coordinates(std::size_t first, const Spend& spend) {
    return follow(spend, [&](std::size_t number, std::uint32_t coefficient, Summand*&) {
      if (number >= first && number - first < totals_.size()) totals_[number - first] = coefficient;
    });
  }

  std::size_t with_values(std::span<const std::uint32_t> given, const Spend& spend) {
    return follow(spend, [&](std::size_t number, std::uint32_t coefficient, Summand*& next) {
      *next++ = {&given[number * totals_.size()], coefficient};
    });
  }

 private:
  template <class AddIrreducible>
  std::size_t follow(const Spend& spend, const AddIrreducible& add_irreducible) {
    std::uint32_t* unused = values_.data();
    for (std::size_t k = 0; k < plan_.rows().size(); ++k) {
      const ReductionPlan::Row& row = plan_.rows()[k];
      const std::vector<Term>& terms = row.polynomial->terms;
      if (summands_.size() < terms.size()) summands_.resize(terms.size());
      std::ranges::fill(totals_, 0);
      Summand* next = summands_.data();
      plan_.for_each_term(row, [&](std::size_t term, ReductionPlan::Place place) {
        if (!place.is_reducible) {
          add_irreducible(place.number, terms[term].coefficient, next);
        } else if (of_row_[place.number] != nullptr) {
          *next++ = {of_row_[place.number], terms[term].coefficient};
        }
      });
      const std::span<const Summand> summands(summands_.data(), next);
      const std::uint32_t scale = prime_ - modulus_.inverse(terms[0].coefficient);
      word_products().gather(totals_, summands, modulus_);
      const bool is_zero = scale_totals(totals_, scale, unused, modulus_);
      if (row.is_claim() && !is_zero) return k;
      of_row_[k] = is_zero ? nullptr : std::exchange(unused, unused + totals_.size());
      spend(2 * terms.size() + (summands.size() + 16) * totals_.size() / 16);
    }
    return plan_.rows().size();
  }

  const std::uint32_t prime_;
  const WordModulus modulus_;
  const ReductionPlan& plan_;
  std::vector<std::uint32_t> values_;
  std::vector<const std::uint32_t*>
      of_row_;  // the values on a reducer's lead; null if all are zero
  std::vector<std::uint64_t> totals_;
  std::vector<Summand> summands_;
};

}  // namespace

std::size_t rows_proved_by_coordinates(const Field& field, const ReductionPlan& plan,
                                       const Context& context, std::size_t memory,
                                       const Spend& spend) {
  constexpr std::size_t kWidest = 256;  // The values of one pass should stay in the cache.
  const std::size_t count = plan.irreducible_count();
  const std::size_t affordable = memory / context.threads / 4 / (plan.reducer_count() + 1);
  const std::size_t width =
      std::min({kWidest, count + kFormsAtOnce, affordable}) / kFormsAtOnce * kFormsAtOnce;
  if (width == 0) throw GiveUp();
  const std::size_t passes = (count + width - 1) / width;
  const std::size_t team = std::min(context.threads, passes);
  std::vector<FormPass> workspaces(team, FormPass(field, plan, width));
  std::vector<std::size_t> proved(passes + 1, plan.rows().size());
  std::vector<Work> work(team);
  Forecast forecast(spend);
  for (std::size_t done = 0; done < passes; done += team) {
    context.for_each(
        plan.phase(), std::min(team, passes - done), [&](std::size_t k, auto, const Poll& poll) {
          Work own = 0;
          const Spend count_work = polling(poll, own);
          proved[done + k] = workspaces[k].with_coordinates((done + k) * width, count_work);
          work[k] = own;
        });
    const Work all = std::accumulate(work.begin(), work.end(), Work{0});
    // Later passes meet more zeros, and cost about half as much.
    forecast.update(all, all / team * (passes - std::min(done + team, passes)) / 2);
    std::ranges::fill(work, 0);
  }
  return std::ranges::min(proved);
}

std::size_t rows_where_forms_vanish(const Field& field, const ReductionPlan& plan,
                                    std::size_t width, std::span<const std::uint32_t> given,
                                    const Spend& spend) {
  return FormPass(field, plan, width).with_values(given, spend);
}

}  // namespace gbcert::checker::accelerated
