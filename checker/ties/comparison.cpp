#include "checker/ties/comparison.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

#include "checker/ties/evaluation.hpp"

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
      variables_(ring_.variables),
      all_(first_variables(ring_.variables.size())) {}

void Comparison::input(const common::Problem& problem) {
  if (characteristic_of(problem.characteristic, ring_) != ring_.field.characteristic) {
    reject("input", fmt::format("the characteristic is {} in the file, but {} in the certificate",
                                quote(problem.characteristic.digits),
                                quote(ring_.field.characteristic.str())));
  }
  if (problem.variables.names() != ring_.variables) {
    reject("input",
           fmt::format("the variables are {} in the file, but {} in the certificate",
                       brief_names(problem.variables.names()), brief_names(ring_.variables)));
  }
  for (Id id = 0; id < problem.polynomials.size(); ++id) {
    context_.report("input", id, problem.polynomials.size());
    const PlainPolynomial written = evaluate(ring_, problem.polynomials[id]);
    if (id >= certificate_.input_count) continue;
    const PlainPolynomial certified = to_plain(ring_, certificate_.polynomial(id));
    if (written == certified) continue;
    reject("input",
           common::locate(problem.polynomials[id].position(),
                          fmt::format("this is not the input {}: {}", certificate_.name(id),
                                      first_difference(ring_, written, certified))));
  }
  if (problem.polynomials.size() != certificate_.input_count) {
    reject("input",
           fmt::format("the number of polynomials is {} in the file, but {} in the certificate",
                       problem.polynomials.size(), certificate_.input_count));
  }
  verdict_.has_users_inputs = true;
  std::string tie = "the variables, field and polynomials of " + demands_.input;
  if (!demands_.read.variables.empty()) tie += ", with --vars " + demands_.read.variables;
  if (!demands_.read.characteristic.empty()) tie += ", with --char " + demands_.read.characteristic;
  verdict_.ties.push_back(tie);
}

void Comparison::order(const common::Problem* problem) {
  if (!demands_.eliminate.empty()) {
    eliminated_ = common::parse_variable_subset(demands_.eliminate, variables_);
  }
  std::set_difference(all_.begin(), all_.end(), eliminated_.begin(), eliminated_.end(),
                      std::back_inserter(kept_));
  if (!eliminates(ring_.order, eliminated_, kept_)) {
    reject("eliminate", "the certificate's order does not eliminate " + quote(demands_.eliminate));
  }
  if (!eliminated_.empty())
    verdict_.ties.push_back("an order that eliminates " + demands_.eliminate);

  // As in the solver, an option takes the place of the order that the problem states.
  std::optional<common::Order> demanded;
  if (!demands_.order.empty()) {
    demanded = common::elimination_order(all_.size(), eliminated_,
                                         common::parse_order(demands_.order, variables_));
  } else if (problem != nullptr && eliminated_.empty()) {
    demanded = problem->order;
  } else if (problem != nullptr && problem->order) {
    // Grevlex is what the solver makes of --eliminate.
    const auto is_on_the_rest = [&](const Order& order) {
      return same_order(ring_.order, kept_, order, kept_);
    };
    if (!is_on_the_rest(to_kernel_order(*problem->order)) && !is_on_the_rest(Order())) {
      reject("input",
             "on the variables that are kept, the certificate's order is neither grevlex nor that "
             "of " +
                 demands_.input);
    }
  }
  if (!demanded) return;
  const std::string name =
      demands_.order.empty() ? "the order of " + demands_.input : "the order " + demands_.order;
  if (!same_order(ring_.order, all_, to_kernel_order(*demanded), all_)) {
    reject(demands_.order.empty() ? "input" : "order", "the certificate's order is not " + name);
  }
  verdict_.ties.push_back(name);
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
  std::vector<std::string> kept_names;
  for (const std::uint32_t x : kept_) kept_names.push_back(ring_.variables[x]);
  const bool lists_all = !basis.variables || *basis.variables == ring_.variables;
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

std::shared_ptr<Certificate> Comparison::basis_certificate(
    const std::vector<PlainPolynomial>& list) const {
  const Verdict other = check_file(demands_.basis_certificate, options_);
  if (other.outcome != Outcome::kVerified) {
    throw Failure(other.outcome, demands_.basis_certificate + ": " + other.message,
                  "basis-certificate");
  }
  const Certificate& own = *other.certificate;
  bool agrees = own.basis && own.input_count == list.size() &&
                own.ring.variables == ring_.variables &&
                own.ring.field.characteristic == ring_.field.characteristic &&
                same_order(own.ring.order, all_, ring_.order, all_);
  for (Id id = 0; agrees && id < list.size(); ++id)
    agrees = to_plain(own.ring, own.polynomial(id)) == list[id];
  if (!agrees) {
    reject("basis-certificate",
           demands_.basis_certificate +
               " proves no basis for the polynomials of the basis file in this ring");
  }
  return other.certificate;
}

void Comparison::basis_file(const std::shared_ptr<const common::Source>& source) {
  const common::Basis basis = common::read_basis(source, variables_, demands_.basis_dialect);
  verdict_.notes.insert(verdict_.notes.end(), basis.notes.begin(), basis.notes.end());
  basis_ring(basis);
  ListedBasis list{{}, eliminated_, demands_.reduced, {}};
  for (const common::Expression& written : basis.polynomials) {
    context_.report("basis file", list.polynomials.size(), basis.polynomials.size());
    list.polynomials.push_back(evaluate(ring_, written));
  }
  if (!certificate_.basis) reject("basis-file", "the certificate claims no basis to compare with");
  if (!demands_.basis_certificate.empty())
    list.own_ideal = [&] { return basis_certificate(list.polynomials); };

  verdict_.faults = find_faults(certificate_, list, context_);
  const std::string claim =
      fmt::format("{} Gröbner basis of the {}ideal", demands_.reduced ? "the reduced" : "a",
                  eliminated_.empty() ? "" : "elimination ");
  if (!verdict_.faults.empty()) reject("basis-file", demands_.basis + " is not " + claim);
  verdict_.ties.push_back(fmt::format("{}, which is {}{}", demands_.basis, claim,
                                      demands_.reduced ? " up to scaling" : ""));
}

// Every line of a verified certificate is in the ideal; so is all that its basis reduces to zero.
void Comparison::member(const std::string& text) {
  const PlainPolynomial p = evaluate(ring_, common::read_polynomial(text, variables_, "--member"));
  const auto is_it = [&](const Line& line) {
    return line.polynomial.terms.size() == p.size() && to_plain(ring_, line.polynomial) == p;
  };
  if (!p.empty() && std::none_of(certificate_.lines.begin(), certificate_.lines.end(), is_it)) {
    if (!certificate_.basis)
      reject("member", "the certificate does not derive " + spell_briefly(ring_, p));
    const PlainPolynomial form = remainders_of(certificate_, {p}, context_).at(0);
    if (!form.empty()) {
      reject("member", fmt::format("{} is not in the ideal: its normal form is {}",
                                   spell_briefly(ring_, p), spell_briefly(ring_, form)));
    }
  }
  verdict_.ties.push_back(spell_briefly(ring_, p) + ", which is in the ideal");
}

void Comparison::nonmember(const std::string& text) {
  const PlainPolynomial p =
      evaluate(ring_, common::read_polynomial(text, variables_, "--nonmember"));
  if (!certificate_.basis) reject("nonmember", "the certificate claims no basis to divide by");
  if (remainders_of(certificate_, {p}, context_).at(0).empty()) {
    reject("nonmember", spell_briefly(ring_, p) + " is in the ideal");
  }
  verdict_.ties.push_back(spell_briefly(ring_, p) + ", which is not in the ideal");
}

}  // namespace gbcert::checker
