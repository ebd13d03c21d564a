#include "common/problem.hpp"

#include "common/dialects/reading.hpp"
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
  std::optional<Variables> given;
  if (!options.variables.empty()) given = read_option("--vars", options.variables, take_variables);
  Reading reading = read_any({source, options.dialect, given ? &*given : nullptr, options.ideal});

  Problem problem{given ? *given : reading.variables.value(),
                  {"0", {source->name()}},
                  reading.order,
                  std::move(reading.polynomials),
                  std::move(reading.notes)};
  require_order_to_fit(*source, problem.order, problem.variables);
  if (given && reading.variables && reading.variables->names() != given->names() && problem.order &&
      !problem.order->weights.empty()) {
    throw InputError(
        {source->name()},
        "--vars would give the ring's weights or blocks to other variables; change the file");
  }
  if (!options.characteristic.empty()) {
    problem.characteristic = read_option("--char", options.characteristic, take_characteristic);
  } else if (reading.characteristic) {
    problem.characteristic = *reading.characteristic;
  }
  return problem;
}

Problem read_parts(const gbcert::Problem& parts, const ReadOptions& /*options*/) {
  if (!parts.parameters.empty() || !parts.minpoly.empty()) {
    throw InputError("only Q and prime fields are supported");
  }
  std::string names;
  for (const std::string& name : parts.variables) names += (names.empty() ? "" : ",") + name;
  Problem problem;
  problem.variables = read_option("variables", names, take_variables);
  if (problem.variables.size() != parts.variables.size()) {
    throw InputError({"variables"}, "each item must be one name");
  }
  problem.characteristic = read_option("characteristic", parts.characteristic, take_characteristic);
  problem.order = parse_order(parts.order, problem.variables);
  for (const std::string& text : parts.polynomials) {
    const std::string label = "polynomial " + std::to_string(problem.polynomials.size() + 1);
    problem.polynomials.push_back(read_polynomial(text, problem.variables, label));
  }
  return problem;
}

Basis read_basis(const std::string& path, const Variables& variables, std::string_view dialect,
                 KnownSymbols symbols) {
  return read_basis(Source::from_file(path), variables, dialect, symbols);
}

Basis read_basis(const std::shared_ptr<const Source>& source, const Variables& variables,
                 std::string_view dialect, KnownSymbols /*symbols*/) {
  Reading reading = read_any({source, std::string(dialect), &variables, {}, true});
  require_order_to_fit(*source, reading.order, reading.variables.value_or(variables));
  Basis basis{std::move(reading.polynomials),
              {},
              reading.characteristic,
              reading.order,
              std::move(reading.notes)};
  if (reading.variables) basis.variables = reading.variables->names();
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
    Notation notation;
    notation.words = Words::kProducts;
    return PolynomialParser(lexer, variables, notation).take_equation();
  });
}

Order choose_order(const Problem& problem, std::string_view order_option,
                   const std::vector<std::uint32_t>& eliminated) {
  const Order base = order_option.empty() ? problem.order.value_or(Order{})
                                          : parse_order(order_option, problem.ordinary_variables());
  return elimination_order(problem.ordinary_count(), eliminated, base);
}

}  // namespace gbcert::common
