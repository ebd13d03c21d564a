// The format's section "Form", word for word, on a parsed JSON document.
#pragma once

#include <nlohmann/json.hpp>

#include "tests/forgery/naive_algebra.hpp"

namespace gbcert::naive {

using Json = nlohmann::ordered_json;
using Names = std::vector<std::string>;

struct Step {
  std::string id;
  Polynomial polynomial;
  std::map<std::string, Polynomial> cofactors;
};

struct Lemma {
  std::string route;
  Ring ring, modular;  // in the lemma's order
  Names from, states, counted;
  std::map<std::string, long> degree;
  std::vector<Step> steps;
  bool truncated = false;
  std::vector<long> grading;
};

struct Document {
  // Throws Malformed.
  explicit Document(Json root);

  std::vector<Polynomial> polynomials_of(const Names& names) const;

  Json json;
  Ring ring;
  Names ids, inputs, steps, generators;
  std::map<std::string, Polynomial> polynomial;
  std::map<std::string, std::map<std::string, Polynomial>> cofactors;
  std::vector<Lemma> lemmas;
  Polynomial minpoly;  // zero if there is none
  std::map<std::string, Polynomial> scales;

 private:
  void read_ring();
  void read_field(const Json& field);
  void read_derivation();
  void read_lemma(const Json& item);
  void read_modular_steps(const Json& item, Lemma& lemma) const;
  void read_claims();
  void read_rewrite_basis(const Json& basis);
  Names known(const Json& names) const;
};

}  // namespace gbcert::naive
