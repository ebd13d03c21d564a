// The names of the rules that have passed, each once.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "checker/kernel/context.hpp"

namespace gbcert::checker {

struct RuleList {
  // The rule throws if it is broken.
  void apply(const char* name, const std::function<void()>& rule) {
    context.report(name, 0, 0);
    rule();
    note({name});
  }

  void note(const std::vector<std::string>& names) {
    for (const std::string& name : names) {
      if (std::ranges::count(passed, name) == 0) passed.push_back(name);
    }
  }

  const Context& context;
  std::vector<std::string> passed = {};
};

}  // namespace gbcert::checker
