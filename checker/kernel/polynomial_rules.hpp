// The format's rules on polynomials. Each function is named for its rule, and throws if it is
// broken.
#pragma once

#include "checker/kernel/division.hpp"

namespace gbcert::checker {

class PolynomialRules {
 public:
  PolynomialRules(const Certificate& certificate, const Context& context)
      : certificate_(certificate), context_(context) {}

  void identity() const;

  // These need a basis. Call `basis` first.
  void basis() const;
  void inputs() const;
  void buchberger(std::uint64_t max_degree = UINT64_MAX) const;
  void reduced() const;
  void nonmember() const;
  void cover(const Ids& covered, const std::string& noun) const;

  // This needs a rewrite basis that has passed `signature`.
  void generators() const;

 private:
  using Describe = std::function<std::string(std::size_t sum)>;
  void require_zero(Division job, const Describe& describe) const;
  void require_inputs_reduce(const char* rule, const Ids& divisors, Ids exempt) const;

  const Polynomial& polynomial(Id id) const { return certificate_.polynomial(id); }
  const std::string& name(Id id) const { return certificate_.name(id); }

  const Certificate& certificate_;
  const Context& context_;
};

}  // namespace gbcert::checker
