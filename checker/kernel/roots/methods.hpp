// The arithmetic in one variable that takes the time of the claim `solutions`. As with `Methods`,
// the kernel has a plain way to do each piece, and a faster one comes in only through here.
#pragma once

#include <functional>

#include "checker/kernel/context.hpp"
#include "checker/kernel/roots/univariate.hpp"

namespace gbcert::checker {

// Takes a settled polynomial to its remainder. It serves several threads at once.
using Remainder = std::function<Univariate(Univariate)>;

struct RootMethods {
  // Over the integers.
  Univariate (*product)(const Univariate& a, const Univariate& b, const Poll&);
  bool (*divides)(const Univariate& primitive, const Univariate& p, const Poll&);

  // Over GF(p). Neither the divisor nor a is zero.
  Remainder (*remainder)(const Field&, const Univariate& divisor);
  std::size_t (*degree_of_gcd)(const Field&, Univariate a, Univariate b, const Poll&);

  int (*sign_at)(const Univariate& p, const Rational& t);
  // The format's enclosure of the values of p; or, if this is not the plain way, a wider range.
  Range (*enclose)(const Univariate& p, const Range& t);
  // The format's bound on the real roots of p, which is not zero, for cuts that ascend.
  std::size_t (*root_bound)(const Univariate& p, const std::vector<Rational>& cuts, const Context&);
};

const RootMethods& plain_root_methods();

// The distinct roots in GF(p) of a polynomial that is not constant.
std::size_t count_roots_in_field(const Field& field, const Univariate& f,
                                 const RootMethods& methods, const Poll& poll);

// The share in `root_bound` of the gap below cut k and of that cut; or, past the last, of the gap
// above.
std::size_t bound_for_gap(const Univariate& p, const std::vector<Rational>& cuts, std::size_t k,
                          const Poll& poll);

}  // namespace gbcert::checker
