#include "solver/cli/shared/certificate_output.hpp"

#include <fstream>

#include "common/errors.hpp"
#include "solver/fields/certificate.hpp"

namespace gbcert::cli {

Parameter CertificateOptions::compact_flag() {
  return {"--compact", &compact, "Make the certificate the cheapest to write and to check"};
}

void CertificateOptions::declare(std::vector<Parameter>& parameters) {
  parameters.insert(parameters.end(),
                    {compact_flag(),
                     {"--fast", &fast, "With --check: have gbcheck check the arithmetic at random"},
                     {"--skip-buchberger", &skip_buchberger,
                      "With --check: have gbcheck leave out a second proof of the basis"}});
}

std::vector<std::string> CertificateOptions::checker_options() const {
  std::vector<std::string> options;
  if (fast) options.emplace_back("--fast");
  if (skip_buchberger) options.emplace_back("--skip-buchberger");
  if (!check && !options.empty()) throw common::InputError(options.front() + " needs --check");
  return options;
}

std::optional<CheckerProcess> checker_for(const CertificateOptions& options, Session& session) {
  std::vector<std::string> passed_on = options.checker_options();
  if (!options.check) return std::nullopt;
  return CheckerProcess(session, std::move(passed_on));
}

CertificateOutput::CertificateOutput(const CertificateOptions& options)
    : name_(options.path.empty() || options.path == "-" ? "the certificate" : options.path),
      spelling_(options.is_compact() ? solver::Spelling::kPacked : solver::Spelling::kReadable) {
  if (!options.path.empty()) output_.emplace(options.path);
  if (options.check && (!output_ || output_->temporary_path().empty())) scratch_.emplace();
}

void CertificateOutput::write(const solver::Ring& ring, const solver::Proof& proof,
                              Session& session, std::string_view further_claims) {
  write_with(session, [&](const solver::TextSink& sink) {
    solver::write_certificate(ring, proof, session.context(), sink, spelling_, further_claims);
  });
}

void CertificateOutput::write(solver::FieldRing& ring, const solver::FieldProof& proof,
                              Session& session) {
  write_with(session, [&](const solver::TextSink& sink) {
    solver::write_certificate(ring, proof, session.context(), sink, spelling_);
  });
}

void CertificateOutput::write_with(Session& session,
                                   const std::function<void(const solver::TextSink&)>& writer) {
  if (!output_ && !scratch_) return;
  const bool to_stream = !scratch_ && output_->temporary_path().empty();
  const auto sink = [&](std::string_view text) {
    if (to_stream) session.clear_progress();
    scratch_ ? scratch_->write(text) : output_->write(text);
  };
  writer(sink);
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
