#include "common/scripts/choice.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace gbcert::common {
namespace {

bool same_problem(const Candidate& a, const Candidate& b) {
  if (!a.obstacle.empty() || !b.obstacle.empty() || a.value.origin != b.value.origin) return false;
  if (a.value.ring == b.value.ring) return true;
  if (!a.value.ring || !b.value.ring) return false;
  const ScriptRing& first = *a.value.ring;
  const ScriptRing& second = *b.value.ring;
  return first.variables.names() == second.variables.names() && first.order == second.order &&
         first.characteristic.digits == second.characteristic.digits;
}

std::string label_of(const Candidate& candidate) {
  return candidate.value.name.empty() ? fmt::format("the one on line {}", candidate.position.line)
                                      : candidate.value.name;
}

}  // namespace

void Choice::add_named(const std::string& name, Candidate candidate) {
  candidate.value.name = name;
  const auto earlier = named_.find(name);
  if (earlier != named_.end() && earlier->second.is_contender) {
    candidate.is_contender = true;
    const auto& ring = earlier->second.value.ring;
    if (ring && candidate.value.ring &&
        ring->characteristic.position.line != candidate.value.ring->characteristic.position.line) {
      candidate.obstacle = locate(candidate.position, "an ideal in another ring has this name too");
    }
  }
  named_[name] = std::move(candidate);
}

void Choice::spoil(const std::string& name, const std::string& obstacle) {
  const auto found = named_.find(name);
  if (found != named_.end()) found->second.obstacle = obstacle;
}

const Candidate& Choice::chosen_by_name() const {
  for (const Candidate& request : requests_) {
    if (request.value.name == request_.ideal) return request;
  }
  if (named_.contains(request_.ideal)) return named_.at(request_.ideal);
  std::string names;
  for (const auto& [name, candidate] : named_) names += (names.empty() ? "; it has " : ", ") + name;
  throw InputError({"--ideal"}, fmt::format("the script has no ideal '{}'{}",
                                            abridge(request_.ideal), abridge(names)));
}

const Candidate& Choice::chosen_by_request() const {
  const Candidate& first = requests_.front();
  for (const Candidate& other : requests_) {
    if (!first.obstacle.empty() || !other.is_contender || same_problem(first, other)) continue;
    throw InputError(other.position,
                     fmt::format("the script asks for a second basis here, after that on line {}; "
                                 "remove one request, or choose with --ideal NAME",
                                 first.position.line));
  }
  return first;
}

const Candidate& Choice::only_ideal() const {
  std::vector<const Candidate*> contenders;
  for (const auto& [name, candidate] : named_) {
    if (candidate.is_contender) contenders.push_back(&candidate);
  }
  if (contenders.empty()) {
    throw InputError({request_.source->name()},
                     fmt::format("the script defines no ideal and asks for no basis outside its "
                                 "functions. Scripts are read, never run: {}",
                                 remedy_));
  }
  std::stable_sort(contenders.begin(), contenders.end(), [](const auto* a, const auto* b) {
    return a->position.line < b->position.line;
  });
  const auto is_readable = [](const Candidate* candidate) { return candidate->obstacle.empty(); };
  if (contenders.size() == 1 || std::none_of(contenders.begin(), contenders.end(), is_readable)) {
    return *contenders.front();
  }
  std::string names;
  for (const Candidate* each : contenders) names += (names.empty() ? "" : ", ") + label_of(*each);
  throw InputError(
      contenders.back()->position,
      fmt::format("the script has several candidate ideals ({}); {}", abridge(names),
                  request_.is_basis ? "keep only the basis" : "choose one with --ideal NAME"));
}

std::string Choice::describe_choice(const Candidate& chosen) const {
  const std::string& name = chosen.value.name;
  const bool is_requested = std::any_of(requests_.begin(), requests_.end(),
                                        [&](const Candidate& each) { return &each == &chosen; });
  std::string text = name.empty() || name.starts_with("the ")
                         ? "taking the ideal"
                         : fmt::format("taking the ideal {}", abridge(name));
  text += fmt::format(" of line {}", request_.source->position(chosen.value.origin).line);
  if (is_requested)
    text += fmt::format(", whose basis is asked for on line {}", chosen.position.line);
  const auto other = std::find_if(requests_.begin(), requests_.end(), [&](const Candidate& each) {
    return !same_problem(chosen, each);
  });
  if (other != requests_.end()) {
    text += fmt::format("; not the basis that is asked for on line {}", other->position.line);
  }
  return locate({request_.source->name()}, text);
}

// Variables from --vars, or from the problem that a basis belongs to, may come in another order.
Generators Choice::in_given_variables(const Value& value) const {
  const Variables* given = request_.variables;
  if (given == nullptr || !value.ring) return value.generators;
  const std::vector<std::string>& own = value.ring->variables.names();
  const auto missing = static_cast<std::uint32_t>(given->size());
  std::vector<std::uint32_t> index_of(own.size());
  for (std::size_t x = 0; x < own.size(); ++x) index_of[x] = given->find(own[x]).value_or(missing);
  Generators generators;
  for (const Expression& generator : value.generators) {
    for (const std::uint32_t x : generator.variables()) {
      if (index_of[x] != missing) continue;
      throw InputError(generator.position(),
                       fmt::format("unknown variable '{}'; the variables are {}", abridge(own[x]),
                                   abridge(given->joined())));
    }
    generators.push_back(generator.renumbered(index_of));
  }
  return generators;
}

Reading Choice::finish() const {
  if (request_.is_basis && has_request()) {
    throw InputError(requests_.front().position,
                     "scripts are read, never run; give the basis that this script prints");
  }
  const Candidate& chosen = !request_.ideal.empty() ? chosen_by_name()
                            : has_request()         ? chosen_by_request()
                                                    : only_ideal();
  if (!chosen.obstacle.empty()) {
    throw InputError(fmt::format("{}. Scripts are read, never run: {}", chosen.obstacle, remedy_));
  }
  Reading reading;
  if (const auto& ring = chosen.value.ring) {
    reading.variables = ring->variables;
    reading.characteristic = ring->characteristic;
    reading.order = ring->order;
  } else if (request_.variables == nullptr) {
    throw InputError(chosen.position, "no ring is declared for this; declare one, or use --vars");
  }
  reading.polynomials = in_given_variables(chosen.value);
  if (!request_.is_basis) reading.notes.push_back(describe_choice(chosen));
  return reading;
}

}  // namespace gbcert::common
