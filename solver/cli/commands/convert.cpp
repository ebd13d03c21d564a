// gbcert convert: the same certificate, packed or readable.
#include "common/errors.hpp"
#include "process/output_file.hpp"
#include "solver/certificate/conversion.hpp"
#include "solver/cli/command.hpp"
#include "solver/cli/plumbing/checker_process.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kConvertEpilogue =
    R"(Ids, claims and meta stay as they are, whether or not the claims are true. An unpacked certificate
has format version 1, unless it holds lemmas, solutions or a decision, or its field has symbols.

Examples:
  gbcert convert system.json --pack -o packed.json
  gbcert convert packed.json --unpack | less)";

class ConvertCommand : public Command {
 public:
  Usage usage() override {
    return {
        "convert",
        "Pack or unpack the polynomials of a certificate",
        {{"CERT", &path_, "The certificate; - is standard input"},
         {"--pack", &pack_, "Write them packed, which is smaller and faster to check"},
         {"--unpack", &unpack_, "Write them readably"},
         {"-o,--output", &output_path_, "Write the result here, not to standard output", "FILE"}},
        kConvertEpilogue};
  }

  int run(Session& session) override {
    if (pack_ == unpack_) throw common::InputError("choose --pack or --unpack");
    process::require_distinct_files({path_}, {output_path_});
    InputFile file(path_);
    process::OutputFile output(output_path_);
    // The checker is the one judge of form, and this is its quickest mode.
    const Verdict verdict =
        CheckerProcess(session, {"--fast", "--skip-buchberger"}).check(file.share_copy(), {});
    if (verdict.outcome == Verdict::Outcome::kMalformed) {
      throw common::InputError(verdict.summary());
    }
    if (!verdict.verified()) session.note("converting it all the same: " + verdict.summary());

    const auto spelling = pack_ ? solver::Spelling::kPacked : solver::Spelling::kReadable;
    solver::convert_certificate(file.bytes(), spelling, session.context(),
                                [&](std::string_view text) {
                                  session.clear_progress();
                                  output.write(text);
                                });
    output.commit();
    return kExitYes;
  }

 private:
  std::string path_;
  std::string output_path_ = "-";
  bool pack_ = false;
  bool unpack_ = false;
};

}  // namespace

std::unique_ptr<Command> convert_command() { return std::make_unique<ConvertCommand>(); }

}  // namespace gbcert::cli
