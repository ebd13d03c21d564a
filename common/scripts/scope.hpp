// What is known at one point of a script: the ring at hand, and what each name stands for. A name
// that may have changed in a way that was not understood keeps only the reason, its obstacle.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "common/scripts/language.hpp"
#include "common/scripts/value.hpp"

namespace gbcert::common {

class Scope {
 public:
  // Called for each name that stops standing for a list or an ideal that is known.
  using Loss = std::function<void(const std::string& name, const std::string& obstacle)>;

  Scope(const Language& language, std::shared_ptr<const Source> source, Loss on_loss)
      : language_(language), source_(std::move(source)), on_loss_(std::move(on_loss)) {}

  const std::shared_ptr<const ScriptRing>& ring() const { return ring_; }
  // What the script calls the variables of its ring, or else the symbols that it has used so far.
  Variables& identifiers() { return identifiers_; }
  const Definitions& definitions() const { return definitions_; }
  // Why there are no variables, if there once were.
  const std::string& obstacle_to_variables() const { return obstacle_to_variables_; }

  bool is_defined(std::string_view spelling) const;
  bool is_variable(std::string_view spelling) const;
  // It is defined, and not as the symbol of that name.
  bool has_other_value(std::string_view spelling) const;
  // Anything but a polynomial.
  const Value* find_value(std::string_view spelling) const;
  // An ideal that is out of reach only because another ring has come since.
  const Value* find_earlier_ideal(std::string_view spelling) const;
  const ScriptField& field_of(std::uint32_t symbol) const;

  // What was made in the ring before it is out of reach from now on.
  void enter_ring(std::shared_ptr<const ScriptRing> ring, const Position& where);
  // Gives the ring's variables these names in the script.
  void bind(Variables identifiers);
  // Numbers the field's symbols.
  std::shared_ptr<const ScriptField> add_field(ScriptField field);
  // Gives them these names in the script.
  void bind_symbols(const ScriptField& field, const Variables& names);
  void define(const std::string& spelling, Value value, std::string integer = {});
  void undefine(const std::string& spelling);

  // The name, and its entries such as f(1).
  void forget(std::string_view base, const std::string& obstacle);
  // Every name for the generators that were put together there.
  void forget_origin(std::size_t origin, const std::string& obstacle);
  void forget_variables(const std::string& obstacle);
  void forget_ideals(const std::string& obstacle);
  void forget_everything(const std::string& obstacle);
  void clear();

 private:
  void set_aside(const std::string& spelling, const std::string& obstacle);
  void set_aside_if(const std::string& obstacle, const std::function<bool(const Value&)>& test);
  void forget_uses_of_symbol(std::string_view spelling);
  void bind_symbol(const ScriptField& field, std::uint32_t index, const std::string& spelling);
  void take_into_fractions(const ScriptField& field);

  const Language& language_;
  std::shared_ptr<const Source> source_;
  Loss on_loss_;
  std::shared_ptr<const ScriptRing> ring_;
  Variables identifiers_;
  std::string obstacle_to_variables_;
  Definitions definitions_;                           // of every name
  std::map<std::string, Value, std::less<>> values_;  // by spelling
  std::map<std::string, Value, std::less<>> earlier_ideals_;
  std::vector<std::shared_ptr<const ScriptField>> fields_;
  std::uint32_t next_symbol_ = kFirstSymbol;
};

}  // namespace gbcert::common
