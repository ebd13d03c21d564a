// One comparison of a verified certificate with what the user demands. Each member function is a
// tie: it rejects under the rule of its name, or adds to the verdict what it has shown.
#pragma once

#include "checker/ties/answers.hpp"
#include "checker/ties/faults.hpp"
#include "checker/ties/fields/field_values.hpp"

namespace gbcert::checker {

class Comparison {
 public:
  Comparison(const Demands& demands, const Options& options, TiedVerdict& verdict);

  void input(const common::Problem& problem);
  void input(const Certificate& other);
  // The order of --order and --eliminate, and the one that the problem states.
  void order(const std::optional<Order>& stated);
  void module_order();
  void reduced();
  void basis_file(const std::shared_ptr<const common::Source>& source);
  void member(const std::string& text);
  void nonmember(const std::string& text);
  // After `input`, which then leaves the last variable and the last input to this.
  void outside_radical();
  void cofactors(const AnswerFile& file);
  void normal_forms(const AnswerFile& file);
  void syzygies(const AnswerFile& file);
  void invariants(const AnswerFile& file);
  // These two come last, since every tie may add to the exceptions.
  void exceptions(const AnswerFile& file);
  void list_exceptions();

 private:
  std::size_t additions() const { return demands_.outside_radical.empty() ? 0 : 1; }
  std::vector<std::string> problem_variables() const;
  void input_ring(const Integer& characteristic, const std::vector<std::string>& names) const;
  void input_count(std::size_t count) const;
  void stated_order(const Order& stated);
  Fraction value_in_problem(const common::Expression& expression);
  Fraction power_of_member(const std::string& text);
  bool is_derived(const Fraction& p);
  void require_no_symbols(const char* rule) const;
  void basis_ring(const common::Basis& basis) const;
  std::shared_ptr<Certificate> basis_certificate(const std::vector<Fraction>& list);

  const Demands& demands_;
  const Options& options_;
  Context context_;
  TiedVerdict& verdict_;
  Certificate& certificate_;
  const Ring& ring_;
  FieldValues values_;
  common::Variables variables_, ordinary_variables_;
  VariableList all_, eliminated_, kept_;  // of the ordinary ones
};

}  // namespace gbcert::checker
