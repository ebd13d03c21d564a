// A certificate lists a step's cofactors by id, which is not the order in which engines find them.
#pragma once

#include <functional>

#include "solver/certificate/polynomial_text.hpp"
#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

/// The places of the multiples, sorted stably by id.
std::vector<std::uint32_t> places_by_id(std::span<const Multiple> multiples);

/// Appends the JSON object. `append_id` appends a name in its quotes.
void append_cofactors(std::string& out, PolynomialSpeller& speller, const Step& step,
                      const std::function<void(std::string&, Id)>& append_id);

}  // namespace gbcert::solver
