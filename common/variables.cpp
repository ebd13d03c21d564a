#include "common/variables.hpp"

#include <fmt/format.h>

#include "common/errors.hpp"
#include "common/limits.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kIndexOpeners = "([{,";
constexpr std::string_view kIndexClosers = ")]}";

}  // namespace

std::string name_of_spelling(std::string_view spelling) {
  std::string name;
  for (const char c : spelling) {
    if (kIndexOpeners.find(c) != std::string_view::npos) {
      if (!name.ends_with('_')) name += '_';
    } else if (kIndexClosers.find(c) == std::string_view::npos) {
      name += c;
    }
  }
  return name;
}

Variables::Variables(const std::vector<std::string>& spellings) {
  for (const std::string& spelling : spellings) add(spelling);
}

std::uint32_t Variables::add(const std::string& spelling) {
  if (const auto earlier = find(spelling)) {
    if (spellings_[*earlier] == spelling) {
      throw InputError(fmt::format("the variable '{}' is listed twice", spelling));
    }
    throw InputError(fmt::format("'{}' and '{}' would both be named '{}'; rename one of them",
                                 spellings_[*earlier], spelling, names_[*earlier]));
  }
  if (size() == kMaxVariables) throw LimitError(fmt::format("more than {} variables", size()));
  const auto index = static_cast<std::uint32_t>(size());
  spellings_.push_back(spelling);
  names_.push_back(name_of_spelling(spelling));
  index_of_name_.emplace(names_.back(), index);
  return index;
}

std::optional<std::uint32_t> Variables::find(std::string_view spelling) const {
  auto found = index_of_name_.find(spelling);
  if (found == index_of_name_.end()) found = index_of_name_.find(name_of_spelling(spelling));
  if (found == index_of_name_.end()) return std::nullopt;
  return found->second;
}

std::string Variables::joined() const {
  std::string text;
  for (const std::string& name : names_) text += (text.empty() ? "" : ", ") + name;
  return text;
}

}  // namespace gbcert::common
