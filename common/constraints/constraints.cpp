#include "common/constraints/constraints.hpp"

#include <fmt/format.h>

#include <array>

#include "common/constraints/readers.hpp"
#include "common/constraints/smt_tokens.hpp"
#include "common/limits.hpp"

namespace gbcert::common {
namespace {

Constraints constraints_of(Problem problem) {
  if (problem.characteristic.digits == "0") {
    throw InputError(problem.characteristic.position,
                     "the problem is over Q, and a decision needs GF(p); state the prime, or give "
                     "--char");
  }
  return {problem.variables.spellings(),  problem.variables,
          problem.characteristic,         {},
          std::move(problem.polynomials), std::move(problem.disequations),
          std::move(problem.notes)};
}

Constraints with_inverses(Constraints constraints, const Source& source) {
  for (std::size_t k = 1; k <= constraints.disequations.size(); ++k) {
    add_fresh_variable(constraints.variables, fmt::format("_inverse{}", k), source, "disequation");
  }
  // A ring has at least one variable.
  if (constraints.variables.size() == 0) constraints.variables.add("_unused");
  return constraints;
}

void append_variable(Expression& expression, std::size_t variable) {
  expression.append_term(0, "1",
                         std::array{VariablePower{static_cast<std::uint32_t>(variable), 1}});
}

void subtract_last(Expression& expression) {
  expression.append(Operation::kNegate, 0);
  expression.append(Operation::kSum, 0, 2);
}

}  // namespace

std::uint32_t add_fresh_variable(Variables& variables, std::string name, const Source& source,
                                 std::string_view what) {
  if (variables.size() == kMaxVariables) {
    throw LimitError({source.name()}, fmt::format("more than {} variables, with one for each {}",
                                                  kMaxVariables, what));
  }
  while (variables.find(name)) name += '_';
  return variables.add(name);
}

std::string constraint_dialect(const Source& source, const std::string& from_option) {
  if (!from_option.empty()) {
    return from_option == "smtlib" || from_option == "anf" ? from_option : "";
  }
  if (source.has_extension(".smt2") || opens_as_smtlib(source)) return "smtlib";
  return source.has_extension(".anf") ? "anf" : "";
}

Constraints read_constraints(const std::shared_ptr<const Source>& source,
                             const ReadOptions& options) {
  const std::string dialect = constraint_dialect(*source, options.dialect);
  if (dialect.empty()) {
    ReadOptions own = options;
    own.allows_disequations = true;
    own.allows_field_symbols = false;
    return with_inverses(constraints_of(read_problem(source, own)), *source);
  }
  const std::string overrides = options.variables + options.characteristic + options.ideal +
                                options.parameters + options.minpoly;
  if (!overrides.empty()) {
    throw InputError({source->name()},
                     "this file settles its own variables and field; no option changes them");
  }
  return with_inverses(dialect == "anf" ? read_anf(source) : read_smtlib(source), *source);
}

Constraints read_constraints(const gbcert::Problem& parts) {
  ReadOptions options;
  options.allows_disequations = true;
  return with_inverses(constraints_of(read_parts(parts, options)), Source("the problem", ""));
}

std::vector<Expression> encoded(const Constraints& constraints) {
  std::vector<Expression> polynomials;
  std::size_t variable = constraints.symbols.size();
  for (Expression definition : constraints.definitions) {
    append_variable(definition, variable++);
    subtract_last(definition);
    polynomials.push_back(std::move(definition));
  }
  polynomials.insert(polynomials.end(), constraints.equations.begin(), constraints.equations.end());
  for (Expression disequation : constraints.disequations) {
    append_variable(disequation, variable++);
    disequation.append(Operation::kMultiply, 0);
    disequation.append_term(0, "1", {});
    subtract_last(disequation);
    polynomials.push_back(std::move(disequation));
  }
  return polynomials;
}

}  // namespace gbcert::common
