#include "common/scripts/scope.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace gbcert::common {

bool Scope::is_defined(std::string_view spelling) const {
  return definitions_.contains(name_of_spelling(spelling));
}

bool Scope::is_variable(std::string_view spelling) const {
  return !is_defined(spelling) && identifiers_.find(spelling);
}

bool Scope::has_other_value(std::string_view spelling) const {
  const auto found = definitions_.find(name_of_spelling(spelling));
  return found != definitions_.end() && !found->second.is_symbol;
}

const Value* Scope::find_earlier_ideal(std::string_view spelling) const {
  const auto found = earlier_ideals_.find(spelling);
  return found == earlier_ideals_.end() ? nullptr : &found->second;
}

const ScriptField& Scope::field_of(std::uint32_t symbol) const {
  return **std::find_if(fields_.begin(), fields_.end(),
                        [&](const auto& field) { return field->has(symbol); });
}

const Value* Scope::find_value(std::string_view spelling) const {
  const auto found = values_.find(spelling);
  return found == values_.end() ? nullptr : &found->second;
}

void Scope::enter_ring(std::shared_ptr<const ScriptRing> ring, const Position& where) {
  const std::string obstacle = locate(where, "it was made before this ring");
  if (ring_ && ring->field && ring->field->fractions_of == ring_) take_into_fractions(*ring->field);
  for (auto& [name, definition] : definitions_) {
    const Value* value = find_value(definition.spelling);
    const bool is_polynomial = definition.polynomial && definition.integer.empty();
    // In Singular even a constant belongs to its ring.
    const bool stays =
        is_polynomial ? language_.syntax != Syntax::kSingular && is_scalar(*definition.polynomial)
                      : value == nullptr || value->shape == Shape::kField;
    if (stays) continue;
    // Its ideals are not reported as lost: each may still be the problem, in its own ring.
    if (value != nullptr && value->shape == Shape::kIdeal) {
      earlier_ideals_[definition.spelling] = *value;
    }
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

// The ring at hand gives way to one over its fractions: its polynomials become scalars.
void Scope::take_into_fractions(const ScriptField& field) {
  std::vector<std::uint32_t> symbols(field.symbols.names.size());
  std::iota(symbols.begin(), symbols.end(), field.first);
  for (auto& [name, definition] : definitions_) {
    if (definition.polynomial && !holds_symbol(*definition.polynomial)) {
      definition.polynomial = definition.polynomial->renumbered(symbols);
    }
  }
  for (std::uint32_t k = 0; k < identifiers_.size(); ++k) {
    const std::string& spelling = identifiers_.spellings()[k];
    if (!is_defined(spelling) && !is_defined(base_of(spelling, language_.syntax))) {
      bind_symbol(field, k, spelling);
    }
  }
}

std::shared_ptr<const ScriptField> Scope::add_field(ScriptField field) {
  constexpr std::uint32_t kMaxScriptSymbols = 1U << 16U;
  field.first = next_symbol_;
  next_symbol_ += static_cast<std::uint32_t>(field.symbols.names.size());
  if (next_symbol_ > kFirstSymbol + kMaxScriptSymbols) {
    throw LimitError(field.symbols.position, "the script's fields have too many symbols");
  }
  return fields_.emplace_back(std::make_shared<const ScriptField>(std::move(field)));
}

void Scope::bind_symbols(const ScriptField& field, const Variables& names) {
  if (names.size() != field.symbols.names.size()) {
    throw InputError(field.symbols.position, "there must be one name for each symbol of the field");
  }
  for (std::uint32_t k = 0; k < names.size(); ++k) {
    undefine(std::string(base_of(names.spellings()[k], language_.syntax)));
    bind_symbol(field, k, names.spellings()[k]);
  }
}

void Scope::bind_symbol(const ScriptField& field, std::uint32_t index,
                        const std::string& spelling) {
  const VariablePower power{field.first + index, 1};
  Expression symbol(source_, 0);
  symbol.append_term(0, "1", {&power, 1});
  define(spelling, {Shape::kPolynomial, {std::move(symbol)}});
  definitions_[name_of_spelling(spelling)].is_symbol = true;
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
  earlier_ideals_.erase(spelling);
}

void Scope::set_aside(const std::string& spelling, const std::string& obstacle) {
  Definition& definition = definitions_[name_of_spelling(spelling)];
  for (const std::string& name : {definition.spelling, spelling}) {
    if (values_.erase(name) > 0) on_loss_(name, obstacle);
    earlier_ideals_.erase(name);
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
    return std::any_of(used.begin(), used.end(),
                       [&](std::uint32_t x) { return x < kFirstSymbol && affected[x]; });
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

void Scope::forget_ideals(const std::string& obstacle) {
  set_aside_if(obstacle, [](const Value& value) { return value.has_generators(); });
}

void Scope::forget_everything(const std::string& obstacle) {
  earlier_ideals_.clear();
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
