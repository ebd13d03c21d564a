#include "checker/cli/jobs.hpp"

#include <algorithm>
#include <filesystem>

namespace gbcert::checker {
namespace {

namespace fs = std::filesystem;

std::string lower_case_name(const fs::path& path) {
  std::string name = path.filename().string();
  for (char& c : name) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return name;
}

// manifest.json, bases.manifest.json, schema.json and so on.
bool is_companion_file(const std::string& name) {
  const std::string dotted = "." + name;
  return dotted.ends_with(".manifest.json") || dotted.ends_with(".schema.json");
}

}  // namespace

std::shared_ptr<Ties> JobList::make_ties(const Demands& demands) {
  require_coherent(demands);
  std::ranges::copy(demands.files(), std::back_inserter(files));
  return std::make_shared<Ties>(demands);
}

void JobList::add_paths(const std::vector<std::string>& paths, const Demands& demands) {
  const std::shared_ptr<Ties> ties = make_ties(demands);
  for (const std::string& path : paths) {
    std::error_code unreadable;  // which the check itself will report
    if (path != "-" && fs::is_directory(path, unreadable)) {
      add_folder(path, ties);
    } else {
      jobs.push_back({path, ties});
      files.push_back(path);
    }
  }
}

void JobList::add_folder(const std::string& folder, const std::shared_ptr<Ties>& ties) {
  std::vector<Job> found;
  for (std::vector<fs::path> pending{folder}; !pending.empty();) {
    const fs::path current = pending.back();
    pending.pop_back();
    std::error_code error;
    for (fs::directory_iterator entry(current, error), end; !error && entry != end;
         entry.increment(error)) {
      const std::string path = entry->path().string();
      const std::string name = lower_case_name(entry->path());
      std::error_code dangling;
      const bool is_folder = entry->is_directory(dangling);
      if (is_folder && !entry->is_symlink(dangling)) {
        pending.push_back(entry->path());
      } else if (is_folder) {
        notes.push_back(path + ": a link to a folder is not followed");
      } else if (is_companion_file(name)) {
        notes.push_back(path + ": left out, as a schema or a manifest (see --manifest)");
      } else if (name.ends_with(".json")) {
        found.push_back({path, ties});
        files.push_back(path);
      }
    }
    if (error) found.push_back({current.string(), nullptr, "cannot be read: " + error.message()});
  }
  if (found.empty()) {
    found.push_back({folder, nullptr, "this folder holds no certificate (*.json)"});
  }
  std::sort(found.begin(), found.end(), [](const Job& a, const Job& b) { return a.file < b.file; });
  jobs.insert(jobs.end(), found.begin(), found.end());
}

JobList jobs_of(const Arguments& arguments) {
  JobList list;
  list.add_paths(arguments.certificates, arguments.demands);
  if (!arguments.manifest.empty()) list.add_manifest(arguments.manifest);
  return list;
}

}  // namespace gbcert::checker
