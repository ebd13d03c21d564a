// What a user asks a certificate to agree with.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "common/problem.hpp"

namespace gbcert::checker {

// As typed on the command line or in a manifest; empty means not demanded.
struct Demands {
  std::string input;
  std::optional<gbcert::Problem> parts;  // from a library user, in place of `input`
  std::string input_certificate;         // in place of `input`
  common::ReadOptions read;
  std::string order;
  std::string eliminate;
  std::string basis;
  std::string basis_dialect;
  std::string basis_certificate;
  bool reduced = false;
  std::vector<std::string> members;
  std::vector<std::string> nonmembers;
  std::string power;  // of the members
  std::string outside_radical;
  std::string module_order;
  std::string decision;  // "sat" or "unsat"
  std::vector<std::string> to_reduce;
  // Files with printed answers.
  std::string normal_forms;
  std::string cofactors;
  std::string syzygies;
  std::string invariants;
  std::string exceptions;
  std::string model;
  std::string solutions;

  // Every file that a check may read, with empty names among them.
  std::vector<std::string> files() const;
  std::vector<std::string> answer_files() const;
  // Whether any is one that no decision can meet.
  bool ask_about_an_ideal() const;
};

inline bool any_given(std::initializer_list<std::string_view> values) {
  return std::ranges::any_of(values, [](std::string_view value) { return !value.empty(); });
}

// Throws InputError if an option would have no effect.
void require_coherent(const Demands& demands);

}  // namespace gbcert::checker
