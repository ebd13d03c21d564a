// A step holds its cofactors term by term, as an engine finds them. Here they are polynomials.
#pragma once

#include <map>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

using Cofactors = std::map<Id, Polynomial>;

/// Those that are not zero.
Cofactors cofactors_of(const Ring& ring, const Step& step);
Step make_step(const Field& field, Polynomial polynomial, Cofactors cofactors);

/// As machine words where the field allows, which take a twentieth of the room.
Coefficients compact_coefficients(const Field& field, std::vector<Number> numbers);

/// The number of terms in all the cofactors.
std::size_t cofactor_terms(const Proof& proof);

/// For a step that names only inputs: its cofactor of each, zero or not.
std::vector<Polynomial> cofactors_of_inputs(const Ring& ring, const Proof& proof, Id id);

}  // namespace gbcert::solver
