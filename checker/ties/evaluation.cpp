#include "checker/ties/evaluation.hpp"

#include "checker/ties/plain_algebra.hpp"

namespace gbcert::checker {

PlainPolynomial evaluate(const Ring& ring, const common::Expression& expression) {
  PlainAlgebra algebra(ring);
  return common::evaluate(expression, algebra);
}

}  // namespace gbcert::checker
