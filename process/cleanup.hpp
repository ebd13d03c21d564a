// What must not outlive the process when it is stopped from outside or at a limit: temporary
// files and a child. Signals belong to the whole process, so this is the one global registry.
#pragma once

#include <sys/types.h>

#include <cstddef>
#include <string>

namespace gbcert::process {

// For `main`. SIGINT, SIGTERM and SIGHUP then clean up before they end the process, and a closed
// pipe or a file size limit becomes an error that can be reported.
void install_signal_handlers();

// Removes the registered files and kills the registered children. Safe in a signal handler.
void clean_up_now();

// Registers a file or a child for as long as the object lives. The destructor only forgets it.
class CleanupOnStop {
 public:
  explicit CleanupOnStop(std::string path);
  explicit CleanupOnStop(pid_t child);
  ~CleanupOnStop();
  CleanupOnStop(const CleanupOnStop&) = delete;
  CleanupOnStop& operator=(const CleanupOnStop&) = delete;

 private:
  friend void clean_up_now();
  void enlist();

  std::string path_;
  pid_t child_ = 0;
};

}  // namespace gbcert::process
