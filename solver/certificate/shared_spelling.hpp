// Has the helpers of a cluster spell fractions ahead of the writer.
#pragma once

#include "solver/certificate/fraction_text.hpp"
#include "solver/runtime/context.hpp"
#include "solver/runtime/crew.hpp"

namespace gbcert::solver {

class SharedSpelling {
 public:
  /// The lists that the writer takes at once.
  using Batch = std::vector<const Fractions*>;

  /// The context has a crew. It and the lists must outlive this.
  SharedSpelling(std::vector<Batch> batches, FractionForm form, const Context& context);

  /// For each batch in turn. The writer spells for itself what this leaves out.
  KnownNumerals next();

 private:
  void hand_out();
  void take_in(bool wait);
  bool may_begin_another() const;

  std::vector<Batch> batches_;
  FractionForm form_;
  const Context& context_;
  Crew::Job job_;
  std::size_t taken_ = 0;
  std::size_t begun_ = 0;                               // Here or by a helper.
  std::map<std::size_t, std::vector<Numerals>> ready_;  // By batch.
};

/// For a helper. The context must outlive it.
Worker fraction_speller(std::string_view briefing, const Context& context);

}  // namespace gbcert::solver
