#include "solver/certificate/conversion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "solver/certificate/cofactor_text.hpp"
#include "solver/certificate/packed_digits.hpp"
#include "solver/certificate/packer.hpp"
#include "solver/certificate/term_reader.hpp"

namespace gbcert::solver {
namespace {

bool is_packed(JsonSpan value) {
  return value.is_string() && value.string().starts_with(packed::kMark);
}

class Converter {
 public:
  Converter(std::string_view bytes, Spelling spelling, const Context& context)
      : bytes_(bytes),
        packs_(spelling == Spelling::kPacked),
        context_(context),
        root_(JsonSpan::root_of(bytes)),
        ring_(stored_ring(root_)) {}

  void convert(const TextSink& sink) {
    for (const JsonSpan input : root_.items("inputs")) {
      main_.add("f" + std::to_string(main_.size() + 1));
      unpack_polynomial(input, ring_.field);
    }
    for (const JsonSpan item : root_.items("steps")) {
      const JsonObject object(item);
      if (object.find("route")) {
        convert_lemma(object);
      } else {
        convert_step(object, main_, ring_.field);
      }
    }
    for (const JsonSpan outside : root_.items("nonmembers")) {
      unpack_polynomial(outside, ring_.field);
    }
    if (packs_) packer_.emplace(ring_, std::array{std::span<const Step>(steps_)});
    convert_header();
    write(sink);
  }

 private:
  /// Puts what `spell` appends in the place of some of the bytes.
  struct Edit {
    std::string_view replaced;
    std::function<void(std::string&)> spell;
  };

  void convert_lemma(const JsonObject& lemma) {
    Scope& scope = lemma_scopes_.emplace_back(Scope::within(main_));
    for (const JsonSpan stated : lemma.items("states")) {
      convert_step(JsonObject(stated), main_, ring_.field);
    }
    for (const JsonSpan step : lemma.items("steps")) {
      convert_step(JsonObject(step), scope, modular_field(root_));
    }
  }

  void convert_step(const JsonObject& object, Scope& scope, const Field& field) {
    context_.report(fmt::format("reading step {}", main_.size()));
    const JsonSpan polynomial = object.at("polynomial");
    const std::optional<JsonSpan> cofactors = object.find("cofactors");
    if (packs_) {
      pack_step(polynomial, cofactors, scope, field);
    } else {
      unpack_polynomial(polynomial, field);
      if (cofactors && cofactors->is_string()) unpack_cofactors(*cofactors, scope, field);
    }
    scope.add(object.at("id").string());
  }

  /// The table comes first and needs every monomial, so the step is read now and kept.
  void pack_step(JsonSpan polynomial, std::optional<JsonSpan> cofactors, const Scope& scope,
                 const Field& field) {
    const std::size_t k = steps_.size();
    Step& step = steps_.emplace_back();
    step.polynomial = terms_.polynomial(polynomial, field);
    edits_.push_back({polynomial.text(),
                      [this, k](std::string& out) { packer_->append_polynomial(out, steps_[k]); }});
    if (!cofactors) return;
    terms_.read_cofactors(step, *cofactors, scope, field);
    edits_.push_back({cofactors->text(), [this, k](std::string& out) {
                        packer_->append_cofactors(out, steps_[k].multiples, steps_[k].multipliers);
                      }});
  }

  void unpack_polynomial(JsonSpan value, const Field& field) {
    if (!is_packed(value)) return;
    const auto spell = [this, value, field](std::string& out) {
      out += '"';
      speller_.append_polynomial(out, terms_.polynomial(value, field),
                                 PolynomialSpeller::Form::kAsStored);
      out += '"';
    };
    edits_.push_back({value.text(), spell});
  }

  void unpack_cofactors(JsonSpan value, const Scope& scope, const Field& field) {
    const auto spell = [this, value, &scope, field](std::string& out) {
      Step step;
      terms_.read_cofactors(step, value, scope, field);
      append_cofactors(out, speller_, step, [&](std::string& text, Id id) {
        text.append("\"").append(scope.name(id)).append("\"");
      });
    };
    edits_.push_back({value.text(), spell});
  }

  void convert_header() {
    const bool has_additions = !lemma_scopes_.empty() || root_.find("decision") ||
                               root_.find("field") || root_.find("solutions");
    const char version = packs_ || has_additions ? '2' : '1';
    edits_.push_back({root_.at("version").text(), [version](std::string& out) { out += version; }});

    const std::vector<JsonObject::Member>& members = root_.members();
    const auto old = std::ranges::find(members, "monomials", &JsonObject::Member::name);
    if (old != members.end()) {
      // It goes with one of the commas beside it.
      const bool last = old + 1 == members.end();
      const std::string_view gone =
          last ? std::string_view(old[-1].value.text().end(), old->value.text().end())
               : std::string_view(old->key.text().begin(), old[1].key.text().begin());
      edits_.push_back({gone, [](std::string&) {}});
    }
    if (!packs_) return;
    const auto first_user = std::ranges::find_if(
        members, [](const auto& m) { return m.name == "inputs" || m.name == "steps"; });
    const auto table = [this](std::string& out) {
      out += "\"monomials\": ";
      packer_->append_table(out);
      out += ",\n";
    };
    edits_.push_back({first_user->key.text().substr(0, 0), table});
  }

  void write(const TextSink& sink) {
    std::ranges::sort(edits_, {}, [](const Edit& edit) { return edit.replaced.data(); });
    const char* copied = bytes_.data();
    std::string out;
    for (const Edit& edit : edits_) {
      out.assign(copied, edit.replaced.data());
      edit.spell(out);
      sink(out);
      copied = edit.replaced.data() + edit.replaced.size();
    }
    sink(bytes_.substr(copied - bytes_.data()));
  }

  std::string_view bytes_;
  bool packs_;
  const Context& context_;
  JsonObject root_;
  Ring ring_;
  TermReader terms_{ring_, root_};
  PolynomialSpeller speller_{ring_};
  std::optional<Packer> packer_;

  Scope main_;
  std::deque<Scope> lemma_scopes_;
  std::vector<Step> steps_;  // Those to be packed.
  std::vector<Edit> edits_;
};

}  // namespace

void convert_certificate(std::string_view bytes, Spelling spelling, const Context& context,
                         const TextSink& sink) {
  Converter(bytes, spelling, context).convert(sink);
}

}  // namespace gbcert::solver
