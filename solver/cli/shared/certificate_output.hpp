// A certificate on its way out. The checker can read it before anyone else does, even if it is
// bound for a pipe or is not to be kept at all.
#pragma once

#include <optional>
#include <string>

#include "process/output_file.hpp"
#include "solver/certificate/writer.hpp"
#include "solver/cli/command.hpp"
#include "solver/cli/plumbing/checker_process.hpp"
#include "solver/cli/plumbing/input_file.hpp"
#include "solver/cli/plumbing/session.hpp"
#include "solver/fields/field_ring.hpp"

namespace gbcert::cli {

/// What the user wants of a certificate. Each command describes -c and --check in its own words.
struct CertificateOptions {
  std::string path;  // Empty if the user wants no copy.
  bool check = false;
  bool compact = false;
  bool fast = false;
  bool skip_buchberger = false;

  /// For a certificate that only the checker sees.
  static CertificateOptions for_checker() { return {.path = {}, .check = true}; }

  Parameter compact_flag();
  /// --compact, and the options that --check passes on.
  void declare(std::vector<Parameter>& parameters);
  /// Those for gbcheck. Throws InputError if there are some, and no check.
  std::vector<std::string> checker_options() const;

  bool wanted() const { return check || !path.empty(); }
  /// Whether its cost is all that matters.
  bool is_compact() const { return wanted() && (compact || path.empty()); }
};

/// The one that --check asks for, if any.
std::optional<CheckerProcess> checker_for(const CertificateOptions& options, Session& session);

class CertificateOutput {
 public:
  /// Opens the files at once.
  explicit CertificateOutput(const CertificateOptions& options);

  /// Does nothing unless someone will read it.
  void write(const solver::Ring& ring, const solver::Proof& proof, Session& session,
             std::string_view further_claims = {});
  void write(solver::FieldRing& ring, const solver::FieldProof& proof, Session& session);
  /// After `write`, and only if made for the checker.
  SharedFile share() const;
  /// Gives it to the user. Without this, any earlier file of that name stays as it was.
  void commit();

 private:
  void write_with(Session& session, const std::function<void(const solver::TextSink&)>& writer);

  std::string name_;
  solver::Spelling spelling_;
  std::optional<process::OutputFile> output_;
  std::optional<process::ScratchFile> scratch_;
};

}  // namespace gbcert::cli
