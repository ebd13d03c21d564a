#include "checker/ties/comparison.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <numeric>

#include "checker/kernel/fields/pseudo_division.hpp"
#include "checker/ties/remainders.hpp"
#include "common/limits.hpp"
#include "common/text/lexer.hpp"

namespace gbcert::checker {
namespace {

VariableList first_variables(std::size_t count) {
  VariableList list(count);
  std::iota(list.begin(), list.end(), 0);
  return list;
}

std::string brief_names(const std::vector<std::string>& names) {
  return quote(fmt::format("{}", fmt::join(names, ", ")));
}

// Throws unless the digits are those of a field.
Integer characteristic_of(const common::Characteristic& stated, const Ring& ring) {
  if (stated.digits == ring.field.characteristic.str()) return ring.field.characteristic;
  return within([&] { return common::locate(stated.position, "the characteristic"); },
                [&] { return Field(stated.digits).characteristic; });
}

// Into a ring with the same symbols, and perhaps one more variable before them.
PlainPolynomial carried_over(const Ring& from, const Polynomial& p, const Ring& to) {
  PlainPolynomial terms = to_plain(from, p);
  for (PlainTerm& term : terms) {
    Powers powers = term.monomial.powers();
    for (Power& power : powers) {
      if (power.variable < from.ordinary_count()) continue;
      power.variable += to.ordinary_count() - from.ordinary_count();
    }
    term.monomial = Monomial(std::move(powers));
  }
  return collect_terms(to, std::move(terms));
}

std::string first_difference(const Ring& ring, const PlainPolynomial& a, const PlainPolynomial& b) {
  const auto [in_a, in_b] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
  const auto show = [&](const PlainPolynomial& p, auto term) {
    return term == p.end() ? "no further term" : spell_briefly(ring, {*term});
  };
  return fmt::format("the file has {} where the certificate has {}", show(a, in_a), show(b, in_b));
}

}  // namespace

Comparison::Comparison(const Demands& demands, const Options& options, TiedVerdict& verdict)
    : demands_(demands),
      options_(options),
      context_(context_of(options)),
      verdict_(verdict),
      certificate_(*verdict.certificate),
      ring_(certificate_.ring),
      values_(certificate_, context_),
      variables_(ring_.variables),
      ordinary_variables_(ordinary_names(ring_)),
      all_(first_variables(ring_.ordinary_count())) {}

std::vector<std::string> Comparison::problem_variables() const {
  std::vector<std::string> names = ring_.variables;
  if (additions() > 0) names.erase(names.begin() + all_.back());
  return names;
}

// The added variable comes before the symbols, and so moves them up.
Fraction Comparison::value_in_problem(const common::Expression& expression) {
  if (additions() == 0) return values_.evaluate(expression);
  VariableList index_of = first_variables(ring_.variables.size());
  index_of.erase(index_of.begin() + all_.back());
  return values_.evaluate(expression.renumbered(index_of));
}

void Comparison::require_no_symbols(const char* rule) const {
  if (ring_.symbol_count > 0) reject(rule, "this is checked over Q and GF(p) only");
}

void Comparison::exceptions(const AnswerFile& file) {
  if (!certificate_.has_parameters()) reject("exceptions", "the certificate has no parameters");
  values_.require_exceptions_among(read_expressions(file, ring_));
  verdict_.ties.push_back(demands_.exceptions + ", which covers the exceptions");
}

void Comparison::list_exceptions() { verdict_.exceptions = values_.exceptions(); }

void Comparison::input_ring(const Integer& characteristic,
                            const std::vector<std::string>& names) const {
  if (characteristic != ring_.field.characteristic) {
    reject("input",
           fmt::format("the characteristic is {} in the file, but {} in the certificate",
                       quote(characteristic.str()), quote(ring_.field.characteristic.str())));
  }
  if (names != problem_variables()) {
    reject("input", fmt::format("the variables are {} in the file, but {} in the certificate{}",
                                brief_names(names), brief_names(ring_.variables),
                                additions() > 0 ? ", which must add one" : ""));
  }
}

void Comparison::input_count(std::size_t count) const {
  if (count + additions() == certificate_.input_count) return;
  reject(
      "input",
      fmt::format("the number of polynomials is {} in the file, but {} in the certificate{}", count,
                  certificate_.input_count, additions() > 0 ? ", which must add one" : ""));
}

void Comparison::input(const common::Problem& problem) {
  input_ring(characteristic_of(problem.characteristic, ring_), problem.variables.names());
  values_.require_field("input", "the file", problem.symbol_names(), problem.coefficients.minpoly);
  // A basis over GF(p) is one over GF(p^n) too, but that field may hold more of the solutions.
  if (certificate_.solutions && problem.coefficients.is_prime_subfield) {
    reject("input", "the file's field is larger than the prime field whose solutions are listed");
  }
  for (Id id = 0; id < problem.polynomials.size(); ++id) {
    context_.report("input", id, problem.polynomials.size());
    const Fraction written = value_in_problem(problem.polynomials[id]);
    if (id >= certificate_.input_count) continue;
    const PlainPolynomial certified = to_plain(ring_, certificate_.polynomial(id));
    if (values_.stands_for(certified, written)) continue;
    reject("input",
           common::locate(problem.polynomials[id].position(),
                          fmt::format("this is not the input {}: {}", certificate_.name(id),
                                      first_difference(ring_, written.numerator, certified))));
  }
  input_count(problem.polynomials.size());
  verdict_.has_users_inputs = true;
  std::string tie = "the variables, field and polynomials of " + demands_.input;
  if (!demands_.read.variables.empty()) tie += ", with --vars " + demands_.read.variables;
  if (!demands_.read.characteristic.empty()) tie += ", with --char " + demands_.read.characteristic;
  if (!demands_.read.parameters.empty()) tie += ", with --parameters " + demands_.read.parameters;
  if (!demands_.read.minpoly.empty()) tie += ", with --minpoly " + demands_.read.minpoly;
  if (problem.coefficients.is_prime_subfield) tie += ", over the prime subfield";
  verdict_.ties.push_back(tie);
}

void Comparison::input(const Certificate& other) {
  input_ring(other.ring.field.characteristic, other.ring.variables);
  if (!have_one_field(certificate_, other)) reject("input", "the two certificates' fields differ");
  input_count(other.input_count);
  for (Id id = 0; id < other.input_count; ++id) {
    const PlainPolynomial theirs = carried_over(other.ring, other.polynomial(id), ring_);
    const PlainPolynomial own = to_plain(ring_, certificate_.polynomial(id));
    if (theirs == own) continue;
    reject("input", fmt::format("the input {} differs: {}", certificate_.name(id),
                                first_difference(ring_, theirs, own)));
  }
  verdict_.has_users_inputs = true;
  verdict_.ties.push_back("the variables, field and inputs of " + demands_.input_certificate);
}

void Comparison::order(const std::optional<Order>& stated) {
  if (!demands_.eliminate.empty()) {
    eliminated_ = common::parse_variable_subset(demands_.eliminate, ordinary_variables_);
  }
  std::set_difference(all_.begin(), all_.end(), eliminated_.begin(), eliminated_.end(),
                      std::back_inserter(kept_));
  if (!eliminates(ring_.order, eliminated_, kept_)) {
    reject("eliminate", "the certificate's order does not eliminate " + quote(demands_.eliminate));
  }
  if (!eliminated_.empty()) {
    verdict_.ties.push_back("an order that eliminates " + demands_.eliminate);
  }

  // As in the solver, an option takes the place of the order that the problem states.
  if (demands_.order.empty()) {
    if (stated) stated_order(*stated);
    return;
  }
  const common::Order demanded = common::elimination_order(
      all_.size(), eliminated_, common::parse_order(demands_.order, ordinary_variables_));
  if (!same_order(ring_.order, all_, to_kernel_order(demanded), all_)) {
    reject("order", "the certificate's order is not the order " + demands_.order);
  }
  verdict_.ties.push_back("the order " + demands_.order);
}

void Comparison::stated_order(const Order& stated) {
  const std::string name = "the order of " + demands_.input + demands_.input_certificate;
  const std::string where = eliminated_.empty() ? "" : " on the variables that are kept";
  if (same_order(ring_.order, kept_, stated, kept_)) {
    verdict_.ties.push_back(name + where);
  } else if (!eliminated_.empty() && same_order(ring_.order, kept_, Order(), kept_)) {
    // Released certificates have grevlex here. The elimination ideal is the same.
    verdict_.ties.push_back("grevlex" + where + ", which is not " + name);
  } else {
    reject("input", "the certificate's order is not " + name + where);
  }
}

void Comparison::module_order() {
  constexpr std::array kNames{"pot", "top", "schreyer", "dpot"};
  const auto& basis = certificate_.rewrite_basis;
  if (!basis || kNames.at(basis->module_order) != demands_.module_order) {
    reject("module-order",
           "the certificate has no rewrite basis under " + quote(demands_.module_order));
  }
  verdict_.ties.push_back("the module order " + demands_.module_order);
}

void Comparison::reduced() {
  if (!certificate_.reduced) reject("reduced", "the certificate does not claim a reduced basis");
}

void Comparison::basis_ring(const common::Basis& basis) const {
  if (basis.characteristic && basis.characteristic->digits != ring_.field.characteristic.str()) {
    reject("basis-ring",
           fmt::format(
               "the basis file states the characteristic {}, but the problem's is {} (see --char)",
               quote(basis.characteristic->digits), quote(ring_.field.characteristic.str())));
  }
  if (basis.symbols) {
    values_.require_field("basis-ring", "the basis file", *basis.symbols, basis.minpoly);
  }
  std::vector<std::string> kept_names;
  for (const std::uint32_t x : kept_) kept_names.push_back(ring_.variables[x]);
  const bool lists_all = !basis.variables || *basis.variables == ordinary_names(ring_);
  if (!lists_all && *basis.variables != kept_names) {
    reject(
        "basis-ring",
        fmt::format("the basis file states the variables {}, but the problem's are {} (see --vars)",
                    brief_names(*basis.variables), brief_names(kept_names)));
  }
  if (basis.order && !same_order(ring_.order, kept_, to_kernel_order(*basis.order),
                                 lists_all ? kept_ : first_variables(kept_.size()))) {
    reject(
        "basis-ring",
        fmt::format("the basis file states the order {}, which is not the problem's (see --order)",
                    quote(common::to_string(*basis.order))));
  }
}

std::shared_ptr<Certificate> Comparison::basis_certificate(const std::vector<Fraction>& list) {
  const Verdict other = check_file(demands_.basis_certificate, options_);
  if (other.outcome != Outcome::kVerified) {
    throw Failure(other.outcome, demands_.basis_certificate + ": " + other.message,
                  "basis-certificate");
  }
  const Certificate& own = *other.certificate;
  bool agrees = own.basis && own.input_count == list.size() &&
                own.ring.variables == ring_.variables && have_one_field(certificate_, own) &&
                own.ring.field.characteristic == ring_.field.characteristic &&
                same_order(own.ring.order, all_, ring_.order, all_);
  for (Id id = 0; agrees && id < list.size(); ++id) {
    agrees = values_.stands_for(to_plain(own.ring, own.polynomial(id)), list[id]);
  }
  if (!agrees) {
    reject("basis-certificate",
           demands_.basis_certificate +
               " proves no basis for the polynomials of the basis file in this ring");
  }
  return other.certificate;
}

void Comparison::basis_file(const std::shared_ptr<const common::Source>& source) {
  const common::KnownSymbols symbols{certificate_.has_parameters() ? ring_.symbol_count : 0,
                                     certificate_.minpoly.has_value()};
  const common::Basis basis =
      common::read_basis(source, variables_, demands_.basis_dialect, symbols);
  verdict_.notes.insert(verdict_.notes.end(), basis.notes.begin(), basis.notes.end());
  basis_ring(basis);
  ListedBasis list{{}, eliminated_, demands_.reduced, {}};
  std::vector<Fraction> fractions;  // Only `own_ideal` needs them.
  for (const common::Expression& written : basis.polynomials) {
    context_.report("basis file", list.polynomials.size(), basis.polynomials.size());
    Fraction value = values_.evaluate(written);
    if (!demands_.basis_certificate.empty()) fractions.push_back(value);
    list.polynomials.push_back(std::move(value.numerator));
  }
  if (!certificate_.basis) reject("basis-file", "the certificate claims no basis to compare with");
  if (!demands_.basis_certificate.empty()) {
    list.own_ideal = [&] { return basis_certificate(fractions); };
  }

  verdict_.faults = find_faults(certificate_, list, context_);
  const std::string claim =
      fmt::format("{} Gröbner basis of the {}ideal", demands_.reduced ? "the reduced" : "a",
                  eliminated_.empty() ? "" : "elimination ");
  if (!verdict_.faults.empty()) reject("basis-file", demands_.basis + " is not " + claim);
  for (const PlainPolynomial& p : list.polynomials) values_.keep_lead("basis-file", p);
  verdict_.ties.push_back(fmt::format("{}, which is {}{}", demands_.basis, claim,
                                      demands_.reduced ? " up to scaling" : ""));
}

Fraction Comparison::power_of_member(const std::string& text) {
  common::Expression member = common::read_polynomial(text, variables_, "--member");
  if (!demands_.power.empty()) {
    common::Lexer lexer(common::Source::from_text("--power", demands_.power));
    if (!lexer.peek().is_natural()) lexer.fail_expected("a whole number");
    const std::int64_t power = lexer.take_integer("the power", common::kMaxExponent);
    lexer.expect_end();
    member.append(common::Operation::kPower, 0, static_cast<std::uint32_t>(power));
  }
  return values_.evaluate(member);
}

bool Comparison::is_derived(const Fraction& p) {
  const auto is_it = [&](const Line& line) {
    return line.polynomial.terms.size() == p.numerator.size() &&
           to_plain(ring_, line.polynomial) == p.numerator;
  };
  const auto stands_for_it = [&](Id id) {
    return values_.stands_for(to_plain(ring_, certificate_.polynomial(id)), p);
  };
  return std::ranges::any_of(certificate_.lines, is_it) ||
         std::ranges::any_of(certificate_.members, stands_for_it);
}

// Every line of a verified certificate is in the ideal; so is all that its basis reduces to zero.
void Comparison::member(const std::string& text) {
  const Fraction value = power_of_member(text);
  const PlainPolynomial& p = value.numerator;
  if (!p.empty() && !is_derived(value)) {
    if (!certificate_.basis) {
      reject("member", "the certificate does not derive " + spell_briefly(ring_, p));
    }
    const PlainPolynomial form = remainders_of(certificate_, {p}, context_).at(0);
    if (!form.empty()) {
      reject("member", spell_briefly(ring_, p) +
                           " is not in the ideal: " + remainder_text(certificate_, form));
    }
  }
  verdict_.ties.push_back(spell_briefly(ring_, p) + ", which is in the ideal");
}

void Comparison::nonmember(const std::string& text) {
  const PlainPolynomial p =
      values_.evaluate(common::read_polynomial(text, variables_, "--nonmember")).numerator;
  if (!certificate_.basis) reject("nonmember", "the certificate claims no basis to divide by");
  const PlainPolynomial form = certificate_.has_parameters()
                                   ? PseudoDivider(certificate_, context_).remainder(p, false)
                                   : remainders_of(certificate_, {p}, context_).at(0);
  if (form.empty()) reject("nonmember", spell_briefly(ring_, p) + " is in the ideal");
  values_.keep_lead("nonmember", form);
  verdict_.ties.push_back(spell_briefly(ring_, p) + ", which is not in the ideal");
}

// If p^k is in the ideal, then 1 = t^k·p^k + (1 - t^k·p^k) is in the ideal with 1 - t·p added.
void Comparison::outside_radical() {
  const Fraction p = value_in_problem(common::read_polynomial(
      demands_.outside_radical, common::Variables(problem_variables()), "--outside-radical"));
  const PlainPolynomial one{{Monomial(), 1}};
  Fraction multiple = p;
  for (PlainTerm& term : multiple.numerator) {
    term.monomial = term.monomial * Monomial({{all_.back(), 1}});
  }
  const Fraction added = values_.difference({one}, multiple);
  if (!values_.stands_for(to_plain(ring_, certificate_.polynomial(certificate_.input_count - 1)),
                          added)) {
    reject("outside-radical",
           "the certificate's last input is not " + spell_briefly(ring_, added.numerator));
  }
  if (!certificate_.basis || remainders_of(certificate_, {one}, context_).at(0).empty()) {
    reject("outside-radical", "the certificate does not show that 1 lies outside its ideal");
  }
  verdict_.ties.push_back(spell_briefly(ring_, p.numerator) +
                          ", no power of which is in that problem's ideal");
}

void Comparison::cofactors(const AnswerFile& file) {
  require_no_symbols("cofactors");
  require_cofactors(certificate_, power_of_member(demands_.members.at(0)).numerator, file);
  verdict_.ties.push_back(demands_.cofactors + ", which holds its cofactors");
}

void Comparison::normal_forms(const AnswerFile& file) {
  std::vector<Fraction> given;
  for (const std::string& text : demands_.to_reduce) {
    given.push_back(values_.evaluate(common::read_polynomial(text, variables_, "--reduce")));
  }
  require_normal_forms(certificate_, values_, given, file, context_);
  verdict_.ties.push_back(demands_.normal_forms + ", which holds the normal forms asked for");
}

void Comparison::syzygies(const AnswerFile& file) {
  require_no_symbols("syzygies");
  require_syzygies(certificate_, file);
  verdict_.ties.push_back(demands_.syzygies + ", which is a minimal Gröbner basis of the syzygies");
}

void Comparison::invariants(const AnswerFile& file) {
  require_invariants(certificate_, file, context_);
  verdict_.ties.push_back(demands_.invariants + ", whose figures are the ideal's");
}

}  // namespace gbcert::checker
