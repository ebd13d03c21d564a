// The folder of --checkpoint: a file that names the problem, and a file for each pass of a lift.
// Each is written whole or not at all, and ends with a checksum that also covers its name.
#pragma once

#include <filesystem>

#include "solver/lifting/pass_source.hpp"

namespace gbcert::cli {

class Checkpoint : public solver::PassStore {
 public:
  /// Makes the folder if need be. Throws InputError, and changes nothing, if it is damaged, belongs
  /// to another problem, or is no checkpoint.
  Checkpoint(std::filesystem::path folder, const solver::Problem& problem);

  std::size_t passes_found() const { return passes_found_; }

  std::optional<std::string> load(const std::string& key) override;
  void save(const std::string& key, std::string_view bytes) override;

 private:
  std::vector<std::string> names_in_folder() const;
  std::string seal_of(const std::string& name, std::string_view contents) const;
  std::string read(const std::string& name) const;
  void write(const std::string& name, std::string_view contents) const;

  std::filesystem::path folder_;
  std::string identity_;  // Of the problem, once the folder is known to be its.
  std::size_t passes_found_ = 0;
};

}  // namespace gbcert::cli
