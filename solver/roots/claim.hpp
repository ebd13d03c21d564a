// The claim `solutions` of a certificate, as JSON.
#pragma once

#include "solver/roots/solutions.hpp"

namespace gbcert::solver::roots {

/// The key and its value. Empty in positive dimension, where the claim is a basis.
std::string claim_text(const Ring& ring, const Solutions& solutions);

// Parts of it, which `--json` prints too.
std::string components_json(const Ring& ring, const Solutions& solutions);
std::string box_json(const std::vector<Range>& box);
std::string integers_json(const std::vector<mpz_class>& integers);

/// The items, each spelled by `spell`, between brackets.
template <class Item, class Spell>
std::string bracketed(const std::vector<Item>& items, Spell spell, const char* separator = ", ") {
  std::string text = "[";
  for (const Item& item : items) {
    if (&item != items.data()) text += separator;
    text += spell(item);
  }
  return text += ']';
}

}  // namespace gbcert::solver::roots
