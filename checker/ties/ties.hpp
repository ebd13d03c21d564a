// A certificate proves things about its own inputs. Ties make those the user's: they compare a
// verified certificate with the user's files, which common/ reads and the checker evaluates.
#pragma once

#include <exception>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "checker/check.hpp"
#include "checker/ties/demands.hpp"

namespace gbcert::checker {

struct Fault {
  // outside-ideal, ideal-too-small, not-groebner or not-reduced; or incomplete, which is one of the
  // second and third, where nothing tells which.
  std::string kind;
  std::string witness;      // a polynomial or a monomial
  std::string normal_form;  // of the witness, where that is the evidence
  std::string message;
};

struct TiedVerdict : Verdict {
  bool has_users_inputs = false;
  std::vector<std::string> ties;   // in words, what a verified certificate agrees with
  std::vector<Fault> faults;       // of the basis file
  std::vector<std::string> notes;  // what the readers assumed
  // With parameters, all that is verified holds where none of these polynomials in them vanishes.
  std::vector<std::string> exceptions;
};

// The user's files are read once, however many certificates are checked against them.
class Ties {
 public:
  explicit Ties(Demands demands) : demands_(std::move(demands)) {}

  // Verified only if the certificate is, and meets every demand.
  TiedVerdict check(std::istream& certificate, const Options& options);
  TiedVerdict tie(const std::function<Verdict()>& check_alone, const Options& options);

  // Whether a demand may be met by a step that no claim names.
  bool looks_at_steps() const { return !demands_.members.empty() || !demands_.syzygies.empty(); }

 private:
  void compare(TiedVerdict& verdict, const Options& options) const;
  void read_files(const Options& options, std::vector<std::string>& notes);

  Demands demands_;
  bool has_read_ = false;
  std::exception_ptr read_failure_;
  std::optional<common::Problem> problem_;
  std::shared_ptr<const common::Source> input_;
  std::shared_ptr<const Certificate> input_certificate_;
  std::shared_ptr<const common::Source> basis_;
  std::map<std::string, std::shared_ptr<const common::Source>> answers_;  // by path
};

}  // namespace gbcert::checker
