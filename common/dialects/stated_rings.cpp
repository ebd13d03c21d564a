#include "common/dialects/stated_rings.hpp"

#include <fmt/format.h>

#include "common/limits.hpp"
#include "common/order_text.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

void take_stated_variables(Lexer& lexer, Reading& reading) {
  const Token start = lexer.peek();
  const Variables variables = take_variables(lexer);
  if (reading.variables && reading.variables->names() != variables.names()) {
    lexer.fail(start, "these variables differ from those stated before");
  }
  reading.variables = variables;
}

void state_symbols(FieldSymbols field, Reading& reading) {
  if (reading.field.names.size() > 0 && reading.field.names.names() != field.names.names()) {
    throw InputError(field.position, "this field differs from the one stated before");
  }
  reading.field = std::move(field);
}

// A basis over the integers is taken for one over Q only from SymPy, which prints it so.
void take_stated_field(Lexer& lexer, bool integers_mean_rationals, Reading& reading) {
  const Token start = lexer.peek();
  if (lexer.accept("QQ") || lexer.accept_phrase("Rational Field") ||
      (integers_mean_rationals && lexer.accept("ZZ"))) {
    state_characteristic({"0", lexer.position(start)}, reading);
  } else if (lexer.accept_phrase("Finite Field of size")) {
    state_characteristic(take_characteristic(lexer), reading);
  } else if (lexer.accept_phrase("GF (") || lexer.accept_phrase("FF (")) {
    state_characteristic(take_characteristic(lexer), reading);
    lexer.expect(")");
  } else {
    lexer.fail(
        fmt::format("coefficients in {} are not understood here; keep only the list of polynomials",
                    describe(start)));
  }
  if (lexer.peek().is("^")) {
    lexer.fail(start,
               "this does not say how the field is generated; keep only the list of polynomials");
  }
}

// QQ, QQ_I, QQ(u,v) or ZZ[u,v], in which SymPy computes as it does in QQ(u,v).
void take_sympy_domain(Lexer& lexer, Reading& reading) {
  const Position where = lexer.position(lexer.peek());
  if (lexer.accept("QQ_I") || lexer.accept("ZZ_I") || lexer.accept_phrase("QQ < I >")) {
    state_characteristic({"0", where}, reading);
    state_symbols(imaginary_unit(where), reading);
  } else {
    take_stated_field(lexer, true, reading);
  }
  if (!lexer.peek().opens() || lexer.peek().spaced) return;
  const bool is_round = lexer.take().is("(");
  if (reading.field.minpoly) throw InputError(where, kNoTowers);
  state_symbols({take_variables(lexer), {}, where}, reading);
  lexer.expect(is_round ? ")" : "]");
}

void take_sage_coefficients(Lexer& lexer, Reading& reading) {
  const Position where = lexer.position(lexer.peek());
  if (lexer.accept_phrase("Number Field in")) {
    const std::string generator = lexer.take_variable();
    if (!lexer.accept_phrase("with defining polynomial")) lexer.fail_expected("the polynomial");
    const Variables x({lexer.peek().is_name() ? std::string(lexer.peek().text) : "x"});
    Notation notation;
    notation.adjacency = Adjacency::kNothing;
    state_symbols(extension_by(PolynomialParser(lexer, x, notation).take_polynomial(), generator),
                  reading);
    return state_characteristic({"0", where}, reading);
  }
  if (lexer.accept_phrase("Fraction Field of Multivariate Polynomial Ring in") ||
      lexer.accept_phrase("Fraction Field of Univariate Polynomial Ring in")) {
    state_symbols({take_variables(lexer), {}, where}, reading);
    lexer.expect("over");
  }
  take_stated_field(lexer, false, reading);
}

}  // namespace

void state_characteristic(const Characteristic& characteristic, Reading& reading) {
  if (reading.characteristic && reading.characteristic->digits != characteristic.digits) {
    throw InputError(characteristic.position, "this field differs from the one stated before");
  }
  reading.characteristic = characteristic;
}

void take_sympy_ring(Lexer& lexer, Reading& reading) {
  if (!lexer.peek_second().is("=")) take_stated_variables(lexer, reading);
  while (!lexer.peek().is(")")) {
    if (lexer.accept_phrase("modulus =")) {
      state_characteristic(take_characteristic(lexer), reading);
    } else if (lexer.accept_phrase("order =")) {
      reading.order = Order{{}, take_named_order(lexer)};
    } else if (!lexer.accept_phrase("domain =")) {
      lexer.fail_expected("domain=, modulus= or order=");
    } else if (lexer.peek().kind == TokenKind::kString) {
      Lexer quoted(lexer.source(), Syntax::kGeneric, lexer.take().text);
      take_sympy_domain(quoted, reading);
      quoted.expect_end();
    } else {
      take_sympy_domain(lexer, reading);
    }
    if (!lexer.accept(",")) break;
  }
}

void take_sage_ring(Lexer& lexer, Reading& reading) {
  if (!lexer.accept_phrase("Multivariate Polynomial Ring in")) {
    lexer.fail("only an ideal of a multivariate polynomial ring is supported");
  }
  take_stated_variables(lexer, reading);
  lexer.expect("over");
  take_sage_coefficients(lexer, reading);
}

void take_magma_ring(Lexer& lexer, Reading& reading) {
  lexer.expect("rank");
  lexer.take_integer("the rank", kMaxWeight);
  lexer.expect("over");
  take_stated_field(lexer, false, reading);
  lexer.accept_phrase("Order :");
  if (lexer.accept_phrase("Graded Reverse Lexicographical")) {
    reading.order = Order{};
  } else if (lexer.accept_phrase("Graded Lexicographical")) {
    reading.order = Order{{}, NamedOrder::kDeglex};
  } else if (lexer.accept("Lexicographical")) {
    reading.order = Order{{}, NamedOrder::kLex};
  } else {
    lexer.fail("this order is not understood; keep only the list, and give the order by --order");
  }
  lexer.accept("Order");
  if (!lexer.accept_phrase("Variables :")) lexer.fail_expected("'Variables:'");
  take_stated_variables(lexer, reading);
  // Remarks such as "Homogeneous, Dimension 0" claim nothing about the ring.
  while (!lexer.at_end() && !lexer.peek().is("[")) lexer.take();
}

void take_oscar_ordering(Lexer& lexer, Reading& reading) {
  Variables variables;
  std::vector<OrderBlock> blocks;
  do {
    OrderBlock& block = blocks.emplace_back(OrderBlock{{}, {{}, take_named_order(lexer)}});
    lexer.expect("(");
    lexer.expect("[");
    do {
      block.variables.push_back(static_cast<std::uint32_t>(variables.size()));
      add_variable(lexer, variables);
    } while (lexer.accept(","));
    lexer.expect("]");
    lexer.expect(")");
  } while (lexer.accept("*"));
  reading.order = block_order(variables.size(), blocks);
  reading.variables = variables;
}

}  // namespace gbcert::common
