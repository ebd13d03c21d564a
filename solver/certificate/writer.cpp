#include "solver/certificate/writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include "solver/certificate/cofactor_text.hpp"
#include "solver/certificate/item_writer.hpp"
#include "solver/certificate/packer.hpp"

namespace gbcert::solver {
namespace {

using Form = PolynomialSpeller::Form;

std::string order_json(const MonomialOrder& order) {
  constexpr std::array kNames{"lex", "deglex", "grevlex"};
  const char* ties = kNames[static_cast<std::size_t>(order.ties)];
  if (order.weights.empty()) return fmt::format("\"{}\"", ties);
  std::vector<std::string> rows;
  for (const auto& row : order.weights) rows.push_back(fmt::format("[{}]", fmt::join(row, ", ")));
  return fmt::format(R"({{"weights": [{}], "ties": "{}"}})", fmt::join(rows, ", "), ties);
}

/// Those of the proof and of its lemmas, without the inputs.
std::vector<std::span<const Step>> all_steps(const Proof& proof) {
  std::vector lists{std::span(proof.steps).subspan(proof.input_count)};
  for (const Lemma& lemma : proof.lemmas) {
    if (lemma.derivation) lists.push_back(all_steps(*lemma.derivation).front());
  }
  return lists;
}

/// The steps of the proof, or those of one of its lemmas, and what they are called.
struct Derivation {
  const Proof& proof;
  const Derivation* outer = nullptr;  // For a lemma's, where its premises are.
  std::span<const Id> premises = {};
  std::size_t steps_before = 0;  // In earlier lemmas.
  Id lemma_place = 0;

  /// For a lemma's: with the numbers that packed cofactors give the ids.
  std::vector<Multiple> by_place(std::vector<Multiple> multiples) const {
    for (auto& [id, factor] : multiples) {
      id = id < proof.input_count ? premises[id] : lemma_place + (id - proof.input_count);
    }
    return multiples;
  }

  void append_id(std::string& out, Id id) const {
    const bool input = id < proof.input_count;
    if (input && outer != nullptr) return outer->append_id(out, premises[id]);
    const fmt::format_int number(input ? id + 1 : steps_before + id + 1 - proof.input_count);
    const char* step = outer == nullptr ? "\"g" : "\"m";
    out.append(input ? "\"f" : step).append(number.data(), number.size()).append("\"");
  }
};

// No name or polynomial holds a character that JSON escapes, so text is quoted as it stands.
class CertificateWriter {
 public:
  CertificateWriter(const Ring& ring, const Proof& proof, Spelling spelling, const Context& context,
                    const TextSink& sink, std::string_view further_claims, const FieldKeys* field)
      : ring_(ring),
        proof_(proof),
        context_(context),
        sink_(sink),
        further_claims_(further_claims),
        field_(field),
        speller_(ring) {
    if (spelling == Spelling::kPacked) packer_.emplace(ring, all_steps(proof));
  }

  void write() {
    sink_(header() + field() + table() + "\"inputs\": [");
    const auto spell_input = [&](std::string& out, PolynomialSpeller& speller, Id id) {
      out += id == 0 ? "\n" : ",\n";
      append_readably(out, speller, proof_.steps[id]);
    };
    write_items(ring_, {proof_.input_count, spell_input}, context_, sink_);
    sink_("\n],\n\"steps\": [");
    auto next = static_cast<Id>(proof_.input_count);
    bool first = true;
    for (const Lemma& lemma : proof_.lemmas) {
      const Id begin = place_of(lemma, next);
      write_steps(main_, next, begin, first);
      sink_(first && begin == next ? "\n" : ",\n");
      write_lemma(lemma, begin);
      next = begin + lemma.states.size();
      first = false;
    }
    write_steps(main_, next, proof_.steps.size(), first);
    sink_("\n]" + claims() + "\n}\n");
  }

 private:
  std::string header() const {
    const auto modular = std::find_if(proof_.lemmas.begin(), proof_.lemmas.end(), is_modular);
    return fmt::format(
        "{{\n\"format\": \"gbcert\", \"version\": {},\n"
        "\"variables\": [\"{}\"],\n\"characteristic\": \"{}\",\n\"order\": {},\n{}",
        proof_.lemmas.empty() && !packer_ && further_claims_.empty() && field_ == nullptr ? 1 : 2,
        fmt::join(ring_.variables, "\", \""), ring_.field.characteristic().get_str(),
        order_json(field_ != nullptr ? field_->order : ring_.monomials.order()),
        modular == proof_.lemmas.end() ? "" : fmt::format("\"prime\": \"{}\",\n", modular->prime));
  }

  std::string field() const {
    return field_ != nullptr ? "\"field\": " + field_->field + ",\n" : "";
  }

  static bool is_modular(const Lemma& lemma) { return lemma.route != Lemma::Route::kCount; }

  /// One that states nothing comes as early as its premises allow.
  static Id place_of(const Lemma& lemma, Id earliest) {
    if (!lemma.states.empty()) return lemma.states.front();
    for (const Id id : lemma.premises) earliest = std::max(earliest, id + 1);
    return earliest;
  }

  std::string table() const {
    if (!packer_) return {};
    std::string out = "\"monomials\": ";
    packer_->append_table(out);
    return out + ",\n";
  }

  static void append_readably(std::string& out, PolynomialSpeller& speller, const Step& step) {
    out += '"';
    speller.append_polynomial(out, step.polynomial, Form::kAsStored);
    out += '"';
  }

  void open_entry(std::string& out, PolynomialSpeller& speller, const Derivation& within, Id id,
                  bool first) const {
    out += first ? "\n{\"id\": " : ",\n{\"id\": ";
    within.append_id(out, id);
    out += R"(, "polynomial": )";
    const Step& step = within.proof.steps[id];
    if (packer_) {
      packer_->append_polynomial(out, step);
    } else {
      append_readably(out, speller, step);
    }
  }

  void append_step(std::string& out, PolynomialSpeller& speller, const Derivation& within, Id id,
                   bool first) const {
    open_entry(out, speller, within, id, first);
    if (field_ != nullptr && field_->scales.contains(id)) {
      out += R"(, "scale": ")" + field_->scales.at(id) + '"';
    }
    out += R"(, "cofactors": )";
    const Step& step = within.proof.steps[id];
    if (!packer_) {
      const auto append_id = [&](std::string& text, Id used) { within.append_id(text, used); };
      append_cofactors(out, speller, step, append_id);
    } else if (within.outer == nullptr) {
      packer_->append_cofactors(out, step.multiples, step.multipliers);
    } else {
      packer_->append_cofactors(out, within.by_place(step.multiples), step.multipliers);
    }
    out += '}';
  }

  /// `first` says that nothing precedes them in their list.
  void write_steps(const Derivation& within, Id begin, Id end, bool first) const {
    Items items{end - begin, [&](std::string& out, PolynomialSpeller& speller, Id k) {
                  append_step(out, speller, within, begin + k, first && k == 0);
                }};
    if (!packer_) {
      items.lists = [&](std::size_t k) {
        const Step& step = within.proof.steps[begin + k];
        return std::vector{&step.polynomial.coefficients, &step.multipliers};
      };
    }
    write_items(ring_, items, context_, sink_);
  }

  void write_lemma(const Lemma& lemma, Id place) {
    std::string head =
        fmt::format(R"({{"route": "{}")", Lemma::kRouteNames[static_cast<int>(lemma.route)]);
    if (!is_modular(lemma) || lemma.premises != inputs()) {
      head += (is_modular(lemma) ? ", \"from\": " : ", \"counted\": ") + ids(lemma.premises);
    }
    if (lemma.order) head += ", \"order\": " + order_json(*lemma.order);
    if (!lemma.grading.empty()) {
      head += fmt::format(", \"grading\": [{}]", fmt::join(lemma.grading, ", "));
    }
    if (lemma.truncated) head += ", \"truncated\": true";
    sink_(head + ", \"states\": [");
    const auto spell_state = [&](std::string& out, PolynomialSpeller& speller, std::size_t k) {
      open_entry(out, speller, main_, lemma.states[k], k == 0);
      const bool graded = lemma.route == Lemma::Route::kH;
      out += graded ? fmt::format(", \"degree\": {}}}", lemma.degrees[k]) : "}";
    };
    write_items(ring_, {lemma.states.size(), spell_state}, context_, sink_);
    if (const Proof* modular = lemma.derivation.get(); modular != nullptr && is_modular(lemma)) {
      sink_("\n], \"steps\": [");
      write_steps({*modular, &main_, lemma.premises, modular_steps_, place}, modular->input_count,
                  modular->steps.size(), true);
      modular_steps_ += modular->steps.size() - modular->input_count;
    }
    sink_("\n]}");
  }

  std::vector<Id> inputs() const {
    std::vector<Id> list(proof_.input_count);
    std::iota(list.begin(), list.end(), 0);
    return list;
  }

  std::string claims() {
    const Claims& claims = proof_.claims;
    std::string out;
    if (claims.rewrite_basis) out += rewrite_basis(*claims.rewrite_basis);
    if (claims.basis) {
      out += fmt::format(",\n\"basis\": {},\n\"reduced\": {}", ids(*claims.basis), claims.reduced);
    }
    if (!claims.members.empty()) out += ",\n\"members\": " + ids(claims.members);
    if (!claims.nonmembers.empty()) {
      std::vector<std::string> texts;
      for (const Polynomial& p : claims.nonmembers) texts.push_back(to_text(ring_, p));
      out += fmt::format(",\n\"nonmembers\": [\"{}\"]", fmt::join(texts, "\", \""));
    }
    if (!further_claims_.empty()) out.append(",\n").append(further_claims_);
    return out;
  }

  std::string ids(std::span<const Id> list) const {
    std::string out = "[";
    for (const Id id : list) {
      if (out.size() > 1) out += ", ";
      main_.append_id(out, id);
    }
    return out + "]";
  }

  std::string entry(std::span<const Id> witnesses, Signature signature) {
    std::string out = witnesses.size() == 1 ? "\n{\"id\": " : "\n{\"koszul\": " + ids(witnesses);
    if (witnesses.size() == 1) main_.append_id(out, witnesses.front());
    out += R"(, "signature": [")";
    speller_.append_monomial(out, signature.monomial);
    return out + fmt::format("\", {}]}}", signature.position + 1);
  }

  std::string rewrite_basis(const RewriteBasis& basis) {
    std::vector<std::string> elements;
    std::vector<std::string> syzygies;
    for (const auto& e : basis.elements) elements.push_back(entry({&e.id, 1}, e.signature));
    for (const auto& s : basis.syzygies) syzygies.push_back(entry(s.witnesses, s.signature));
    return fmt::format(
        ",\n\"rewrite_basis\": {{\n{}\"module_order\": \"{}\", \"rewrite_order\": \"{}\", "
        "\"minimal\": {},\n\"elements\": [{}\n],\n\"syzygies\": [{}\n]}}",
        basis.generators == inputs() ? "" : "\"generators\": " + ids(basis.generators) + ",\n",
        kModuleOrderNames[static_cast<std::size_t>(basis.module_order)],
        kRewriteOrderNames[static_cast<std::size_t>(basis.rewrite_order)], basis.minimal,
        fmt::join(elements, ","), fmt::join(syzygies, ","));
  }

  const Ring& ring_;
  const Proof& proof_;
  const Context& context_;
  const TextSink& sink_;
  std::string_view further_claims_;
  const FieldKeys* field_;
  const Derivation main_{proof_};
  PolynomialSpeller speller_;
  std::optional<Packer> packer_;
  std::size_t modular_steps_ = 0;
};

}  // namespace

void write_certificate(const Ring& ring, const Proof& proof, const Context& context,
                       const TextSink& sink, Spelling spelling, std::string_view further_claims,
                       const FieldKeys* field) {
  CertificateWriter(ring, proof, spelling, context, sink, further_claims, field).write();
}

void write_polynomials(const Ring& ring, const Proof& proof, std::span<const Id> ids,
                       const Context& context, const TextSink& sink) {
  if (ids.empty()) sink("0\n");
  const auto spell = [&](std::string& out, PolynomialSpeller& speller, std::size_t k) {
    speller.append_polynomial(out, proof.steps[ids[k]].polynomial, Form::kLowestTerms);
    out += k + 1 < ids.size() ? ",\n" : "\n";
  };
  const auto lists = [&](std::size_t k) {
    return std::vector{&proof.steps[ids[k]].polynomial.coefficients};
  };
  write_items(ring, {ids.size(), spell, lists, Form::kLowestTerms}, context, sink);
}

}  // namespace gbcert::solver
