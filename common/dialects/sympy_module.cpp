// The Python module that `gbcert solve --to sympy` writes. Other Python is refused.
#include "common/dialects/layout.hpp"
#include "common/dialects/stated_rings.hpp"
#include "common/order_text.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {
namespace {

void expect_python(Lexer& lexer, std::string_view words) {
  if (lexer.accept_phrase(words)) return;
  lexer.fail(
      "of Python, only what `gbcert solve --to sympy` writes is read; give the printed list");
}

Order take_python_order(Lexer& lexer, std::vector<WeightRow> weights) {
  if (!lexer.accept("lambda")) return {{}, take_named_order(lexer)};
  expect_python(lexer, "m : ( [ sum ( w * e for w , e in zip ( row , m ) ) for row in weights ] ,");
  Order order{std::move(weights), take_named_order(lexer)};
  expect_python(lexer, "( m ) )");
  return order;
}

void take_python_options(Lexer& lexer, Reading& reading) {
  std::vector<WeightRow> weights;
  if (lexer.accept_phrase("weights = [")) {
    take_items(lexer, false, [&] { weights.push_back(take_weight_row(lexer, "[", "]")); });
    lexer.expect("]");
  }
  expect_python(lexer, "options = {");
  take_items(lexer, false, [&] {
    const Token key = lexer.take();
    lexer.expect(":");
    if (key.text == "order") {
      reading.order = take_python_order(lexer, weights);
    } else if (key.text == "modulus") {
      state_characteristic(take_characteristic(lexer), reading);
    } else if (key.text == "domain" && lexer.take().text == "QQ") {
      state_characteristic({"0", lexer.position(key)}, reading);
    } else {
      lexer.fail(key, "this option is not understood");
    }
  });
  lexer.expect("}");
}

// A long sum is written Add(term, term, ...).
Expression take_python_sum(Lexer& lexer, PolynomialParser& parser) {
  const Token start = lexer.peek();
  if (!lexer.accept_phrase("Add (")) return parser.take_polynomial();
  Expression sum = parser.take_polynomial();
  std::uint32_t count = 1;
  for (; lexer.accept(","); ++count) sum.append(parser.take_polynomial());
  if (count > 1) sum.append(Operation::kSum, start.offset, count);
  lexer.expect(")");
  return sum;
}

}  // namespace

Reading read_sympy_module(const Request& request) {
  Lexer lexer(request.source);
  Reading reading;
  expect_python(lexer, "from sympy import");
  while (!lexer.at_end() && !lexer.peek().starts_line) lexer.take();
  expect_python(lexer, "gens = [");
  const Variables identifiers = take_variables(lexer);
  expect_python(lexer, "] = symbols (");
  if (lexer.peek().kind != TokenKind::kString) lexer.fail_expected("the names of the symbols");
  reading.variables.emplace();
  for (Lexer names(request.source, Syntax::kGeneric, lexer.take().text); !names.at_end();) {
    add_variable(names, *reading.variables);
  }
  const Variables working = working_variables(request, reading);
  const bool same_ring = working.names() == reading.variables->names();
  if (identifiers.size() != reading.variables->size() ||
      (!same_ring && identifiers.names() != reading.variables->names())) {
    lexer.fail("the symbols are not assigned to their own names");
  }
  expect_python(lexer, ", seq = True )");
  take_python_options(lexer, reading);
  lexer.take_variable();
  expect_python(lexer, "= [");
  PolynomialParser parser(lexer, same_ring ? identifiers : working);
  take_items(lexer, false, [&] { reading.polynomials.push_back(take_python_sum(lexer, parser)); });
  lexer.expect("]");
  lexer.expect_end();
  return reading;
}

}  // namespace gbcert::common
