#include "checker/accelerated/words/word_forms.hpp"

#include "checker/accelerated/words/long_words.hpp"
#include "checker/accelerated/words/short_words.hpp"

namespace gbcert::checker::accelerated {
namespace {

template <class Words>
class alignas(64) FormPass {
 public:
  using Value = typename Words::Value;
  using Summand = typename Words::Summand;

  FormPass(const Field& field, const ReductionPlan& plan, std::size_t width)
      : words_(field),
        plan_(plan),
        values_((plan.reducer_count() + 1) * width),
        of_row_(plan.rows().size()),
        totals_(width) {}

  // With the forms that are 1 on one irreducible monomial each, counted from `first`.
  std::size_t with_coordinates(std::size_t first, const Spend& spend) {
    return follow(spend, [&](std::size_t number, Value coefficient, Summand*&) {
      if (number >= first && number - first < totals_.size()) {
        totals_[number - first] = {coefficient};
      }
    });
  }

  std::size_t with_values(std::span<const Value> given, const Spend& spend) {
    return follow(spend, [&](std::size_t number, Value coefficient, Summand*& next) {
      *next++ = {&given[number * totals_.size()], coefficient};
    });
  }

 private:
  template <class AddIrreducible>
  std::size_t follow(const Spend& spend, const AddIrreducible& add_irreducible) {
    Value* unused = values_.data();
    for (std::size_t k = 0; k < plan_.rows().size(); ++k) {
      const ReductionPlan::Row& row = plan_.rows()[k];
      const std::vector<Term>& terms = row.polynomial->terms;
      if (summands_.size() < terms.size()) summands_.resize(terms.size());
      std::ranges::fill(totals_, typename Words::Total{});
      Summand* next = summands_.data();
      plan_.for_each_term(row, [&](std::size_t term, ReductionPlan::Place place) {
        const Value coefficient = Words::coefficient(*row.polynomial, terms[term]);
        if (!place.is_reducible) {
          add_irreducible(place.number, coefficient, next);
        } else if (of_row_[place.number] != nullptr) {
          *next++ = {of_row_[place.number], coefficient};
        }
      });
      const std::span<const Summand> summands(summands_.data(), next);
      words_.gather(totals_, summands);
      const bool is_zero = words_.reduce(totals_);
      if (row.is_claim() && !is_zero) return k;
      if (!is_zero) words_.cancel(totals_, Words::coefficient(*row.polynomial, terms[0]), unused);
      of_row_[k] = is_zero ? nullptr : std::exchange(unused, unused + totals_.size());
      spend(2 * terms.size() + (summands.size() + 16) * totals_.size() * Words::kCost / 16);
    }
    return plan_.rows().size();
  }

  const Words words_;
  const ReductionPlan& plan_;
  std::vector<Value> values_;
  std::vector<const Value*> of_row_;  // the values on a reducer's lead; null if all are zero
  std::vector<typename Words::Total> totals_;
  std::vector<Summand> summands_;
};

template <class Words>
std::size_t rows_proved_in_words(const Field& field, const ReductionPlan& plan,
                                 const Context& context, std::size_t memory, const Spend& spend) {
  constexpr std::size_t kBytes = sizeof(typename Words::Value);
  constexpr std::size_t kWidest = 1024 / kBytes;  // The values of a pass should stay in the cache.
  const std::size_t count = plan.irreducible_count();
  const std::size_t affordable = memory / context.threads / kBytes / (plan.reducer_count() + 1);
  const std::size_t width =
      std::min({kWidest, count + kFormsAtOnce, affordable}) / kFormsAtOnce * kFormsAtOnce;
  if (width == 0) throw GiveUp();
  const std::size_t passes = (count + width - 1) / width;
  const std::size_t team = std::min(context.threads, passes);
  std::vector workspaces(team, FormPass<Words>(field, plan, width));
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

}  // namespace

std::size_t rows_proved_by_coordinates(const Field& field, const ReductionPlan& plan,
                                       const Context& context, std::size_t memory,
                                       const Spend& spend) {
  const auto prove =
      field.word != 0 ? rows_proved_in_words<ShortWords> : rows_proved_in_words<LongWords>;
  return prove(field, plan, context, memory, spend);
}

std::size_t rows_where_forms_vanish(const Field& field, const ReductionPlan& plan,
                                    std::size_t width, std::span<const std::uint32_t> given,
                                    const Spend& spend) {
  if (plan.is_sliced()) throw GiveUp();
  return FormPass<ShortWords>(field, plan, width).with_values(given, spend);
}

}  // namespace gbcert::checker::accelerated
