#include "solver/lifting/pass_orders.hpp"

#include "process/bytes.hpp"

namespace gbcert::solver {
namespace {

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

}  // namespace

std::string order_for(const std::vector<Pass>& passes, const std::vector<bool>& wanted) {
  process::ByteWriter writer;
  put_passes(writer.put(wanted), passes);
  return writer.take();
}

std::vector<Pass> passes_in(std::string_view answer) {
  process::ByteReader reader(answer);
  return get_passes(reader);
}

Worker pass_filler(std::string_view briefing, const Context& context) {
  return [&context, program = ReplayProgram::from(briefing)](std::string_view order,
                                                             const StillWanted& is_wanted) {
    process::ByteReader reader(order);
    const auto wanted = reader.next<std::vector<bool>>();
    std::vector<Pass> passes = get_passes(reader);
    context.for_each(passes.size(), [&](std::size_t k, std::size_t) {
      if (!program.run(passes[k], wanted, is_wanted)) passes[k].lists.clear();
      passes[k].keep_only(wanted);
    });
    process::ByteWriter answer;
    put_passes(answer, passes);
    return answer.take();
  };
}

}  // namespace gbcert::solver
