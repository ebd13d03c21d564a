#include "solver/certificate/item_writer.hpp"

#include <fmt/format.h>

#include "solver/certificate/shared_spelling.hpp"

namespace gbcert::solver {
namespace {

std::vector<SharedSpelling::Batch> fractions_by_batch(const Items& items, std::size_t batch_size) {
  std::vector<SharedSpelling::Batch> batches((items.count + batch_size - 1) / batch_size);
  for (std::size_t k = 0; k < items.count; ++k) {
    for (const Coefficients* list : items.lists(k)) {
      const auto* fractions = std::get_if<Fractions>(&list->storage());
      if (fractions != nullptr) batches[k / batch_size].push_back(fractions);
    }
  }
  return batches;
}

}  // namespace

void write_items(const Ring& ring, const Items& items, const Context& context,
                 const TextSink& sink) {
  constexpr std::size_t kItemsPerThread = 8;
  const bool has_help = context.crew != nullptr && items.lists;
  const bool is_alone = context.threads() == 1 && !has_help;
  std::vector<std::string> texts(is_alone ? 1 : kItemsPerThread * context.threads());
  std::optional<SharedSpelling> help;
  if (has_help) help.emplace(fractions_by_batch(items, texts.size()), items.form, context);

  KnownNumerals known;
  std::vector<PolynomialSpeller> spellers(context.threads(), PolynomialSpeller(ring, &known));
  for (std::size_t first = 0; first < items.count; first += texts.size()) {
    context.report(fmt::format("writing {} of {}", first + 1, items.count));
    if (help) known = help->next();
    const std::size_t count = std::min(texts.size(), items.count - first);
    context.for_each(count, [&](std::size_t k, std::size_t worker) {
      std::string text = std::move(texts[k]);  // Neighbours in `texts` share a cache line.
      text.clear();
      items.spell(text, spellers[worker], first + k);
      texts[k] = std::move(text);
    });
    for (std::size_t k = 0; k < count; ++k) sink(texts[k]);
  }
}

}  // namespace gbcert::solver
