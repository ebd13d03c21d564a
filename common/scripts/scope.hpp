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

  Scope(const Language& language, Loss on_loss)
      : language_(language), on_loss_(std::move(on_loss)) {}

  const std::shared_ptr<const ScriptRing>& ring() const { return ring_; }
  // What the script calls the variables of its ring, or else the symbols that it has used so far.
  Variables& identifiers() { return identifiers_; }
  const Definitions& definitions() const { return definitions_; }
  // Why there are no variables, if there once were.
  const std::string& obstacle_to_variables() const { return obstacle_to_variables_; }

  bool is_defined(std::string_view spelling) const;
  bool is_variable(std::string_view spelling) const;
  // Anything but a polynomial.
  const Value* find_value(std::string_view spelling) const;

  // What was made in the ring before it is out of reach from now on.
  void enter_ring(std::shared_ptr<const ScriptRing> ring, const Position& where);
  // Gives the ring's variables these names in the script.
  void bind(Variables identifiers);
  void define(const std::string& spelling, Value value, std::string integer = {});
  void undefine(const std::string& spelling);

  // The name, and its entries such as f(1).
  void forget(std::string_view base, const std::string& obstacle);
  // Every name for the generators that were put together there.
  void forget_origin(std::size_t origin, const std::string& obstacle);
  void forget_variables(const std::string& obstacle);
  void forget_everything(const std::string& obstacle);
  void clear();

 private:
  void set_aside(const std::string& spelling, const std::string& obstacle);
  void set_aside_if(const std::string& obstacle, const std::function<bool(const Value&)>& test);
  void forget_uses_of_symbol(std::string_view spelling);

  const Language& language_;
  Loss on_loss_;
  std::shared_ptr<const ScriptRing> ring_;
  Variables identifiers_;
  std::string obstacle_to_variables_;
  Definitions definitions_;                           // of every name
  std::map<std::string, Value, std::less<>> values_;  // by spelling
};

}  // namespace gbcert::common
