// A well-formed certificate in memory. Nothing in it has been checked against the rules.
#pragma once

#include <array>
#include <deque>
#include <map>
#include <memory>
#include <optional>

#include "checker/kernel/context.hpp"
#include "checker/kernel/order.hpp"
#include "checker/kernel/polynomial.hpp"

namespace gbcert::checker {

struct Ring {
  std::vector<std::string> variables;
  Field field;
  Order order;
  MonomialTable monomials;
  // The last variables may be the field's symbols. The order then compares the others first.
  std::size_t symbol_count = 0;

  std::size_t ordinary_count() const { return variables.size() - symbol_count; }

  Monomial ordinary_part(const Monomial& m) const {
    Powers powers = m.powers();
    std::erase_if(powers, [&](const Power& power) { return power.variable >= ordinary_count(); });
    return Monomial(std::move(powers));
  }

  // Whether it has no ordinary variable.
  bool is_scalar(const Polynomial& p) const {
    return p.is_zero() || ordinary_part(lm(p)).degree() == 0;
  }

  const Monomial& lm(const Polynomial& p) const { return monomials[p.terms.at(0).monomial]; }

  // The total degree, and 0 for zero.
  std::uint64_t degree(const Polynomial& p) const {
    std::uint64_t largest = 0;
    for (const Term& term : p.terms) largest = std::max(largest, monomials[term.monomial].degree());
    return largest;
  }

  std::string spell(const Monomial& monomial) const {
    std::string text;
    for (const auto [variable, exponent] : monomial.powers()) {
      text += "*" + variables[variable] + (exponent > 1 ? "^" + std::to_string(exponent) : "");
    }
    return text.empty() ? "1" : text.substr(1);
  }
};

// An input, which has no cofactors; a step; or a polynomial that a lemma states. The last is given
// as 1 times itself, so it passes `identity`, has no bound, and is never taken for a sum of inputs.
struct Line {
  std::string name;
  Polynomial polynomial;
  Polynomial cofactors;  // all in one list
};

struct Signature {
  Monomial monomial;
  std::size_t position = 0;  // counted from 0
  bool operator==(const Signature&) const = default;
};

struct RewriteBasis {
  enum ModuleOrder { kPot, kTop, kSchreyer, kDpot };
  enum RewriteOrder { kRat, kAdd };
  struct Entry {
    Id id;
    std::optional<Id> koszul_partner;
    Signature signature;
  };
  Ids generators;
  ModuleOrder module_order = kPot;
  RewriteOrder rewrite_order = kRat;
  std::vector<Entry> elements;
  std::vector<Entry> syzygies;
  bool minimal = false;

  Ids element_ids() const {
    Ids ids;
    ids.reserve(elements.size());
    for (const Entry& element : elements) ids.push_back(element.id);
    return ids;
  }
};

struct Certificate;
struct Decision;

struct Solutions;

struct Lemma {
  enum Route { kA, kB, kH, kCount };
  static constexpr std::array<std::string_view, 4> kRouteNames{"A", "B", "H", "count"};

  Route route = kA;
  Order order = {};
  Ids from = {}, states = {}, counted = {};
  std::vector<std::uint32_t> degrees = {};  // of the states, for H
  std::vector<std::uint32_t> grading = {};  // of the variables, for A; empty if all have degree 1
  bool truncated = false;
  // Over GF(q), in the lemma's order. Its inputs are the residues of `from`. Empty for `count`.
  std::shared_ptr<Certificate> derivation;

  bool is_modular() const { return route != kCount; }
};

struct Certificate {
  Ring ring;
  std::size_t input_count = 0, term_count = 0;
  std::deque<Line> lines;  // by id
  std::vector<Lemma> lemmas;
  Integer prime = 0;                           // of the modular lemmas, if there are any
  std::shared_ptr<const Solutions> solutions;  // If there are any, there is no other claim.
  std::optional<Ids> basis;
  bool reduced = false;
  Ids members;
  std::vector<Polynomial> nonmembers;
  std::optional<RewriteBasis> rewrite_basis;
  std::shared_ptr<const Decision> decision;  // If there is one, there is no other claim.
  std::optional<Id> minpoly;        // of an extension: the last line, which has no cofactors
  std::map<Id, Polynomial> scales;  // with parameters; such a step's cofactors name itself too
  std::vector<Polynomial> factors;  // offered for the exceptions

  bool has_parameters() const { return ring.symbol_count > 0 && !minpoly; }

  Ids with_minpoly(Ids ids) const {
    if (minpoly) ids.push_back(*minpoly);
    return ids;
  }

  const Polynomial& polynomial(Id id) const { return lines[id].polynomial; }
  const Monomial& lm(Id id) const { return ring.lm(polynomial(id)); }
  const std::string& name(Id id) const { return lines[id].name; }

  // The leading monomials, in the ordinary variables, of polynomials that are not zero.
  std::vector<Monomial> leads(const Ids& ids) const {
    std::vector<Monomial> monomials;
    monomials.reserve(ids.size());
    for (const Id id : ids) monomials.push_back(ring.ordinary_part(lm(id)));
    return monomials;
  }

  // By ascending leading monomial; no polynomial may be zero.
  Ids ascending(Ids ids) const {
    std::ranges::stable_sort(
        ids, std::cref(ring.order), [&](Id id) -> auto& { return lm(id); });
    return ids;
  }
};

// Keeps lines out of memory while they are read. Its owner must restore those that the rules need.
class Shelf {
 public:
  virtual ~Shelf() = default;
  // Gets each line in turn, as it was written, and leaves it only its name.
  virtual void put(Line& line) = 0;
  // Undoes that, where the reader itself needs the lines.
  virtual void give_back(Certificate& certificate) = 0;
};

// Fills the buffer with up to `size` bytes and returns their number, 0 at the end; or throws.
using ByteSource = std::function<std::size_t(char* buffer, std::size_t size)>;

// The text must outlive it.
inline ByteSource source_of(std::string_view text) {
  return [text](char* buffer, std::size_t capacity) mutable {
    const std::size_t size = text.copy(buffer, capacity);
    text.remove_prefix(size);
    return size;
  };
}

// Enforces the format's sections "Form" and "Limits".
Certificate read_certificate(const ByteSource& source, const Context& context);

}  // namespace gbcert::checker
