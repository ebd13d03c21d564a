// What there is to check: the certificates that are named, lie in folders or stand in a manifest.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "checker/cli/arguments.hpp"

namespace gbcert::checker {

struct Job {
  std::string file;
  std::shared_ptr<Ties> ties;
  std::string obstacle = {};  // why there is nothing to check, as for an empty folder
};

struct JobList {
  std::vector<Job> jobs;
  std::vector<std::string> files;  // all that will be read
  std::vector<std::string> notes;

  // A folder stands for the .json files anywhere under it, in the order of their names.
  void add_paths(const std::vector<std::string>& paths, const Demands& demands);
  // Throws InputError if the manifest itself is at fault.
  void add_manifest(const std::string& path);

 private:
  void add_folder(const std::string& folder, const std::shared_ptr<Ties>& ties);
  std::shared_ptr<Ties> make_ties(const Demands& demands);
};

JobList jobs_of(const Arguments& arguments);

}  // namespace gbcert::checker
