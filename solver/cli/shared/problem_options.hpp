// The options that say what a problem is and how to solve it, which most commands share.
#pragma once

#include <string>
#include <vector>

#include "common/problem.hpp"
#include "solver/cli/command.hpp"
#include "solver/cli/plumbing/checker_process.hpp"
#include "solver/cli/shared/certificate_output.hpp"
#include "solver/engines/engine.hpp"
#include "solver/fields/field_ring.hpp"

namespace gbcert::cli {

struct LoadedProblem {
  solver::Problem problem;
  common::Variables variables;
  std::vector<std::uint32_t> eliminated;
  std::string demanded_order;  // For the checker; empty if the file settles it.
  /// If the field has symbols, which only `read.allows_field_symbols` lets through. `problem` then
  /// has the ordinary variables, and no inputs.
  std::optional<solver::FieldProblem> over_field = {};
};

struct ProblemOptions {
  common::ReadOptions read;
  std::string order;
  std::string eliminate;

  void declare(std::vector<Parameter>& parameters);
  LoadedProblem load(const InputFile& file, Session& session) const;
  /// Ties a certificate to the file, read as `load` reads it.
  Demands demands(InputFile& file, const std::string& demanded_order) const;
  /// The same, under any order.
  Demands ideal_demands(InputFile& file) const;
};

struct EngineOptions {
  std::string engine = "auto";
  std::string module_order = "schreyer";
  std::string rewrite_order = "rat";
  bool modular = false;

  void declare(std::vector<Parameter>& parameters);
  /// For a command that needs the basis, and of its proof no more than the certificate does.
  solver::SolveOptions chosen(const CertificateOptions& certificate) const;
  /// Throws InputError for a choice that a field with symbols does not offer.
  void require_usual() const;
};

std::string name_of(solver::Engine engine);

/// For a command that goes on to use the cofactors, which lemmas do not have.
void demand_cofactors(solver::SolveOptions& options, Session& session);

/// Solves, and passes on what the engine has to remark.
solver::Solution solve(solver::Problem& problem, const solver::SolveOptions& options,
                       Session& session);

}  // namespace gbcert::cli
