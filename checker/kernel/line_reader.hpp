// The form of inputs and steps. They are nearly all of a file, so their texts are kept only until
// there is a batch of them and the ring is known. They are then parsed into a certificate's lines.
#pragma once

#include "checker/kernel/json_values.hpp"
#include "checker/kernel/line_index.hpp"
#include "checker/kernel/methods.hpp"
#include "checker/kernel/packed_reader.hpp"

namespace gbcert::checker {

// A line that is still to be parsed.
struct LineText {
  struct Span {
    std::size_t start, size;  // in the reader's text
    bool is_packed;
  };
  Place place;
  std::optional<std::string> name = {};
  std::optional<Span> polynomial = {};
  std::optional<Span> cofactors = {};  // Unless packed, each key and value ends with a quote.
  bool is_state = false;
  std::optional<std::string> scale = {};
};

class LineReader {
 public:
  LineReader(JsonReader& json, Certificate& target, const NameIndex& variables, PackedTable& table,
             const Context& context)
      : json_(json), target_(target), variables_(variables), table_(table), context_(context) {}

  // For a lemma's modular steps. They may name the lines that `outer` has met so far, and their ids
  // go on from there. Each `parse` must follow one of `outer`.
  LineReader(const LineReader& outer, Certificate& target)
      : LineReader(outer.json_, target, outer.variables_, outer.table_, outer.context_) {
    outer_ = &outer;
    outer_steps_ = outer.steps_met();
  }

  void read_input() {
    const std::string name = "f" + std::to_string(++target_.input_count);
    inputs_.push_back({json_.place(), name, read_polynomial_text()});
  }

  // Reads the value of a step's key, and returns false if a step has no such key.
  bool read_member(LineText& step, const std::string& key) {
    if (key == "id") json_.append_text(step.name.emplace());
    if (key == "polynomial") step.polynomial = read_polynomial_text();
    if (key == "cofactors") step.cofactors = read_cofactors_text();
    return key == "id" || key == "polynomial" || key == "cofactors";
  }

  // The same for a step outside a lemma.
  bool read_outer_member(LineText& step, const std::string& key) {
    if (key == "scale") json_.append_text(step.scale.emplace());
    return key == "scale" || read_member(step, key);
  }

  void add_step(LineText step) {
    if (!step.name || !step.polynomial || !step.cofactors) {
      malformed(step.place() + ": a step needs id, polynomial and cofactors");
    }
    steps_.push_back(std::move(step));
    ++steps_met_;
  }

  void add_state(LineText state) {
    if (!state.name || !state.polynomial) {
      malformed(state.place() + ": a stated polynomial needs id and polynomial");
    }
    state.is_state = true;
    steps_.push_back(std::move(state));
    ++steps_met_;
  }

  void read_step() {
    LineText step{json_.place()};
    json_.object([&](const std::string& key) {
      if (!read_member(step, key)) json_.fail("unknown key " + quote(key));
    });
    add_step(std::move(step));
  }

  // States count as steps.
  std::size_t steps_met() const { return steps_met_; }

  bool has_batch() const { return text_.size() >= (context_.threads == 1 ? 1 << 18 : 1 << 22); }

  // Only between two steps, once the field, the variables and all inputs have been read.
  void parse() {
    if (readers_.empty()) readers_ = context_.methods->readers(target_.ring, variables_, context_);
    parse_all(inputs_);
    parse_all(steps_);
    text_.clear();
  }

  // The texts of the scales, by step. This and the following are only for after `parse`.
  const std::map<Id, std::string>& scales() const { return scales_; }

  Polynomial as_polynomial(const Json& value) {
    const std::string& text = as_string(value);
    Polynomial p = parse_polynomial(text, *readers_.at(0));
    if (is_packed(text)) packed_.intern(p);
    return p;
  }

  Polynomial as_unpacked_polynomial(const Json& value) {
    if (is_packed(as_string(value))) malformed("this polynomial may not be packed");
    return as_polynomial(value);
  }

  Id find(std::string_view name) const {
    const Id id = look_up(name);
    if (id == kNone) malformed("no earlier input or step has the id " + quote(name));
    return id;
  }

  Ids as_ids(const Json& names, bool may_be_empty = true) const {
    Ids ids;
    for (const Json& name : as_array(names, may_be_empty)) ids.push_back(find(as_string(name)));
    return ids;
  }

  void require_distinct(Ids ids) const {
    if (!std::ranges::is_sorted(ids)) std::ranges::sort(ids);
    const auto repeat = std::ranges::adjacent_find(ids);
    if (repeat != ids.end()) malformed("the id " + name_of(*repeat) + " is repeated");
  }

 private:
  // The id of the target's first line.
  Id first_id() const { return outer_ == nullptr ? 0 : outer_->target_.input_count + outer_steps_; }

  const std::string& name_of(Id id) const {
    return id < first_id() ? outer_->name_of(id) : target_.name(id - first_id());
  }

  // Or kNone.
  Id look_up(std::string_view name) const {
    if (const Id place = index_.find(name); place != kNone) return first_id() + place;
    const Id id = outer_ == nullptr ? kNone : outer_->look_up(name);
    return id < first_id() ? id : kNone;
  }

  // Every polynomial passes through `read_polynomial_text` and `parse_polynomial`, and the
  // cofactors of every step through `read_cofactors_text` and `parse_cofactors`.
  LineText::Span read_polynomial_text() {
    const std::size_t start = text_.size();
    json_.append_text(text_);
    const bool packed = is_packed(std::string_view(text_).substr(start));
    if (packed) table_.is_needed = true;
    return {start, text_.size() - start, packed};
  }

  LineText::Span read_cofactors_text() {
    if (json_.at_string()) {
      const LineText::Span span = read_polynomial_text();
      if (!span.is_packed) json_.fail("cofactors are an object, or else packed");
      return span;
    }
    const std::size_t start = text_.size();
    json_.sequence('{', '}', [&] {
      json_.append_key(text_);
      text_ += '"';
      json_.append_text(text_);
      text_ += '"';
    });
    return {start, text_.size() - start, false};
  }

  Polynomial parse_polynomial(std::string_view text, PolynomialReader& reader) const {
    if (is_packed(text)) return packed_.polynomial(text);
    reader.read(text, 0);
    return reader.take();
  }

  Polynomial parse_cofactors(LineText::Span span, Id own, PolynomialReader& reader) const {
    std::string_view text = view(span);
    if (span.is_packed) {
      return within([] { return std::string("cofactors"); },
                    [&] { return packed_.cofactors(text, own); });
    }
    const auto next = [&] {
      const std::string_view piece = text.substr(0, text.find('"'));
      text.remove_prefix(piece.size() + 1);
      return piece;
    };
    Ids used;
    while (!text.empty()) {
      const std::string_view name = next();
      const Id id = used.emplace_back(find_earlier(name, own, used.empty() ? 0 : used.back() + 1));
      within([&] { return "cofactor of " + name_of(id); }, [&] { reader.read(next(), id); });
    }
    require_distinct(std::move(used));
    return reader.take();
  }

  Id find_earlier(std::string_view name, Id own, Id likely) const {
    const Id id = name_of(likely) == name ? likely : find(name);
    if (id >= own) malformed(name_of(id) + " is not an earlier step");
    return id;
  }

  void parse_all(std::deque<LineText>& texts) {
    const std::size_t first = first_id() + target_.lines.size();
    if (first + texts.size() >= kNone) limit("there are 2^32 steps");
    for (const LineText& text : texts) within(text.place, [&] { add_name(text.name.value()); });

    context_.for_each("reading", texts.size(), [&](auto k, auto worker, const Poll&) {
      within([&] { return texts[k].place() + ": " + name_of(first + k); },
             [&] { parse_line(texts[k], first + k, *readers_.at(worker)); });
    });
    for (std::size_t k = 0; k < texts.size(); ++k) {
      Line& line = target_.lines[first - first_id() + k];
      if (texts[k].polynomial.value().is_packed) packed_.intern(line.polynomial);
      if (texts[k].cofactors && texts[k].cofactors->is_packed) packed_.intern(line.cofactors);
      if (context_.shelf != nullptr && outer_ == nullptr) context_.shelf->put(line);
      compact_(line.polynomial);
      compact_(line.cofactors);
      if (texts[k].scale) scales_[first + k] = std::move(*texts[k].scale);
    }
    texts.clear();
  }

  void add_name(const std::string& name) {
    require_name(name);
    if (look_up(name) != kNone) malformed(name + " is repeated");
    target_.lines.push_back({name, {}, {}});
    index_.add_last();
  }

  void parse_line(const LineText& text, Id own, PolynomialReader& reader) const {
    Line& line = target_.lines[own - first_id()];
    line.polynomial = parse_polynomial(view(text.polynomial.value()), reader);
    if (text.cofactors) line.cofactors = parse_cofactors(*text.cofactors, own, reader);
    if (text.is_state) {
      reader.read("1", own);
      line.cofactors = reader.take();
    }
  }

  std::string_view view(LineText::Span span) const { return {&text_[span.start], span.size}; }

  JsonReader& json_;
  Certificate& target_;
  const NameIndex& variables_;
  PackedTable& table_;
  const Context& context_;
  const LineReader* outer_ = nullptr;
  std::size_t outer_steps_ = 0, steps_met_ = 0;

  std::string text_;
  std::deque<LineText> inputs_, steps_;
  std::map<Id, std::string> scales_;
  LineIndex index_{target_.lines};
  Compactor compact_ = context_.methods->compactor();
  PolynomialReaders readers_;
  PackedReader packed_{table_, target_.ring};
};

}  // namespace gbcert::checker
