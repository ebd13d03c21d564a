// Writes a long list of polynomials or steps, with all the threads and ranks that there are.
#pragma once

#include "solver/certificate/polynomial_text.hpp"
#include "solver/certificate/writer.hpp"

namespace gbcert::solver {

struct Items {
  std::size_t count;
  std::function<void(std::string& out, PolynomialSpeller& speller, std::size_t k)> spell;
  /// If it is given: the lists that `spell` selects for an item, all in that form.
  std::function<std::vector<const Coefficients*>(std::size_t k)> lists = {};
  FractionForm form = FractionForm::kAsStored;
};

/// The sink gets them in order.
void write_items(const Ring& ring, const Items& items, const Context& context,
                 const TextSink& sink);

}  // namespace gbcert::solver
