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
  const auto symbols = [](const ScriptRing& ring) {
    return ring.field ? ring.field->symbols.names.joined() : std::string();
  };
  return first.variables.names() == second.variables.names() && first.order == second.order &&
         symbols(first) == symbols(second) &&
         first.characteristic.digits == second.characteristic.digits;
}

std::pair<std::size_t, std::size_t> line_and_column(const Expression& expression) {
  const Position position = expression.position();
  return {position.line, position.column};
}

bool uses_field(const Generators& generators, const ScriptField& field) {
  return std::any_of(generators.begin(), generators.end(), [&](const Expression& generator) {
    const std::vector<std::uint32_t> used = generator.variables();
    return std::any_of(used.begin(), used.end(), [&](std::uint32_t x) { return field.has(x); });
  });
}

std::string label_of(const Candidate& candidate) {
  return candidate.value.name.empty() ? fmt::format("the one on line {}", candidate.position.line)
                                      : candidate.value.name;
}

}  // namespace

void Choice::add_named(const std::string& name, Candidate candidate) {
  candidate.value.name = name;
  const std::string label = label_of(candidate);
  const auto earlier = named_.find(label);
  if (earlier != named_.end() && earlier->second.is_contender) {
    candidate.is_contender = true;
    const auto& ring = earlier->second.value.ring;
    if (ring && candidate.value.ring &&
        ring->characteristic.position.line != candidate.value.ring->characteristic.position.line) {
      candidate.obstacle = locate(candidate.position, "an ideal in another ring has this name too");
    }
  }
  named_[label] = std::move(candidate);
}

void Choice::spoil(const std::string& name, const std::string& obstacle) {
  const auto found = named_.find(name);
  if (found != named_.end()) found->second.obstacle = obstacle;
}

void Choice::mark_disequation(const Expression& left_side) {
  disequations_.insert(line_and_column(left_side));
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
  std::string text =
      name.empty() ? "taking the ideal" : fmt::format("taking the ideal {}", abridge(name));
  text += fmt::format(" of line {}", request_.source->position(chosen.value.origin).line);
  if (is_requested) {
    text += fmt::format(", whose basis is asked for on line {}", chosen.position.line);
  }
  const auto other = std::find_if(requests_.begin(), requests_.end(), [&](const Candidate& each) {
    return !same_problem(chosen, each);
  });
  if (other != requests_.end()) {
    text += fmt::format("; not the basis that is asked for on line {}", other->position.line);
  }
  return locate({request_.source->name()}, text);
}

void Choice::state_field(const Value& value, Reading& reading) const {
  const ScriptField& field = *value.ring->field;
  const Position& where = field.symbols.position;
  const std::string& first_name = field.symbols.names.names().front();
  const bool is_known = request_.symbol_is_generator && request_.symbols.find(first_name);
  reading.field = field.symbols;
  if (field.is_implied && !field.symbols.minpoly && !is_known) {
    reading.notes.push_back(
        locate(where, "the names that are no variables are taken for parameters: " +
                          field.symbols.names.joined()));
  }
  if (field.unstated_modulus_degree == 0) return;
  reading.finite_degree = field.unstated_modulus_degree;
  const std::string prime = abridge(value.ring->characteristic.digits);
  const std::string name = fmt::format("GF({}^{})", prime, reading.finite_degree);
  const bool can_be_stated = field.symbols.minpoly && !value.ring->variables.find(first_name);
  if (!is_known && !can_be_stated && !uses_field(value.generators, field)) {
    reading.field = {.position = where};
    reading.is_prime_subfield = true;
    reading.notes.push_back(locate(
        where, fmt::format("the generator of {} does not occur, so the basis is that over GF({})",
                           name, prime)));
  } else if (!field.symbols.minpoly && (!is_known || request_.is_basis)) {
    throw InputError(
        where, fmt::format("the modulus of {0} is left to the system, and is not known here; state "
                           "it in the script, or give the minimal polynomial of {1} with --minpoly",
                           name, abridge(first_name)));
  }
}

// Variables from --vars, or from the problem that a basis belongs to, may come in another order.
Generators Choice::in_working_variables(const Value& value, const Reading& reading) const {
  const Variables working = working_variables(request_, reading);
  const Variables& own = value.ring ? value.ring->variables : working;
  const ScriptField* field = value.ring ? value.ring->field.get() : nullptr;
  const auto place_of = [&](std::uint32_t x, const Expression& generator) {
    if (x >= own.size() && (field == nullptr || !field->has(x))) {
      throw InputError(generator.position(),
                       "this holds an element of another field than its ring's");
    }
    const std::string& name =
        x < own.size() ? own.names()[x] : field->symbols.names.names()[x - field->first];
    if (const auto index = working.find(name)) return *index;
    throw InputError(generator.position(),
                     fmt::format("unknown variable '{}'; the variables are {}", abridge(name),
                                 abridge(working.joined())));
  };
  return renumbered(value.generators, place_of);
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
    if (ring->field) state_field(chosen.value, reading);
  } else if (request_.variables == nullptr) {
    throw InputError(chosen.position, "no ring is declared for this; declare one, or use --vars");
  }
  for (Expression& each : in_working_variables(chosen.value, reading)) {
    const bool is_unequal = !disequations_.empty() && disequations_.contains(line_and_column(each));
    (is_unequal ? reading.disequations : reading.polynomials).push_back(std::move(each));
  }
  if (!request_.is_basis) reading.notes.insert(reading.notes.begin(), describe_choice(chosen));
  return reading;
}

}  // namespace gbcert::common
