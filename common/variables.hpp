// The variables of a ring, largest first. Files may spell an indexed one x(1), x[1], x_1 or x_{1};
// certificates allow only plain names, so each variable has a spelling and a name.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace gbcert::common {

// x(1) and x[1] are named x_1, and x(1)(2) and x[1,2] are x_1_2.
std::string name_of_spelling(std::string_view spelling);

class Variables {
 public:
  Variables() = default;
  // From a certificate's names, for instance. Throws as `add` does.
  explicit Variables(const std::vector<std::string>& spellings);

  // Throws InputError for a repeat, or for two spellings of one name; LimitError for too many.
  std::uint32_t add(const std::string& spelling);
  // Any spelling of an indexed variable finds it.
  std::optional<std::uint32_t> find(std::string_view spelling) const;

  std::size_t size() const { return names_.size(); }
  // Valid in a certificate.
  const std::vector<std::string>& names() const { return names_; }
  const std::vector<std::string>& spellings() const { return spellings_; }
  // The names, separated by ", ".
  std::string joined() const;

 private:
  struct Hash {
    using is_transparent = void;
    std::size_t operator()(std::string_view text) const {
      return std::hash<std::string_view>()(text);
    }
  };

  std::vector<std::string> names_;
  std::vector<std::string> spellings_;
  std::unordered_map<std::string, std::uint32_t, Hash, std::equal_to<>> index_of_name_;
};

}  // namespace gbcert::common
