// What the shared skeleton must know of a script language in order to find its statements and to
// pass over those that it does not understand. Lists of words are separated by spaces.
#pragma once

#include <cstdint>
#include <string_view>

#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {

// What handing a value to an unknown function can do.
enum class Hazard : std::uint8_t {
  kNone,
  kListsChange,  // lists are shared and mutable
  kRingsRebind,  // a ring made from it takes over the names of its variables
};

struct Language {
  Syntax syntax;
  Words words = Words::kVariables;
  Adjacency adjacency = Adjacency::kNothing;
  Integers integers = Integers::kExact;
  // Unassigned names are symbols, and only the request says which of them are the variables.
  bool symbolic = false;
  std::string_view relations = {};  // that may stand between two polynomials in a list

  std::string_view terminators = ";";
  bool lines_end_statements = false;
  std::string_view continuers = {};  // words after which a line goes on
  std::string_view block_openers = {};
  std::string_view block_closers = {};
  std::string_view exits = {};
  std::string_view keywords = {};  // that no script can assign to

  std::string_view requests = {};     // for a Gröbner basis
  std::string_view assignments = {};  // operators that may change the names before them
  std::string_view binders = {};      // words that may change the names after them
  std::string_view mutators = {};     // words that may change any name in their statement
  std::string_view functions = {};    // words that make a function
  std::string_view upsets = {};       // words after which nothing known still holds
  std::string_view loads = {};        // words that run another file
  std::string_view settings = {};     // words that change what a request means, for good
  std::string_view harmless = {};     // functions that only look at their arguments
  bool keyword_arguments = false;
  Hazard hazard = Hazard::kNone;

  std::string_view remedy;  // for a script that has to be run
};

}  // namespace gbcert::common
