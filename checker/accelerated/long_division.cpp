#include "checker/accelerated/long_division.hpp"

#include <memory>

#include "checker/accelerated/integer_sums.hpp"
#include "checker/accelerated/lanes/lane_sums.hpp"
#include "checker/accelerated/words/word_sums.hpp"

namespace gbcert::checker::accelerated {
namespace {

using Remainders = std::vector<PlainPolynomial>;

// The state of one thread's divisions. After an exception it is of no further use.
template <class Sums>
class alignas(64) Dividends {
 public:
  Dividends(const LongDivision& division, const DivisorTrie& divisors, unsigned field_bits)
      : whole_(division.job.whole),
        columns_(division.certificate, divisors, field_bits, share(division)),
        sums_(columns_, share(division)) {}

  // Takes the monomials in play from the largest down; each is cancelled or joins the remainders.
  Remainders divide(std::span<const Sum> batch, const Spend& spend) {
    Remainders remainders(batch.size());
    columns_.forget_dead_monomials();
    sums_.load(batch);
    std::vector<Handle>& live = columns_.live();
    std::erase_if(live, [&](Handle handle) {
      const bool is_zero = sums_.settle(columns_.slot_of(handle));
      if (is_zero) columns_.release(handle);
      return is_zero;
    });
    const auto less = [&](Handle a, Handle b) { return columns_.table().less(a, b); };
    for (std::size_t heap = 0, round = 1; !live.empty(); ++round) {
      if (round % 64 == 0) {
        spend(columns_.take_work());
        columns_.forget_dead_monomials();
      }
      while (heap < live.size()) std::push_heap(live.begin(), live.begin() + ++heap, less);
      const Handle top = live.front();
      if (!sums_.settle(columns_.slot_of(top))) remove(top, remainders);
      std::pop_heap(live.begin(), live.begin() + heap--, less);
      live[heap] = live.back();
      live.pop_back();
      columns_.release(top);
      columns_.count(kMonomialWork);
    }
    spend(columns_.take_work());
    return remainders;
  }

 private:
  static std::size_t share(const LongDivision& division) {
    return division.memory / division.context.threads / 2;
  }

  void remove(Handle top, Remainders& remainders) {
    const Slot slot = columns_.slot_of(top);
    const bool wanted = whole_ || remainders[0].empty();
    const auto reducer = wanted ? columns_.reducer_of(top) : Multiples::Reducer();
    if (reducer.polynomial != nullptr) {
      return sums_.cancel(slot, reducer.multiplier, *reducer.polynomial);
    }
    auto values = sums_.extract(slot);
    for (std::size_t lane = 0; wanted && lane < remainders.size(); ++lane) {
      if (values[lane] == 0) continue;
      remainders[lane].push_back({columns_.table().unpack(top), std::move(values[lane])});
    }
  }

  const bool whole_;
  Columns columns_;
  Sums sums_;
};

// Starts a batch again with wider exponents, or one sum at a time, where that is needed.
template <class Sums>
class DivisionWorker {
 public:
  DivisionWorker(const LongDivision& division, const DivisorTrie& divisors)
      : division_(division), divisors_(divisors) {}

  void divide(std::size_t first, const Spend& spend, const Found& found) {
    std::vector<Sum> batch(std::min(Sums::kLanes, division_.job.count - first));
    for (std::size_t k = 0; k < batch.size(); ++k) batch[k] = division_.job.sum(first + k);
    const auto pass_on = [&](std::size_t start, const Remainders& remainders) {
      for (std::size_t k = 0; k < remainders.size(); ++k) {
        if (!remainders[k].empty()) found(start + k, remainders[k]);
      }
    };
    if (const auto remainders = in_lanes(batch, spend)) return pass_on(first, *remainders);
    for (std::size_t k = 0; k < batch.size(); ++k) {
      pass_on(first + k, widening(single_, std::span(batch).subspan(k, 1), spend));
    }
  }

 private:
  std::optional<Remainders> in_lanes(std::span<const Sum> batch, const Spend& spend) {
    // After each failure, twice as many batches pass before the lanes are tried again.
    if (!division_.in_lanes || ++batches_ < next_try_) return std::nullopt;
    try {
      single_.reset();
      return widening(lanes_, batch, spend);
    } catch (const GiveUp&) {
      lanes_.reset();
      pause_ *= 2;
      next_try_ = batches_ + pause_;
      return std::nullopt;
    }
  }

  template <class State>
  Remainders widening(std::unique_ptr<State>& state, std::span<const Sum> batch,
                      const Spend& spend) {
    while (true) {
      try {
        if (!state) state = std::make_unique<State>(division_, divisors_, field_bits_);
        return state->divide(batch, spend);
      } catch (const FieldsTooNarrow& narrow) {
        state.reset();
        field_bits_ = narrow.wider_bits;
      }
    }
  }

  const LongDivision& division_;
  const DivisorTrie& divisors_;
  unsigned field_bits_ = kNarrowestFields;
  std::size_t batches_ = 0, next_try_ = 0, pause_ = 1;
  std::unique_ptr<Dividends<Sums>> lanes_;
  std::unique_ptr<Dividends<IntegerSums>> single_;
};

template <class Sums>
void divide_batches(const LongDivision& division, std::size_t first, const Found& found) {
  const Certificate& certificate = division.certificate;
  const Division& job = division.job;
  const DivisorTrie divisors(certificate, shortest_first(certificate, job.divisors));
  std::vector<DivisionWorker<Sums>> workers;
  while (workers.size() < division.context.threads) workers.emplace_back(division, divisors);
  const std::size_t batches = (job.count - first + Sums::kLanes - 1) / Sums::kLanes;
  division.context.for_each(job.phase, batches, [&](auto batch, auto worker, const Poll& poll) {
    Work work = 0;
    workers[worker].divide(first + batch * Sums::kLanes, polling(poll, work), found);
  });
}

template <class Sums>
Work estimate_batches(const LongDivision& division, Work enough) {
  struct Enough : std::exception {};
  const Certificate& certificate = division.certificate;
  const Division& job = division.job;
  const DivisorTrie divisors(certificate, shortest_first(certificate, job.divisors));
  DivisionWorker<Sums> worker(division, divisors);
  const std::size_t batches = (job.count + Sums::kLanes - 1) / Sums::kLanes;
  const std::size_t samples = std::clamp<std::size_t>(batches / 16, 1, 6);
  Work estimate = 0;
  const Spend spend = [&](Work work) {
    division.context.report(job.phase, 0, 0);
    if ((estimate += work * batches / samples) >= enough) throw Enough();
  };
  try {
    for (std::size_t k = samples; k-- > 0;) {
      const std::size_t batch = (2 * k + 1) * batches / (2 * samples);
      worker.divide(batch * Sums::kLanes, spend, [](std::size_t, const PlainPolynomial&) {});
    }
  } catch (const Enough&) {
    return estimate;
  }
  return estimate;
}

// Calls `task` with the kind of sums that suits the field.
template <class Task>
auto with_sums_for(const Field& field, const Task& task) {
  if (field.word != 0) return task(std::type_identity<WordSums<ShortWords>>());
  if (has_words(field)) return task(std::type_identity<WordSums<LongWords>>());
  return task(std::type_identity<LaneSums>());
}

}  // namespace

void LongDivision::run(std::size_t first, const Found& found) const {
  with_sums_for(certificate.ring.field, [&]<class Sums>(std::type_identity<Sums>) {
    divide_batches<Sums>(*this, first, found);
  });
}

Work LongDivision::estimate(Work enough) const {
  return with_sums_for(certificate.ring.field, [&]<class Sums>(std::type_identity<Sums>) {
    return estimate_batches<Sums>(*this, enough);
  });
}

}  // namespace gbcert::checker::accelerated
