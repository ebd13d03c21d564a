#include "solver/cli/certificate_output.hpp"

#include <fstream>

#include "common/errors.hpp"
#include "solver/certificate/writer.hpp"

namespace gbcert::cli {

CertificateOutput::CertificateOutput(const std::string& path, bool for_checker)
    : name_(path.empty() || path == "-" ? "the certificate" : path) {
  if (!path.empty()) output_.emplace(path);
  if (for_checker && (!output_ || output_->temporary_path().empty())) scratch_.emplace();
}

void CertificateOutput::write(const solver::Ring& ring, const solver::Proof& proof,
                              Session& session) {
  if (!wanted()) return;
  const bool to_stream = !scratch_ && output_->temporary_path().empty();
  solver::write_certificate(ring, proof, session.context(), [&](std::string_view text) {
    if (to_stream) session.clear_progress();
    scratch_ ? scratch_->write(text) : output_->write(text);
  });
  if (output_) output_->flush();
}

SharedFile CertificateOutput::share() const {
  return {scratch_ ? scratch_->path() : output_->temporary_path(), name_};
}

void CertificateOutput::commit() {
  if (!output_) return;
  if (scratch_) {
    std::ifstream checked(scratch_->path(), std::ios::binary);
    std::string block(std::size_t{1} << 20, '\0');
    while (checked.read(block.data(), std::ssize(block)).gcount() > 0) {
      output_->write(std::string_view(block).substr(0, checked.gcount()));
    }
    if (!checked.eof()) throw common::OutputError({scratch_->path()}, "cannot read it back");
  }
  output_->commit();
}

}  // namespace gbcert::cli
