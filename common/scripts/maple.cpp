// Maple: `Groebner[Basis](F, tdeg(x, y))`. The order names the variables, and the other names are
// parameters, or stand for an algebraic number.
#include "common/scripts/fields.hpp"
#include "common/scripts/readers.hpp"
#include "common/scripts/rings.hpp"
#include "common/scripts/statements.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr Language kMaple{
    .syntax = Syntax::kMaple,
    .symbolic = true,
    .relations = "= <>",
    .terminators = "; :",
    .block_openers = "do if proc module try use",
    .block_closers = "end od fi",
    .exits = "quit done stop",
    .keywords = "for from to by in while do od if then elif else fi end proc local global",
    .requests = "Basis gbasis",
    .assignments = ":= -> ++ --",
    .binders = "for",
    .mutators = "seq add mul $ unassign",
    .functions = "proc -> module",
    .settings = "read assign alias macro assume parse unprotect use || cat imaginaryunit",
    .remedy = "have Maple lprint the generators, and give that list",
};

constexpr std::string_view kMapleConstants =
    "Pi gamma Catalan infinity undefined true false FAIL NULL Digits Order";

class MapleScript : public Script {
 public:
  explicit MapleScript(const Request& request) : Script(request, kMaple) {
    notation_.take_symbol_call = [this] { return take_unnamed_root(); };
  }

 private:
  bool take_statement() override {
    if (lexer_.accept("restart") && lexer_.at_end()) {
      scope_.clear();
      return true;
    }
    note_arguments();
    if (lexer_.accept("local")) return take_local_names();
    if (lexer_.accept_phrase("alias (")) {
      const std::optional<std::string> alias = take_target("=");
      return alias && at_builtin("RootOf") && take_root(*alias, ")");
    }
    const std::optional<std::string> name = take_target(":=");
    if (!name) return false;
    if (at_lone_root()) return take_root(*name, {});
    if (lexer_.accept_phrase("' " + *name + " '") && lexer_.at_end()) {
      scope_.undefine(*name);
      return true;
    }
    Value value = take_value();
    if (lexer_.peek().is(",") &&
        (value.shape == Shape::kPolynomial || value.shape == Shape::kSequence)) {
      const Token comma = lexer_.take();
      const Value rest = take_entries({});
      const bool same_entries = value.same_entries && rest.same_entries;
      value = join(std::move(value), rest, comma);
      value.same_entries = same_entries;
      value.shape = Shape::kSequence;
    }
    lexer_.expect_end();
    assign(*name, std::move(value));
    return true;
  }

  // `local I` takes from I its meaning.
  bool take_local_names() {
    while (!lexer_.at_end()) {
      if (lexer_.take().is("I")) scope_.forget("I", locate(position(), "it is made local here"));
    }
    return false;
  }

  // Many functions return a second result through a later argument, as divide(f, g, 'q') does.
  void note_arguments() {
    std::vector<bool> in_call;
    Token previous;
    for (Lexer ahead = lexer_; !ahead.at_end();) {
      const Token token = ahead.take();
      if (token.is("'")) continue;
      if (token.opens()) {
        in_call.push_back(token.is("(") && (previous.is_name() || previous.closes()) &&
                          !previous.is_among("tdeg plex grlex RootOf print lprint printf"));
      }
      if (token.closes() && !in_call.empty()) in_call.pop_back();
      if (token.is_name() && previous.is(",") && ahead.peek().is_among(", ) '") &&
          !in_call.empty() && in_call.back()) {
        may_be_results_.insert(token.text);
      }
      previous = token;
    }
  }

  // RootOf(_Z^2+1), RootOf(z^2+1, z) or RootOf(z^2+1, index = 1).
  Value take_root_field(const std::string& name) {
    lexer_.take();
    lexer_.expect("(");
    Notation notation = notation_;
    notation.take_symbol_call = nullptr;
    PolynomialParser parser(lexer_, scope_.identifiers(), notation);
    const Expression minpoly = parser.take_polynomial();
    Value field = extension_field(*this, prime_field(rationals()), minpoly, name);
    while (lexer_.accept(",")) {
      if (lexer_.accept_phrase("index =")) {
        skip_option_value(lexer_);
      } else if (parser.take_polynomial().as_variable() != minpoly.variables().front()) {
        lexer_.fail(start_, "expected the variable of the polynomial");
      }
    }
    lexer_.expect(")");
    return field;
  }

  bool at_lone_root() const {
    if (!at_builtin("RootOf")) return false;
    Lexer ahead = lexer_;
    ahead.take();
    int depth = 0;
    do {
      depth += bracket_step(ahead.take(), Syntax::kMaple);
    } while (depth > 0 && !ahead.at_end());
    return ahead.at_end();
  }

  // Up to the statement's end.
  bool take_root(const std::string& name, std::string_view closer) {
    const Value field = take_root_field(name);
    if (!closer.empty()) lexer_.expect(closer);
    lexer_.expect_end();
    bind_generators(field, Variables({name}));
    return true;
  }

  // Within a polynomial. Calls are the same root if they are spelled alike, in _Z alone.
  std::optional<Expression> take_unnamed_root() {
    if (!at_builtin("RootOf")) return std::nullopt;
    Lexer call = lexer_;
    const std::size_t offset = call.take().offset;
    const Value field = take_root_field("alpha");
    std::string spelling;
    while (!call.at_end() && call.peek().offset < lexer_.peek().offset) {
      const Token token = call.take();
      if (token.is_name() && !token.is_among("_Z index")) {
        lexer_.fail(token, "write this root in _Z, or give it a name with alias");
      }
      spelling += token.text;
    }
    const VariablePower power{roots_.emplace(spelling, field.ring->field->first).first->second, 1};
    Expression root(lexer_.source(), offset);
    root.append_term(offset, "1", {&power, 1});
    return root;
  }

  std::string obstacle_to_parameter(const std::string& name) const {
    if (is_one_of(name, kMapleConstants) || name.find('(') != name.npos) {
      return "it is a constant or a function's value";
    }
    return may_be_results_.contains(name) ? "a call that it is handed to may give it a value" : "";
  }

  std::optional<Value> take_construction() override {
    if (lexer_.accept("[")) return take_entries("]");
    // A set has no order that could be known here, and neither has an ideal.
    if (lexer_.peek().is_among("{ <")) {
      Value set = take_entries(lexer_.take().is("{") ? "}" : ">");
      set.same_entries = false;
      return set;
    }
    if (at_builtin("op") && lexer_.accept_phrase("op (")) {
      Value sequence = take_generators();
      lexer_.expect(")");
      sequence.shape = Shape::kSequence;
      return sequence;
    }
    if (!at_builtin("tdeg plex grlex lexdeg prod")) return std::nullopt;
    Value order{Shape::kOrder};
    std::vector<OrderBlock> blocks;
    take_order(order, blocks);
    const Order product = block_order(order.generators.size(), blocks);
    order.ring = std::make_shared<const ScriptRing>(ScriptRing{symbols_of(order), {}, product});
    return order;
  }

  void take_order(Value& order, std::vector<OrderBlock>& blocks, bool in_product = false) {
    if (!at_builtin(in_product ? "tdeg plex grlex" : "tdeg plex grlex lexdeg prod")) {
      lexer_.fail_expected("tdeg, plex or grlex");
    }
    const Token name = lexer_.take();
    lexer_.expect("(");
    const auto add_block = [&](const Value& variables) {
      if (!variables.same_entries) {
        lexer_.fail(name, "a set does not say which variable is largest");
      }
      OrderBlock& block = blocks.emplace_back();
      block.order.ties = name.is("plex")    ? NamedOrder::kLex
                         : name.is("grlex") ? NamedOrder::kDeglex
                                            : NamedOrder::kGrevlex;
      for (const Expression& variable : variables.generators) {
        block.variables.push_back(static_cast<std::uint32_t>(order.generators.size()));
        order.generators.push_back(variable);
      }
    };
    if (!name.is_among("lexdeg prod")) return add_block(take_entries(")"));
    do {
      if (name.is("prod")) {
        take_order(order, blocks, true);
      } else {
        add_block(take_generators());
      }
    } while (lexer_.accept(","));
    lexer_.expect(")");
  }

  Value take_request() override {
    lexer_.accept_phrase("Groebner :-");
    if (scope_.is_defined(lexer_.take().text)) {
      lexer_.fail(start_, "the script gives this request a meaning of its own");
    }
    lexer_.accept("]");  // of Groebner[Basis]
    lexer_.expect("(");
    Value ideal = take_generators();
    lexer_.expect(",");
    ScriptRing ring = *take_value_of(Shape::kOrder, "tdeg, plex, grlex, lexdeg or prod").ring;
    ring.characteristic = rationals();
    while (lexer_.accept(",")) {
      if (lexer_.accept_phrase("characteristic =")) {
        ring.characteristic = take_prime();
      } else if (lexer_.accept_phrase("method =")) {
        skip_option_value(lexer_);
      } else {
        fail_option();
      }
    }
    lexer_.expect(")");
    return in_ring(std::move(ideal), std::move(ring),
                   [this](const std::string& name) { return obstacle_to_parameter(name); });
  }

  std::optional<Token> defined_function() const override {
    Lexer ahead = lexer_;
    const Token name = ahead.take();
    if (!name.is_name() || !ahead.accept(":=")) return std::nullopt;
    if (ahead.peek().is("proc")) return name;
    return opens_arrow_function(ahead) ? std::optional(name) : std::nullopt;
  }

  Names may_be_results_;
  std::map<std::string, std::uint32_t> roots_;  // the symbol for each spelling of a RootOf
};

}  // namespace

Reading read_maple_script(const Request& request) { return MapleScript(request).read(); }

}  // namespace gbcert::common
