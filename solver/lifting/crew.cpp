#include "solver/lifting/crew.hpp"

#include <algorithm>

#include "process/bytes.hpp"

namespace gbcert::solver {
namespace {

enum class Errand : std::uint8_t { kLearnProgram, kFillPasses, kForgetProgram, kQuit };

void put_passes(process::ByteWriter& writer, const std::vector<Pass>& passes) {
  writer.put(std::uint64_t{passes.size()});
  for (const Pass& pass : passes) {
    for (const Residue prime : pass.primes) writer.put(prime);
    writer.put(pass.lists);
  }
}

std::vector<Pass> get_passes(process::ByteReader& reader) {
  std::vector<Pass> passes(reader.next<std::uint64_t>());
  for (Pass& pass : passes) {
    for (Residue& prime : pass.primes) reader.get(prime);
    reader.get(pass.lists);
  }
  return passes;
}

std::string filled_passes(PassCrew::LiftNumber lift, const ReplayProgram& program,
                          process::ByteReader& order, const Context& context) {
  const auto wanted = order.next<std::vector<bool>>();
  std::vector<Pass> passes = get_passes(order);
  context.for_each(passes.size(), [&](std::size_t k, std::size_t) {
    if (!program.run(passes[k], wanted)) passes[k].lists.clear();
    passes[k].keep_only(wanted);
  });
  process::ByteWriter answer;
  put_passes(answer.put(lift), passes);
  return answer.take();
}

}  // namespace

void PassCrew::end_lift(LiftNumber lift) {
  arrived_.erase(lift);
  for (std::size_t k = 0; k < helpers_.size(); ++k) {
    if (helpers_[k].programs.erase(lift) == 0) continue;
    ranks_.send(k + 1, process::to_bytes(Errand::kForgetProgram, lift));
  }
}

bool PassCrew::has_room() const {
  return std::ranges::any_of(helpers_, [](const Helper& helper) { return helper.orders < 2; });
}

void PassCrew::order(LiftNumber lift, const ReplayProgram& program, const std::vector<Pass>& passes,
                     const std::vector<bool>& wanted) {
  const auto helper = std::ranges::min_element(helpers_, {}, &Helper::orders);
  const std::size_t rank = helper - helpers_.begin() + 1;
  if (helper->programs.insert(lift).second) {
    ranks_.send(rank, process::to_bytes(Errand::kLearnProgram, lift, program.bytes()));
  }
  process::ByteWriter writer;
  put_passes(writer.put(Errand::kFillPasses, lift, wanted), passes);
  ranks_.send(rank, writer.take());
  ++helper->orders;
  arrived_.try_emplace(lift);
}

std::vector<Pass> PassCrew::collect(LiftNumber lift, bool wait) {
  if (wait) file(ranks_.receive());
  while (const auto answer = ranks_.receive_if_any()) file(*answer);
  return std::exchange(arrived_[lift], {});
}

void PassCrew::file(const process::Ranks::Message& answer) {
  --helpers_.at(answer.from - 1).orders;
  process::ByteReader reader(answer.bytes);
  const auto lift = arrived_.find(reader.next<LiftNumber>());
  if (lift == arrived_.end()) return;
  for (Pass& pass : get_passes(reader)) lift->second.push_back(std::move(pass));
}

void PassCrew::dismiss() {
  for (std::size_t k = 0; k < helpers_.size(); ++k) {
    while (helpers_[k].orders > 0) file(ranks_.receive());
    ranks_.send(k + 1, process::to_bytes(Errand::kQuit, LiftNumber{0}));
  }
}

void serve_passes(process::Ranks& ranks, const std::function<const Context&()>& prepare) {
  std::map<PassCrew::LiftNumber, ReplayProgram> programs;
  const Context* context = nullptr;
  for (;;) {
    const process::Ranks::Message message = ranks.receive();
    process::ByteReader reader(message.bytes);
    const auto errand = reader.next<Errand>();
    const auto lift = reader.next<PassCrew::LiftNumber>();
    if (errand == Errand::kQuit) return;
    if (context == nullptr) context = &prepare();
    if (errand == Errand::kLearnProgram) {
      programs[lift] = ReplayProgram::from(reader.next<std::string>());
    } else if (errand == Errand::kForgetProgram) {
      programs.erase(lift);
    } else {
      ranks.send(0, filled_passes(lift, programs.at(lift), reader, *context));
    }
  }
}

}  // namespace gbcert::solver
