// JSON values as the types that the format wants, or else malformed.
#pragma once

#include "checker/kernel/json_reader.hpp"

namespace gbcert::checker {

using Words = std::initializer_list<std::string_view>;

inline const std::string& as_string(const Json& value) {
  if (!value.is_string()) malformed("expected a string");
  return value.get_ref<const std::string&>();
}

inline const Json::array_t& as_array(const Json& value, bool may_be_empty = true) {
  if (!value.is_array()) malformed("expected an array");
  if (value.empty() && !may_be_empty) malformed("expected at least one item");
  return value.get_ref<const Json::array_t&>();
}

inline std::int64_t as_integer(const Json& value) {
  if (!value.is_number_integer()) malformed("expected an integer");
  return value.get<std::int64_t>();
}

inline bool as_boolean(const Json& value) {
  if (!value.is_boolean()) malformed("expected true or false");
  return value.get<bool>();
}

template <class Enum>
void read_choice(const Json& value, Words names, Enum& choice) {
  const auto* name = std::find(names.begin(), names.end(), as_string(value));
  if (name == names.end()) malformed("unknown order " + quote(as_string(value)));
  choice = static_cast<Enum>(name - names.begin());
}

inline void require_keys(const Json& object, Words required, Words optional = {}) {
  if (!object.is_object()) malformed("expected an object");
  for (const auto& member : object.items()) {
    const auto in = [&](Words keys) { return std::count(keys.begin(), keys.end(), member.key()); };
    if (!in(required) && !in(optional)) malformed("unknown key " + quote(member.key()));
  }
  for (const std::string_view key : required) {
    if (!object.contains(std::string(key))) malformed("the key " + quote(key) + " is missing");
  }
}

// For the root, under a key that goes with only some of the others.
inline void allow_only(const Json& root, Words own) {
  const Words common{"format", "version", "variables", "characteristic", "order", "monomials",
                     "inputs", "steps",   "meta"};
  for (const auto& member : root.items()) {
    if (std::ranges::count(common, member.key()) + std::ranges::count(own, member.key()) > 0) {
      continue;
    }
    malformed(quote(member.key()) + " may not go with it");
  }
}

inline Order as_order(const Json& value, std::size_t variable_count) {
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

}  // namespace gbcert::checker
