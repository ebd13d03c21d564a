// One comparison of a verified certificate with what the user demands. Each member function is a
// tie: it rejects under the rule of its name, or adds to the verdict what it has shown.
#pragma once

#include "checker/ties/faults.hpp"

namespace gbcert::checker {

class Comparison {
 public:
  Comparison(const Demands& demands, const Options& options, TiedVerdict& verdict);

  void input(const common::Problem& problem);
  // The order of --order, --eliminate and the problem, which may be absent.
  void order(const common::Problem* problem);
  void reduced();
  void basis_file(const std::shared_ptr<const common::Source>& source);
  void member(const std::string& text);
  void nonmember(const std::string& text);

 private:
  void basis_ring(const common::Basis& basis) const;
  std::shared_ptr<Certificate> basis_certificate(const std::vector<PlainPolynomial>& list) const;

  const Demands& demands_;
  const Options& options_;
  Context context_;
  TiedVerdict& verdict_;
  Certificate& certificate_;
  const Ring& ring_;
  common::Variables variables_;
  VariableList all_, eliminated_, kept_;
};

}  // namespace gbcert::checker
