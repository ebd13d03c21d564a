#include "common/dialects/script.hpp"

#include <fmt/core.h>

#include "common/limits.hpp"

namespace gbcert::common {

Script::Script(const Request& request, Syntax syntax, Notation notation)
    : request_(request), lexer_(request.source, syntax), notation_(std::move(notation)) {
  notation_.definitions = &definitions_;
  notation_.notes = &reading_.notes;
  if (request.variables != nullptr) parser_.emplace(lexer_, *request.variables, notation_);
}

PolynomialParser& Script::parser() {
  if (!parser_) lexer_.fail("no ring is declared before this; declare one, or use --vars");
  return *parser_;
}

void Script::set_ring(const Token& start, Variables variables, Characteristic characteristic,
                      Order order) {
  if (has_ring()) refuse(start, "a second ring");
  lexer_.at(start, [&] { require_well_order(order, variables); });
  for (const std::string& name : variables.spellings()) {
    if (definitions_.contains(name))
      refuse(start, fmt::format("the reassignment of '{}' as a variable", name));
  }
  reading_.variables = std::move(variables);
  reading_.characteristic = std::move(characteristic);
  reading_.order = std::move(order);
  if (!parser_) parser_.emplace(lexer_, *reading_.variables, notation_);
}

std::string Script::take_new_name() {
  const Token token = lexer_.peek();
  if (!token.is_name()) lexer_.fail_expected("a name");
  std::string name = lexer_.take_variable();
  if (is_defined(name) || is_defined(std::string(token.text))) {
    refuse(token, fmt::format("the reassignment of '{}'", abridge(name)));
  }
  return name;
}

bool Script::is_defined(const std::string& name) const {
  return definitions_.contains(name) || (has_ring() && reading_.variables->find(name)) ||
         (request_.variables != nullptr && request_.variables->find(name));
}

void Script::define(const std::string& name, Definition definition) {
  definitions_[name] = std::move(definition);
}

std::int64_t Script::take_integer(std::string_view what) {
  const auto found = definitions_.find(std::string(lexer_.peek().text));
  if (!lexer_.peek().is_name() || found == definitions_.end() || !found->second.integer) {
    return lexer_.take_integer(what, kMaxWeight);
  }
  lexer_.take();
  return *found->second.integer;
}

void Script::define_ideal(const std::string& name, const Token& start, Generators generators,
                          bool candidate) {
  const std::string key =
      name.empty() ? fmt::format("the one on line {}", lexer_.position(start).line) : name;
  if (ideals_.contains(key)) refuse(start, "a second unnamed ideal on one line");
  ideals_[key] = {start, std::move(generators), candidate, {}};
  define(key, {{}, {}, "it is not a polynomial, and of ideals only sums are understood"});
}

bool Script::take_named_generators(Generators& generators) {
  const Token token = lexer_.peek();
  const auto found = ideals_.find(std::string(token.text));
  if (!token.is_name() || found == ideals_.end()) return false;
  if (!found->second.obstacle.empty()) {
    lexer_.fail(fmt::format("cannot use {}: {}", describe(token), found->second.obstacle));
  }
  for (const Expression& generator : found->second.generators) {
    copied_bytes_ += sizeof generator + generator.size();
    if (copied_bytes_ > kMaxSubstitutedBytes) {
      throw LimitError(lexer_.position(token),
                       "the script is too large once its names are expanded");
    }
    generators.push_back(generator);
  }
  lexer_.take();
  return true;
}

void Script::define_or_set_aside(const std::string& name, bool candidate,
                                 const std::function<void()>& read,
                                 const std::function<void()>& skip) {
  const Lexer before = lexer_;
  try {
    read();
  } catch (const InputError& error) {
    lexer_ = before;
    try {
      skip();
    } catch (const InputError&) {
      throw error;
    }
    // Only the first cause is kept, or a chain of definitions would repeat every message.
    const std::string_view message = error.what();
    const std::size_t cause = message.rfind(request_.source->name() + ":");
    const std::string obstacle(message.substr(cause == message.npos ? 0 : cause));
    define(name, {{}, {}, obstacle});
    if (candidate) ideals_[name] = {before.peek(), {}, true, obstacle};
  }
}

void Script::require_problem(const Token& call) const {
  if (!request_.is_basis) return;
  lexer_.fail(call, "scripts are read, never run; give the basis that this script prints");
}

void Script::refuse(const Token& token, std::string_view what) const {
  lexer_.fail(token, fmt::format("{} is not supported: scripts are read, never run; keep to one "
                                 "ring, with polynomials and ideals written out once",
                                 what));
}

std::string Script::choose_ideal() const {
  if (ideals_.contains(request_.ideal)) return request_.ideal;
  std::map<std::size_t, std::string> candidates;  // in the order of the text
  for (const auto& [name, ideal] : ideals_) {
    if (ideal.candidate) candidates[ideal.start.offset] = name;
  }
  if (candidates.empty()) lexer_.fail("the script defines no ideal");
  std::string names;
  std::string obstacle;
  bool any_understood = false;
  for (const auto& [offset, name] : candidates) {
    names += (names.empty() ? "" : ", ") + name;
    any_understood = any_understood || ideals_.at(name).obstacle.empty();
    if (obstacle.empty()) obstacle = ideals_.at(name).obstacle;
  }
  if (!request_.ideal.empty()) {
    throw InputError({"--ideal"}, fmt::format("the script has no ideal '{}'; it has {}",
                                              abridge(request_.ideal), abridge(names)));
  }
  if (candidates.size() == 1 || !any_understood) return candidates.begin()->second;
  lexer_.fail(
      ideals_.at(candidates.rbegin()->second).start,
      fmt::format("the script has several candidate ideals ({}); {}{}", abridge(names),
                  request_.is_basis ? "keep only the basis" : "choose one with --ideal NAME",
                  obstacle.empty() ? "" : " (not all can be read: " + obstacle + ")"));
}

Reading Script::finish() {
  Ideal& ideal = ideals_.at(choose_ideal());
  if (!ideal.obstacle.empty()) throw InputError(ideal.obstacle);
  parser();  // Even an ideal with no generators needs a ring.
  reading_.polynomials = std::move(ideal.generators);
  return std::move(reading_);
}

}  // namespace gbcert::common
