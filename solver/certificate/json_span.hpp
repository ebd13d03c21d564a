// Finds its way in JSON that is known to be well formed, and copies none of it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gbcert::solver {

/// The text of one value.
class JsonSpan {
 public:
  /// The object that is the whole of a file.
  static JsonSpan root_of(std::string_view bytes);

  std::string_view text() const { return text_; }
  bool is_string() const { return text_.front() == '"'; }
  bool is_true() const { return text_ == "true"; }
  std::int64_t integer() const { return std::stoll(std::string(text_)); }
  /// With its escapes decoded.
  std::string string() const;

  /// Of an array, its items. Of an object, its keys and values in turn.
  std::vector<JsonSpan> items() const;

 private:
  explicit JsonSpan(std::string_view text) : text_(text) {}

  std::string_view text_;
};

class JsonObject {
 public:
  struct Member {
    std::string name;
    JsonSpan key;
    JsonSpan value;
  };

  explicit JsonObject(JsonSpan span);

  /// In the order of the file.
  const std::vector<Member>& members() const { return members_; }
  std::optional<JsonSpan> find(std::string_view name) const;
  JsonSpan at(std::string_view name) const { return find(name).value(); }

  // For keys that may be left out.
  std::vector<JsonSpan> items(std::string_view name) const;
  bool is_true(std::string_view name) const { return find(name) && at(name).is_true(); }

 private:
  std::vector<Member> members_;
};

}  // namespace gbcert::solver
