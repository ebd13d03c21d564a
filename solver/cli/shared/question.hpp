// What the commands that ask about an ideal share: their options, the ideal itself, which comes
// from a problem or from a stored certificate, and the way an answer leaves the program.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "solver/certificate/reader.hpp"
#include "solver/certificate/writer.hpp"
#include "solver/cli/shared/certificate_output.hpp"
#include "solver/cli/shared/problem_options.hpp"

namespace gbcert::cli {

struct QuestionOptions {
  std::string path;
  std::string output_path = "-";
  CertificateOptions certificate;
  ProblemOptions problem;
  EngineOptions engine;

  /// PROBLEM, the command's own parameters, and then the shared options.
  std::vector<Parameter> parameters(const std::string& subject_help, std::vector<Parameter> own);
};

/// Has the checker verify a stored certificate, and then reads the same bytes.
solver::StoredCertificate load_certificate(InputFile& file, const Demands& demands,
                                           Session& session);

/// Throws InputError, which says what to do, if the stored proof has lemmas.
void require_cofactors(const solver::Proof& proof, const InputFile& file);

/// Writes the given steps over the inputs alone, telling the user how large that is growing.
void expand(solver::Ring& ring, solver::Proof& proof, std::span<const solver::Id> ids,
            Session& session);

class Question {
 public:
  using WriteAnswer = std::function<void(const solver::TextSink&)>;

  /// Reads the file and opens the outputs.
  Question(const QuestionOptions& options, Session& session);

  solver::Problem& problem() { return *problem_; }
  solver::Ring& ring() { return problem_->ring; }
  /// Set if the field has symbols. `problem` then has no inputs.
  std::optional<solver::FieldProblem>& over_field() { return over_field_; }
  const InputFile& file() const { return file_; }
  bool is_stored() const { return stored_.has_value(); }

  /// A polynomial from the command line.
  solver::Polynomial read_polynomial(const std::string& text);
  solver::SolveOptions solve_options() const;
  /// The stored proof if there is one, and else the solver's. Ask only once.
  solver::Proof obtain_proof(const solver::SolveOptions& options);

  /// The same two over a field with symbols.
  solver::FieldPolynomial read_field_polynomial(const std::string& text);
  solver::FieldProof obtain_field_proof(const solver::FieldPolynomial* goal = nullptr,
                                        bool needs_exceptions = false);
  /// The stored proof as it is written, with a field's symbols as variables.
  const solver::Proof& stored_proof() const { return stored_.value(); }

  bool is_checked() const { return checker_.has_value(); }
  /// What ties a certificate to the user's problem or stored certificate, and to its order.
  Demands demands();
  /// The same, under any order.
  Demands ideal_demands();
  /// With --check, has a second certificate verified, on which part of the answer rests.
  template <class AnyRing, class AnyProof>
  void confirm_aside(AnyRing& ring, const AnyProof& proof, const Demands& demands) {
    if (!checker_) return;
    CertificateOutput certificate(CertificateOptions::for_checker());
    certificate.write(ring, proof, session_);
    checker_->confirm(certificate.share(), demands);
  }
  /// Writes and checks the certificate as the options ask, and only then gives the answer. With
  /// none to write, an earlier file of the output's name stays as it was.
  template <class AnyRing, class AnyProof>
  void answer(AnyRing& ring, const AnyProof& proof, const Demands& demands,
              const WriteAnswer& write) {
    certificate_.write(ring, proof, session_);
    check_and_answer(demands, write);
  }
  /// The same, with a certificate that has claims beyond those of its proof.
  void answer_with_claims(const solver::Ring& ring, const solver::Proof& proof,
                          std::string_view further_claims, const Demands& demands,
                          std::string_view text);
  /// With --check, has the checker read a part of the answer too, as the file of its `option`.
  void have_checked(Demands& demands, const std::string& option, std::string_view text) const;
  /// Those of the stored certificate that its proof does not hold.
  const std::string& further_claims() const { return further_claims_; }

 private:
  void load_stored();
  common::Expression read_expression(const std::string& text);
  void check_and_answer(const Demands& demands, const WriteAnswer& write);

  const QuestionOptions& options_;
  Session& session_;
  std::optional<CheckerProcess> checker_;
  InputFile file_;
  process::OutputFile output_;
  CertificateOutput certificate_;
  std::optional<solver::Problem> problem_;
  std::optional<solver::Proof> stored_;
  std::optional<solver::FieldProblem> over_field_;
  std::optional<solver::FieldProof> stored_over_field_;
  common::Variables variables_;
  std::string demanded_order_;
  std::string further_claims_;
};

/// One polynomial a line, separated by commas.
std::string list_text(const solver::Ring& ring, std::span<const solver::Polynomial> polynomials);

}  // namespace gbcert::cli
