// The form of the key `rewrite_basis`.
#pragma once

#include "checker/kernel/line_reader.hpp"

namespace gbcert::checker {

class RewriteBasisReader {
 public:
  RewriteBasisReader(const LineReader& lines, const NameIndex& variables, std::size_t input_count)
      : lines_(lines), variables_(variables), input_count_(input_count) {}

  RewriteBasis read(const Json& value, bool order_is_graded) const {
    require_keys(value, {"module_order", "rewrite_order", "elements", "syzygies"},
                 {"generators", "minimal"});
    RewriteBasis basis;
    for (Id id = 0; id < input_count_; ++id) basis.generators.push_back(id);
    if (value.contains("generators")) basis.generators = lines_.as_ids(value.at("generators"));
    lines_.require_distinct(basis.generators);

    read_choice(value.at("module_order"), {"pot", "top", "schreyer", "dpot"}, basis.module_order);
    read_choice(value.at("rewrite_order"), {"rat", "add"}, basis.rewrite_order);
    if (basis.module_order == basis.kDpot && !order_is_graded) {
      malformed("dpot needs grevlex or deglex");
    }
    basis.minimal = value.contains("minimal") && as_boolean(value.at("minimal"));

    for (const std::string key : {"elements", "syzygies"}) {
      auto& entries = key == "elements" ? basis.elements : basis.syzygies;
      for (const Json& item : as_array(value.at(key))) {
        const bool is_koszul = key == "syzygies" && item.contains("koszul");
        within([&] { return key + ", item " + std::to_string(entries.size() + 1); },
               [&] { entries.push_back(entry(item, is_koszul, basis.generators.size())); });
      }
    }
    return basis;
  }

 private:
  RewriteBasis::Entry entry(const Json& item, bool is_koszul, std::size_t positions) const {
    require_keys(item, {is_koszul ? "koszul" : "id", "signature"});
    const Json::array_t& pair = as_array(item.at("signature"));
    if (pair.size() != 2) malformed("a signature is a monomial and a position");
    const auto position = static_cast<std::uint64_t>(as_integer(pair[1]));
    if (position < 1 || position > positions) malformed("no generator has that position");
    const std::string_view text = trim(as_string(pair[0]));
    const Signature stated{text == "1" ? Monomial() : parse_powers(text, variables_), position - 1};
    if (!is_koszul) return {lines_.find(as_string(item.at("id"))), {}, stated};
    const Ids ids = lines_.as_ids(item.at("koszul"));
    if (ids.size() != 2) malformed("a Koszul syzygy has two ids");
    return {ids[0], ids[1], stated};
  }

  const LineReader& lines_;
  const NameIndex& variables_;
  std::size_t input_count_;
};

}  // namespace gbcert::checker
