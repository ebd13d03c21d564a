// The half of the skeleton that goes through the statements. Values are in values.cpp.
#include "common/scripts/script.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/scripts/statements.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

bool share_a_name(const Names& few, const Names& many) {
  return std::any_of(few.begin(), few.end(),
                     [&](std::string_view name) { return many.contains(name); });
}

}  // namespace

Script::Script(const Request& request, const Language& language)
    : lexer_(request.source, language.syntax),
      scope_(language, request.source,
             [this](const std::string& name, const std::string& obstacle) {
               choice_.spoil(name, obstacle);
             }),
      choice_(request, language.remedy),
      request_(request),
      language_(language) {
  notation_.words = language.words;
  notation_.adjacency = language.adjacency;
  notation_.integers = language.integers;
  notation_.definitions = &scope_.definitions();
  notation_.notes = &notes_;
  notation_.is_current_ring = [this](std::string_view name) {
    const Value* value = scope_.find_value(name);
    return value != nullptr && value->shape == Shape::kRing;
  };
  if (language.symbolic) {
    notation_.inferred = &scope_.identifiers();
  } else if (request.variables != nullptr) {
    scope_.bind(*request.variables);
  }
}

Reading Script::read() {
  if (const auto stray = request_.source->stray_return()) {
    throw InputError(
        request_.source->position(*stray),
        "systems disagree on whether this lone carriage return ends a line; remove it");
  }
  Lexer script = lexer_;
  try {
    while (const std::optional<Lexer> statement = take_statement_text(script, language_)) {
      read_statement(*statement);
    }
  } catch (const InputError&) {
    // Text that makes no statement is harmless only after the request.
    if (!choice_.has_request() || !request_.ideal.empty()) throw;
  }
  Reading reading = choice_.finish();
  for (std::string& note : notes_) {
    if (std::find(reading.notes.begin(), reading.notes.end(), note) != reading.notes.end()) {
      continue;
    }
    reading.notes.push_back(std::move(note));
  }
  return reading;
}

void Script::read_statement(const Lexer& statement) {
  lexer_ = statement;
  start_ = statement.peek();
  Effects effects = survey_statement(statement, language_);
  const bool calls_requester = share_a_name(effects.used, requesters_);
  const bool may_request = calls_requester || !effects.requests.empty();
  if (const std::optional<Token> name = defined_function()) {
    if (may_request) requesters_.insert(name->text);
    of_functions_.include(effects);
    functions_.insert(name->text);
    return scope_.forget(name->text, place("it is this function"));
  }
  if (calls_function(effects) || effects.makes_function) {
    // What is assigned here may be a function too, and be called later.
    of_functions_.include(effects);
    functions_.insert(effects.assigned.begin(), effects.assigned.end());
    functions_.insert(effects.changed.begin(), effects.changed.end());
    if (calls_function(effects)) effects.include(of_functions_);
  }
  const bool makes_result = may_request || builds_on_result(effects);
  record_requests(statement, effects);
  if (calls_requester) {
    const std::string obstacle = place("a function that this calls asks for a basis");
    choice_.add_request({lexer_.position(start_), {}, obstacle, false});
  }
  for (const std::string_view name : effects.assigned) results_.erase(name);
  if (makes_result) {
    results_.insert(effects.assigned.begin(), effects.assigned.end());
    results_.insert(effects.changed.begin(), effects.changed.end());
  }

  std::string cause;
  try {
    lexer_ = statement;
    depth_ = 0;
    if (take_statement()) return;
  } catch (const InputError& error) {
    cause = first_cause(error);
  }
  pass_over(effects, cause);
}

void Script::record_requests(const Lexer& statement, const Effects& effects) {
  if (effects.requests.empty()) return;
  // A loop may come round to the request after anything else in it.
  apply_side_effects(effects);
  const bool follows_up = builds_on_result(effects);
  std::size_t read_up_to = 0;
  for (const Token& start : effects.requests) {
    if (start.offset < read_up_to || scope_.is_variable(start.text)) continue;
    Candidate candidate{lexer_.position(start), {}, lasting_obstacle_, !follows_up};
    try {
      lexer_ = statement;
      lexer_.seek(start.offset);
      depth_ = 0;
      candidate.value = take_request();
      candidate.obstacle = obstacle_to(candidate.value);
    } catch (const InputError& error) {
      if (candidate.obstacle.empty()) candidate.obstacle = error.what();
    }
    read_up_to = lexer_.peek().offset;
    choice_.add_request(std::move(candidate));
  }
}

void Script::pass_over(const Effects& effects, const std::string& cause) {
  const bool makes_ideal = may_make_ideal(effects);
  // Why a ring was not understood says more than that the ring has changed.
  const bool blames_cause = effects.upset && !cause.empty() && !language_.symbolic;
  if (blames_cause) scope_.forget_everything(cause);
  apply_side_effects(effects);
  if (blames_cause) scope_.forget_variables(cause);
  for (const std::string_view name : effects.assigned) {
    if (is_keyword(name)) continue;
    const std::string obstacle =
        cause.empty() ? place(fmt::format("'{}' is set here", abridge(name))) : cause;
    scope_.forget(name, obstacle);
    if (makes_ideal) choice_.add_named(std::string(name), {lexer_.position(start_), {}, obstacle});
  }
}

void Script::apply_side_effects(const Effects& effects) {
  const auto blame = [&](const Token& word) {
    return locate(lexer_.position(word),
                  fmt::format("{} may change the problem, and is not followed", describe(word)));
  };
  const auto is_unknown = [&](std::string_view name) {
    return !scope_.is_defined(name) && !scope_.is_variable(name) &&
           !is_one_of(name, language_.harmless) && !is_one_of(name, language_.requests);
  };
  if (effects.setting && lasting_obstacle_.empty()) lasting_obstacle_ = blame(*effects.setting);
  if (effects.setting) scope_.forget_everything(lasting_obstacle_);
  if (effects.upset) scope_.forget_everything(blame(*effects.upset));
  if (effects.load) load_ = effects.load;
  if (effects.load ||
      (load_ && std::any_of(effects.used.begin(), effects.used.end(), is_unknown))) {
    scope_.forget_everything(blame(*load_));  // It may call what that file defines.
  }

  const auto may_change = [&](std::string_view name) {
    return place(fmt::format("this statement may change '{}'", abridge(name)));
  };
  for (const std::string_view name : effects.handed_on) {
    const Value* value = scope_.find_value(name);
    if (value == nullptr) continue;
    if (language_.hazard == Hazard::kListsChange && value->shape == Shape::kList) {
      scope_.forget_origin(value->origin, may_change(name));
    } else if (language_.hazard == Hazard::kRingsRebind && value->shape == Shape::kRing) {
      scope_.forget_variables(
          place("this may make a quotient ring or another ring, which takes over the variables"));
    }
  }
  for (const std::string_view name : effects.changed) {
    if (!is_keyword(name)) scope_.forget(name, may_change(name));
  }
  if (!effects.mutates) return;
  for (const std::string_view name : effects.used) {
    if (scope_.is_defined(name) || (!language_.symbolic && scope_.is_variable(name))) {
      scope_.forget(name, may_change(name));
    }
  }
}

bool Script::may_make_ideal(const Effects& effects) const {
  const auto is_ideal = [&](std::string_view name) {
    const Value* value = scope_.find_value(name);
    return is_one_of(name, "ideal Ideal minors") ||
           (value != nullptr && value->shape == Shape::kIdeal);
  };
  return std::any_of(effects.handed_on.begin(), effects.handed_on.end(), is_ideal);
}

// The `ideal` of `ideal I = ...` stands before the assignment, but is not assigned to.
bool Script::is_keyword(std::string_view name) const { return is_one_of(name, language_.keywords); }

bool Script::calls_function(const Effects& effects) const {
  return share_a_name(effects.used, functions_);
}

bool Script::builds_on_result(const Effects& effects) const {
  return share_a_name(effects.used, results_);
}

// Only the first cause is kept, or a chain of definitions would repeat every message.
std::string Script::first_cause(const InputError& error) const {
  const std::string_view message = error.what();
  const std::size_t cause = message.rfind(request_.source->name() + ":");
  return std::string(message.substr(cause == std::string_view::npos ? 0 : cause));
}

std::string Script::obstacle_to(const Value& ideal) const {
  return lasting_obstacle_.empty() && !ideal.ring ? scope_.obstacle_to_variables()
                                                  : lasting_obstacle_;
}

std::string Script::place(std::string_view message) const {
  return locate(lexer_.position(start_), message);
}

}  // namespace gbcert::common
