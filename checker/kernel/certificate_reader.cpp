// The format's section "Form", for the root. Inputs and steps are parsed while the file streams by.
// Other keys are kept as JSON to the end, since they come in any order.
#include "checker/kernel/decision/reader.hpp"
#include "checker/kernel/fields/field_reader.hpp"
#include "checker/kernel/lemmas/lemma_reader.hpp"
#include "checker/kernel/normalise.hpp"
#include "checker/kernel/roots/reader.hpp"
#include "checker/kernel/signatures/rewrite_basis_reader.hpp"

namespace gbcert::checker {
namespace {

class CertificateReader {
 public:
  CertificateReader(const ByteSource& source, const Context& context)
      : json_(source), context_(context) {}

  Certificate read() {
    json_.skip_byte_order_mark();
    json_.sequence('{', '}', [&] { read_member(); });
    json_.expect_end();
    require_keys(root_,
                 {"format", "version", "variables", "characteristic", "order", "inputs", "steps"},
                 {"prime", "monomials", "basis", "reduced", "members", "nonmembers",
                  "rewrite_basis", "decision", "field", "solutions", "meta"});

    if (root_.at("version") == 1 && table_.entries) malformed("'monomials' needs version 2");

    lines_.parse();
    const bool needs_lines = !lemmas_.empty() || root_.contains("field") ||
                             root_.contains("solutions") || root_.contains("decision");
    if (context_.shelf != nullptr && needs_lines) context_.shelf->give_back(result_);
    read_field_and_order();
    read_claims();
    normalise(result_, context_);
    field_.finish();
    finish_lemmas();
    if (root_.at("version") == 2 && !table_.entries && result_.lemmas.empty() &&
        !result_.decision && ring_.symbol_count == 0 && !result_.solutions) {
      malformed(places_["version"]() + ": nothing here needs version 2, so the version must be 1");
    }
    return std::move(result_);
  }

 private:
  // Runs `action` on the value of a key of the root, if it is there.
  void with(const std::string& key, const std::function<void(const Json&)>& action) {
    if (!root_.contains(key)) return;
    within([&] { return places_[key]() + ": " + key; }, [&] { action(root_[key]); });
  }

  void read_member() {
    std::string key;
    json_.append_key(key);
    if (!places_.emplace(key, json_.place()).second) json_.fail(quote(key) + " is repeated");

    if (key == "inputs") json_.sequence('[', ']', [&] { lines_.read_input(); });
    if (key == "steps") json_.sequence('[', ']', [&] { read_step_or_lemma(); });
    root_[key] = key == "inputs" || key == "steps" ? Json() : json_.value();

    with(key, [&](const Json& value) {
      if (key == "format" && as_string(value) != "gbcert") malformed("expected \"gbcert\"");
      if (key == "version") read_version(as_integer(value));
      if (key == "prime") read_prime(as_string(value));
      if (key == "meta" && !value.is_object()) malformed("expected an object");
      if (key == "characteristic") ring_.field = Field(as_string(value));
      if (key == "variables") read_variables(as_array(value, false));
    });
    if (!variables_.empty() && !table_.entries) {
      with("monomials", [&](const Json& text) { table_.read(as_string(text), variables_.size()); });
    }
  }

  void read_variables(const Json::array_t& names) {
    if (names.size() > 4096) limit("there are more than 4,096");
    for (const Json& name : names) require_name(ring_.variables.emplace_back(as_string(name)));
    for (const std::string& name : ring_.variables) {
      if (!variables_.emplace(name, variables_.size()).second) malformed(name + " is repeated");
    }
  }

  void read_field_and_order() {
    with("field", [&](const Json& field) {
      if (root_.at("version") == 1) malformed("it needs version 2");
      if (!lemmas_.empty()) malformed("no lemma may go with it");
      allow_only(root_, {"field", "basis", "reduced", "members", "nonmembers"});
      field_.read(field);
    });
    if (!lines_.scales().empty() && !result_.has_parameters()) {
      malformed("the scale of " + result_.name(lines_.scales().begin()->first) +
                " needs parameters");
    }
    with("order", [&](const Json& order) {
      if (ring_.symbol_count > 0) return field_.read_order(order);
      ring_.order = as_order(order, variables_.size());
    });
  }

  static void read_version(std::int64_t version) {
    if (version != 1 && version != 2) malformed("only versions 1 and 2 are known");
  }

  void read_prime(std::string_view digits) {
    const bool is_numeral = leading_digits(digits) == digits;
    const Integer value = is_numeral ? parse_integer(digits) : 0;
    if (value == 0 || value > UINT64_MAX) malformed("expected the digits of a prime below 2^64");
    modular_field_ = Field(digits);
    result_.prime = value;
  }

  // The first key tells a lemma from a step.
  void read_step_or_lemma() {
    LineText step{json_.place()};
    LemmaReader* lemma = nullptr;
    bool is_first = true;
    json_.object([&](const std::string& key) {
      if (std::exchange(is_first, false) && LemmaReader::has_key(key)) {
        lemma = &lemmas_.emplace_back(step.place, json_, result_, lines_);
      }
      if (lemma != nullptr && LemmaReader::has_key(key)) {
        lemma->read_member(key, [&] { parse_batch(lemma); });
      } else if (lemma != nullptr || !lines_.read_outer_member(step, key)) {
        json_.fail("unknown key " + quote(key));
      }
    });
    if (lemma == nullptr) lines_.add_step(std::move(step));
    parse_batch(nullptr);
  }

  // Texts wait while a key that they need is still to come.
  void parse_batch(LemmaReader* lemma) {
    const bool has_modular_batch = lemma != nullptr && lemma->has_batch();
    if (!lines_.has_batch() && !has_modular_batch) return;
    context_.report("reading", 0, 0);
    if (variables_.empty() || !root_.contains("characteristic") || !root_.contains("inputs")) {
      return;
    }
    if (table_.is_needed && !table_.entries) return;
    lines_.parse();
    if (has_modular_batch && modular_field_) lemma->parse(*modular_field_);
  }

  void finish_lemmas() {
    if (root_.at("version") == 1 && !lemmas_.empty()) malformed("a lemma needs version 2");
    for (; !lemmas_.empty(); lemmas_.pop_front()) {
      result_.lemmas.push_back(lemmas_.front().finish(modular_field_, context_));
      result_.term_count += result_.lemmas.back().derivation->term_count;
    }
    with("prime", [&](const Json&) {
      if (std::ranges::any_of(result_.lemmas, &Lemma::is_modular)) return;
      malformed("no lemma has route A, B or H");
    });
  }

  void read_claims() {
    with("solutions", [&](const Json&) {
      result_.solutions = read_solutions(root_, result_, lines_, context_);
    });
    with("decision", [&](const Json&) {
      if (!lemmas_.empty()) malformed("it goes with no lemma");
      result_.decision = read_decision(root_, result_, lines_, variables_);
    });
    if (result_.decision || result_.solutions) return;

    with("basis", [&](const Json& ids) {
      lines_.require_distinct(result_.basis.emplace(lines_.as_ids(ids)));
    });
    with("members", [&](const Json& ids) { result_.members = lines_.as_ids(ids, false); });
    if (!result_.basis && result_.members.empty()) malformed("there is no basis and no members");

    for (const char* key : {"reduced", "nonmembers", "rewrite_basis"}) {
      if (root_.contains(key) && !result_.basis) malformed(quote(key) + " needs a basis");
    }
    with("reduced", [&](const Json& value) { result_.reduced = as_boolean(value); });
    with("nonmembers", [&](const Json& texts) {
      for (const Json& text : as_array(texts, false)) {
        result_.nonmembers.push_back(lines_.as_polynomial(text));
      }
    });
    with("rewrite_basis", [&](const Json& value) {
      const bool is_graded = root_.at("order").is_string() && ring_.order.ties != Order::kLex;
      const RewriteBasisReader reader(lines_, variables_, result_.input_count);
      result_.rewrite_basis = reader.read(value, is_graded);
    });
  }

  JsonReader json_;
  const Context& context_;
  Certificate result_;
  Ring& ring_ = result_.ring;
  NameIndex variables_;
  PackedTable table_;
  LineReader lines_{json_, result_, variables_, table_, context_};
  FieldReader field_{result_, lines_};
  std::deque<LemmaReader> lemmas_;
  std::optional<Field> modular_field_;
  Json root_ = Json::object();
  std::map<std::string, Place> places_;
};

}  // namespace

Certificate read_certificate(const ByteSource& source, const Context& context) {
  return CertificateReader(source, context).read();
}

}  // namespace gbcert::checker
