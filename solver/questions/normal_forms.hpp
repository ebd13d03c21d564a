// Division by the Gröbner basis that a proof claims.
#pragma once

#include "solver/algebra/arithmetic.hpp"
#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

class NormalForms {
 public:
  struct Reduction {
    Polynomial normal_form;
    Step difference;  // The polynomial less its normal form, derived from the basis.
  };

  NormalForms(Ring& ring, const Proof& proof);

  Polynomial normal_form(const Polynomial& p) const { return divider_.divide(p).remainder; }
  Reduction reduce(const Polynomial& p) const;

 private:
  Ring& ring_;
  std::vector<Id> basis_;
  Divider divider_;
};

}  // namespace gbcert::solver
