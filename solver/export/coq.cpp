// Coq's `ring` does not cancel fractions as it goes. So each step is stated as an integer multiple
// of its polynomial, and its identity is cleared of denominators.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/algebra/arithmetic.hpp"
#include "solver/certificate/polynomial_text.hpp"
#include "solver/derivation/cofactors.hpp"
#include "solver/export/formal_proof.hpp"
#include "solver/export/names.hpp"

namespace gbcert::solver {
namespace {

constexpr std::string_view kCoqWords =
    "_ as at Axiom by CoFixpoint cofix Definition else end exists exists2 fix Fixpoint for forall "
    "fun Hypothesis if IF in let match mod Parameter Prop return Set SProp then Theorem Type using "
    "Variable where with Q is_sum plus_multiple empty_sum member";

constexpr std::string_view kCoqPreamble = R"(Require Import QArith Qpower.
Local Open Scope Q_scope.

Lemma empty_sum : 0 == 0.
Proof. reflexivity. Qed.

Lemma plus_multiple (c : Q) {p s : Q} : p == 0 -> s == 0 -> c * p + s == 0.
Proof. intros Hp Hs. rewrite Hp, Hs. ring. Qed.

Lemma is_sum (d : positive) {p s : Q} : s == 0 -> (Zpos d # 1) * p == s -> p == 0.
Proof.
  intros Hs H. rewrite Hs in H.
  destruct (Qmult_integral _ _ H) as [E | E]; [discriminate E | exact E].
Qed.

)";

constexpr std::string_view kCoqRootLemma =
    R"(Lemma step_root (k : positive) {p : Q} : p ^ Zpos k == 0 -> p == 0.
Proof.
  intro H. destruct (Qeq_dec p 0) as [E | E]; [exact E |].
  elim (Qpower_not_0_positive p k E H).
Qed.

)";

bool coq_accepts(const std::string& name) {
  return is_ascii(name) && !is_listed(name, kCoqWords) && !resembles_formal_name(name);
}

void include_denominators(mpz_class& common, const Polynomial& p) {
  for (const Number& c : p.coefficients) common = lcm(common, c.get_den());
}

class CoqWriter {
 public:
  CoqWriter(const Vanishing& theorem, const TextSink& sink)
      : theorem_(theorem),
        proof_(theorem.proof),
        ring_(renamed(theorem.ring, names_for(theorem.ring.variables, coq_accepts))),
        sink_(sink),
        scales_(proof_.steps.size(), 1) {}

  void write() {
    sink_(renaming_comments(theorem_.ring, ring_, "(*", " *)"));
    sink_(kCoqPreamble);
    if (theorem_.exponent > 1) sink_(kCoqRootLemma);
    sink_(fmt::format("Section step_by_step.\nVariables {} : Q.\n\n", variables()));
    for (Id id = 0; id < proof_.input_count; ++id) {
      sink_(fmt::format("Definition {0} : Q := {1}.\nHypothesis {0}_zero : {0} == 0.\n",
                        formal_name(proof_, id), spell(polynomial_of(proof_.steps[id]))));
    }
    for (Id id = proof_.input_count; id < proof_.steps.size(); ++id) write_step(id);
    sink_("\nEnd step_by_step.\n\n");
    write_theorem();
  }

 private:
  std::string variables() const { return fmt::format("{}", fmt::join(ring_.variables, " ")); }

  /// A fraction a/b is the literal (a#b).
  std::string spell(const Polynomial& p) const {
    std::string out;
    for (std::size_t k = 0; k < p.size(); ++k) {
      const Number size = abs(p.coefficients[k]);
      const bool integer = size.get_den() == 1;
      if (k > 0 || p.coefficients[k] < 0) out += p.coefficients[k] < 0 ? " - " : " + ";
      if (!integer) {
        out += fmt::format("({}#{})", size.get_num().get_str(), size.get_den().get_str());
      }
      if (integer && (size != 1 || p.monomials[k] == Monomial::kOne)) out += size.get_str();
      if (p.monomials[k] == Monomial::kOne) continue;
      if (size != 1) out += '*';
      speller_.append_monomial(out, p.monomials[k]);
    }
    return out.empty() ? "0" : out.substr(out.front() == ' ' ? 1 : 0);
  }

  void write_step(Id id) {
    const Polynomial polynomial = polynomial_of(proof_.steps[id]);
    mpz_class& scale = scales_[id];
    if (id != proof_.claims.members.front()) include_denominators(scale, polynomial);
    Cofactors cofactors = cofactors_of(ring_, proof_.steps[id]);
    mpz_class denominator = 1;
    for (auto& [source, cofactor] : cofactors) {
      cofactor = scaled(ring_, std::move(cofactor), Number(scale) / scales_[source]);
      include_denominators(denominator, cofactor);
    }

    const std::string name = formal_name(proof_, id);
    std::string summands;
    std::string unfolded = name;
    for (const auto& [source, cofactor] : cofactors) {
      summands +=
          fmt::format("\n    (plus_multiple ({}) {}_zero",
                      spell(scaled(ring_, cofactor, denominator)), formal_name(proof_, source));
      unfolded += ", " + formal_name(proof_, source);
    }
    sink_(
        fmt::format("\nDefinition {0} : Q := {1}.\nLemma {0}_zero : {0} == 0.\nProof using All.\n"
                    "  refine (is_sum {2}{3} empty_sum{4} _).\n  unfold {5}. ring.\nQed.\n",
                    name, spell(scaled(ring_, polynomial, scale)), denominator.get_str(), summands,
                    std::string(cofactors.size(), ')'), unfolded));
  }

  void write_theorem() {
    std::string hypotheses;
    std::string arguments = variables();
    for (Id id = 0; id < proof_.input_count; ++id) {
      hypotheses += fmt::format("  {} == 0 ->\n", spell(polynomial_of(proof_.steps[id])));
      arguments += fmt::format(" {}_zero", formal_name(proof_, id));
    }
    const std::string member = formal_name(proof_, proof_.claims.members.front());
    sink_(fmt::format("Theorem member : forall {} : Q,\n{}  {} == 0.\nProof.\n  intros {}.\n",
                      variables(), hypotheses, spell(theorem_.polynomial), arguments));
    if (theorem_.exponent == 1) {
      sink_(fmt::format("  exact ({}_zero {}).\nQed.\n", member, arguments));
    } else {
      sink_(fmt::format(
          "  refine (step_root {0} (is_sum 1 ({1}_zero {2}) _)).\n  unfold {1}. ring.\nQed.\n",
          theorem_.exponent, member, arguments));
    }
  }

  const Vanishing& theorem_;
  const Proof& proof_;
  Ring ring_;
  const TextSink& sink_;
  mutable PolynomialSpeller speller_{ring_};
  std::vector<mpz_class> scales_;  // By id: what its polynomial is multiplied by.
};

}  // namespace

void write_coq(const Vanishing& theorem, const TextSink& sink) { CoqWriter(theorem, sink).write(); }

}  // namespace gbcert::solver
