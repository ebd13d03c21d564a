// Keeps a certificate's lines on disk, and in memory only what the present work needs.
//
// A line is *held* whole, or else stands in outline: the leading term of its polynomial and of each
// cofactor, without coefficients. The rules on signatures look at no more than that.
#pragma once

#include <map>

#include "checker/cluster/line_file.hpp"
#include "checker/cluster/protocol.hpp"
#include "checker/kernel/normalise.hpp"

namespace gbcert::checker::cluster {

class DiskShelf : public Shelf {
 public:
  void put(Line& line) override;
  void give_back(Certificate& certificate) override;

  // Once the certificate is read: outlines its lines, and holds those that its claims name.
  void open(Certificate& certificate, const Context& context);
  // Whether that certificate has lines here. The functions below need it.
  bool serves(const Certificate& certificate) const { return &certificate == certificate_; }

  // Holds their polynomials from now on.
  void hold(const Ids& ids, const Context& context);
  // Calls `check` for one batch of these steps after another, each whole and with all that it uses.
  void visit_steps(Part steps, const Context& context, const std::function<void(Part)>& check);
  // Puts away what the last batch used.
  void tidy() { lend({}, {}); }

  // For the ties, which must not take an outline for a polynomial. Lines that no claim names are
  // left as zero, unless all are wanted.
  void close(bool wants_all, const Context& context);

 private:
  Polynomial polynomial(Id id) const;
  Polynomial cofactors(Id id) const;
  void outline(Id id);
  Part first_batch(Part steps, std::size_t threads) const;
  void lend(Ids ids, const Context& context);

  LineFile file_;  // for each line, its polynomial and then its cofactors
  bool has_given_back_ = false;
  Certificate* certificate_ = nullptr;
  std::optional<TermSorter> sort_;
  std::vector<bool> is_held_;               // by id
  std::map<Id, Polynomial> lent_outlines_;  // of the polynomials that are whole for a while
};

}  // namespace gbcert::checker::cluster
