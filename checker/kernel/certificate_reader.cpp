// The format's section "Form", for the root. Inputs and steps are parsed while the file streams by.
// Other keys are kept as JSON to the end, since they come in any order.
#include "checker/kernel/normalise.hpp"
#include "checker/kernel/rewrite_basis_reader.hpp"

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
                 {"basis", "reduced", "members", "nonmembers", "rewrite_basis", "meta"});

    lines_.parse();
    with("order", [&](const Json& order) { ring_.order = as_order(order, variables_.size()); });
    read_claims();
    normalise(result_, context_);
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
    if (key == "steps") json_.sequence('[', ']', [&] { read_step(); });
    root_[key] = key == "inputs" || key == "steps" ? Json() : json_.value();

    with(key, [&](const Json& value) {
      if (key == "format" && as_string(value) != "gbcert") malformed("expected \"gbcert\"");
      if (key == "version" && as_integer(value) != 1) malformed("only version 1 is known");
      if (key == "meta" && !value.is_object()) malformed("expected an object");
      if (key == "characteristic") ring_.field = Field(as_string(value));
      if (key == "variables") read_variables(as_array(value, false));
    });
  }

  void read_variables(const Json::array_t& names) {
    if (names.size() > 4096) limit("there are more than 4,096");
    for (const Json& name : names) require_name(ring_.variables.emplace_back(as_string(name)));
    for (const std::string& name : ring_.variables) {
      if (!variables_.emplace(name, variables_.size()).second) malformed(name + " is repeated");
    }
  }

  void read_step() {
    LineText step{json_.place()};
    json_.object([&](const std::string& key) {
      if (!lines_.read_member(step, key)) json_.fail("unknown key " + quote(key));
    });
    lines_.add_step(std::move(step));

    if (!lines_.has_batch()) return;
    context_.report("reading", 0, 0);
    if (can_parse()) lines_.parse();
  }

  bool can_parse() const {
    return !variables_.empty() && root_.contains("characteristic") && root_.contains("inputs");
  }

  void read_claims() {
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
  LineReader lines_{json_, result_, variables_, context_};
  Json root_ = Json::object();
  std::map<std::string, Place> places_;
};

}  // namespace

Certificate read_certificate(const ByteSource& source, const Context& context) {
  return CertificateReader(source, context).read();
}

}  // namespace gbcert::checker
