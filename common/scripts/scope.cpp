#include "common/scripts/scope.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace gbcert::common {

bool Scope::is_defined(std::string_view spelling) const {
  return definitions_.contains(name_of_spelling(spelling));
}

bool Scope::is_variable(std::string_view spelling) const {
  return !is_defined(spelling) && identifiers_.find(spelling);
}

const Value* Scope::find_value(std::string_view spelling) const {
  const auto found = values_.find(spelling);
  return found == values_.end() ? nullptr : &found->second;
}

void Scope::enter_ring(std::shared_ptr<const ScriptRing> ring, const Position& where) {
  const std::string obstacle = locate(where, "it was made before this ring");
  for (auto& [name, definition] : definitions_) {
    const Value* value = find_value(definition.spelling);
    const bool is_polynomial = definition.polynomial && definition.integer.empty();
    // In Singular even a constant belongs to its ring.
    const bool stays = is_polynomial ? language_.syntax != Syntax::kSingular &&
                                           definition.polynomial->variables().empty()
                                     : value == nullptr || value->shape == Shape::kField;
    if (stays) continue;
    // Its ideals are not reported as lost: each may still be the problem, in its own ring.
    values_.erase(definition.spelling);
    definition = {definition.spelling, {}, {}, obstacle};
  }
  ring_ = std::move(ring);
  identifiers_ = {};
  obstacle_to_variables_ = locate(where, "this ring does not give its variables names");
}

void Scope::bind(Variables identifiers) {
  identifiers_ = std::move(identifiers);
  obstacle_to_variables_.clear();
  for (const std::string& spelling : identifiers_.spellings()) {
    undefine(spelling);
    if (language_.syntax != Syntax::kSingular) {
      undefine(std::string(base_of(spelling, language_.syntax)));
    }
  }
}

void Scope::define(const std::string& spelling, Value value, std::string integer) {
  set_aside(spelling, "it is not a polynomial");
  if (value.shape == Shape::kPolynomial) {
    definitions_[name_of_spelling(spelling)] = {
        spelling, std::move(value.generators.front()), std::move(integer), {}};
  } else {
    values_[spelling] = std::move(value);
  }
  forget_uses_of_symbol(spelling);
}

void Scope::undefine(const std::string& spelling) {
  definitions_.erase(name_of_spelling(spelling));
  values_.erase(spelling);
}

void Scope::set_aside(const std::string& spelling, const std::string& obstacle) {
  Definition& definition = definitions_[name_of_spelling(spelling)];
  for (const std::string& name : {definition.spelling, spelling}) {
    if (values_.erase(name) > 0) on_loss_(name, obstacle);
  }
  definition = {spelling, {}, {}, obstacle};
}

void Scope::set_aside_if(const std::string& obstacle,
                         const std::function<bool(const Value&)>& test) {
  for (const auto& [name, definition] : definitions_) {
    const Value* value = find_value(definition.spelling);
    if (definition.polynomial ? test({Shape::kPolynomial, {*definition.polynomial}})
                              : value != nullptr && test(*value)) {
      set_aside(std::string(definition.spelling), obstacle);
    }
  }
}

// Maple and Mathematica look a symbol up again whenever an expression that holds it is used.
void Scope::forget_uses_of_symbol(std::string_view spelling) {
  if (!language_.symbolic) return;
  std::vector<bool> affected;
  for (const std::string& symbol : identifiers_.spellings()) {
    affected.push_back(symbol == spelling || base_of(symbol, language_.syntax) == spelling);
  }
  if (std::find(affected.begin(), affected.end(), true) == affected.end()) return;
  const auto holds_it = [&](const Expression& expression) {
    const std::vector<std::uint32_t> used = expression.variables();
    return std::any_of(used.begin(), used.end(), [&](std::uint32_t x) { return affected[x]; });
  };
  set_aside_if(fmt::format("it holds '{}', which is given a value later", abridge(spelling)),
               [&](const Value& value) {
                 return std::any_of(value.generators.begin(), value.generators.end(), holds_it);
               });
}

void Scope::forget(std::string_view base, const std::string& obstacle) {
  set_aside(std::string(base), obstacle);
  const std::string prefix = std::string(base) + '_';
  for (auto entry = definitions_.lower_bound(prefix);
       entry != definitions_.end() && entry->first.starts_with(prefix); ++entry) {
    if (base_of(entry->second.spelling, language_.syntax) == base) {
      set_aside(std::string(entry->second.spelling), obstacle);
    }
  }
  forget_uses_of_symbol(base);
}

void Scope::forget_origin(std::size_t origin, const std::string& obstacle) {
  set_aside_if(obstacle, [&](const Value& value) {
    return value.has_generators() && value.origin == origin;
  });
}

void Scope::forget_variables(const std::string& obstacle) {
  identifiers_ = {};
  obstacle_to_variables_ = obstacle;
}

void Scope::forget_everything(const std::string& obstacle) {
  set_aside_if(obstacle, [](const Value&) { return true; });
  ring_.reset();
  if (!language_.symbolic) forget_variables(obstacle);
}

void Scope::clear() {
  forget_everything("the script starts afresh");
  definitions_.clear();
  identifiers_ = {};
}

}  // namespace gbcert::common
