// Judges a list of polynomials against a verified Gröbner basis. The list is a Gröbner basis of the
// ideal just if it lies in the ideal and its leading monomials divide all of the verified ones.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "checker/plain_polynomials.hpp"
#include "checker/ties/orders.hpp"
#include "checker/ties/ties.hpp"

namespace gbcert::checker {

struct ListedBasis {
  std::vector<PlainPolynomial> polynomials;
  VariableList eliminated;  // the certificate's order must eliminate them
  bool must_be_reduced = false;
  // Gives a verified certificate with a basis of the ideal that the list itself generates, in the
  // same ring. It is needed only to name the fault of a wrong list, and may be unset.
  std::function<std::shared_ptr<Certificate>()> own_ideal;
};

// One fault of each kind that applies; none just if the list is right.
std::vector<Fault> find_faults(Certificate& certificate, const ListedBasis& list,
                               const Context& context);

}  // namespace gbcert::checker
