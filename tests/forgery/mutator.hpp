// Changes valid certificates in meaning. Some changes leave a valid one, so a judge must decide.
#pragma once

#include <iterator>
#include <random>

#include "tests/forgery/naive_form.hpp"

namespace gbcert::naive {

// The distributions of <random> differ between libraries; this gives the same draws everywhere.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  long below(std::size_t bound) { return static_cast<long>(engine_() % bound); }
  bool one_in(std::size_t count) { return below(count) == 0; }
  // Throws Malformed if there is nothing to pick, which ends that change.
  template <class Container>
  auto& pick(Container& items) {
    require_form(!items.empty());
    return *std::next(items.begin(), below(items.size()));
  }
  template <class Item>
  Item one_of(std::initializer_list<Item> items) {
    return items.begin()[below(items.size())];
  }

  Monomial monomial(const Ring& ring) {
    Monomial m = ring.one();
    for (long count = below(3); count > 0; --count) ++pick(m);
    return m;
  }

 private:
  std::mt19937_64 engine_;
};

// Leaves the certificate as it is, if it has no place for the change.
inline void attempt(void (*change)(Json&, Dice&), Json& certificate, Dice& dice) {
  try {
    Json changed = certificate;
    change(changed, dice);
    certificate = std::move(changed);
  } catch (const Malformed&) {
  } catch (const Json::exception&) {
  }
}

// Well-formed, and often false.
Json certificate_with_lemma(Dice& dice);

// Each of these may throw Malformed or Json::exception where the certificate has no place for it.

// Another spelling, or another ring in which the same claims are just as true.
void disguise(Json& certificate, Dice& dice);
// Changes one coefficient, exponent, id, signature, list, field or order, and nothing else.
void edit(Json& certificate, Dice& dice);
// Changes a lemma's route, prime, order, degrees or lists of ids.
void edit_lemma(Json& certificate, Dice& dice);
// Changes the claims, or adds to the derivation, so that every identity still holds.
void forge_consistently(Json& certificate, Dice& dice);
// The same for a field with symbols; or changes that field, or a scale.
void forge_over_field(Json& certificate, Dice& dice);
// Makes the identities true again, and perhaps the signatures, so that later rules are reached.
void repair(Json& certificate, Dice& dice);
// Packs most of the polynomials, and changes no meaning.
void pack(Json& certificate, Dice& dice);
// Changes, adds or removes a digit of something packed, or cuts it short.
void damage_packing(Json& certificate, Dice& dice);

}  // namespace gbcert::naive
