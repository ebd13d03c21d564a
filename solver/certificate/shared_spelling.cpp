#include "solver/certificate/shared_spelling.hpp"

#include <span>

#include "process/bytes.hpp"

namespace gbcert::solver {
namespace {

bool is_worth_a_message(const SharedSpelling::Batch& batch) {
  constexpr std::size_t kLeastLimbs = 4096;
  std::size_t limbs = 0;
  for (const Fractions* list : batch) {
    if (list->size() != 0) limbs += list->size() * mpz_size(list->numerators.back().get_mpz_t());
  }
  return limbs >= kLeastLimbs;
}

void put_magnitude(process::ByteWriter& writer, const mpz_class& value) {
  writer.put(std::span(mpz_limbs_read(value.get_mpz_t()), mpz_size(value.get_mpz_t())));
}

void get_magnitude(process::ByteReader& reader, mpz_class& value, std::vector<mp_limb_t>& limbs) {
  reader.get(limbs);
  mpz_t view;
  mpz_set(value.get_mpz_t(), mpz_roinit_n(view, limbs.data(), std::ssize(limbs)));
}

void put_fractions(process::ByteWriter& writer, const Fractions& list) {
  writer.put(std::uint64_t{list.size()}, std::uint64_t{list.runs.size()});
  for (const mpz_class& numerator : list.numerators) put_magnitude(writer, numerator);
  for (const Fractions::Run& run : list.runs) put_magnitude(writer.put(run.begin), run.denominator);
}

Fractions get_fractions(process::ByteReader& reader) {
  Fractions list;
  list.numerators.resize(reader.next<std::uint64_t>());
  list.runs.resize(reader.next<std::uint64_t>());
  std::vector<mp_limb_t> limbs;
  for (mpz_class& numerator : list.numerators) get_magnitude(reader, numerator, limbs);
  for (Fractions::Run& run : list.runs) {
    reader.get(run.begin);
    get_magnitude(reader, run.denominator, limbs);
  }
  return list;
}

std::vector<Numerals> numerals_of(const SharedSpelling::Batch& batch, FractionForm form,
                                  const Context& context) {
  std::vector<Numerals> numerals(batch.size());
  context.for_each(batch.size(), [&](std::size_t k, std::size_t) {
    numerals[k] = FractionSpeller::numerals_of(*batch[k], form);
  });
  return numerals;
}

}  // namespace

SharedSpelling::SharedSpelling(std::vector<Batch> batches, FractionForm form,
                               const Context& context)
    : batches_(std::move(batches)),
      form_(form),
      context_(context),
      job_(*context.crew, Trade::kSpellFractions, [form] { return process::to_bytes(form); }) {
  for (Batch& batch : batches_) {
    if (!is_worth_a_message(batch)) batch.clear();
  }
}

KnownNumerals SharedSpelling::next() {
  const std::size_t batch = taken_++;
  if (begun_ == batch) ready_[begun_++] = {};
  take_in(false);
  hand_out();
  while (!ready_.contains(batch)) {
    const bool is_idle = !may_begin_another();
    if (!is_idle) {
      ready_[begun_] = numerals_of(batches_[begun_], form_, context_);
      ++begun_;
    }
    take_in(is_idle);
    hand_out();
  }
  std::vector<Numerals> numerals = std::move(ready_.extract(batch).mapped());
  KnownNumerals known;
  for (std::size_t k = 0; k < numerals.size(); ++k) {
    known.emplace(batches_[batch][k], std::move(numerals[k]));
  }
  return known;
}

/// Text that is spelled ahead waits in memory.
bool SharedSpelling::may_begin_another() const {
  return begun_ < std::min(batches_.size(), taken_ + 8 * context_.crew->size());
}

void SharedSpelling::hand_out() {
  for (; may_begin_another() && context_.crew->has_room(); ++begun_) {
    const Batch& batch = batches_[begun_];
    if (batch.empty()) {
      ready_[begun_] = {};
      continue;
    }
    process::ByteWriter order;
    order.put(std::uint64_t{begun_}, std::uint64_t{batch.size()});
    for (const Fractions* list : batch) put_fractions(order, *list);
    job_.order(order.take());
  }
}

void SharedSpelling::take_in(bool wait) {
  for (const std::string& answer : job_.collect(wait)) {
    process::ByteReader reader(answer);
    const auto batch = reader.next<std::uint64_t>();
    std::vector<Numerals>& numerals = ready_[batch];
    numerals.resize(batches_.at(batch).size());
    for (Numerals& list : numerals) reader.get(list.text, list.ends);
  }
}

Worker fraction_speller(std::string_view briefing, const Context& context) {
  const auto form = process::ByteReader(briefing).next<FractionForm>();
  return [&context, form](std::string_view order, const StillWanted&) {
    process::ByteReader reader(order);
    process::ByteWriter answer;
    answer.put(reader.next<std::uint64_t>());
    std::vector<Fractions> lists(reader.next<std::uint64_t>());
    SharedSpelling::Batch batch;
    for (Fractions& list : lists) {
      list = get_fractions(reader);
      batch.push_back(&list);
    }
    for (const Numerals& list : numerals_of(batch, form, context)) answer.put(list.text, list.ends);
    return answer.take();
  };
}

}  // namespace gbcert::solver
