#include "common/problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "common/reading.hpp"
#include "common/text/characters.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {
namespace {

template <typename Take>
auto read_option(const char* name, const std::string& text, Take take) {
  Lexer lexer(Source::from_text(name, text));
  auto value = take(lexer);
  lexer.expect_end();
  return value;
}

void require_order_to_fit(const Source& source, const std::optional<Order>& order,
                          const Variables& variables) {
  try {
    if (order) require_well_order(*order, variables);
  } catch (const InputError& error) {
    throw InputError({source.name()}, error.what());
  }
}

Variables read_names(const char* label, const std::vector<std::string>& items) {
  std::string text;
  for (const std::string& name : items) text += (text.empty() ? "" : ",") + name;
  Variables names = read_option(label, text, take_variables);
  if (names.size() != items.size()) throw InputError({label}, "each item must be one name");
  return names;
}

FieldSymbols named_field(const Variables& parameters, const char* parameters_label,
                         const std::string& minpoly, const char* minpoly_label) {
  if (minpoly.empty()) return {parameters, {}, {parameters_label}};
  if (parameters.size() > 0) throw InputError({minpoly_label}, kNoTowers);
  return read_minpoly(minpoly, minpoly_label);
}

void require_apart(const Variables& variables, const FieldSymbols& field) {
  for (const std::string& name : field.names.spellings()) {
    if (!variables.find(name)) continue;
    throw InputError(
        field.position,
        fmt::format("'{}' is a symbol of the field, and cannot be a variable too", abridge(name)));
  }
}

// The same order, on those of the variables that are no symbols.
Order restricted(Order order, const Variables& variables, const Variables& symbols) {
  for (std::size_t x = variables.size(); x-- > 0;) {
    if (!symbols.find(variables.names()[x])) continue;
    for (WeightRow& row : order.weights) row.erase(row.begin() + static_cast<std::ptrdiff_t>(x));
    std::erase(order.weights, WeightRow(order.weights.empty() ? 0 : order.weights[0].size(), 0));
  }
  return order;
}

std::optional<Expression> minpoly_in(const FieldSymbols& field, const Variables& variables) {
  if (!field.minpoly) return std::nullopt;
  const std::uint32_t generator = variables.find(field.names.names().front()).value();
  return field.minpoly->renumbered({&generator, 1});
}

// The reading's polynomials are in the `working` variables, among which the symbols may lie
// anywhere.
Problem problem_over(const FieldSymbols& field, const Variables& working, Reading reading) {
  Problem problem{merged(without(working, field.names), field.names),
                  reading.characteristic.value(),
                  std::move(reading.order),
                  std::move(reading.polynomials),
                  std::move(reading.notes),
                  {field.names.size(), field.position, {}, reading.is_prime_subfield},
                  std::move(reading.disequations)};
  problem.coefficients.minpoly = minpoly_in(field, problem.variables);
  if (problem.ordinary_count() == 0) throw InputError(field.position, "this leaves no variables");
  if (problem.variables.names() == working.names()) return problem;
  std::vector<std::uint32_t> index_of;
  for (const std::string& name : working.names()) {
    index_of.push_back(problem.variables.find(name).value());
  }
  for (Expression& each : problem.polynomials) each = each.renumbered(index_of);
  for (Expression& each : problem.disequations) each = each.renumbered(index_of);
  return problem;
}

void require_allowed(const Problem& problem, const ReadOptions& options) {
  const Coefficients& field = problem.coefficients;
  if (!options.allows_field_symbols && (field.symbols > 0 || field.is_prime_subfield)) {
    const bool is_extension = field.minpoly || field.is_prime_subfield;
    throw InputError(field.position,
                     fmt::format("{} not supported here, only Q and prime fields",
                                 is_extension ? "an extension field is" : "parameters are"));
  }
  if (!options.allows_disequations && !problem.disequations.empty()) {
    throw InputError(problem.disequations.front().position(),
                     "a disequation is no generator of an ideal; only `gbcert decide` reads it");
  }
}

// A modulus that goes with the size of a field means nothing with another size.
void require_same_size(const Reading& reading, const FieldSymbols& named,
                       const ReadOptions& options) {
  if (reading.finite_degree == 0) return;
  if (named.minpoly && !reading.is_prime_subfield &&
      std::cmp_not_equal(written_degree(*named.minpoly), reading.finite_degree)) {
    throw InputError(named.position,
                     fmt::format("the script's field needs the degree {}", reading.finite_degree));
  }
  if (!named.minpoly && !options.characteristic.empty() &&
      options.characteristic != reading.characteristic.value().digits) {
    throw InputError(reading.field.position, "--char does not go with this field; add --minpoly");
  }
}

Notation typed_notation() {
  Notation notation;
  notation.words = Words::kProducts;
  return notation;
}

}  // namespace

Variables Problem::ordinary_variables() const {
  const auto first = variables.spellings().begin();
  return Variables({first, first + static_cast<std::ptrdiff_t>(ordinary_count())});
}

std::vector<std::string> Problem::symbol_names() const {
  const auto last = variables.names().end();
  return {last - static_cast<std::ptrdiff_t>(coefficients.symbols), last};
}

Problem read_problem(const std::string& path, const ReadOptions& options) {
  return read_problem(Source::from_file(path), options);
}

Problem read_problem(const std::shared_ptr<const Source>& source, const ReadOptions& options) {
  const FieldSymbols named = named_field(
      options.parameters.empty() ? Variables()
                                 : read_option("--parameters", options.parameters, take_variables),
      "--parameters", options.minpoly, "--minpoly");
  std::optional<Variables> given;
  if (!options.variables.empty()) {
    given = merged(without(read_option("--vars", options.variables, take_variables), named.names),
                   named.names);
  }
  const Request request{source, options.dialect, given ? &*given : nullptr, options.ideal,
                        false,  named.names,     named.minpoly.has_value()};
  Reading reading = read_any(request);
  if (given) require_apart(without(*given, named.names), reading.field);
  if (reading.variables) require_apart(*reading.variables, reading.field);
  require_same_size(reading, named, options);
  const FieldSymbols field = combined(reading.field, named);
  const Variables working = working_variables(request, reading);
  const Variables ordinary = without(working, field.names);

  if (reading.order) {
    const Variables& own = reading.variables ? *reading.variables : ordinary;
    require_order_to_fit(*source, reading.order, own);
    reading.order = restricted(*reading.order, own, field.names);
    if (!reading.order->weights.empty() && without(own, field.names).names() != ordinary.names()) {
      throw InputError(
          {source->name()},
          "--vars would give the ring's weights or blocks to other variables; change the file");
    }
  }
  if (!options.characteristic.empty()) {
    reading.characteristic = read_option("--char", options.characteristic, take_characteristic);
  } else if (!reading.characteristic) {
    if (source->has_extension(".anf") && options.dialect.empty()) {
      throw InputError({source->name()},
                       "these are Boolean equations, for `gbcert decide`; for their ideal without "
                       "the field equations, give --char 2");
    }
    reading.characteristic = {"0", {source->name()}};
  }
  Problem problem = problem_over(field, working, std::move(reading));
  require_allowed(problem, options);
  return problem;
}

Problem read_parts(const gbcert::Problem& parts, const ReadOptions& options) {
  const Variables ordinary = read_names("variables", parts.variables);
  const FieldSymbols field = named_field(
      parts.parameters.empty() ? Variables() : read_names("parameters", parts.parameters),
      "parameters", parts.minpoly, "minpoly");
  require_apart(ordinary, field);
  const Variables working = merged(ordinary, field.names);
  Reading reading;
  reading.characteristic = read_option("characteristic", parts.characteristic, take_characteristic);
  reading.order = parse_order(parts.order, ordinary);
  for (std::size_t k = 0; k < parts.polynomials.size(); ++k) {
    Lexer lexer(Source::from_text(fmt::format("polynomial {}", k + 1), parts.polynomials[k]));
    PolynomialParser parser(lexer, working, typed_notation());
    take_constraint(lexer, parser, reading);
    lexer.expect_end();
  }
  Problem problem = problem_over(field, working, std::move(reading));
  require_allowed(problem, options);
  return problem;
}

Basis read_basis(const std::string& path, const Variables& variables, std::string_view dialect,
                 KnownSymbols symbols) {
  return read_basis(Source::from_file(path), variables, dialect, symbols);
}

Basis read_basis(const std::shared_ptr<const Source>& source, const Variables& variables,
                 std::string_view dialect, KnownSymbols symbols) {
  const auto last = variables.spellings().end();
  const auto count = static_cast<std::ptrdiff_t>(symbols.generator ? 1 : symbols.parameters);
  const Variables known(std::vector<std::string>(last - count, last));
  Reading reading = read_any({.source = source,
                              .dialect = std::string(dialect),
                              .variables = &variables,
                              .ideal = {},
                              .is_basis = true,
                              .symbols = known,
                              .symbol_is_generator = symbols.generator});
  if (!reading.disequations.empty()) {
    throw InputError(reading.disequations.front().position(), "a basis holds no disequations");
  }
  const Variables foreign = without(reading.field.names, known);
  if (foreign.size() > 0) {
    throw InputError(
        reading.field.position,
        fmt::format("this field has parameters or a generator that the problem's lacks: {}",
                    abridge(foreign.joined())));
  }
  require_order_to_fit(*source, reading.order,
                       reading.variables.value_or(without(variables, known)));
  Basis basis{std::move(reading.polynomials),
              {},
              reading.characteristic,
              reading.order,
              std::move(reading.notes)};
  if (reading.variables) {
    // As a problem may, the file may list symbols among its variables.
    basis.variables = without(*reading.variables, known).names();
    if (basis.order) basis.order = restricted(*basis.order, *reading.variables, known);
  }
  const bool states_prime_field = reading.variables && reading.characteristic &&
                                  !reading.may_omit_symbols &&
                                  basis.variables == reading.variables->names();
  if (states_prime_field || reading.field.names.size() > 0) {
    basis.symbols = reading.field.names.names();
  }
  basis.minpoly = minpoly_in(reading.field, variables);
  return basis;
}

void share_out_dialect(const std::shared_ptr<const Source>& problem, std::string& problem_dialect,
                       std::string& basis_dialect) {
  if (problem_dialect.empty() || !basis_dialect.empty()) return;
  const std::string_view evident = evident_dialect({problem, {}, nullptr, {}});
  if ((!evident.empty() && evident != problem_dialect) ||
      (evident.empty() && !is_one_of(problem_dialect, "msolve singular macaulay2 plain"))) {
    std::swap(problem_dialect, basis_dialect);
  }
}

Expression read_polynomial(std::string_view text, const Variables& variables,
                           const std::string& label) {
  return read_option(label.c_str(), std::string(text), [&](Lexer& lexer) {
    return PolynomialParser(lexer, variables, typed_notation()).take_equation();
  });
}

Order choose_order(const Problem& problem, std::string_view order_option,
                   const std::vector<std::uint32_t>& eliminated) {
  const Order base = order_option.empty() ? problem.order.value_or(Order{})
                                          : parse_order(order_option, problem.ordinary_variables());
  return elimination_order(problem.ordinary_count(), eliminated, base);
}

}  // namespace gbcert::common
