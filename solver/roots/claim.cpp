#include "solver/roots/claim.hpp"

#include <fmt/format.h>

#include "solver/certificate/polynomial_text.hpp"

namespace gbcert::solver::roots {
namespace {

std::string fraction_json(const mpq_class& x) { return '"' + x.get_str() + '"'; }

std::string range_json(const Range& range) {
  return fmt::format("[{}, {}]", fraction_json(range.low), fraction_json(range.high));
}

std::string polynomials_json(const Ring& ring, const std::vector<Polynomial>& polynomials) {
  return bracketed(
      polynomials, [&](const Polynomial& p) { return '"' + to_text(ring, p) + '"'; }, ",\n");
}

std::string real_members(const Ring& ring, const Solutions& solutions) {
  std::string text = fmt::format(",\n\"witness\": \"{}\",\n\"cuts\": {}", solutions.witness,
                                 bracketed(solutions.cuts, fraction_json));
  const auto edge_json = [&](const Edge& edge) {
    return fmt::format(R"({{"variable": "{}", "value": {}, "factor": {}}})",
                       ring.variables[edge.variable], fraction_json(edge.value),
                       integers_json(edge.factor));
  };
  const auto solution_json = [](const RealSolution& solution) {
    return fmt::format(R"({{"interval": {}, "box": {}}})", range_json(solution.interval),
                       box_json(solution.box));
  };
  if (!solutions.edges.empty()) {
    text += ",\n\"edges\": " + bracketed(solutions.edges, edge_json, ",\n");
  }
  return text + ",\n\"real\": " + bracketed(solutions.real, solution_json, ",\n");
}

}  // namespace

std::string box_json(const std::vector<Range>& box) { return bracketed(box, range_json); }

std::string integers_json(const std::vector<mpz_class>& integers) {
  return bracketed(integers, [](const mpz_class& c) { return '"' + c.get_str() + '"'; });
}

std::string components_json(const Ring& ring, const Solutions& solutions) {
  const auto component_json = [&](const Component& component) {
    return fmt::format(R"({{"form": "{}", "eliminant": {}, "scale": "{}", "numerators": {}}})",
                       to_text(ring, component.form), integers_json(component.eliminant),
                       component.scale.get_str(), bracketed(component.numerators, integers_json));
  };
  return bracketed(solutions.components, component_json, ",\n");
}

std::string claim_text(const Ring& ring, const Solutions& solutions) {
  if (solutions.dimension > 0) return {};
  std::string text = fmt::format("\"solutions\": {{\n\"degree\": {},\n\"components\": {}",
                                 solutions.degree, components_json(ring, solutions));
  if (const auto& part = solutions.multiple) {
    text += fmt::format(",\n\"multiple\": {{\"basis\": {},\n\"radical\": {}}}",
                        polynomials_json(ring, part->basis), polynomials_json(ring, part->radical));
  }
  if (!solutions.separators.empty()) {
    text += ",\n\"separators\": " + polynomials_json(ring, solutions.separators);
  }
  if (!ring.field.is_rational()) {
    text += ",\n\"points\": " + bracketed(solutions.points, integers_json, ",\n");
  } else if (solutions.dimension == 0) {
    text += real_members(ring, solutions);
  }
  return text += "\n}";
}

}  // namespace gbcert::solver::roots
