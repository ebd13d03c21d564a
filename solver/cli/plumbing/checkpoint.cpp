#include "solver/cli/plumbing/checkpoint.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "common/errors.hpp"
#include "common/text/source.hpp"
#include "process/checksum.hpp"
#include "process/output_file.hpp"
#include "solver/certificate/polynomial_text.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kProblemFile = "problem";
constexpr const char* kPassPrefix = "pass-";
constexpr std::size_t kSealSize = 16;

/// Another release may number or pack its passes in another way.
std::string identity_of(const solver::Problem& problem) {
  const solver::Ring& ring = problem.ring;
  const solver::MonomialOrder& order = ring.monomials.order();
  std::string text =
      fmt::format("{} {} {} {}", ring.variables, ring.field.characteristic().get_str(),
                  order.weights, static_cast<int>(order.ties));
  for (const solver::Polynomial& input : problem.inputs) text += "," + to_text(ring, input);
  return fmt::format("gbcert {} checkpoint {:016x}\n", GBCERT_VERSION, process::checksum(text));
}

}  // namespace

Checkpoint::Checkpoint(std::filesystem::path folder, const solver::Problem& problem)
    : folder_(std::move(folder)) {
  std::error_code error;
  std::filesystem::create_directories(folder_, error);
  if (error) throw common::InputError({folder_}, "cannot be a checkpoint: " + error.message());

  const std::string identity = identity_of(problem);
  const std::vector<std::string> names = names_in_folder();
  if (names.empty()) {
    write(kProblemFile, identity);
  } else if (std::ranges::count(names, kProblemFile) == 0) {
    throw common::InputError({folder_}, "this is neither a checkpoint nor an empty folder");
  } else if (read(kProblemFile) != identity) {
    throw common::InputError({folder_},
                             "this checkpoint belongs to another problem, order or "
                             "release of gbcert; name another folder");
  }
  identity_ = identity;
  for (const std::string& name : names) {
    if (!name.starts_with(kPassPrefix)) continue;
    read(name);
    ++passes_found_;
  }
}

std::optional<std::string> Checkpoint::load(const std::string& key) {
  std::error_code absent;
  if (!std::filesystem::exists(folder_ / (kPassPrefix + key), absent)) return std::nullopt;
  return read(kPassPrefix + key);
}

void Checkpoint::save(const std::string& key, std::string_view bytes) {
  write(kPassPrefix + key, bytes);
}

/// But for hidden ones, such as a killed run may leave.
std::vector<std::string> Checkpoint::names_in_folder() const {
  std::vector<std::string> names;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder_, error), end; !error && entry != end;
       entry.increment(error)) {
    const std::string name = entry->path().filename();
    if (!name.starts_with('.')) names.push_back(name);
  }
  if (error) throw common::InputError({folder_}, "cannot be read: " + error.message());
  return names;
}

std::string Checkpoint::seal_of(const std::string& name, std::string_view contents) const {
  const std::string summary = fmt::format("{}{} {}", identity_, name, process::checksum(contents));
  return fmt::format("{:016x}", process::checksum(summary));
}

std::string Checkpoint::read(const std::string& name) const {
  std::string contents = common::read_bytes(folder_ / name);
  const std::string seal = contents.substr(contents.size() - std::min(contents.size(), kSealSize));
  contents.resize(contents.size() - seal.size());
  if (seal == seal_of(name, contents)) return contents;
  throw common::InputError(
      {folder_ / name}, "this file of the checkpoint is damaged, or belongs to another; remove " +
                            std::string(name == kProblemFile ? "the folder" : "it"));
}

void Checkpoint::write(const std::string& name, std::string_view contents) const {
  process::OutputFile file(folder_ / name);
  file.write(contents);
  file.write(seal_of(name, contents));
  file.commit();
}

}  // namespace gbcert::cli
