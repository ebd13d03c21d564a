// Singular: typed declarations, and `std(I)` or its kin.
#include <algorithm>
#include <cstdlib>

#include "common/scripts/integers.hpp"
#include "common/scripts/readers.hpp"
#include "common/scripts/rings.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr Language kSingular{
    .syntax = Syntax::kSingular,
    .words = Words::kSingularScript,
    .integers = Integers::kSingular,
    .exits = "quit exit $",
    .keywords =
        "ideal poly number int bigint def ring qring list matrix intvec intmat string map "
        "module vector link resolution proc for while if else",
    .requests = "std groebner slimgb stdfglm stdhilb sba modStd",
    .assignments = "= ++ --",
    .mutators = "kill liftstd",
    .functions = "proc",
    .upsets = "ring qring setring keepring minpoly execute ` getdump ringlist",
    .settings = "degBound multBound noether",
    .harmless =
        "print printf write string size ncols dim vdim degree mult lead reduce option LIB "
        "timer rtimer",
    .remedy = "for an ideal that Singular computes, use LIB \"gbcert.lib\" (see docs/systems.md)",
};

constexpr std::string_view kGlobalTypes = "int bigint def intvec intmat string list";

class SingularScript : public Script {
 public:
  explicit SingularScript(const Request& request) : Script(request, kSingular) {}

 private:
  bool take_statement() override {
    if (!start_.is_among("ideal poly")) note_global_names();
    if (lexer_.accept("<")) return give_up(&Effects::load);
    if (lexer_.accept("proc")) return give_up(&Effects::setting);  // Its body is in a string.
    if (lexer_.accept("ring")) return take_ring();
    if (lexer_.accept_phrase("minpoly =")) return take_minpoly();
    if (lexer_.accept("setring")) {
      return take_value_of(Shape::kRing, "the ring at hand").ring == scope_.ring() &&
             lexer_.at_end();
    }
    if (lexer_.peek().is_among("ideal poly number int bigint def") &&
        lexer_.peek_second().is_name()) {
      return take_declaration();
    }
    return take_reassignment();
  }

  // What belongs to no ring hides a later variable of its name, whether we know its value or not.
  void note_global_names() {
    const bool kills = start_.is("kill");
    constexpr int kNoList = -1;
    int list_depth = kNoList;
    int depth = 0;
    for (Lexer ahead = lexer_; !ahead.at_end();) {
      const Token token = ahead.take();
      if (kills) global_names_.erase(token.text);
      depth += static_cast<int>(token.opens()) - static_cast<int>(token.closes());
      const bool declares = token.is_among(kGlobalTypes);
      if (declares && ahead.peek().is_name()) list_depth = depth;
      if (token.is(";") || depth < list_depth) list_depth = kNoList;
      if (list_depth == depth && (declares || token.is(",")) && !ahead.peek_second().is("(")) {
        global_names_.insert(ahead.peek().text);
      }
    }
  }

  bool give_up(std::optional<Token> Effects::*kind) {
    Effects effects;
    effects.*kind = start_;
    pass_over(effects, {});
    return true;
  }

  bool take_ring() {
    ring_name_ = lexer_.take_variable();
    ScriptRing ring = take_singular_ring(*this);
    lexer_.expect_end();
    make_basering(std::move(ring));
    return true;
  }

  void make_basering(ScriptRing ring) {
    Variables names = ring.variables;
    if (ring.field) {
      for (const std::string& symbol : ring.field->symbols.names.spellings()) {
        lexer_.at(start_, [&] { names.add(symbol); });
      }
    }
    for (const std::string& variable : names.spellings()) {
      const auto clash = scope_.definitions().find(name_of_spelling(variable));
      if (clash != scope_.definitions().end() && !clash->second.integer.empty()) {
        lexer_.fail(start_, "the variable '" + abridge(variable) + "' is also the name of an int");
      }
      if (global_names_.contains(variable)) {
        lexer_.fail(start_,
                    "an earlier declaration hides the variable '" + abridge(variable) + "'");
      }
    }
    if (ring.field && ring.field->unstated_modulus_degree > 0) {
      refuse_generator_like_monomial(ring.field->symbols.names.spellings().front(), ring.variables);
    }
    assign(ring_name_, enter(std::move(ring)));
    scope_.bind(names);  // They hide the ring's name, as in `ring r = 0, (r, s), dp`.
  }

  // Singular takes `ab2` for the square of a generator ab, even if a and b are variables.
  void refuse_generator_like_monomial(const std::string& generator, const Variables& variables) {
    const auto is_of_monomial = [&](char c) { return is_digit(c) || variables.find({&c, 1}); };
    if (std::ranges::all_of(generator, is_of_monomial)) {
      lexer_.fail(start_,
                  "the generator '" + abridge(generator) + "' is also a monomial; rename it");
    }
  }

  // Singular deletes all that was made in the ring before this.
  bool take_minpoly() {
    if (!scope_.ring() || !scope_.ring()->field) lexer_.fail(start_, "the ring has no parameter");
    ScriptRing ring = *scope_.ring();
    ScriptField field = *ring.field;
    const Expression minpoly = take_polynomial();
    lexer_.expect_end();
    if (field.symbols.names.size() > 1 || field.symbols.minpoly ||
        field.unstated_modulus_degree > 0) {
      lexer_.fail(start_, kNoTowers);
    }
    if (integer_value(minpoly) == "0") return true;
    const std::vector<std::uint32_t> used = minpoly.variables();
    if (!std::all_of(used.begin(), used.end(), [&](std::uint32_t x) { return field.has(x); })) {
      throw InputError(minpoly.position(), "a minimal polynomial is in the parameter alone");
    }
    field.symbols = extension_by(minpoly, field.symbols.names.spellings().front());
    ring.field = std::make_shared<const ScriptField>(std::move(field));
    scope_.forget_ideals(locate(position(), "setting minpoly deletes all that the ring holds"));
    make_basering(std::move(ring));
    return true;
  }

  bool take_declaration() {
    const std::string_view type = lexer_.take().text;
    const Token token = lexer_.peek();
    const std::string name = lexer_.take_variable();
    if (scope_.is_variable(name)) lexer_.fail(token, "this is the name of a variable");
    if (type != "def" && lexer_.at_end()) {
      const Shape shape = type == "ideal" ? Shape::kIdeal : Shape::kPolynomial;
      types_[name] = type;
      assign(name, {shape, {zero()}, scope_.ring(), token.offset}, is_one_of(type, "int bigint"));
      return true;
    }
    if (!lexer_.accept("=")) {
      scope_.forget(token.text, locate(lexer_.position(token), "it is given no value"));
      return false;
    }
    if (scope_.is_defined(name)) {
      scope_.forget(token.text, locate(lexer_.position(token), "declaring it again empties it"));
    }
    take_as(type, name);
    return true;
  }

  bool take_reassignment() {
    Lexer ahead = lexer_;
    const std::string name = ahead.peek().is_name() ? ahead.take_variable() : std::string();
    const std::size_t bracket = name.find('[');
    const auto type = types_.find(name.substr(0, bracket));
    if (type == types_.end() || !ahead.accept("=")) return false;
    lexer_ = ahead;
    if (bracket != std::string::npos) {
      const std::string index = name.substr(bracket + 1, name.size() - bracket - 2);
      return is_numeral(index) &&
             take_entry(type->first, std::strtoull(index.c_str(), nullptr, 10));
    }
    // What has been forgotten may have been declared again since, with another type.
    const auto known = scope_.definitions().find(name_of_spelling(name));
    const bool is_known = scope_.find_value(name) != nullptr ||
                          (known != scope_.definitions().end() && known->second.polynomial);
    if (is_known) take_as(type->second, name);
    return is_known;
  }

  // I[3] = f
  bool take_entry(const std::string& name, std::size_t index) {
    const Value* known = scope_.find_value(name);
    if (known == nullptr || known->shape != Shape::kIdeal || !known->same_entries || index == 0 ||
        index > known->generators.size() + kMaxGap) {
      return false;
    }
    const Expression entry = take_polynomial();
    lexer_.expect_end();
    Value ideal = *known;
    count_copy(ideal, start_);
    if (index > ideal.generators.size()) ideal.generators.resize(index, zero());
    ideal.generators[index - 1] = entry;
    ideal.origin = start_.offset;
    assign(name, std::move(ideal));
    return true;
  }

  void take_as(std::string_view type, const std::string& name) {
    const Token start = lexer_.peek();
    Value value = type == "ideal" ? take_entries({}, true) : take_value();
    lexer_.expect_end();
    const bool is_integer = value.shape == Shape::kPolynomial && parser().last_was_integer();
    if (type == "ideal") {
      value.shape = Shape::kIdeal;
    } else if (type == "def" && value.shape != Shape::kRing) {
      type = value.has_generators() ? "ideal" : is_integer ? "int" : "def";
    } else if (value.shape != Shape::kPolynomial) {
      lexer_.fail(start, "this is not of the type that is declared");
    }
    const bool wants_integer = is_one_of(type, "int bigint");
    if (wants_integer && !is_integer) lexer_.fail(start, "this is not an int");
    if (type == "int" && std::abs(std::strtod(integer_value(value.generators.front()).c_str(),
                                              nullptr)) > INT32_MAX) {
      lexer_.fail(start, "this overflows Singular's 32-bit integers; declare a bigint");
    }
    types_[name] = type;
    assign(name, std::move(value), wants_integer);
  }

  Expression zero() const {
    Expression expression(lexer_.source(), start_.offset);
    expression.append_term(start_.offset, "0", {});
    return expression;
  }

  std::optional<Value> take_construction() override {
    if (at_builtin(kSingular.requests)) {
      Value basis = take_request();
      basis.same_entries = false;
      return basis;
    }
    if (!lexer_.accept_phrase("ideal (")) return std::nullopt;
    Value ideal = take_entries(")", true);
    ideal.shape = Shape::kIdeal;
    return ideal;
  }

  Value take_continuation(Value value) override {
    while (value.shape == Shape::kIdeal && lexer_.peek().is("+")) {
      const Token plus = lexer_.take();
      const Token second = lexer_.peek_second();
      const Value summand = take_operand();
      // I + x + y has x and y as two generators, so only one token may stand without ideal(...).
      if (!summand.has_generators() &&
          (summand.shape != Shape::kPolynomial || lexer_.peek().offset != second.offset)) {
        lexer_.fail(plus, "write ideal(...) around what is added to an ideal");
      }
      value = join(std::move(value), summand, plus);
    }
    return value;
  }

  Value take_request() override {
    const Token command = take_request_word();
    lexer_.expect("(");
    Value ideal = take_value();
    if (ideal.shape != Shape::kPolynomial && !ideal.has_generators()) {
      lexer_.fail(command, "expected an ideal");
    }
    // Strings name a method, as do the numbers of sba and modStd. A second argument of std may be
    // one more generator.
    while (lexer_.accept(",")) {
      if (!lexer_.peek().is_string() &&
          !(command.is_among("sba modStd") && lexer_.peek().is_natural())) {
        fail_option();
      }
      lexer_.take();
    }
    if (!lexer_.accept(")")) lexer_.fail_expected("')', as of ideals only sums are understood");
    ideal.shape = Shape::kIdeal;
    return ideal;
  }

  std::optional<Token> defined_function() const override {
    Lexer ahead = lexer_;
    ahead.accept("static");
    if (ahead.peek().is("example")) return ahead.peek();
    if (!ahead.accept("proc") || !ahead.peek().is_name() || ahead.peek_second().is("=")) {
      return std::nullopt;
    }
    return ahead.peek();
  }

  bool may_make_ideal(const Effects& effects) const override {
    return start_.is("ideal") || (start_.is("def") && Script::may_make_ideal(effects));
  }

  static constexpr std::size_t kMaxGap = 1000;
  std::map<std::string, std::string_view> types_;
  Names global_names_;
  std::string ring_name_;
};

}  // namespace

Reading read_singular_script(const Request& request) { return SingularScript(request).read(); }

}  // namespace gbcert::common
