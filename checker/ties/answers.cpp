#include "checker/ties/answers.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checker/kernel/methods.hpp"
#include "checker/ties/evaluation.hpp"
#include "checker/ties/hilbert.hpp"
#include "checker/ties/remainders.hpp"
#include "common/limits.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::checker {
namespace {

using PlainVector = std::vector<PlainPolynomial>;

std::vector<common::Expression> take_expressions(common::Lexer& lexer, const Ring& ring) {
  const common::Variables variables(ring.variables);
  common::PolynomialParser parser(lexer, variables);
  std::vector<common::Expression> list;
  if (lexer.at_end()) return list;
  do {
    list.push_back(parser.take_polynomial());
  } while (lexer.accept(","));
  return list;
}

PlainVector evaluate_all(const Ring& ring, const std::vector<common::Expression>& list) {
  PlainVector vector;
  for (const common::Expression& expression : list) vector.push_back(evaluate(ring, expression));
  return vector;
}

// Whether the line is a step that names only inputs, and has these cofactors for them.
bool has_cofactors(const Certificate& certificate, Id id, const PlainVector& vector) {
  if (id < certificate.input_count) return false;
  const Polynomial& cofactors = certificate.lines[id].cofactors;
  PlainVector own(certificate.input_count);
  for (const Term& term : cofactors.terms) {
    if (term.id >= own.size()) return false;
    own[term.id].push_back(
        {certificate.ring.monomials[term.monomial], cofactors.coefficient(term)});
  }
  return own == vector;
}

// 3*t^2, t or 3, whose exponent may be above those of a problem.
Series::value_type take_series_term(common::Lexer& lexer) {
  Integer coefficient = lexer.accept("-") ? -1 : 1;
  if (lexer.peek().is_natural()) {
    const std::string digits = lexer.take().digits();
    coefficient *= parse_integer(digits);
    if (!lexer.accept("*")) return {0, coefficient};
  }
  lexer.expect("t");
  if (!lexer.accept("^")) return {1, coefficient};
  if (!lexer.peek().is_natural()) lexer.fail_expected("an exponent");
  return {lexer.take_integer("an exponent", INT64_MAX / 16), coefficient};
}

// A polynomial in t, or that over a power of 1-t. Says whether it equals numerator/(1-t)^n.
bool take_equal_series(common::Lexer& lexer, const Series& numerator, std::size_t n) {
  const bool bracketed = lexer.accept("(");
  Series stated;
  do {
    if (!stated.insert(take_series_term(lexer)).second) return false;
  } while (lexer.accept("+") || lexer.peek().is("-"));
  if (bracketed) lexer.expect(")");
  std::int64_t poles = 0;
  if (lexer.accept_phrase("/ ( 1 - t )")) {
    if (!bracketed && stated.size() > 1) return false;
    poles = lexer.accept("^") ? lexer.take_integer("a power", common::kMaxVariables) : 1;
  }
  std::erase_if(stated, [](const auto& term) { return term.second == 0; });
  const Series one_less_t{{0, 1}, {1, -1}};
  if (poles < 0) return false;
  for (; std::cmp_less(poles, n); ++poles) stated = series_product(stated, one_less_t);
  return std::cmp_equal(poles, n) && stated == numerator;
}

// Then division never raises a degree, and the leading monomials have the ideal's Hilbert series.
bool leads_have_top_degree(const Certificate& certificate) {
  const Ring& ring = certificate.ring;
  return std::ranges::all_of(certificate.basis.value(), [&](Id id) {
    const std::uint64_t top = ring.ordinary_part(certificate.lm(id)).degree();
    return std::ranges::all_of(certificate.polynomial(id).terms, [&](const Term& term) {
      return ring.ordinary_part(ring.monomials[term.monomial]).degree() <= top;
    });
  });
}

}  // namespace

std::vector<common::Expression> read_expressions(const AnswerFile& file, const Ring& ring) {
  common::Lexer lexer(file);
  std::vector<common::Expression> list = take_expressions(lexer, ring);
  lexer.expect_end();
  return list;
}

// The normal form is the one polynomial with no reducible monomial that differs by a member.
void require_normal_forms(Certificate& certificate, FieldValues& values,
                          const std::vector<Fraction>& given, const AnswerFile& file,
                          const Context& context) {
  const Ring& ring = certificate.ring;
  std::vector<Fraction> stated;
  for (const auto& written : read_expressions(file, ring)) {
    stated.push_back(values.evaluate(written));
  }
  if (!certificate.basis) reject("normal-forms", "the certificate claims no basis to divide by");
  if (stated.size() != given.size()) {
    reject("normal-forms", fmt::format("the number of normal forms is {}, but {} are asked for",
                                       stated.size(), given.size()));
  }
  PlainVector differences;
  for (std::size_t k = 0; k < given.size(); ++k) {
    Fraction difference = values.difference(given[k], stated[k]);
    // With parameters division is slow, and `gbcert reduce` states these as members.
    const bool is_member =
        certificate.has_parameters() && k < certificate.members.size() &&
        values.stands_for(to_plain(ring, certificate.polynomial(certificate.members[k])),
                          difference);
    differences.push_back(is_member ? PlainPolynomial() : std::move(difference.numerator));
  }
  const PlainVector rests = remainders_of(certificate, differences, context);
  const DivisorSearch divisors_of = context.methods->search(certificate.leads(*certificate.basis));
  const auto is_standard = [&](const PlainTerm& t) { return divisors_of(t.monomial).empty(); };
  for (std::size_t k = 0; k < given.size(); ++k) {
    if (rests[k].empty() && std::ranges::all_of(stated[k].numerator, is_standard)) continue;
    const PlainPolynomial form = remainders_of(certificate, {given[k].numerator}, context).at(0);
    reject("normal-forms",
           fmt::format("the normal form of {} is {}{}, not {}",
                       spell_briefly(ring, given[k].numerator),
                       certificate.has_parameters() ? "a multiple of " : "",
                       spell_briefly(ring, form), spell_briefly(ring, stated[k].numerator)));
  }
}

void require_cofactors(const Certificate& certificate, const PlainPolynomial& member,
                       const AnswerFile& file) {
  const Ring& ring = certificate.ring;
  const PlainVector stated = evaluate_all(ring, read_expressions(file, ring));
  const auto shows_it = [&](Id id) {
    return has_cofactors(certificate, id, stated) &&
           to_plain(ring, certificate.polynomial(id)) == member;
  };
  if (std::ranges::none_of(certificate.members, shows_it)) {
    reject("cofactors", "the certificate does not derive " + spell_briefly(ring, member) +
                            " from the inputs with these cofactors");
  }
}

// The syzygies that a verified rewrite basis lists are a Gröbner basis of those of its generators.
void require_syzygies(const Certificate& certificate, const AnswerFile& file) {
  common::Lexer lexer(file);
  std::vector<PlainVector> stated;
  if (!lexer.accept("0")) {
    do {
      lexer.expect("[");
      stated.push_back(evaluate_all(certificate.ring, take_expressions(lexer, certificate.ring)));
      lexer.expect("]");
    } while (lexer.accept(","));
  }
  lexer.expect_end();

  const auto& basis = certificate.rewrite_basis;
  bool is_of_inputs = basis && basis->generators.size() == certificate.input_count;
  for (Id id = 0; is_of_inputs && id < certificate.input_count; ++id) {
    is_of_inputs = basis->generators[id] == id;
  }
  if (!is_of_inputs) reject("syzygies", "the certificate has no rewrite basis of the inputs");
  const auto& listed = basis.value().syzygies;
  if (stated.size() != listed.size()) {
    reject("syzygies", fmt::format("the number of syzygies is {} in the file, but {} in the "
                                   "certificate",
                                   stated.size(), listed.size()));
  }
  for (std::size_t k = 0; k < listed.size(); ++k) {
    if (listed[k].koszul_partner || !has_cofactors(certificate, listed[k].id, stated[k])) {
      reject("syzygies", fmt::format("syzygy {} is not the certificate's", k + 1));
    }
    const auto divides_it = [&own = listed[k].signature](const RewriteBasis::Entry& other) {
      return other.signature.position == own.position &&
             other.signature.monomial.divides(own.monomial);
    };
    if (std::ranges::count_if(listed, divides_it) > 1) {
      reject("syzygies", fmt::format("syzygy {} is redundant", k + 1));
    }
  }
}

void require_invariants(const Certificate& certificate, const AnswerFile& file,
                        const Context& context) {
  if (!certificate.basis) reject("invariants", "the certificate claims no basis to count with");
  const std::vector<Monomial> leads = certificate.leads(*certificate.basis);
  const std::size_t n = certificate.ring.ordinary_count();
  const Series numerator = hilbert_numerator(leads, context);
  const Extent extent = extent_of(numerator, n);
  const bool is_finite = extent.dimension <= 0;
  const bool is_graded = leads_have_top_degree(certificate);

  common::Lexer lexer(file);
  do {
    const common::Token start = lexer.peek();
    const auto require = [&](bool holds, const std::string& fault) {
      if (!holds) reject("invariants", common::locate(lexer.position(start), fault));
    };
    const auto require_value = [&](const std::string& words) {
      require(lexer.accept_phrase(words), "the right value is " + words);
    };
    const std::string ungraded = "this needs a basis under grevlex or deglex";
    if (lexer.accept_phrase("basis size :")) {
      require_value(std::to_string(leads.size()));
    } else if (lexer.accept_phrase("dimension :")) {
      require_value(extent.dimension < 0 ? "- 1" : std::to_string(extent.dimension));
    } else if (lexer.accept_phrase("solutions :")) {
      require_value(is_finite ? extent.degree.str() : "infinitely many");
    } else if (lexer.accept_phrase("degree :")) {
      require(is_graded || is_finite, ungraded);
      require_value(extent.degree.str());
    } else if (lexer.accept_phrase("Hilbert series :")) {
      require(is_graded, ungraded);
      require(take_equal_series(lexer, numerator, n), "this is not the Hilbert series");
    } else {
      lexer.fail_expected("basis size, dimension, degree, solutions or Hilbert series");
    }
  } while (!lexer.at_end());
}

}  // namespace gbcert::checker
