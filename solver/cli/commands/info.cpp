// gbcert info: dimension, degree, number of solutions and Hilbert series; and what a certificate
// holds.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/cli/shared/question.hpp"
#include "solver/derivation/cofactors.hpp"
#include "solver/engines/order_change/conclusion.hpp"
#include "solver/fields/questions.hpp"
#include "solver/fields/solve.hpp"
#include "solver/fields/text.hpp"
#include "solver/problem/evaluation.hpp"
#include "solver/questions/invariants.hpp"
#include "solver/solve.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kInfoEpilogue =
    R"(Solutions are counted with multiplicity, over the algebraic closure. The Hilbert series is that of
the quotient ring, graded by total degree.

Examples:
  gbcert info system.ms --check
  gbcert info system.json --json)";

constexpr const char* kUnknown = "unknown; it needs a basis under grevlex or deglex";

/// Lines of "name: value", or the members of a JSON object.
class Facts {
 public:
  void add_text(const std::string& name, const std::string& value) {
    facts_.push_back({name, value, '"' + value + '"'});
  }
  template <class Integer>
  void add_count(const std::string& name, Integer value) {
    facts_.push_back({name, std::to_string(value), std::to_string(value)});
  }
  void add(const std::string& name, const std::string& text, const std::string& json) {
    facts_.push_back({name, text, json});
  }

  std::string text() const {
    std::string out;
    for (const Fact& fact : facts_) out += fmt::format("{}: {}\n", fact.name, fact.text);
    return out;
  }

  /// The text, without the values that are unknown.
  std::string known_text() const {
    Facts known = *this;
    std::erase_if(known.facts_, [](const Fact& fact) { return fact.text == kUnknown; });
    return known.text();
  }

  void append(const Facts& more) {
    facts_.insert(facts_.end(), more.facts_.begin(), more.facts_.end());
  }

  std::string json() const {
    std::vector<std::string> members;
    for (const Fact& fact : facts_) {
      std::string key = fact.name;
      for (char& c : key) c = c == ' ' ? '_' : static_cast<char>(std::tolower(c));
      members.push_back(fmt::format("\"{}\": {}", key, fact.json));
    }
    return fmt::format("{{{}}}\n", fmt::join(members, ", "));
  }

 private:
  struct Fact {
    std::string name;
    std::string text;
    std::string json;
  };

  std::vector<Fact> facts_;
};

void add_words(Facts& facts, const std::string& name, const std::vector<std::string>& words) {
  facts.add(name, fmt::format("{}", fmt::join(words, ", ")),
            fmt::format("[\"{}\"]", fmt::join(words, "\", \"")));
}

void describe_problem(Facts& facts, Question& question) {
  const solver::Problem& problem = question.problem();
  const std::optional<solver::FieldProblem>& over_field = question.over_field();
  const common::Order order = solver::spelled_order(problem.ring);
  add_words(facts, "variables", problem.ring.variables);
  facts.add_text("characteristic", problem.ring.field.characteristic().get_str());
  if (over_field && over_field->ring.field.is_extension()) {
    facts.add_text("minpoly", solver::to_text(over_field->ring, over_field->ring.field.minpoly));
  } else if (over_field) {
    add_words(facts, "parameters", over_field->ring.field.symbols);
  }
  facts.add("order", common::to_string(order), common::to_json(order));
  facts.add_count("inputs", over_field ? over_field->inputs.size() : problem.inputs.size());
}

Facts figures_of(const solver::Invariants& invariants) {
  Facts facts;
  const solver::HilbertSeries& series = invariants.series;
  const std::string degree = series.degree.get_str();
  facts.add_count("dimension", series.dimension);
  if (invariants.is_graded || series.dimension <= 0) {
    facts.add("degree", degree, degree);
  } else {
    facts.add("degree", kUnknown, "null");
  }
  if (series.dimension <= 0) {
    facts.add("solutions", degree, degree);
  } else {
    facts.add("solutions", "infinitely many", "null");
  }
  if (invariants.is_graded) {
    facts.add_text("Hilbert series", series.text());
  } else {
    facts.add("Hilbert series", kUnknown, "null");
  }
  return facts;
}

void describe_certificate(Facts& facts, const solver::Proof& proof, Question& question) {
  const std::size_t bytes = question.file().bytes().size();
  const solver::Claims& claims = proof.claims;
  std::vector<std::string> claimed;
  if (claims.basis) claimed.emplace_back(claims.reduced ? "reduced basis" : "basis");
  if (const auto& basis = claims.rewrite_basis) {
    claimed.emplace_back(basis->minimal ? "minimal rewrite basis" : "rewrite basis");
  }
  if (!claims.members.empty()) claimed.emplace_back("members");
  if (!claims.nonmembers.empty()) claimed.emplace_back("nonmembers");
  if (!question.further_claims().empty()) claimed.emplace_back("solutions");
  add_words(facts, "claims", claimed);
  if (!claims.members.empty()) facts.add_count("members", claims.members.size());
  if (!claims.nonmembers.empty()) facts.add_count("nonmembers", claims.nonmembers.size());
  if (const auto& basis = claims.rewrite_basis) {
    facts.add_count("rewrite basis size", basis->elements.size());
    facts.add_count("syzygy signatures", basis->syzygies.size());
  }
  std::size_t terms = 0;
  for (std::size_t id = proof.input_count; id < proof.steps.size(); ++id) {
    terms += proof.steps[id].polynomial.size();
  }
  facts.add_count("steps", proof.steps.size() - proof.input_count);
  facts.add_count("polynomial terms", terms);
  facts.add_count("cofactor terms", solver::cofactor_terms(proof));
  if (!proof.lemmas.empty()) {
    std::size_t modular = 0;
    for (const solver::Lemma& lemma : proof.lemmas) {
      if (lemma.derivation) modular += lemma.derivation->steps.size() - lemma.premises.size();
    }
    facts.add_count("lemmas", proof.lemmas.size());
    facts.add_count("modular steps", modular);
  }
  facts.add_count("bytes", bytes);
}

solver::Invariants invariants_of(solver::FieldRing& ring, const solver::FieldProof& proof) {
  return solver::invariants_of(ring.ordinary, solver::outline_of_basis(proof));
}

template <class AnyRing, class AnyProof>
Facts confirmed_figures(Question& question, AnyRing& ring, const AnyProof& proof) {
  Facts figures = figures_of(invariants_of(ring, proof));
  if (question.is_checked()) {
    Demands demands = question.ideal_demands();
    demands.add("--order", "grevlex");
    demands.add_answer("--invariants", figures.known_text());
    question.confirm_aside(ring, proof, demands);
  }
  return figures;
}

/// Solves under grevlex, whatever the problem's order, so that no figure is unknown.
Facts graded_figures(Question& question, Session& session) {
  if (auto& over_field = question.over_field()) {
    solver::FieldProblem graded = solver::under_grevlex(*over_field);
    return confirmed_figures(question, graded.ring,
                             solver::solve(graded, question.is_checked(), session.context()));
  }
  solver::Problem graded = solver::under_grevlex(question.problem());
  const solver::SolveOptions options =
      EngineOptions().chosen({.path = {}, .check = question.is_checked()});
  return confirmed_figures(question, graded.ring,
                           solver::solve(graded, options, session.context()).proof);
}

class InfoCommand : public Command {
 public:
  Usage usage() override {
    return {
        "info", "Print dimension, degree, number of solutions, Hilbert series and sizes",
        options_.parameters("A problem, or a certificate to be checked and used without solving",
                            {{"--json", &json_, "Print one JSON object"}}),
        kInfoEpilogue};
  }

  int run(Session& session) override {
    options_.problem.read.allows_field_symbols = true;
    Question question(options_, session);
    if (auto& over_field = question.over_field()) {
      const solver::Proof* written = question.is_stored() ? &question.stored_proof() : nullptr;
      describe(question, over_field->ring, question.obtain_field_proof(), written, session);
    } else {
      const solver::Proof proof = question.obtain_proof(question.solve_options());
      describe(question, question.ring(), proof, question.is_stored() ? &proof : nullptr, session);
    }
    return kExitYes;
  }

 private:
  /// `written` is the stored proof, if there is one.
  template <class AnyRing, class AnyProof>
  void describe(Question& question, AnyRing& ring, const AnyProof& proof,
                const solver::Proof* written, Session& session) const {
    Facts facts;
    describe_problem(facts, question);
    Demands demands = question.demands();
    if (proof.claims.basis) {
      session.context().report("counting monomials");
      const solver::Invariants invariants = invariants_of(ring, proof);
      const bool suffices = invariants.is_graded || question.is_stored();
      Facts own;
      own.add_count("basis size", proof.claims.basis->size());
      if (suffices) own.append(figures_of(invariants));
      question.have_checked(demands, "--invariants", own.known_text());
      facts.append(own);
      if (!suffices) facts.append(graded_figures(question, session));
    }
    if (written != nullptr) describe_certificate(facts, *written, question);
    const std::string text = json_ ? facts.json() : facts.text();
    if (question.further_claims().empty()) {
      question.answer(ring, proof, demands, [&](const solver::TextSink& sink) { sink(text); });
    } else {
      question.answer_with_claims(question.ring(), *written, question.further_claims(), demands,
                                  text);
    }
  }

  QuestionOptions options_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> info_command() { return std::make_unique<InfoCommand>(); }

}  // namespace gbcert::cli
