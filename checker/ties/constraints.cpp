#include "checker/ties/constraints.hpp"

#include <fmt/format.h>

#include "checker/kernel/decision/decision.hpp"
#include "checker/ties/evaluation.hpp"
#include "common/constraints/constraints.hpp"
#include "common/text/printable.hpp"

namespace gbcert::checker {
namespace {

// Runs an expression on residues, and multiplies nothing out.
struct PointAlgebra {
  using Value = Integer;

  Value term(std::string_view digits, std::span<const common::VariablePower> powers) const {
    Value value = residue(parse_integer(digits));
    for (const auto [variable, exponent] : powers) {
      value = multiply(value, power(point.at(variable), exponent));
    }
    return value;
  }
  Value sum(std::span<Value> summands) const {
    Value total = 0;
    for (const Value& summand : summands) total += summand;
    return residue(total);
  }
  Value negate(const Value& a) const { return residue(-a); }
  Value multiply(const Value& a, const Value& b) const { return residue(a * b); }
  Value power(const Value& a, std::uint32_t exponent) const {
    return powm(a, Integer(exponent), field.characteristic);
  }
  Value invert(const Value& a) const {
    if (a == 0) throw common::InputError("this denominator is zero");
    return field.divide(1, a);
  }
  Value residue(Value a) const {
    field.reduce(a);
    return a;
  }

  const Field& field;
  std::vector<Integer> point;
};

// It rests on no encoding: the values of large terms are computed here, and no inverse is used.
void require_model_of(const common::Constraints& constraints, const Certificate& certificate) {
  PointAlgebra algebra{certificate.ring.field, certificate.decision->model};
  algebra.point.resize(constraints.symbols.size());
  for (const common::Expression& definition : constraints.definitions) {
    algebra.point.push_back(common::evaluate(definition, algebra));
  }
  for (const common::Expression& equation : constraints.equations) {
    if (common::evaluate(equation, algebra) == 0) continue;
    reject("input", common::locate(equation.position(), "the model fails this equation"));
  }
  for (const common::Expression& disequation : constraints.disequations) {
    if (common::evaluate(disequation, algebra) != 0) continue;
    reject("input", common::locate(disequation.position(), "the model fails this disequation"));
  }
}

void require_equations_of(const common::Constraints& constraints, const Certificate& certificate) {
  const Ring& ring = certificate.ring;
  const std::vector<common::Expression> polynomials = common::encoded(constraints);
  if (polynomials.size() != certificate.decision->equations) {
    reject("input", fmt::format("the file comes to {} equations, but the certificate has {}",
                                polynomials.size(), certificate.decision->equations));
  }
  for (Id id = 0; id < polynomials.size(); ++id) {
    if (evaluate(ring, polynomials[id]) == to_plain(ring, certificate.polynomial(id))) continue;
    reject("input", common::locate(polynomials[id].position(),
                                   "this is not the input " + certificate.name(id)));
  }
}

// A model needs the user's variables first, and a refutation needs all and no others.
void require_ring_of(const common::Constraints& constraints, const Certificate& certificate) {
  const std::string characteristic = certificate.ring.field.characteristic.str();
  if (constraints.characteristic.digits != characteristic) {
    reject("input", fmt::format("the characteristic is {} in the file, but {} in the certificate",
                                quote(constraints.characteristic.digits), quote(characteristic)));
  }
  std::vector<std::string> wanted = constraints.variables.names();
  std::vector<std::string> stated = certificate.ring.variables;
  if (certificate.decision->is_sat()) {
    wanted.resize(constraints.symbols.size());
    stated.resize(std::min(stated.size(), wanted.size()));
  }
  const auto [in_file, own] = std::ranges::mismatch(wanted, stated);
  if (in_file == wanted.end() && own == stated.end()) return;
  reject("input", fmt::format("the file has {} where the certificate has {}",
                              in_file == wanted.end() ? "no variable" : quote(*in_file),
                              own == stated.end() ? "no variable" : quote(*own)));
}

void require_printed_model(const std::string& path, const common::Constraints& constraints,
                           const Decision& decision) {
  if (decision.model.empty()) reject("model-file", "the certificate states no model");
  std::string expected = "sat\n";
  for (std::size_t k = 0; k < constraints.symbols.size(); ++k) {
    expected += common::printable(constraints.symbols[k]) + " = " + decision.model[k].str() + "\n";
  }
  const auto file = common::Source::from_file(path);
  const auto [printed, own] = std::ranges::mismatch(file->text(), expected);
  if (printed == file->text().end() && own == expected.end()) return;
  reject("model-file", common::locate(file->position(own - expected.begin()),
                                      "this differs from the certificate's model"));
}

void tie_constraints(const Demands& demands, const common::Constraints& constraints,
                     TiedVerdict& verdict) {
  verdict.notes = constraints.notes;
  const Certificate& certificate = *verdict.certificate;
  const bool is_model = certificate.decision->is_sat();
  require_ring_of(constraints, certificate);
  if (is_model) {
    require_model_of(constraints, certificate);
  } else {
    require_equations_of(constraints, certificate);
  }

  std::string tie = "the constraints of " + demands.input;
  if (!demands.read.variables.empty()) tie += ", with --vars " + demands.read.variables;
  if (!demands.read.characteristic.empty()) tie += ", with --char " + demands.read.characteristic;
  if (!demands.read.ideal.empty()) tie += ", with --ideal " + demands.read.ideal;
  verdict.ties.push_back(tie +
                         (is_model ? ", which the model satisfies" : ", which have no model"));
  verdict.has_users_inputs = true;

  if (demands.model.empty()) return;
  require_printed_model(demands.model, constraints, *certificate.decision);
  verdict.ties.push_back(demands.model + ", which is that model");
}

}  // namespace

std::optional<common::Problem> problem_unless_constraints(
    const std::shared_ptr<const common::Source>& input, const common::ReadOptions& options) {
  const std::string dialect = common::constraint_dialect(*input, options.dialect);
  if (dialect == "smtlib") return std::nullopt;
  try {
    // With --char, `gbcert solve` reads a file named *.anf as a plain list.
    return common::read_problem(input, options);
  } catch (const common::InputError&) {
    if (dialect.empty()) throw;
    return std::nullopt;
  }
}

void tie_decision(const Demands& demands, const std::shared_ptr<const common::Source>& input,
                  TiedVerdict& verdict) {
  const Certificate& certificate = *verdict.certificate;
  if (!certificate.decision) {
    if ((demands.decision + demands.model).empty()) return;
    reject("decision", "the certificate is about an ideal, and is no decision");
  }
  if (demands.ask_about_an_ideal()) {
    reject("decision", "it is about solutions in the field, and meets no demand about an ideal");
  }
  const std::string answer = decision_word(certificate);
  if (!demands.decision.empty() && demands.decision != answer) {
    reject("decision", "the certificate proves " + answer + ", not " + demands.decision);
  }
  if (demands.parts) {
    return tie_constraints(demands, common::read_constraints(*demands.parts), verdict);
  }
  if (input) tie_constraints(demands, common::read_constraints(input, demands.read), verdict);
}

const common::Problem& as_ideal(const std::optional<common::Problem>& problem,
                                const std::string& name) {
  if (problem && problem->disequations.empty()) return *problem;
  throw common::InputError({name},
                           "these are constraints for `gbcert decide`, and the certificate is not "
                           "a decision");
}

std::string decision_claim(const Certificate& certificate) {
  const std::size_t count = certificate.decision->equations;
  const std::string equations = fmt::format("the {} equation{}", count, count == 1 ? "" : "s");
  return certificate.decision->model.empty()
             ? "unsat: no point with coordinates in the field satisfies " + equations
             : "sat: the stated model satisfies " + equations;
}

const char* decision_word(const Certificate& certificate) {
  return certificate.decision->is_sat() ? "sat" : "unsat";
}

std::size_t given_inputs(const Certificate& certificate) {
  return certificate.decision ? certificate.decision->equations : certificate.input_count;
}

}  // namespace gbcert::checker
