// What the ranks of a check say to each other. Each reads the certificate and applies the rules for
// itself. At a rule with much arithmetic, the helpers ask rank 0 for parts of it.
#pragma once

#include <cstdint>
#include <string>

#include "process/bytes.hpp"

namespace gbcert::checker::cluster {

// Of the sums of one job, or of the slices of their remainders.
struct Part {
  std::uint64_t first = 0, count = 0;
  bool operator==(const Part&) const = default;
};

// What became of a part, or of a helper's whole check.
enum class Result : std::uint64_t { kFailed, kDropped, kPassed };

// From rank 0. Each note of kind kAsk gets one answer: kWork, kProceed, kFallBack or kStop. A kDrop
// may come between them, and says that the part in hand, if any, no longer matters.
struct Instruction {
  enum Kind : std::uint64_t { kCheck, kWork, kProceed, kFallBack, kStop, kDrop, kQuit };
  Kind kind = kQuit;
  std::uint64_t file = 0;  // with kCheck: its place among those that are named
  Part part = {};          // with kWork
};

// From a helper. Each instruction of kind kCheck gets one note of kind kEnd.
struct Note {
  enum Kind : std::uint64_t { kAsk, kEnd };
  Kind kind = kEnd;
  std::string subject;  // names the file's bytes and the mode; with kAsk, also each sum of the job
  Part part = {};       // with kAsk: the one that it has done, if any
  Result result = Result::kFailed;
  std::string trouble = {};

  std::string bytes() const { return process::to_bytes(kind, subject, part, result, trouble); }

  static Note from(std::string_view bytes) {
    Note note;
    process::ByteReader(bytes).get(note.kind, note.subject, note.part, note.result, note.trouble);
    return note;
  }
};

}  // namespace gbcert::checker::cluster
