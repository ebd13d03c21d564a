#include "solver/certificate/json_span.hpp"

#include <nlohmann/json.hpp>

namespace gbcert::solver {
namespace {

std::size_t end_of_string(std::string_view text, std::size_t begin) {
  for (std::size_t quote = text.find('"', begin + 1);; quote = text.find('"', quote + 1)) {
    const std::size_t backslashes = quote - 1 - text.find_last_not_of('\\', quote - 1);
    if (backslashes % 2 == 0) return quote + 1;
  }
}

std::size_t end_of_value(std::string_view text, std::size_t at) {
  if (text[at] != '"' && text[at] != '[' && text[at] != '{') {
    return text.find_first_of(",]} \t\r\n", at);
  }
  int depth = 0;
  do {
    const char c = text[at];
    if (c == '[' || c == '{') ++depth;
    if (c == ']' || c == '}') --depth;
    at = c == '"' ? end_of_string(text, at) : at + 1;
  } while (depth > 0);
  return at;
}

}  // namespace

JsonSpan JsonSpan::root_of(std::string_view bytes) {
  const std::size_t begin = bytes.find('{');
  return JsonSpan(bytes.substr(begin, bytes.rfind('}') + 1 - begin));
}

std::string JsonSpan::string() const {
  if (text_.find('\\') == text_.npos) return std::string(text_.substr(1, text_.size() - 2));
  return nlohmann::json::parse(text_).get<std::string>();
}

std::vector<JsonSpan> JsonSpan::items() const {
  std::vector<JsonSpan> list;
  for (std::size_t end = 1;;) {
    const std::size_t begin = text_.find_first_not_of(",: \t\r\n", end);
    if (begin + 1 == text_.size()) return list;
    end = end_of_value(text_, begin);
    list.push_back(JsonSpan(text_.substr(begin, end - begin)));
  }
}

JsonObject::JsonObject(JsonSpan span) {
  const std::vector<JsonSpan> parts = span.items();
  for (std::size_t k = 0; k < parts.size(); k += 2) {
    members_.push_back({parts[k].string(), parts[k], parts[k + 1]});
  }
}

std::optional<JsonSpan> JsonObject::find(std::string_view name) const {
  for (const Member& member : members_) {
    if (member.name == name) return member.value;
  }
  return std::nullopt;
}

std::vector<JsonSpan> JsonObject::items(std::string_view name) const {
  const std::optional<JsonSpan> value = find(name);
  return value ? value->items() : std::vector<JsonSpan>();
}

}  // namespace gbcert::solver
