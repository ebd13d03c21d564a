// A certificate on its way out. The checker can read it before anyone else does, even if it is
// bound for a pipe or is not to be kept at all.
#pragma once

#include <optional>
#include <string>

#include "common/process/output_file.hpp"
#include "solver/cli/input_file.hpp"
#include "solver/cli/session.hpp"
#include "solver/derivation/proof.hpp"

namespace gbcert::cli {

class CertificateOutput {
 public:
  /// An empty path means that the user wants no copy. Opens the files at once.
  CertificateOutput(const std::string& path, bool for_checker);

  /// Whether anyone will read it.
  bool wanted() const { return output_ || scratch_; }

  /// Does nothing unless wanted.
  void write(const solver::Ring& ring, const solver::Proof& proof, Session& session);
  /// After `write`, and only if made for the checker.
  SharedFile share() const;
  /// Gives it to the user. Without this, any earlier file of that name stays as it was.
  void commit();

 private:
  std::string name_;
  std::optional<common::OutputFile> output_;
  std::optional<ScratchFile> scratch_;
};

}  // namespace gbcert::cli
