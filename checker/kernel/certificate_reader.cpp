// The format's section "Form". Steps are nearly all of a file, so they are parsed in batches while
// it streams by, once the ring and the inputs are known. Other keys are kept as JSON to the end.
#include <set>

#include "checker/kernel/json_reader.hpp"
#include "checker/kernel/polynomial_reader.hpp"

namespace gbcert::checker {
namespace {

using Words = std::initializer_list<std::string_view>;

const std::string& as_string(const Json& value) {
  if (!value.is_string()) malformed("expected a string");
  return value.get_ref<const std::string&>();
}

const Json::array_t& as_array(const Json& value, bool may_be_empty = true) {
  if (!value.is_array()) malformed("expected an array");
  if (value.empty() && !may_be_empty) malformed("expected at least one item");
  return value.get_ref<const Json::array_t&>();
}

std::int64_t as_integer(const Json& value) {
  if (!value.is_number_integer()) malformed("expected an integer");
  return value.get<std::int64_t>();
}

bool as_boolean(const Json& value) {
  if (!value.is_boolean()) malformed("expected true or false");
  return value.get<bool>();
}

template <class Enum>
void read_choice(const Json& value, Words names, Enum& choice) {
  const auto* name = std::find(names.begin(), names.end(), as_string(value));
  if (name == names.end()) malformed("unknown order " + quote(as_string(value)));
  choice = static_cast<Enum>(name - names.begin());
}

void require_keys(const Json& object, Words required, Words optional = {}) {
  if (!object.is_object()) malformed("expected an object");
  for (const auto& member : object.items()) {
    const auto in = [&](Words keys) { return std::count(keys.begin(), keys.end(), member.key()); };
    if (!in(required) && !in(optional)) malformed("unknown key " + quote(member.key()));
  }
  for (const std::string_view key : required) {
    if (!object.contains(std::string(key))) malformed("the key " + quote(key) + " is missing");
  }
}

Order as_order(const Json& value, std::size_t variable_count) {
  Order order;
  const bool is_named = value.is_string();
  if (!is_named) require_keys(value, {"weights", "ties"});
  read_choice(is_named ? value : value.at("ties"), {"lex", "deglex", "grevlex"}, order.ties);
  if (is_named) return order;
  std::vector<bool> weighted(variable_count);
  for (const Json& row : as_array(value.at("weights"))) {
    if (as_array(row).size() != variable_count) malformed("a row needs a weight for each variable");
    order.weights.emplace_back();
    for (std::size_t v = 0; v < variable_count; ++v) {
      const std::int64_t weight = order.weights.back().emplace_back(as_integer(row[v]));
      if (std::abs(weight) > std::int64_t{1} << 31) limit("a weight is above 2^31 in size");
      if (weight < 0 && !weighted[v]) malformed("a variable's first non-zero weight is negative");
      if (weight > 0) weighted[v] = true;
    }
  }
  return order;
}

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
    parse_pending();
    with("order", [&](const Json& order) { ring_.order = as_order(order, variables_.size()); });
    read_claims();
    std::vector<Polynomial*> all;
    for (Line& line : result_.lines) all.insert(all.end(), {&line.polynomial, &line.cofactors});
    for (Polynomial& p : result_.nonmembers) all.push_back(&p);
    normalise(ring_, all, context_);
    for (const Polynomial* p : all) result_.term_count += p->terms.size();
    return std::move(result_);
  }

 private:
  // An input or step that is still part of `text_`, where each key and value of its cofactors ends
  // with a quote.
  struct Pending {
    Place place;
    std::string name;
    std::pair<std::size_t, std::size_t> polynomial = {}, cofactors = {};  // start and size
  };

  // Runs `action` on the value of a key of the root, if it is there.
  void with(const std::string& key, const std::function<void(const Json&)>& action) {
    if (!root_.contains(key)) return;
    within([&] { return places_[key]() + ": " + key; }, [&] { action(root_[key]); });
  }

  void read_member() {
    std::string key;
    json_.append_key(key);
    if (!places_.emplace(key, json_.place()).second) json_.fail(quote(key) + " is repeated");
    if (key == "inputs") json_.sequence('[', ']', [&] { read_input(); });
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

  void read_input() {
    inputs_.push_back({json_.place(), "f" + std::to_string(++result_.input_count)});
    const std::size_t start = text_.size();
    json_.append_text(text_);
    inputs_.back().polynomial = {start, text_.size() - start};
  }

  void read_step() {
    Pending& step = steps_.emplace_back(Pending{json_.place(), {}});
    std::set<std::string> keys;
    json_.sequence('{', '}', [&] {
      std::string key;
      json_.append_key(key);
      if (!keys.insert(key).second) json_.fail("the key " + quote(key) + " is repeated");
      if (key == "id") return json_.append_text(step.name);
      if (key != "polynomial" && key != "cofactors") json_.fail("unknown key " + quote(key));
      const std::size_t start = text_.size();
      key == "polynomial" ? json_.append_text(text_) : json_.sequence('{', '}', [&] {
        json_.append_key(text_);
        json_.append_text(text_ += '"');
        text_ += '"';
      });
      (key == "polynomial" ? step.polynomial : step.cofactors) = {start, text_.size() - start};
    });
    if (keys.size() != 3) malformed(step.place() + ": a step needs id, polynomial and cofactors");
    if (text_.size() < (context_.threads == 1 ? 1 << 18 : 1 << 22)) return;
    context_.report("reading", result_.lines.size() + steps_.size(), 0);
    const bool has_ring = !variables_.empty() && root_.contains("characteristic");
    if (has_ring && root_.contains("inputs")) parse_pending();
  }

  void parse_pending() {
    while (readers_.size() < context_.threads) readers_.emplace_back(ring_, variables_, mutex_);
    for (std::deque<Pending>* pending : {&inputs_, &steps_}) {
      const std::size_t first = result_.lines.size();
      if (first + pending->size() >= kNone) limit("there are 2^32 steps");
      for (const Pending& text : *pending) {
        within(text.place, [&] {
          require_name(text.name);
          const Line& line = result_.lines.emplace_back(Line{text.name, {}, {}});
          if (!ids_.emplace(line.name, ids_.size()).second) malformed(line.name + " is repeated");
        });
      }
      context_.for_each("reading", pending->size(), [&](auto k, auto worker, const Poll&) {
        const Pending& text = (*pending)[k];
        within([&] { return text.place() + ": " + text.name; },
               [&] { parse_line(text, first + k, readers_[worker]); });
      });
      pending->clear();
    }
    text_.clear();
  }

  void parse_line(const Pending& text, Id own, PolynomialReader& reader) {
    reader.read({&text_[text.polynomial.first], text.polynomial.second});
    result_.lines[own].polynomial = reader.take();
    std::string_view rest(&text_[text.cofactors.first], text.cofactors.second);
    const auto next = [&] {
      const std::string_view piece = rest.substr(0, rest.find('"'));
      rest.remove_prefix(piece.size() + 1);
      return piece;
    };
    Ids used;
    while (!rest.empty()) {
      const std::string_view name = next();
      const Id guess = used.empty() || used.back() + 1 == own ? 0 : used.back() + 1;
      const Id id = used.emplace_back(result_.name(guess) == name ? guess : find_id(name));
      if (id >= own) malformed(result_.name(id) + " is not an earlier step");
      within([&] { return "cofactor of " + result_.name(id); }, [&] { reader.read(next(), id); });
    }
    require_distinct(std::move(used));
    result_.lines[own].cofactors = reader.take();
  }

  Id find_id(std::string_view name) const {
    const auto entry = ids_.find(name);
    if (entry == ids_.end()) malformed("no earlier input or step has the id " + quote(name));
    return entry->second;
  }

  void require_distinct(Ids ids) const {
    if (!std::is_sorted(ids.begin(), ids.end())) std::sort(ids.begin(), ids.end());
    const auto repeat = std::adjacent_find(ids.begin(), ids.end());
    if (repeat != ids.end()) malformed("the id " + result_.name(*repeat) + " is repeated");
  }

  Ids as_ids(const Json& names, bool may_be_empty = true) const {
    Ids ids(as_array(names, may_be_empty).size());
    for (std::size_t k = 0; k < ids.size(); ++k) ids[k] = find_id(as_string(names[k]));
    return ids;
  }

  void read_claims() {
    with("basis", [&](const Json& ids) { require_distinct(result_.basis.emplace(as_ids(ids))); });
    with("members", [&](const Json& ids) { result_.members = as_ids(ids, false); });
    if (!result_.basis && result_.members.empty()) malformed("there is no basis and no members");
    for (const char* key : {"reduced", "nonmembers", "rewrite_basis"}) {
      if (root_.contains(key) && !result_.basis) malformed(quote(key) + " needs a basis");
    }
    with("reduced", [&](const Json& value) { result_.reduced = as_boolean(value); });
    with("nonmembers", [&](const Json& texts) {
      for (const Json& text : as_array(texts, false)) {
        readers_[0].read(as_string(text));
        result_.nonmembers.push_back(readers_[0].take());
      }
    });
    with("rewrite_basis", [&](const Json& value) { result_.rewrite_basis = rewrite_basis(value); });
  }

  RewriteBasis rewrite_basis(const Json& value) const {
    require_keys(value, {"module_order", "rewrite_order", "elements", "syzygies"},
                 {"generators", "minimal"});
    RewriteBasis basis;
    for (Id id = 0; id < result_.input_count; ++id) basis.generators.push_back(id);
    if (value.contains("generators")) basis.generators = as_ids(value.at("generators"));
    require_distinct(basis.generators);
    read_choice(value.at("module_order"), {"pot", "top", "schreyer", "dpot"}, basis.module_order);
    read_choice(value.at("rewrite_order"), {"rat", "add"}, basis.rewrite_order);
    const bool graded = root_.at("order").is_string() && ring_.order.ties != Order::kLex;
    if (basis.module_order == basis.kDpot && !graded) malformed("dpot needs grevlex or deglex");
    basis.minimal = value.contains("minimal") && as_boolean(value.at("minimal"));
    for (const std::string key : {"elements", "syzygies"}) {
      auto& entries = key == "elements" ? basis.elements : basis.syzygies;
      for (const Json& item : as_array(value.at(key))) {
        const bool is_koszul = key == "syzygies" && item.contains("koszul");
        within([&] { return key + ", item " + std::to_string(entries.size() + 1); },
               [&] { entries.push_back(entry(item, is_koszul, basis.generators.size())); });
      }
    }
    return basis;
  }

  RewriteBasis::Entry entry(const Json& item, bool is_koszul, std::size_t positions) const {
    require_keys(item, {is_koszul ? "koszul" : "id", "signature"});
    const Json::array_t& pair = as_array(item.at("signature"));
    if (pair.size() != 2) malformed("a signature is a monomial and a position");
    const auto position = static_cast<std::uint64_t>(as_integer(pair[1]));
    if (position < 1 || position > positions) malformed("no generator has that position");
    const std::string_view text = trim(as_string(pair[0]));
    const Signature stated{text == "1" ? Monomial() : parse_powers(text, variables_), position - 1};
    if (!is_koszul) return {find_id(as_string(item.at("id"))), {}, stated};
    const Ids ids = as_ids(item.at("koszul"));
    if (ids.size() != 2) malformed("a Koszul syzygy has two ids");
    return {ids[0], ids[1], stated};
  }

  JsonReader json_;
  const Context& context_;
  Certificate result_;
  Ring& ring_ = result_.ring;
  Json root_ = Json::object();
  std::map<std::string, Place> places_;
  NameIndex variables_, ids_;
  std::deque<Pending> inputs_, steps_;
  std::string text_;
  std::vector<PolynomialReader> readers_;
  std::mutex mutex_;
};

}  // namespace

Certificate read_certificate(const ByteSource& source, const Context& context) {
  return CertificateReader(source, context).read();
}

}  // namespace gbcert::checker
