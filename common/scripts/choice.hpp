// Which of a script's ideals is the problem: the one that the user names; else the one whose basis
// the script asks for; else its only ideal. Anything less clear is refused.
#pragma once

#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "common/reading.hpp"
#include "common/scripts/value.hpp"

namespace gbcert::common {

struct Candidate {
  Position position;
  Value value;
  std::string obstacle = {};  // why it cannot be read, if it cannot
  // Not merely a list, another name for an ideal, or work on a basis that was asked for before.
  bool is_contender = true;
};

class Choice {
 public:
  Choice(const Request& request, std::string_view remedy) : request_(request), remedy_(remedy) {}

  bool has_request() const { return !requests_.empty(); }
  void add_request(Candidate candidate) { requests_.push_back(std::move(candidate)); }
  // With an empty name it is known by its line.
  void add_named(const std::string& name, Candidate candidate);
  void spoil(const std::string& name, const std::string& obstacle);
  // Its difference is known by where it begins, wherever it is copied to.
  void mark_disequation(const Expression& left_side);

  Reading finish() const;

 private:
  const Candidate& chosen_by_name() const;
  const Candidate& chosen_by_request() const;
  const Candidate& only_ideal() const;
  std::string describe_choice(const Candidate& chosen) const;
  void state_field(const Value& value, Reading& reading) const;
  Generators in_working_variables(const Value& value, const Reading& reading) const;

  const Request& request_;
  std::string_view remedy_;
  std::vector<Candidate> requests_;
  std::map<std::string, Candidate> named_;
  std::set<std::pair<std::size_t, std::size_t>> disequations_;  // lines and columns
};

}  // namespace gbcert::common
