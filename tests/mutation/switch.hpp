// Included before every file of the mutated checker.
#pragma once

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>

// The bytes of the file GBCERT_MARKS, one for each mutant; or null.
inline char* mapped_marks() {
  const char* const path = std::getenv("GBCERT_MARKS");
  if (path == nullptr) return nullptr;
  const int file = open(path, O_RDWR | O_CLOEXEC);
  const auto size = static_cast<std::size_t>(lseek(file, 0, SEEK_END));
  return static_cast<char*>(mmap(nullptr, size, PROT_WRITE, MAP_SHARED, file, 0));
}

inline int chosen_mutant() {
  const char* const number = std::getenv("GBCERT_MUTANT");
  return number != nullptr ? static_cast<int>(std::strtol(number, nullptr, 10)) : -1;
}

inline bool mutated(int number, bool forced, bool actual) {
  static const int chosen = chosen_mutant();
  static char* const marks = mapped_marks();
  if (marks != nullptr && forced != actual) marks[number] = 1;
  return number == chosen ? forced : actual;
}
