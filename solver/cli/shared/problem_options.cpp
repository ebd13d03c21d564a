#include "solver/cli/shared/problem_options.hpp"

#include <algorithm>

#include "solver/fields/input.hpp"
#include "solver/problem/evaluation.hpp"
#include "solver/solve.hpp"

namespace gbcert::cli {
namespace {

// In the order of the enumeration.
std::vector<std::string> engine_names() { return {"auto", "rb", "matrix", "f4", "f5c"}; }
std::vector<std::string> module_order_names() {
  return {solver::kModuleOrderNames.begin(), solver::kModuleOrderNames.end()};
}
std::vector<std::string> rewrite_order_names() {
  return {solver::kRewriteOrderNames.begin(), solver::kRewriteOrderNames.end()};
}

template <class Enumeration>
Enumeration value_named(const std::string& name, const std::vector<std::string>& names) {
  return static_cast<Enumeration>(std::find(names.begin(), names.end(), name) - names.begin());
}

}  // namespace

void ProblemOptions::declare(std::vector<Parameter>& parameters) {
  parameters.insert(
      parameters.end(),
      {{"--vars", &read.variables, "The variables, largest first, in place of the file's", "a,b,c"},
       {"--char", &read.characteristic, "A prime, or 0 for Q, in place of the file's field", "P"},
       {"--parameters", &read.parameters, "Work over the rational functions in these", "u,v"},
       {"--minpoly", &read.minpoly, "Adjoin a root of this irreducible polynomial to the field",
        "POLY"},
       {"--order", &order,
        "grevlex (unless the file states one), lex, deglex, blocks such as\n"
        "'lex(1),grevlex(2)', 'weights(1,2,3)' or 'matrix([1,1],[0,-1])'",
        "ORDER"},
       {"--eliminate", &eliminate, "Use an order that eliminates these variables", "a,b"},
       {"--from", &read.dialect, "The file's dialect, if it is not recognised", "DIALECT"},
       {"--ideal", &read.ideal, "Which ideal of a script is meant", "NAME"}});
}

LoadedProblem ProblemOptions::load(const InputFile& file, Session& session) const {
  session.context().report("reading " + file.name());
  common::Problem text = common::read_problem(file.source(), read);
  for (const std::string& note : text.notes) session.note(note);
  std::vector<std::uint32_t> eliminated;
  if (!eliminate.empty()) {
    eliminated = common::parse_variable_subset(eliminate, text.ordinary_variables());
  }
  // Left to itself, the checker takes any order where none is stated, and grevlex under
  // --eliminate.
  std::string demanded = order;
  if (order.empty() && (!text.order || !eliminated.empty())) {
    demanded = common::to_string(common::choose_order(text, ""));
  }
  const common::Order chosen = common::choose_order(text, order, eliminated);
  std::optional<solver::FieldProblem> over_field;
  if (text.coefficients.symbols > 0) over_field.emplace(solver::make_field_problem(text, chosen));
  return {over_field ? solver::Problem{over_field->ring.ordinary, {}}
                     : solver::make_problem(text, chosen),
          std::move(text.variables), std::move(eliminated), std::move(demanded),
          std::move(over_field)};
}

Demands ProblemOptions::ideal_demands(InputFile& file) const {
  Demands demands;
  demands.add("--input", file.share());
  demands.add("--vars", read.variables);
  demands.add("--char", read.characteristic);
  demands.add("--parameters", read.parameters);
  demands.add("--minpoly", read.minpoly);
  demands.add("--from", read.dialect);
  demands.add("--ideal", read.ideal);
  return demands;
}

Demands ProblemOptions::demands(InputFile& file, const std::string& demanded_order) const {
  Demands demands = ideal_demands(file);
  demands.add("--order", demanded_order);
  demands.add("--eliminate", eliminate);
  return demands;
}

void EngineOptions::declare(std::vector<Parameter>& parameters) {
  parameters.insert(
      parameters.end(),
      {{"--engine", &engine,
        "matrix: signatures and sparse elimination; f4: no signatures; f5c: one\n"
        "input after the other; rb: the reference algorithm; auto (default):\n"
        "matrix, then f4 where that does badly",
        "", engine_names()},
       {"--module-order", &module_order, "The order on signatures; by default schreyer", "",
        module_order_names()},
       {"--rewrite-order", &rewrite_order, "The order on rewriters; by default rat", "",
        rewrite_order_names()},
       {"--modular", &modular, "Over Q, prove by cofactors modulo a prime, whatever that costs"}});
}

solver::SolveOptions EngineOptions::chosen(const CertificateOptions& certificate) const {
  solver::SolveOptions options;
  options.engine = value_named<solver::Engine>(engine, engine_names());
  options.module_order = value_named<solver::ModuleOrder>(module_order, module_order_names());
  options.rewrite_order = value_named<solver::RewriteOrder>(rewrite_order, rewrite_order_names());
  options.certify = certificate.wanted();
  options.modular = modular;
  options.compact =
      modular || (certificate.is_compact() && options.engine == solver::Engine::kAuto);
  return options;
}

void EngineOptions::require_usual() const {
  const EngineOptions usual;
  if (engine == usual.engine && module_order == usual.module_order &&
      rewrite_order == usual.rewrite_order && !modular) {
    return;
  }
  throw common::InputError(
      "--engine, --module-order, --rewrite-order and --modular are for Q and GF(p) only, and this "
      "field has parameters or a minimal polynomial");
}

void demand_cofactors(solver::SolveOptions& options, Session& session) {
  options.certify = true;
  options.compact = false;
  session.withhold(solver::kCompactAdvice);
}

std::string name_of(solver::Engine engine) {
  return engine_names()[static_cast<std::size_t>(engine)];
}

solver::Solution solve(solver::Problem& problem, const solver::SolveOptions& options,
                       Session& session) {
  const bool advice_helps =
      options.certify && !options.compact && options.engine == solver::Engine::kAuto;
  if (!advice_helps) session.withhold(solver::kCompactAdvice);
  solver::Solution solution = solver::solve(problem, options, session.context());
  if (!solution.statistics.remark.empty()) session.note(solution.statistics.remark);
  return solution;
}

}  // namespace gbcert::cli
