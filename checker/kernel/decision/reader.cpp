#include "checker/kernel/decision/reader.hpp"

#include <set>

namespace gbcert::checker {
namespace {

class DecisionReader {
 public:
  DecisionReader(const Certificate& certificate, const LineReader& lines,
                 const NameIndex& variables)
      : certificate_(certificate), lines_(lines), variables_(variables) {}

  Decision read(const Json& value) {
    if (value.contains("model")) {
      require_keys(value, {"model"});
      result_.equations = certificate_.input_count;
      for (const Json& text : as_array(value.at("model"))) read_residue(as_string(text));
      if (result_.model.size() != variables_.size()) malformed("each variable needs one value");
      return std::move(result_);
    }
    require_keys(value, {"equations", "refutation"});
    result_.equations = integer_between(value.at("equations"), 0, certificate_.input_count);
    for (const Json& item : as_array(value.at("refutation"), false)) {
      within([&] { return "conflict " + std::to_string(result_.refutation.size() + 1); },
             [&] { result_.refutation.push_back(read_conflict(item)); });
    }
    return std::move(result_);
  }

 private:
  static std::size_t integer_between(const Json& value, std::int64_t least, std::int64_t most) {
    const std::int64_t number = as_integer(value);
    if (number < least || number > most) malformed(std::to_string(number) + " is out of range");
    return number;
  }

  void read_residue(const std::string& digits) {
    if (digits.empty() || leading_digits(digits) != digits) malformed("expected digits");
    if (result_.model.emplace_back(parse_integer(digits)) >=
        certificate_.ring.field.characteristic) {
      malformed(quote(digits) + " is not below the characteristic");
    }
  }

  Conflict read_conflict(const Json& item) const {
    if (!item.contains("rule")) malformed("expected an object with the key 'rule'");
    const std::string& name = as_string(item.at("rule"));
    const auto* known = std::ranges::find(Conflict::kRuleNames, name);
    if (known == Conflict::kRuleNames.end()) malformed("unknown rule " + quote(name));
    Conflict conflict;
    conflict.rule = static_cast<Conflict::Rule>(known - Conflict::kRuleNames.begin());

    if (conflict.rule == Conflict::kExhaustion) {
      require_keys(item, {"rule", "lines", "variables"});
      conflict.lines = lines_.as_ids(item.at("lines"), false);
      conflict.variables = read_variables(item.at("variables"));
      return conflict;
    }
    if (conflict.rule == Conflict::kConstant) {
      require_keys(item, {"rule", "line"});
    } else if (conflict.rule == Conflict::kRange) {
      require_keys(item, {"rule", "line", "bits"});
      conflict.lines = lines_.as_ids(item.at("bits"), false);
    } else {
      require_keys(item, {"rule", "line", "cases"});
      for (const Json& pair : as_array(item.at("cases"))) conflict.cases.push_back(read_case(pair));
    }
    conflict.lines.insert(conflict.lines.begin(), lines_.find(as_string(item.at("line"))));
    return conflict;
  }

  Conflict::Case read_case(const Json& pair) const {
    if (as_array(pair).size() != 2) malformed("a case is an id and the number of a conflict");
    const Id id = lines_.find(as_string(pair[0]));
    if (id >= certificate_.input_count) malformed(certificate_.name(id) + " is not an input");
    return {id, integer_between(pair[1], 1, result_.refutation.size()) - 1};
  }

  std::vector<std::uint32_t> read_variables(const Json& names) const {
    std::vector<std::uint32_t> list;
    std::set<std::uint32_t> seen;
    for (const Json& name : as_array(names, false)) {
      const auto entry = variables_.find(as_string(name));
      if (entry == variables_.end()) malformed(quote(as_string(name)) + " is not a variable");
      if (!seen.insert(entry->second).second) malformed(as_string(name) + " is repeated");
      list.push_back(entry->second);
    }
    return list;
  }

  const Certificate& certificate_;
  const LineReader& lines_;
  const NameIndex& variables_;
  Decision result_;
};

}  // namespace

std::shared_ptr<const Decision> read_decision(const Json& root, const Certificate& certificate,
                                              const LineReader& lines, const NameIndex& variables) {
  allow_only(root, {"decision"});
  if (root.at("version") != 2) malformed("it needs version 2");
  if (certificate.ring.field.is_rational()) malformed("it needs a finite field");
  return std::make_shared<Decision>(
      DecisionReader(certificate, lines, variables).read(root.at("decision")));
}

}  // namespace gbcert::checker
